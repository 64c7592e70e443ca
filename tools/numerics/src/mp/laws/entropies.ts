/** The entropy of each law: by its formula, or for a count as the sum that defines it. */
import { logBeta } from '../incomplete';
import { sumSeries } from '../iterate';
import { euler, pi, real, type Real, scoped, withPrecision } from '../real';
import { hypergeometricLogMass } from './hypergeometric';
import { logWeight } from './mixture';
import { NONCENTRAL_ENTROPIES } from './mixtureEntropy';
import { MOMENTS } from './moments';
import { BITS, bitsAbove, expm1, isBelow, log1p, rest } from './values';

/** Runs with as many more bits as the terms of a formula for these shapes cancel. */
const forShapes = <T>(shapes: Real[], body: () => T): T => withPrecision(BITS + 32 + bitsAbove(...shapes), body);

/**
 * (1 - a)ψ(a) + ln Γ(a). MPFR is slow for a small a at many bits, so only the pole of ψ, which may cancel against
 * another, has the caller's precision.
 */
const gammaPart = (a: Real, power = rest(a)): Real =>
  forShapes([a], () => a.add(1).apply('digamma').mul(power).add(a.lgamma())).sub(power.div(a));

const normal = (sd: Real): Real => pi().mul(2).log().add(1).div(2).add(sd.log());

function studentT(df: Real): Real {
  const [b, n] = [df.div(2), df.add(1).div(2)];
  return forShapes([df], () =>
    n
      .apply('digamma')
      .sub(b.apply('digamma'))
      .mul(n)
      .add(logBeta(b, real(0.5)))
      .add(df.log().div(2)),
  );
}

function inverseGaussian(mean: Real, shape: Real): Real {
  const z = shape.mul(2).div(mean);
  // exp(z)·E₁(z), by DLMF 6.12.1 for a large z.
  const scaledE1 = withPrecision(BITS, () =>
    isBelow(z, 200) ? z.neg().apply('eint').neg().mul(z.exp()) : sumSeries(z.inv(), (term, k) => term.mul(-k).div(z)),
  );
  return normal(mean.pow(3).div(shape).sqrt()).sub(scaledE1.mul(1.5));
}

/** -Σ f·ln f from the mean outwards. A wide law is smooth, and is sampled at a stride. */
function summed([mean, variance]: (Real | number)[], logMass: (k: Real) => Real, first: Real, last: Real): Real {
  const stride = real(variance).sqrt().mul(0.4).apply('rint_floor');
  const step = isBelow(stride, 6) ? real(1) : stride;
  let sum = real(0);
  for (const direction of [1, -1]) {
    let k = real(mean)
      .round()
      .add(step.mul(Math.min(direction, 0)));
    for (; !isBelow(k, first) && !isBelow(last, k); k = k.add(step.mul(direction))) {
      const log = scoped(() => logMass(k));
      const term = withPrecision(BITS, () => log.exp().mul(log));
      sum = sum.sub(term);
      if (term.exponent() < sum.exponent() - 80) break;
    }
  }
  return sum.mul(step);
}

const logChoose = (n: Real, k: Real): Real =>
  k.compare(0) === 0 || k.compare(n) === 0 ? real(0) : logBeta(k.add(1), n.sub(k).add(1)).add(n.add(1).log()).neg();

function binomial(n: Real, p: Real): Real {
  const [logP, logQ] = [p.log(), p.neg().apply('log1p')];
  const logMass = (k: Real): Real =>
    forShapes([n], () =>
      logChoose(n, k)
        .add(logP.mul(k))
        .add(logQ.mul(n.sub(k))),
    );
  return summed(MOMENTS.Binomial(n, p), logMass, real(0), n);
}

/** From this number of successes on, a wide law has nothing next to 0. */
const SMOOTH_FROM = 100;

/**
 * A skewed law is too long to sum. By Malmstén's integral for ln Γ, with G the generating function of the law,
 * E[ln Γ(X + r) - ln Γ(r) - ln X!] = ∫ (e^-t - e^-rt)(1 - G(e^-t))/(1 - e^-t) dt/t. The rule is trapezoidal in ln t.
 */
function negativeBinomial(r: Real, p: Real): Real {
  const [logP, logQ, odds] = [p.log(), p.neg().apply('log1p'), rest(p).div(p)];
  if (!isBelow(r, SMOOTH_FROM) || isBelow(odds, 1)) {
    const logMass = (k: Real): Real =>
      logP.mul(r).add(k.compare(0) === 0 ? 0 : logQ.mul(k).sub(logBeta(r, k)).sub(k.log()));
    return summed(MOMENTS.NegativeBinomial(r, p), logMass, real(0), real(Infinity));
  }
  return withPrecision(BITS, () => {
    const step = 5 / 32;
    const last = 5 - Math.min(r.log().toNumber(), 0);
    let sum = real(0);
    for (let u = Math.floor(logP.toNumber()) - 60; u < last; u += step) {
      sum = scoped(() => {
        const t = real(u).exp();
        const [once, often] = [t, t.mul(r)].map((power) => expm1(power.neg()));
        const unreached = expm1(log1p(once.neg().mul(odds)).mul(r).neg());
        return once.sub(often).mul(unreached).div(once).add(sum);
      });
    }
    return logP.add(logQ.mul(odds)).mul(r).add(sum.mul(step)).neg();
  });
}

function hypergeometric(n: Real, good: Real, draws: Real): Real {
  // The smallest cell has the same entropy. Its first mass may be within 1/n of 1, from logarithms as large as n.
  const [row, column] = [good, draws].map((margin) => (isBelow(margin, n.div(2)) ? margin : n.sub(margin)));
  const last = isBelow(row, column) ? row : column;
  return withPrecision(BITS + 2 * bitsAbove(n), () =>
    summed(MOMENTS.Hypergeometric(n, row, column), hypergeometricLogMass(n, row, column), real(0), last),
  );
}

const bernoulli = (p: Real): Real => binomial(real(1), p);

export const ENTROPIES: Record<string, (...parameters: Real[]) => Real> = {
  Arcsine: (a, b) => b.sub(a).mul(pi()).div(4).log(),
  Bernoulli: bernoulli,
  Beta: (a, b) =>
    gammaPart(a)
      .add(gammaPart(b))
      .sub(gammaPart(a.add(b), real(2).sub(a).sub(b))),
  Binomial: binomial,
  Cauchy: (_, scale) => pi().mul(scale).mul(4).log(),
  ChiSquared: (df) => gammaPart(df.div(2)).add(df.div(2)).add(real(2).log()),
  Exponential: (rate) => rest(rate.log()),
  FisherF(m, n) {
    const [a, b] = [m.div(2), n.div(2)];
    return gammaPart(a)
      .add(gammaPart(b, b.add(1).neg()))
      .sub(gammaPart(a.add(b), a.add(b).neg()))
      .add(n.div(m).log());
  },
  Gamma: (a, scale) => gammaPart(a).add(a).add(scale.log()),
  GeneralizedExtremeValue: (_, scale, shape) =>
    scale
      .log()
      .add(euler().mul(shape.add(1)))
      .add(1),
  Geometric: (p) => bernoulli(p).div(p),
  Gumbel: (_, scale) => scale.log().add(euler()).add(1),
  Hypergeometric: hypergeometric,
  InverseGamma: (a, scale) => gammaPart(a, a.add(1).neg()).add(a).add(scale.log()),
  InverseGaussian: inverseGaussian,
  Laplace: (_, scale) => scale.mul(2).log().add(1),
  Logistic: (_, scale) => scale.log().add(2),
  LogNormal: (mu, sigma) => normal(sigma).add(mu),
  NegativeBinomial: negativeBinomial,
  Normal: (_, sd) => normal(sd),
  Pareto: (scale, a) => scale.div(a).log().add(a.inv()).add(1),
  Poisson: (mean) =>
    summed([mean, mean], (k) => (k.compare(0) === 0 ? mean.neg() : logWeight(mean, k)), real(0), real(Infinity)),
  Rayleigh: (sigma) => sigma.div(real(2).sqrt()).log().add(euler().div(2)).add(1),
  StudentT: studentT,
  Triangular: (a, _, b) => b.sub(a).div(2).log().add(0.5),
  Uniform: (a, b) => b.sub(a).log(),
  Weibull: (k, scale) => rest(k.inv()).mul(euler()).add(scale.div(k).log()).add(1),
  ...NONCENTRAL_ENTROPIES,
};
