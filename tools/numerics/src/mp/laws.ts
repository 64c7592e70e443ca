/** The density and both tails of each central law, by its textbook formula. The last argument is the point. */
import { betaLogPrefix, betaTails, gammaLogPrefix, gammaTails, type Tails } from './incomplete';
import { isNegligible } from './iterate';
import { pi, precision, real, type Real, withPrecision } from './real';

export interface Values extends Tails {
  density: Real;
}

export type ExactLaw = (...args: Real[]) => Values;

export const swap = (values: Values): Values => ({ ...values, lower: values.upper, upper: values.lower });
export const rest = (x: Real): Real => real(1).sub(x);

/** The same law for x = stretch·z. */
export const stretched = (values: Values, stretch: Real | number): Values => ({
  ...values,
  density: values.density.div(stretch),
});

const located =
  (standard: (z: Real) => Values): ExactLaw =>
  (location, scale, x) =>
    stretched(standard(x.sub(location).div(scale)), scale);

/** A symmetric law, from its tail beyond |z|. */
function symmetric(z: Real, density: Real, beyond: Real): Values {
  const values = { density, lower: rest(beyond), upper: beyond };
  return z.compare(0) < 0 ? swap(values) : values;
}

export function gaussian(z: Real): Values {
  const density = z.sqr().div(-2).exp().div(pi().mul(2).sqrt());
  return symmetric(z, density, z.abs().div(real(2).sqrt()).apply('erfc').div(2));
}

/** From the cumulative hazard and the hazard. */
function decay(total: Real, rate: Real): Values {
  const upper = total.neg().exp();
  return { density: upper.mul(rate), lower: total.neg().apply('expm1').neg(), upper };
}

/** With the density in ln z. */
const gammaLaw = (a: Real, z: Real): Values => ({ density: gammaLogPrefix(a, z).exp(), ...gammaTails(a, z) });

/** With the density in the log odds of x : y. */
function betaLaw(a: Real, b: Real, left: Real, right: Real): Values {
  const [x, y] = [left, right].map((part) => part.div(left.add(right)));
  return { density: betaLogPrefix(a, b, x, y).exp(), ...betaTails(a, b, x, y) };
}

const logChoose = (n: Real, k: Real): Real => n.add(1).lgamma().sub(k.add(1).lgamma()).sub(n.sub(k).add(1).lgamma());

function hypergeometric(n: Real, good: Real, draws: Real, k: Real): Values {
  const bad = n.sub(good);
  const density = logChoose(good, k)
    .add(logChoose(bad, draws.sub(k)))
    .sub(logChoose(n, draws))
    .exp();
  const cells = [k, bad.sub(draws).add(k), good.sub(k), draws.sub(k)];
  const isLeft = k.mul(n).compare(good.mul(draws)) < 0;
  const [r, s, p, q] = isLeft ? [...cells.slice(2), ...cells.slice(0, 2)] : cells;
  let [term, sum] = [real(1), real(0)];
  for (let t = 0; t === 0 || !isNegligible(term, sum); t++) {
    term = term
      .mul(p.sub(t))
      .mul(q.sub(t))
      .div(r.add(t + 1).mul(s.add(t + 1)));
    sum = sum.add(term);
  }
  const tail = density.mul(isLeft ? sum.add(1) : sum);
  return isLeft ? { density, lower: tail, upper: rest(tail) } : { density, lower: rest(tail), upper: tail };
}

function triangular(a: Real, c: Real, b: Real, x: Real): Values {
  if (x.compare(c) > 0) return swap(triangular(b.neg(), c.neg(), a.neg(), x.neg()));
  const density = x
    .sub(a)
    .mul(2)
    .div(b.sub(a).mul(c.sub(a)));
  const lower = density.mul(x.sub(a)).div(2);
  return { density, lower, upper: rest(lower) };
}

function inverseGaussian(mean: Real, shape: Real, x: Real): Values {
  const unit = shape.div(x).sqrt();
  const near = gaussian(x.div(mean).sub(1).mul(unit));
  const far = gaussian(x.div(mean).add(1).mul(unit)).upper.mul(shape.mul(2).div(mean).exp());
  return { density: near.density.mul(unit).div(x), lower: near.lower.add(far), upper: near.upper.sub(far) };
}

export const CENTRAL_LAWS = {
  Arcsine(min, max, x) {
    const [left, right] = [x.sub(min).sqrt(), max.sub(x).sqrt()];
    const [lower, upper] = [left.atan2(right), right.atan2(left)].map((angle) => angle.mul(2).div(pi()));
    return { density: left.mul(right).mul(pi()).inv(), lower, upper };
  },
  Bernoulli: (p) => ({ density: rest(p), lower: rest(p), upper: p }),
  Beta: (a, b, x) => stretched(betaLaw(a, b, x, rest(x)), x.mul(rest(x))),
  Binomial: (n, p, k) => ({
    ...swap(betaLaw(k.add(1), n.sub(k), p, rest(p))),
    density: logChoose(n, k)
      .add(p.log().mul(k))
      .add(p.neg().apply('log1p').mul(n.sub(k)))
      .exp(),
  }),
  Cauchy: located((z) => symmetric(z, z.sqr().add(1).mul(pi()).inv(), real(1).atan2(z.abs()).div(pi()))),
  ChiSquared: (df, x) => stretched(gammaLaw(df.div(2), x.div(2)), x),
  Exponential: (rate, x) => decay(rate.mul(x), rate),
  FisherF: (m, n, x) => stretched(betaLaw(m.div(2), n.div(2), m.mul(x), n), x),
  Gamma: (shape, scale, x) => stretched(gammaLaw(shape, x.div(scale)), x),
  Geometric: (p, k) => decay(p.neg().apply('log1p').mul(k.add(1)).neg(), p.div(rest(p))),
  Gumbel: located((z) => swap(decay(z.neg().exp(), z.neg().exp()))),
  Hypergeometric: hypergeometric,
  InverseGamma: (shape, scale, x) => stretched(swap(gammaLaw(shape, scale.div(x))), x),
  InverseGaussian: inverseGaussian,
  Laplace: located((z) => symmetric(z, z.abs().neg().exp().div(2), z.abs().neg().exp().div(2))),
  Logistic: located((z) => {
    const [lower, upper] = [z.neg(), z].map((power) => power.exp().add(1).inv());
    return { density: lower.mul(upper), lower, upper };
  }),
  LogNormal: (mu, sigma, x) => stretched(gaussian(x.log().sub(mu).div(sigma)), x.mul(sigma)),
  NegativeBinomial: (r, p, k) => ({
    ...betaLaw(r, k.add(1), p, rest(p)),
    density: r
      .add(k)
      .lgamma()
      .sub(r.lgamma())
      .sub(k.add(1).lgamma())
      .add(p.log().mul(r))
      .add(p.neg().apply('log1p').mul(k))
      .exp(),
  }),
  Normal: located(gaussian),
  Pareto: (scale, shape, x) => decay(x.div(scale).log().mul(shape), shape.div(x)),
  Poisson: (mean, k) => stretched(swap(gammaLaw(k.add(1), mean)), mean),
  Rayleigh: (sigma, x) => decay(x.div(sigma).sqr().div(2), x.div(sigma.sqr())),
  StudentT(df, t) {
    const { density, upper } = betaLaw(real(0.5), df.div(2), t.sqr(), df);
    return symmetric(t, density.div(t.abs()), upper.div(2));
  },
  Triangular: triangular,
  Uniform: (a, b, x) => ({ density: b.sub(a).inv(), lower: x.sub(a).div(b.sub(a)), upper: b.sub(x).div(b.sub(a)) }),
  Weibull(shape, scale, x) {
    const total = x.div(scale).pow(shape);
    return decay(total, total.mul(shape).div(x));
  },
} satisfies Record<string, ExactLaw>;

/** Evaluates with enough more bits for exact sums of the arguments, and for the logarithms of large ones. */
export function evaluateLaw(law: ExactLaw, args: Real[]): Values {
  const exponents = args.map((arg) => arg.exponent()).filter(Number.isFinite);
  return withPrecision(precision() + Math.max(0, ...exponents) - Math.min(0, ...exponents), () => law(...args));
}
