/** Laws with a closed form, or that are a gamma or beta law with other parameters. */
import { range } from '../../fit/chebyshev';
import { euler, precision, real, type Real, withPrecision } from '../real';
import { fromHazard, plain } from './central';
import { ENTROPIES } from './entropies';
import { betaLaw, gammaLaw } from './incomplete';
import { fromRational, fromRaw, MOMENTS } from './moments';
import { integrateLine } from './quadrature';
import {
  BITS,
  bitsAbove,
  boundedExp,
  expm1,
  isBelow,
  log1p,
  LOWER,
  reflected,
  rest,
  span,
  stretched,
  UPPER,
  type WholeLaw,
} from './values';

const total = (terms: Real[]): Real => terms.reduce((a, b) => a.add(b));

const generalizedPareto: WholeLaw = {
  values(location, scale, shape, x) {
    const y = withPrecision(precision() + span([location, scale, shape, x]), () => x.sub(location).mul(shape));
    const base = y.add(scale).div(scale);
    const logBase = isBelow(y.abs(), scale.div(2)) ? log1p(y.div(scale)) : base.log();
    const hazard = shape.compare(0) === 0 ? x.sub(location).div(scale) : logBase.div(shape);
    return fromHazard(hazard.log(), base.mul(scale).mul(hazard).inv());
  },
  moments(location, scale, shape) {
    const raw = (order: number): Real =>
      range(order, 1).reduce((all, n) => all.mul(n).div(rest(shape.mul(n))), real(1));
    const [mean, variance, ...higher] = fromRational([shape], raw, isBelow(real(0), shape) ? shape.inv() : Infinity);
    return [mean?.mul(scale).add(location), variance?.mul(scale.sqr()), ...higher].filter(Boolean);
  },
  mode: (location, scale, shape) => (isBelow(shape, -1) ? location.sub(scale.div(shape)) : location),
  entropy: (_, scale, shape) => scale.log().add(shape).add(1),
};

const kumaraswamy: WholeLaw = {
  values: (a, b, x) =>
    withPrecision(precision() + bitsAbove(a), () => {
      const y = x.log().mul(a);
      if (isBelow(y, -1e5)) return { side: LOWER, log: y.add(b.log()), tail: real(1), density: a.div(x) };
      const depth = (isBelow(y, -1) ? log1p(y.exp().neg()) : expm1(y).neg().log()).neg();
      return fromHazard(depth.mul(b).log(), a.div(x).div(expm1(y.neg())).div(depth));
    }),
  moments(a, b) {
    const raw = (order: number): Real => {
      const t = real(order).div(a).add(1);
      return t.lgamma().add(b.add(1).lgamma()).sub(t.add(b).lgamma()).exp();
    };
    return withPrecision(BITS, () => fromRaw(4 * bitsAbove(a) + span([b]) + 32, raw));
  },
  mode(a, b) {
    if (isBelow(a, 1) && isBelow(b, 1)) return undefined;
    if (!isBelow(real(1), a) || !isBelow(real(1), b)) return isBelow(a, b) ? 0 : 1;
    return a.sub(1).div(a.mul(b).sub(1)).pow(a.inv());
  },
  entropy: (a, b) =>
    rest(b.inv())
      .add(rest(a.inv()).mul(b.add(1).apply('digamma').add(euler())))
      .sub(a.mul(b).log()),
};

const asInverseGamma = (df: Real, scale: Real): Real[] => [df.div(2), df.mul(scale).div(2)];

const inverseChiSquared: WholeLaw = {
  values: (df, scale, x) => stretched(reflected(gammaLaw(df.div(2), df.mul(scale).div(2).div(x))), x),
  moments: (df, scale) => MOMENTS.InverseGamma(...asInverseGamma(df, scale)),
  mode: (df, scale) => df.mul(scale).div(df.add(2)),
  entropy: (df, scale) => (ENTROPIES.InverseGamma as WholeLaw['entropy'])(...asInverseGamma(df, scale)),
};

const pertShapes = (a: Real, c: Real, b: Real): Real[] =>
  [c.sub(a), b.sub(c)].map((part) => part.mul(4).div(b.sub(a)).add(1));

const pert: WholeLaw = {
  values(a, c, b, x) {
    const [alpha, beta] = pertShapes(a, c, b);
    return stretched(betaLaw(alpha, beta, x.sub(a), b.sub(x)), x.sub(a).mul(b.sub(x)).div(b.sub(a)));
  },
  moments(a, c, b) {
    const [, variance, ...higher] = MOMENTS.Beta(...pertShapes(a, c, b));
    return [a.add(b).add(c.mul(4)).div(6), b.sub(a).sqr().mul(variance), ...higher];
  },
  mode: (_, c) => c,
  entropy: (a, c, b) =>
    b
      .sub(a)
      .log()
      .add((ENTROPIES.Beta as WholeLaw['entropy'])(...pertShapes(a, c, b))),
};

const discreteUniform: WholeLaw = {
  values(a, b, k) {
    const count = b.sub(a).add(1);
    return plain(count.inv(), k.sub(a).add(1).div(count), b.sub(k).div(count));
  },
  moments(a, b) {
    const square = b.sub(a).add(1).sqr();
    return [a.add(b).div(2), square.sub(1).div(12), 0, square.add(1).div(square.sub(1)).mul(-6).div(5)];
  },
  mode: () => undefined,
  entropy: (a, b) => b.sub(a).add(1).log(),
};

/** The first half of the parameters are the probabilities, and the second the rates. */
function phasesOf(parameters: Real[]): { share: Real; rate: Real }[] {
  const weights = parameters.slice(0, parameters.length / 2);
  return weights.map((weight, i) => ({ share: weight.div(total(weights)), rate: parameters[weights.length + i] }));
}

const hyperexponential: WholeLaw = {
  values(...args) {
    const [phases, x] = [phasesOf(args.slice(0, -1)), args.at(-1)!];
    const slowest = phases.map(({ rate }) => rate).reduce((a, b) => (isBelow(a, b) ? a : b));
    const log = slowest.mul(x).neg();
    const terms = phases.map(({ share, rate }) => boundedExp(slowest.sub(rate).mul(x)).mul(share));
    const density = total(terms.map((term, i) => term.mul(phases[i].rate)));
    const lower = total(phases.map(({ share, rate }) => expm1(rate.mul(x).neg()).mul(share))).neg();
    if (isBelow(lower, 0.5)) return { side: LOWER, log: real(0), tail: lower, density: density.mul(log.exp()) };
    return { side: UPPER, log, tail: total(terms), density };
  },
  moments: (...parameters) =>
    fromRaw(32, (order) =>
      total(phasesOf(parameters).map(({ share, rate }) => share.div(rate.pow(order)))).mul([1, 2, 6, 24][order - 1]),
    ),
  mode: () => 0,
  /** Each phase adds the mean of -ln f under its own law. */
  entropy(...parameters) {
    const phases = phasesOf(parameters);
    const logDensity = (x: Real): Real =>
      total(phases.map(({ share, rate }) => boundedExp(rate.mul(x).neg()).mul(rate).mul(share))).log();
    return total(
      phases.map(({ share, rate }) => {
        const integrand = (u: Real): Real =>
          u
            .sub(u.exp())
            .exp()
            .mul(logDensity(u.exp().div(rate)));
        return integrateLine(integrand, real(4), [real(60), real(4.5)], real(1))
          .mul(share)
          .neg();
      }),
    );
  },
};

export const CLOSED_FORMS = {
  DiscreteUniform: discreteUniform,
  GeneralizedPareto: generalizedPareto,
  Hyperexponential: hyperexponential,
  InverseChiSquared: inverseChiSquared,
  Kumaraswamy: kumaraswamy,
  Pert: pert,
};
