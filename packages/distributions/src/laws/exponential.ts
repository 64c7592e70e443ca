import type { PolicyArgument } from '@sf/core';
import { type DoubleDouble, logSafe, mulSafe, mulScaled, subSafe } from '@sf/core/internal';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { exponentialTier } from '../quick/exponential';
import { hazardOfTail, tailOfHazard } from '../tails/cumulativeHazard';
import type { LogTail, Side } from '../tails/logTail';

/**
 * The exponential law, with mean 1/rate. Boost: `exponential_distribution`. SciPy: `expon(scale=1/rate)`. Within 4 ulp.
 *
 * @example
 * new ExponentialDistribution(2).logSurvival(1000); // -2000
 */
export class ExponentialDistribution extends LogarithmicDistribution {
  constructor(
    readonly rate: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('rate', rate);
    super({ name: 'ExponentialDistribution', parameters: { rate }, problem, support: [0, Infinity] }, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return exponentialTier(this.rate);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return subSafe(logSafe(this.rate), mulSafe(this.rate, x));
  }

  protected logTailExtended(x: number): LogTail {
    return tailOfHazard(mulScaled(this.rate, x));
  }

  protected override failureRate(): number {
    return this.rate;
  }

  protected override invert(p: number, side: Side): number {
    return hazardOfTail(p, side).hi / this.rate;
  }

  protected moments(): Moments {
    const mean = 1 / this.rate;
    return { mean, variance: mean / this.rate, standardDeviation: mean, skewness: 2, kurtosisExcess: 6 };
  }

  protected peak(): Figure {
    return 0;
  }

  protected override information(): number {
    return subSafe(1, logSafe(this.rate)).hi;
  }
}
