/** The mean, variance, skewness and excess kurtosis of each law, as far as they exist. */
import { range } from '../../fit/chebyshev';
import { isNegligible } from '../iterate';
import { euler, type Operand, pi, precision, real, type Real, withPrecision } from '../real';
import { BITS, bitsAbove, boundedExp, isBelow, rest, span } from './values';

export type ExactMoments = (...parameters: Real[]) => Operand[];

const product = (factors: Operand[]): Real => factors.reduce<Real>((all, factor) => all.mul(factor), real(1));
export const rising = (x: Real, n: number): Real => product(range(n).map((i) => x.add(i)));
export const falling = (x: Real, n: number): Real => rising(x.sub(n - 1), n);

const fromCumulants = ([mean, second, third, fourth]: Real[]): Real[] =>
  [mean, second, third?.div(second.mul(second.sqrt())), fourth?.div(second.sqr())].filter(Boolean);

/** Cumulants from raw moments, or for the sign 1 the reverse: mₙ = Σ C(n - 1, i)·κᵢ₊₁·mₙ₋₁₋ᵢ. */
function convert(given: Real[], sign: number): Real[] {
  const found: Real[] = [];
  const [cumulants, raw] = sign > 0 ? [given, found] : [found, given];
  given.forEach((value, n) => {
    const terms = range(n).map((i) => cumulants[i].mul(raw[n - 1 - i]).mul(i === 0 ? sign : sign * n));
    const sum = terms.reduce((a, b) => a.add(b), value);
    // All that a symmetric law leaves is rounding.
    found.push(isNegligible(sum, value) ? real(0) : sum);
  });
  return found;
}

/** From the raw moments of the orders below `limit`, which may cancel by so many bits. */
export function fromRaw(bits: number, raw: (order: number) => Real, limit: Operand = Infinity): Real[] {
  const orders = range(4, 1).filter((order) => real(limit).compare(order) > 0);
  return withPrecision(precision() + bits, () => fromCumulants(convert(orders.map(raw), -1)));
}

/** The same for raw moments that are rational in the parameters, so that bits are cheap. */
export const fromRational = (parameters: Real[], raw: (order: number) => Real, limit?: Operand): Real[] =>
  fromRaw(5 * span(parameters), raw, limit);

/** The raw moment of a count, from its factorial moments and Stirling's numbers of the second kind. */
export const rawOfCount = (factorial: (order: number) => Real) => (order: number) =>
  [[1], [1, 1], [1, 3, 1], [1, 7, 6, 1]][order - 1].map((s, i) => factorial(i + 1).mul(s)).reduce((a, b) => a.add(b));

const chiSquaredCumulants = (df: Real, lambda: Real): Real[] =>
  [1, 2, 8, 48].map((factor, i) =>
    lambda
      .mul(i + 1)
      .add(df)
      .mul(factor),
  );

const fisher = (m: Real, n: Real, lambda = real(0)): Real[] =>
  fromRational(
    [m, n, lambda],
    (k) => {
      const numerator = convert(chiSquaredCumulants(m, lambda), 1)[k - 1];
      return numerator.mul(n.div(m).div(2).pow(k)).div(falling(n.div(2).sub(1), k));
    },
    n.div(2),
  );

function noncentralT(df: Real, delta: Real): Real[] {
  const b = df.div(2);
  const inverseChi = (k: number): Real =>
    k > 2
      ? inverseChi(k - 2)
          .mul(df)
          .div(df.sub(k))
      : k > 1
        ? df.div(df.sub(2))
        : b.sub(0.5).lgamma().sub(b.lgamma()).exp().mul(b.sqrt());
  return fromRaw(
    5 * bitsAbove(df),
    (k) => convert([delta, real(1), real(0), real(0)], 1)[k - 1].mul(inverseChi(k)),
    df,
  );
}

/** From this n + μ on, the expansion in the central moments of the count is used. */
const EXPANSION_FROM = 3000;

/** E[1/(n + J)] for a Poisson count J of mean μ. */
function meanReciprocal(n: Real, mean: Real): Real {
  const total = n.add(mean);
  if (isBelow(total, EXPANSION_FROM)) {
    let [weight, sum] = [mean.neg().exp(), real(0)];
    for (let j = 0; mean.compare(j) > 0 || !isNegligible(weight, sum.mul(n)); weight = weight.mul(mean).div(++j))
      sum = sum.add(weight.div(n.add(j)));
    return sum;
  }
  // With cₘ the central moment of order m over m!, (m + 1)cₘ₊₁ = μ·Σ cᵢ/(m - i)! for i < m.
  const c = [real(1), real(0)];
  let [sum, factor] = [real(1), total.inv().neg()];
  for (let m = 1; m < 3 || !isNegligible(c[m].mul(factor).mul(total), sum); m++) {
    c.push(
      c
        .slice(0, m)
        .reduce((all, value, i) => all.add(value).div(m - i), real(0))
        .mul(mean)
        .div(m + 1),
    );
    factor = factor.mul(-m - 1).div(total);
    sum = sum.add(c[m + 1].mul(factor));
  }
  return sum.div(total);
}

/** From the raw moments (b)ₖ·E[1/(a + b + J)ₖ] of 1 - X, in partial fractions. */
function noncentralBeta(a: Real, b: Real, lambda: Real): Real[] {
  const bits =
    8 * bitsAbove(a, b, lambda) + 2 * span([a.add(lambda).div(a.add(lambda).add(1))]) + span([b.div(b.add(1))]);
  return withPrecision(precision() + bits, () => {
    let differences = range(4).map((i) => meanReciprocal(a.add(b).add(i), lambda.div(2)));
    const raw = range(4, 1).map((k) => {
      const value = differences[0].mul(rising(b, k));
      differences = differences.slice(1).map((next, i) => differences[i].sub(next).div(k));
      return value;
    });
    const [mean, second, third, fourth] = convert(raw, -1);
    return fromCumulants([rest(mean), second, third.neg(), fourth]);
  });
}

function hypergeometric(n: Real, good: Real, draws: Real): Real[] {
  const factorial = (k: number): Real =>
    isBelow(n, k) ? real(0) : falling(good, k).mul(falling(draws, k)).div(falling(n, k));
  return fromRational([n], rawOfCount(factorial));
}

const binomial = (n: Real, p: Real): Real[] =>
  fromRational(
    [n, p],
    rawOfCount((k) => falling(n, k).mul(p.pow(k))),
  );

const negativeBinomial = (r: Real, p: Real): Real[] =>
  fromRational(
    [r, p],
    rawOfCount((k) => rising(r, k).mul(rest(p).div(p).pow(k))),
  );

function logNormal(mu: Real, sigma: Real): Real[] {
  const w = boundedExp(sigma.sqr());
  const excess = isBelow(sigma, 1) ? sigma.sqr().apply('expm1') : w.sub(1);
  const variance = boundedExp(mu.add(sigma.sqr()).mul(2).add(excess.div(w).log()));
  const kurtosis = excess.mul(w.mul(w.mul(w.add(3)).add(6)).add(6));
  return [boundedExp(mu.add(sigma.sqr().div(2))), variance, w.add(2).mul(excess.sqrt()), kurtosis];
}

function triangular(a: Real, c: Real, b: Real): Operand[] {
  const squares = [a.sub(b), b.sub(c), c.sub(a)].reduce((sum, gap) => sum.add(gap.sqr().div(2)), real(0));
  const cubic = product([a.add(b).sub(c.mul(2)), a.mul(2).sub(b).sub(c), a.sub(b.mul(2)).add(c)]);
  return [
    a.add(b).add(c).div(3),
    squares.div(18),
    cubic.mul(real(2).sqrt()).div(squares.pow(1.5).mul(5)),
    real(-3).div(5),
  ];
}

/** Beyond these shapes every moment overflows, or those of shape·ln X have reached their limits. */
function weibull(shape: Real, scale: Real): Real[] {
  const k = isBelow(shape, 1e-5) ? real(1e-5) : isBelow(shape, 1e30) ? shape : real(1e30);
  const [mean, variance, ...rest] = fromRaw(5 * bitsAbove(k), (n) => real(n).div(k).add(1).lgamma().exp());
  return [mean.mul(scale), variance.mul(scale.mul(k).div(shape).sqr()), ...rest];
}

function rayleigh(sigma: Real): Real[] {
  return fromRaw(0, (k) =>
    real(k / 2 + 1)
      .apply('gamma')
      .mul(sigma.mul(real(2).sqrt()).pow(k)),
  );
}

function gumbel(location: Real, scale: Real): Real[] {
  const cumulants = [2, 3, 4].map((k, i) =>
    withPrecision(2 * BITS, () => real(k).apply('zeta'))
      .mul(scale.pow(k))
      .mul([1, 2, 6][i]),
  );
  return fromCumulants([euler().mul(scale).add(location), ...cumulants]);
}

/** The variable is location + scale·(E^-shape - 1)/shape for an exponential E, whose powers have the means Γ(1 + power). */
function extremeValue(location: Real, scale: Real, shape: Real): Real[] {
  if (shape.compare(0) === 0) return gumbel(location, scale);
  const bits = 64 + 5 * Math.max(0, -shape.exponent());
  return withPrecision(precision() + bits, () => {
    const raw = (order: number): Real => rest(shape.mul(order)).lgamma().exp();
    const [mean, variance, skewness, kurtosis] = fromRaw(0, raw, shape.compare(0) > 0 ? shape.inv() : Infinity);
    const width = scale.div(shape);
    return [
      mean?.sub(1).mul(width).add(location),
      variance?.mul(width.sqr()),
      skewness?.mul(Math.sign(shape.compare(0))),
      kurtosis,
    ].filter(Boolean);
  });
}

export const MOMENTS: Record<string, ExactMoments> = {
  Arcsine: (a, b) => [a.add(b).div(2), b.sub(a).sqr().div(8), 0, -1.5],
  Bernoulli: (p) => binomial(real(1), p),
  Beta: (a, b) => fromRational([a, b], (k) => rising(a, k).div(rising(a.add(b), k))),
  Binomial: binomial,
  Cauchy: () => [],
  ChiSquared: (df) => fromCumulants(chiSquaredCumulants(df, real(0))),
  Exponential: (rate) => [rate.inv(), rate.sqr().inv(), 2, 6],
  FisherF: fisher,
  Gamma: (a, scale) => [a.mul(scale), a.mul(scale.sqr()), real(2).div(a.sqrt()), real(6).div(a)],
  GeneralizedExtremeValue: extremeValue,
  Geometric: (p) => negativeBinomial(real(1), p),
  Gumbel: gumbel,
  Hypergeometric: hypergeometric,
  InverseGamma: (a, scale) => fromRational([a], (k) => scale.pow(k).div(falling(a.sub(1), k)), a),
  InverseGaussian: (mean, shape) => [
    mean,
    mean.pow(3).div(shape),
    mean.div(shape).sqrt().mul(3),
    mean.div(shape).mul(15),
  ],
  Laplace: (location, scale) => [location, scale.sqr().mul(2), 0, 3],
  Logistic: (location, scale) => [location, scale.mul(pi()).sqr().div(3), 0, real(6).div(5)],
  LogNormal: logNormal,
  NegativeBinomial: negativeBinomial,
  NoncentralBeta: noncentralBeta,
  NoncentralChiSquared: (df, lambda) => fromCumulants(chiSquaredCumulants(df, lambda)),
  NoncentralF: fisher,
  NoncentralT: noncentralT,
  Normal: (mean, sd) => [mean, sd.sqr(), 0, 0],
  Pareto: (scale, a) => fromRational([a], (k) => scale.pow(k).mul(a).div(a.sub(k)), a),
  Poisson: (mean) => fromCumulants([mean, mean, mean, mean]),
  Rayleigh: rayleigh,
  StudentT: (df) => [0, df.div(df.sub(2)), 0, real(6).div(df.sub(4))].filter((_, i) => df.compare(i + 1) > 0),
  Triangular: triangular,
  Uniform: (a, b) => [a.add(b).div(2), b.sub(a).sqr().div(12), 0, real(-6).div(5)],
  Weibull: weibull,
};
