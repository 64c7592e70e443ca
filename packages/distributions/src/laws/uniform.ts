import type { PolicyArgument } from '@sf/core';
import { divScaled, type DoubleDouble, logScaled, type Scaled, subSafe, toNumber } from '@sf/core/internal';
import { interval } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { varianceOf } from '../moments/cumulants';
import { uniformTier } from '../quick/linear';
import { intervalTail } from '../tails/interval';
import { distance, fromStandard } from '../tails/locationScale';
import { type LogTail, LOWER, type Side } from '../tails/logTail';

/**
 * The uniform law on an interval. Boost: `uniform_distribution`. SciPy: `uniform(lower, upper - lower)`. Within 8 ulp.
 *
 * @example
 * new UniformDistribution(2, 6).cdf(3); // 0.25
 */
export class UniformDistribution extends LogarithmicDistribution {
  constructor(
    readonly lower: number,
    readonly upper: number,
    policy: PolicyArgument = {},
  ) {
    const problem = interval('lower', lower, 'upper', upper);
    super({ name: 'UniformDistribution', parameters: { lower, upper }, problem, support: [lower, upper] }, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return uniformTier(this.lower, this.upper);
  }

  protected override density(): number {
    return toNumber(divScaled(1, this.width()));
  }

  protected logDensityExtended(): DoubleDouble {
    return subSafe(0, logScaled(this.width()));
  }

  protected override tail(x: number, side: Side): number {
    return toNumber(divScaled(side === LOWER ? distance(x, this.lower) : distance(this.upper, x), this.width()));
  }

  protected logTailExtended(x: number): LogTail {
    return intervalTail(x, this.lower, this.upper);
  }

  protected override invert(p: number, side: Side): number {
    return fromStandard(side === LOWER ? this.lower : this.upper, this.width(), -side * p);
  }

  protected moments(): Moments {
    const width = this.width();
    return {
      mean: fromStandard(this.lower, width, 0.5),
      ...varianceOf([width, width], [12]),
      skewness: 0,
      kurtosisExcess: -1.2,
    };
  }

  protected peak(): Figure {
    return 'the density is flat, so there is no single mode';
  }

  protected override information(): number {
    return logScaled(this.width()).hi;
  }

  private width(): Scaled {
    return distance(this.upper, this.lower);
  }
}
