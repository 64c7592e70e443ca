/** The mode of each law, where it has one. */
import { type Operand, precision, real, type Real, scoped, withPrecision } from '../real';
import { meanIndex, type Mixture } from './mixture';
import { MIXTURES } from './noncentral';
import { BITS, boundedExp, isBelow, rest } from './values';

const floor = (x: Real): Real => x.apply('rint_floor');
const positivePart = (x: Real): Real => (isBelow(x, 0) ? real(0) : x);

/**
 * The point of a mixture that solves point = next(mean of j there), by the secant method in the logarithms. Their
 * difference is smooth, and rises with a slope of at most 1.
 */
function fixedPoint(mixture: Mixture, next: (index: Real) => Real): Real {
  return withPrecision(BITS, () => {
    const miss = (u: Real): Real => u.sub(next(meanIndex(mixture, u.exp())).log());
    let before = next(mixture.mean).log();
    let missBefore = miss(before);
    let u = before.sub(missBefore);
    for (let i = 0; i < 100; i++) {
      if (u.sub(before).exponent() < -66) return u.exp();
      const missNow = miss(u);
      [before, missBefore, u] = [u, missNow, u.sub(missNow.mul(u.sub(before)).div(missNow.sub(missBefore)))];
    }
    throw new Error('the search for a mode does not converge');
  });
}

/** Up to here in a and in the mean of the weights, that slope may be next to 0, and a secant would be lost in rounding. */
const BISECTED_TO = 3;

/** The same by bisection, with the mean of j from the power series of the density. */
function bisected({ a, b, mean }: Mixture, next: (index: Real) => Real): Real {
  const indexAt = (point: Real): Real => {
    const factor = mean.mul(b ? point.div(point.add(1)) : point);
    let [term, sum, moment] = [real(1), real(1), real(0)];
    for (let j = 0; term.exponent() > moment.exponent() - precision(); j++) {
      term = term
        .mul(factor)
        .mul(b?.add(a).add(j) ?? 1)
        .div(a.add(j).mul(j + 1));
      [sum, moment] = [sum.add(term), moment.add(term.mul(j + 1))];
    }
    return moment.div(sum);
  };
  return withPrecision(2 * BITS, () => {
    let u = next(real(20)).log();
    for (let step = 128; step > 1e-22; step /= 2)
      u = scoped(() => u.add(isBelow(u.exp(), next(indexAt(u.exp()))) ? step : -step));
    return u.exp();
  });
}

/** The mode's point, where the terms' mean shape less 1 is point·slope. With a = 1 it may be 0. */
function modalPoint(mixture: Mixture, slope: Real): Real {
  const { a, b, mean } = mixture;
  const startsFalling = a.compare(1) === 0 ? mean.mul(b?.add(1) ?? 1).compare(slope) <= 0 : isBelow(a, 1);
  const solve = isBelow(a, BISECTED_TO) && isBelow(mean, BISECTED_TO) ? bisected : fixedPoint;
  return startsFalling ? real(0) : solve(mixture, (index) => a.sub(1).add(index).div(slope));
}

function beta(a: Real, b: Real, inside: () => Real): Operand | undefined {
  const [left, right] = [a.compare(1), b.compare(1)].map(Math.sign);
  return right > 0 ? (left < 0 ? 0 : inside()) : left > right ? 1 : left < right ? 0 : undefined;
}

export const MODES: Record<string, (...parameters: Real[]) => Operand | undefined> = {
  Arcsine: () => undefined,
  Bernoulli: (p) => (p.compare(0.5) > 0 ? 1 : 0),
  Beta: (a, b) => beta(a, b, () => a.sub(1).div(a.add(b).sub(2))),
  Binomial: (n, p) => floor(n.add(1).mul(p)),
  Cauchy: (location) => location,
  ChiSquared: (df) => positivePart(df.sub(2)),
  Exponential: () => 0,
  FisherF: (m, n) => positivePart(m.sub(2).div(m).mul(n).div(n.add(2))),
  Gamma: (a, scale) => positivePart(a.sub(1).mul(scale)),
  GeneralizedExtremeValue(location, scale, shape) {
    if (shape.compare(0) === 0) return location;
    const excess = shape.compare(-1) > 0 ? shape.apply('log1p').mul(shape).neg().apply('expm1') : real(-1);
    return excess.div(shape).mul(scale).add(location);
  },
  Geometric: () => 0,
  Gumbel: (location) => location,
  Hypergeometric: (n, good, draws) => floor(good.add(1).mul(draws.add(1)).div(n.add(2))),
  InverseGamma: (a, scale) => scale.div(a.add(1)),
  InverseGaussian(mean, shape) {
    const k = mean.div(shape).mul(1.5);
    return mean.div(k.sqr().add(1).sqrt().add(k));
  },
  Laplace: (location) => location,
  Logistic: (location) => location,
  LogNormal: (mu, sigma) => boundedExp(mu.sub(sigma.sqr())),
  NegativeBinomial: (r, p) => floor(positivePart(r.sub(1).mul(rest(p)).div(p))),
  NoncentralBeta: (a, b, lambda) =>
    beta(a, b, () => {
      const odds = modalPoint(MIXTURES.NoncentralBeta(a, b, lambda), b.sub(1));
      return odds.div(odds.add(1));
    }),
  NoncentralChiSquared: (df, lambda) => modalPoint(MIXTURES.NoncentralChiSquared(df, lambda), real(1)).mul(2),
  NoncentralF: (m, n, lambda) =>
    modalPoint(MIXTURES.NoncentralF(m, n, lambda), n.div(2).add(1))
      .mul(n)
      .div(m),
  NoncentralT(df, delta) {
    const odds = fixedPoint(MIXTURES.NoncentralT(df, delta), (index) => index.mul(2).div(df.add(1)));
    return odds
      .mul(df)
      .sqrt()
      .mul(Math.sign(delta.compare(0)));
  },
  Normal: (mean) => mean,
  Pareto: (scale) => scale,
  Poisson: floor,
  Rayleigh: (sigma) => sigma,
  StudentT: () => 0,
  Triangular: (_, mode) => mode,
  Uniform: () => undefined,
  Weibull: (k, scale) => positivePart(rest(k.inv())).pow(k.inv()).mul(scale),
};
