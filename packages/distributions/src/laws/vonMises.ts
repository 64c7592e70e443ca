import type { PolicyArgument } from '@sf/core';
import {
  abs,
  addSafe,
  divSafe,
  type DoubleDouble,
  type Guess,
  LN_TWO_DD,
  logSafe,
  mulSafe,
  neg,
  pair,
  PI,
  subSafe,
} from '@sf/core/internal';
import { finite, nonNegative } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { Lazy } from '../base/lazy';
import type { Tier } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { averagesOf, depthAt, millsRatio } from '../circular/vonMises';
import { varianceOf } from '../moments/cumulants';
import { normalQuantile } from '../normal/standard';
import { vonMisesTier } from '../quick/vonMises';
import { logTail, type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';

/** From here on, two terms of its series in 1/κ give the excess kurtosis. */
const NEARLY_NORMAL_FROM = 1e9;

/**
 * The von Mises law, with a density in proportion to exp(kappa·cos(x - location)). It is a law on the interval
 * location ± π: it is 0 beyond there, and its moments are those on the line. SciPy: `vonmises_line(kappa, location)`.
 * Within 16 ulp.
 *
 * @example
 * new VonMisesDistribution(0, 2).cdf(0.5); // 0.738192214418526…
 */
export class VonMisesDistribution extends SearchedDistribution {
  /** The logarithm of the density at the location. */
  private readonly logPeak: Lazy<DoubleDouble>;

  constructor(
    readonly location: number,
    readonly kappa: number,
    policy: PolicyArgument = {},
  ) {
    const problem = finite('location', location) ?? nonNegative('kappa', kappa);
    const support = problem ? ([NaN, NaN] as const) : ([location - PI, location + PI] as const);
    super({ name: 'VonMisesDistribution', parameters: { location, kappa }, problem, support }, policy);
    this.logPeak = new Lazy(() => neg(logSafe(mulSafe(millsRatio(kappa, pair(0)), 2))));
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return vonMisesTier(this, this.location, this.kappa, this.logPeak.value);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return subSafe(this.logPeak.value, depthAt(this.kappa, subSafe(x, this.location)));
  }

  protected logTailExtended(x: number): LogTail {
    if (x === this.location) return logTail(UPPER, neg(LN_TWO_DD));
    const ratio = millsRatio(this.kappa, abs(subSafe(x, this.location)));
    return logTail(
      x < this.location ? LOWER : UPPER,
      addSafe(this.logDensityExtended(x), logSafe(ratio)),
      1 / ratio.hi,
    );
  }

  protected override asymptoticHazard(_: number, rate: number): number {
    return rate;
  }

  protected override invert(p: number, side: Side): number {
    return p === 0.5 ? this.location : super.invert(p, side);
  }

  protected override guess(p: number, side: Side): Guess {
    const deviation = 1 / Math.sqrt(this.kappa + 0.3);
    return { x: this.location + deviation * normalQuantile(p, side), step: deviation / 8 };
  }

  protected moments(): Moments {
    const { location, kappa } = this;
    const { reach, second, fourth } = averagesOf(kappa);
    const kurtosisExcess =
      kappa < NEARLY_NORMAL_FROM ? subSafe(divSafe(fourth, mulSafe(second, second)), 3).hi : (1 + 2 / kappa) / kappa;
    return { mean: location, ...varianceOf([reach, reach, second]), skewness: 0, kurtosisExcess };
  }

  protected peak(): Figure {
    return this.kappa > 0 ? this.location : 'with a kappa of 0 the density is flat, so there is no single mode';
  }

  protected override information(): number {
    return subSafe(averagesOf(this.kappa).depth, this.logPeak.value).hi;
  }
}
