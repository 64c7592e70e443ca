/** The density and tails of each central law, by its textbook formula. */
import { logBeta } from '../incomplete';
import { pi, precision, real, type Real, withPrecision } from '../real';
import { hypergeometric } from './hypergeometric';
import { betaLaw, gammaLaw } from './incomplete';
import {
  bitsAbove,
  boundedExp,
  type ExactLaw,
  expm1,
  isBelow,
  log1p,
  logDensity,
  logProbability,
  LOWER,
  normal,
  reflected,
  rest,
  span,
  stretched,
  UPPER,
  type Values,
} from './values';

export const located =
  (standard: (z: Real) => Values): ExactLaw =>
  (location, scale, x) =>
    stretched(standard(x.sub(location).div(scale)), scale);

export const sideOf = (z: Real): number => (isBelow(z, 0) ? LOWER : UPPER);

/** From values that are all in range. */
export function plain(density: Real, lower: Real, upper: Real): Values {
  const side = isBelow(lower, upper) ? LOWER : UPPER;
  return { side, log: real(0), tail: side === LOWER ? lower : upper, density };
}

/** From the logarithm of the cumulative hazard H, and the hazard over H. */
export function fromHazard(logTotal: Real, slope: Real): Values {
  const total = boundedExp(logTotal);
  if (!isBelow(logTotal, 0)) return { side: UPPER, log: total.neg(), tail: real(1), density: total.mul(slope) };
  const tail = expm1(total.neg()).div(total.neg());
  return { side: LOWER, log: logTotal, tail, density: total.neg().exp().mul(slope) };
}

function extremeValue(location: Real, scale: Real, shape: Real, x: Real): Values {
  const y = withPrecision(precision() + span([location, scale, shape, x]), () => x.sub(location).mul(shape));
  const base = y.add(scale).div(scale);
  const logBase = isBelow(y.abs(), scale.div(2)) ? log1p(y.div(scale)) : base.log();
  const logTotal = shape.compare(0) === 0 ? location.sub(x).div(scale) : logBase.div(shape).neg();
  return reflected(fromHazard(logTotal, base.mul(scale).inv()));
}

function triangular(a: Real, c: Real, b: Real, x: Real): Values {
  if (isBelow(c, x)) return reflected(triangular(b.neg(), c.neg(), a.neg(), x.neg()));
  const density = x
    .sub(a)
    .mul(2)
    .div(b.sub(a).mul(c.sub(a)));
  const lower = density.mul(x.sub(a)).div(2);
  return plain(density, lower, rest(lower));
}

/** Both terms of a tail have the same exponential factor. Those of the upper one may cancel. */
function inverseGaussian(mean: Real, shape: Real, x: Real): Values {
  const unit = shape.div(x).sqrt();
  const [near, far] = [-1, 1].map((sign) => normal(x.div(mean).add(sign).mul(unit), precision()));
  const values = { ...near, tail: near.tail.sub(far.tail.mul(near.side)), density: near.density.mul(unit).div(x) };
  const probability = values.log.exp().mul(values.tail);
  return isBelow(probability, 0.5) ? values : plain(logDensity(values).exp(), probability, rest(probability));
}

function studentT(df: Real, t: Real): Values {
  if (t.compare(0) === 0) return plain(logBeta(real(0.5), df.div(2)).neg().exp().div(df.sqrt()), real(0.5), real(0.5));
  const values = stretched(betaLaw(real(0.5), df.div(2), t.sqr(), df), t.abs());
  if (values.side === UPPER) return { ...values, side: sideOf(t), tail: values.tail.div(2) };
  const tail = logProbability(values, UPPER).exp().div(2);
  return { side: sideOf(t), log: real(0), tail, density: logDensity(values).exp() };
}

function weibull(shape: Real, scale: Real, x: Real): Values {
  return withPrecision(precision() + bitsAbove(shape), () => fromHazard(x.div(scale).log().mul(shape), shape.div(x)));
}

export const CENTRAL_LAWS = {
  Arcsine(min, max, x) {
    const [left, right] = [x.sub(min).sqrt(), max.sub(x).sqrt()];
    const [lower, upper] = [left.atan2(right), right.atan2(left)].map((angle) => angle.mul(2).div(pi()));
    return plain(left.mul(right).mul(pi()).inv(), lower, upper);
  },
  Bernoulli: (p) => plain(rest(p), rest(p), p),
  Beta: (a, b, x) => stretched(betaLaw(a, b, x, rest(x)), x.mul(rest(x))),
  Binomial: (n, p, k) => stretched(reflected(betaLaw(k.add(1), n.sub(k), p, rest(p))), n.sub(k).mul(p)),
  Cauchy: located((z) => ({
    side: sideOf(z),
    log: pi().log().neg(),
    tail: real(1).atan2(z.abs()),
    density: z.sqr().add(1).inv(),
  })),
  ChiSquared: (df, x) => stretched(gammaLaw(df.div(2), x.div(2)), x),
  Exponential: (rate, x) => fromHazard(rate.mul(x).log(), x.inv()),
  FisherF: (m, n, x) => stretched(betaLaw(m.div(2), n.div(2), m.mul(x), n), x),
  Gamma: (shape, scale, x) => stretched(gammaLaw(shape, x.div(scale)), x),
  GeneralizedExtremeValue: extremeValue,
  Geometric(p, k) {
    const total = p.neg().apply('log1p').mul(k.add(1)).neg();
    return fromHazard(total.log(), p.div(rest(p)).div(total));
  },
  Gumbel: located((z) => reflected(fromHazard(z.neg(), real(1)))),
  Hypergeometric: hypergeometric,
  InverseGamma: (shape, scale, x) => stretched(reflected(gammaLaw(shape, scale.div(x))), x),
  InverseGaussian: inverseGaussian,
  Laplace: located((z) => ({ side: sideOf(z), log: z.abs().neg(), tail: real(0.5), density: real(0.5) })),
  Logistic: located((z) => {
    const tail = z.abs().neg().exp().add(1).inv();
    return { side: sideOf(z), log: z.abs().neg(), tail, density: tail.sqr() };
  }),
  LogNormal: (mu, sigma, x) => stretched(normal(x.log().sub(mu).div(sigma)), x.mul(sigma)),
  NegativeBinomial: (r, p, k) => stretched(betaLaw(r, k.add(1), p, rest(p)), r.add(k).mul(rest(p))),
  Normal: located(normal),
  Pareto(scale, shape, x) {
    const logRatio = x.div(scale).log();
    return fromHazard(logRatio.mul(shape).log(), logRatio.mul(x).inv());
  },
  Poisson: (mean, k) => stretched(reflected(gammaLaw(k.add(1), mean)), mean),
  Rayleigh: (sigma, x) => fromHazard(x.div(sigma).sqr().div(2).log(), real(2).div(x)),
  StudentT: studentT,
  Triangular: triangular,
  Uniform: (a, b, x) => plain(b.sub(a).inv(), x.sub(a).div(b.sub(a)), b.sub(x).div(b.sub(a))),
  Weibull: weibull,
} satisfies Record<string, ExactLaw>;
