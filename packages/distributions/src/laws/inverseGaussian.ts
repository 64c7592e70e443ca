/**
 * With s = √(shape/2x) and m = s·x/mean, the tails are ½exp(-(m - s)²)·(erfcx|m - s| ± erfcx(m + s)). For the upper
 * tail those terms cancel where s is small, and the difference is summed as a series in s.
 */
import type { PolicyArgument } from '@sf/core';
import {
  abs,
  addSafe,
  addScaled,
  divSafe,
  divScaled,
  type DoubleDouble,
  EULER_GAMMA_DD,
  exp,
  expPrecise,
  type Guess,
  LN_SQRT_TWO_PI_DD,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  ONE_OVER_SQRT_PI_DD,
  pair,
  ratioOfProducts,
  scale,
  type Scaled,
  sqrtScaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { gammaFraction } from '@sf/gamma/internal';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { varianceOf } from '../moments/cumulants';
import { normalEntropy, normalQuantile, scaledErfc } from '../normal/standard';
import { inverseGaussianTier } from '../quick/inverseGaussian';
import { logTail, type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';

/** The series serves s up to this share of max(1, m). Its terms then fall by a factor of 16 or more. */
const SERIES_TO = 0.25;
const ORDERS = 31;
/** From this m on, the ratios of the repeated integrals are found downwards from this order. */
const DOWNWARDS_FROM = 2;
const TOP_ORDER = 110;

/** The ratios iⁿerfc m / iⁿ⁻¹erfc m of the repeated integrals (DLMF 7.18.7), by n. */
function integralRatios(m: DoubleDouble): number[] {
  const ratios = new Array<number>(ORDERS + 1).fill(0);
  if (m.hi >= DOWNWARDS_FROM) {
    for (let n = TOP_ORDER, ratio = 0; n > 0; n--) {
      ratio = 0.5 / (m.hi + (n + 1) * ratio);
      if (n <= ORDERS) ratios[n] = ratio;
    }
    return ratios;
  }
  ratios[1] = subSafe(divSafe(ONE_OVER_SQRT_PI_DD, scaledErfc(m)), m).hi;
  for (let n = 2; n <= ORDERS; n++) ratios[n] = (0.5 / ratios[n - 1] - m.hi) / n || Number.EPSILON;
  return ratios;
}

/** ln ½(erfcx(m - s) - erfcx(m + s)): the odd terms of Σ (2s)ⁿ·exp(m²)·iⁿerfc m. */
function logHalfDifference(m: DoubleDouble, s: Scaled): DoubleDouble {
  const ratios = integralRatios(m);
  const step = 2 * toNumber(s);
  let sum = 1;
  for (let n = ORDERS; n > 1; n -= 2) sum = 1 + step * ratios[n] * (step * ratios[n - 1]) * sum;
  return logScaled(ratioOfProducts([s, scaledErfc(m), 2 * ratios[1], sum]));
}

/** Up to here E₁ is summed as its series, in so many terms. */
const E1_SERIES_TO = 2;
const E1_TERMS = 26;

/** exp(z)·E₁(z), by DLMF 6.6.2 or by the fraction of the incomplete gamma function. */
function scaledE1(z: Scaled): DoubleDouble {
  const x = toPairSafe(z);
  if (x.hi > E1_SERIES_TO) return pair(gammaFraction(0, Math.min(x.hi, 1e100) + 1, 0));
  let sum = pair(0);
  for (let k = E1_TERMS; k > 0; k--) sum = mulSafe(divSafe(x, k), subSafe(divSafe(1, k), sum));
  return mulSafe(toPairSafe(expPrecise(x)), subSafe(subSafe(sum, EULER_GAMMA_DD), logScaled(z)));
}

/** Beyond this exponent, the hazard is the exponent's slope. */
const ASYMPTOTIC_FROM = 1e20;

/**
 * The inverse Gaussian or Wald law, with variance mean³/shape. Boost: `inverse_gaussian_distribution`.
 * SciPy: `invgauss(mean/shape, scale=shape)`. Within 8 ulp.
 *
 * @example
 * new InverseGaussianDistribution(2, 4).variance(); // 2
 */
export class InverseGaussianDistribution extends SearchedDistribution {
  private readonly mu: number;

  constructor(
    mean: number,
    readonly shape: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('mean', mean) ?? positive('shape', shape);
    super(
      { name: 'InverseGaussianDistribution', parameters: { mean, shape }, problem, support: [0, Infinity] },
      policy,
    );
    this.mu = mean;
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return inverseGaussianTier(this.mu, this.shape);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return x === 0 ? pair(-Infinity) : subSafe(this.logFactor(x), this.exponent(x));
  }

  protected logTailExtended(x: number): LogTail {
    const exponent = this.exponent(x);
    if (exponent.hi === Infinity) return logTail(x < this.mu ? LOWER : UPPER, pair(-Infinity));
    const { side, log } = this.reducedTail(x);
    return logTail(side, subSafe(log, exponent));
  }

  protected override asymptoticHazard(x: number): number {
    const { mu, shape } = this;
    if (x === Infinity) return toNumber(ratioOfProducts([shape], [2, mu, mu]));
    if (this.exponent(x).hi > ASYMPTOTIC_FROM)
      return toNumber(ratioOfProducts([shape, subSafe(x, mu), addScaled(x, mu)], [2, mu, mu, x, x]));
    return exp(subSafe(this.logFactor(x), this.reducedTail(x).log));
  }

  /** The root of the leading term, in which the signed root of twice the exponent is normal. */
  protected override guess(p: number, side: Side): Guess {
    const z = normalQuantile(p, side);
    const x = this.pointWithScore(this.shape < this.mu ? Math.min(z, 0) - 0.5 : z);
    return { x, step: x * Math.min(0.5, Math.sqrt(this.mu / this.shape)) };
  }

  /** The method of Michael, Schucany and Haas (The American Statistician 30, 1976). */
  protected override draw(uniform: () => number): number {
    const z = Math.abs(normalQuantile(uniform(), LOWER));
    const smaller = this.pointWithScore(-z);
    return uniform() * (1 + smaller / this.mu) <= 1 ? smaller : this.pointWithScore(z);
  }

  protected moments(): Moments {
    const { mu, shape } = this;
    return {
      mean: mu,
      ...varianceOf([mu, mu, mu], [shape]),
      skewness: toNumber(mulScaled(sqrtScaled(divScaled(mu, shape)), 3)),
      kurtosisExcess: toNumber(ratioOfProducts([15, mu], [shape])),
    };
  }

  protected peak(): Figure {
    const k = ratioOfProducts([1.5, this.mu], [this.shape]);
    return toNumber(divScaled(this.mu, addScaled(k, sqrtScaled(addScaled(mulScaled(k, k), 1)))));
  }

  protected override information(): number {
    const { mu, shape } = this;
    // The mean of ln X is ln μ - exp(z)·E₁(z).
    const logScale = scale(logScaled(ratioOfProducts([mu, mu, mu], [shape])), 0.5);
    return subSafe(addSafe(normalEntropy(1), logScale), mulSafe(scaledE1(ratioOfProducts([2, shape], [mu])), 1.5)).hi;
  }

  /** (m - s)². */
  private exponent(x: number): DoubleDouble {
    const gap = divScaled(subSafe(x, this.mu), this.mu);
    return toPairSafe(divScaled(mulScaled(mulScaled(gap, gap), this.shape), mulScaled(x, 2)));
  }

  /** ln of the density without its exponential. */
  private logFactor(x: number): DoubleDouble {
    return subSafe(mulSafe(subSafe(logSafe(this.shape), mulSafe(logSafe(x), 3)), 0.5), LN_SQRT_TWO_PI_DD);
  }

  /** The smaller tail without its exponential. */
  private reducedTail(x: number): { side: Side; log: DoubleDouble } {
    const s = sqrtScaled(divScaled(this.shape, mulScaled(x, 2)));
    const unit = divScaled(s, this.mu);
    const m = toPairSafe(mulScaled(unit, x));
    if (toNumber(s) < SERIES_TO * Math.max(1, m.hi) && m.hi < 1e200)
      return { side: UPPER, log: logHalfDifference(m, s) };
    const near = scaledErfc(abs(toPairSafe(mulScaled(unit, subSafe(x, this.mu)))));
    const far = scaledErfc(addSafe(m, toPairSafe(s)));
    const side = x > this.mu ? UPPER : LOWER;
    return { side, log: logSafe(mulSafe(side === UPPER ? subSafe(near, far) : addSafe(near, far), 0.5)) };
  }

  /** The x with √(shape/x)·(x/mean - 1) = z. */
  private pointWithScore(z: number): number {
    const k = mulScaled(sqrtScaled(divScaled(this.mu, this.shape)), Math.abs(z) / 2);
    const factor = addScaled(k, sqrtScaled(addScaled(mulScaled(k, k), 1)));
    return toNumber(z < 0 ? ratioOfProducts([this.mu], [factor, factor]) : ratioOfProducts([this.mu, factor, factor]));
  }
}
