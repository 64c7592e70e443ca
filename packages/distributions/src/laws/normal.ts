import type { PolicyArgument } from '@sf/core';
import {
  add,
  div,
  type DoubleDouble,
  expExtended,
  isModerate,
  LN_SQRT_TWO_PI_DD,
  logExtended,
  logSafe,
  mul,
  neg,
  pair,
  scale,
  signOf,
  sqr,
  SQRT_HALF_DD,
  sub,
  subSafe,
  twoSum,
} from '@sf/core/internal';
import { ERF_SATURATES_AT, logErfcTable } from '@sf/gamma/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import {
  normalEntropy,
  normalLogDensity,
  normalQuantileExtended,
  normalTail,
  refinedNormalQuantile,
} from '../normal/standard';
import { fromStandard, toStandard } from '../tails/locationScale';
import { type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';

/** Within so many deviations the density and both tails are normal doubles, whatever moderate deviation divides them. */
const USUAL_TO = 33;

/** The density, or NaN where that needs care about range. @kernel */
function usualDensity(x: number, mean: number, sd: number, logPeak: DoubleDouble): number {
  const z = div(twoSum(x, -mean), sd);
  return Math.abs(z.hi) < USUAL_TO ? expExtended(sub(logPeak, scale(sqr(z), 0.5))).hi : NaN;
}

/** The tail on one side, likewise. @kernel */
function usualTail(x: number, mean: number, unit: DoubleDouble, side: number): number {
  const t = mul(twoSum(x, -mean), scale(unit, side));
  if (!(Math.abs(t.hi) < USUAL_TO * Math.SQRT1_2)) return NaN;
  return t.hi > -ERF_SATURATES_AT ? 0.5 * expExtended(logErfcTable(t)).hi : 1;
}

/** Beyond this score, and with more than this factor lost against the mean, the error of the score would show. */
const CANCELS_FROM = 4;
const LOSS_TO = 16;

/** The quantile, or NaN where it cancels. @kernel */
function usualPoint(p: number, side: number, mean: number, sd: number): number {
  const z = normalQuantileExtended(Math.min(p, 1 - p), side * signOf(0.5 - p));
  const x = add(mul(z, sd), mean).hi;
  return Math.abs(z.hi) > CANCELS_FROM && LOSS_TO * Math.abs(x) < Math.abs(mean) ? NaN : x;
}

/**
 * The normal law, with a standard deviation sd. Boost: `normal_distribution`. SciPy: `norm`. Within 4 ulp.
 *
 * @example
 * new NormalDistribution(0, 1).survival(10); // 7.619853024160525e-24
 */
export class NormalDistribution extends LogarithmicDistribution {
  private readonly centre: number;
  private readonly logPeak: DoubleDouble;
  private readonly unit: DoubleDouble;

  constructor(
    mean: number,
    readonly sd: number,
    policy: PolicyArgument = {},
  ) {
    const problem = finite('mean', mean) ?? positive('sd', sd);
    super({ name: 'NormalDistribution', parameters: { mean, sd }, problem, support: [-Infinity, Infinity] }, policy);
    const isUsual = problem === undefined && isModerate(sd);
    this.centre = mean;
    this.logPeak = isUsual ? neg(add(logExtended(sd), LN_SQRT_TWO_PI_DD)) : pair(NaN);
    this.unit = isUsual ? div(SQRT_HALF_DD, sd) : pair(NaN);
    Object.freeze(this);
  }

  override pdf(x: number): number {
    const y = typeof x === 'number' ? usualDensity(x, this.centre, this.sd, this.logPeak) : NaN;
    return y > 0 ? y : super.pdf(x);
  }

  override cdf(x: number): number {
    const y = typeof x === 'number' ? usualTail(x, this.centre, this.unit, LOWER) : NaN;
    return y > 0 ? y : super.cdf(x);
  }

  override survival(x: number): number {
    const y = typeof x === 'number' ? usualTail(x, this.centre, this.unit, UPPER) : NaN;
    return y > 0 ? y : super.survival(x);
  }

  override quantile(p: number): number {
    const x = this.isUsual(p) ? usualPoint(p, LOWER, this.centre, this.sd) : NaN;
    return x === x ? x : super.quantile(p);
  }

  override inverseSurvival(q: number): number {
    const x = this.isUsual(q) ? usualPoint(q, UPPER, this.centre, this.sd) : NaN;
    return x === x ? x : super.inverseSurvival(q);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return subSafe(normalLogDensity(toStandard(x, this.centre, this.sd)), logSafe(this.sd));
  }

  protected logTailExtended(x: number): LogTail {
    return normalTail(toStandard(x, this.centre, this.sd));
  }

  protected override asymptoticHazard(x: number, rate: number): number {
    return rate / this.sd;
  }

  protected override invert(p: number, side: Side): number {
    const x = this.isUsual(p) ? usualPoint(p, side, this.centre, this.sd) : NaN;
    return x === x ? x : fromStandard(this.centre, this.sd, refinedNormalQuantile(p, side));
  }

  protected moments(): Moments {
    const { centre, sd } = this;
    return { mean: centre, variance: sd * sd, standardDeviation: sd, skewness: 0, kurtosisExcess: 0 };
  }

  protected peak(): Figure {
    return this.centre;
  }

  protected override information(): number {
    return normalEntropy(this.sd).hi;
  }

  private isUsual(p: number): boolean {
    return typeof p === 'number' && p > 0 && p < 1 && this.unit.hi > 0;
  }
}
