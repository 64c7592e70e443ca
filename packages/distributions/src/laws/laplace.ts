import type { PolicyArgument } from '@sf/core';
import { abs, addSafe, type DoubleDouble, LN_TWO_DD, logSafe, neg, subSafe } from '@sf/core/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { varianceOf } from '../moments/cumulants';
import { laplaceTier } from '../quick/locationScale';
import { fromStandard, toStandard } from '../tails/locationScale';
import { logTail, type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';

/**
 * The Laplace or double exponential law. Boost: `laplace_distribution`. SciPy: `laplace`. Within 8 ulp.
 *
 * @example
 * new LaplaceDistribution(0, 2).pdf(0); // 0.25
 */
export class LaplaceDistribution extends LogarithmicDistribution {
  constructor(
    readonly location: number,
    readonly scale: number,
    policy: PolicyArgument = {},
  ) {
    const problem = finite('location', location) ?? positive('scale', scale);
    super(
      { name: 'LaplaceDistribution', parameters: { location, scale }, problem, support: [-Infinity, Infinity] },
      policy,
    );
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return laplaceTier(this.location, this.scale);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return subSafe(this.logTailExtended(x).log, logSafe(this.scale));
  }

  protected logTailExtended(x: number): LogTail {
    const z = toStandard(x, this.location, this.scale);
    return logTail(z.hi < 0 ? LOWER : UPPER, neg(addSafe(abs(z), LN_TWO_DD)));
  }

  protected override asymptoticHazard(): number {
    return 1 / this.scale;
  }

  protected override invert(p: number, side: Side): number {
    return fromStandard(this.location, -side * this.scale, logSafe(2 * p));
  }

  protected moments(): Moments {
    return { mean: this.location, ...varianceOf([2, this.scale, this.scale]), skewness: 0, kurtosisExcess: 3 };
  }

  protected peak(): Figure {
    return this.location;
  }

  protected override information(): number {
    return addSafe(logSafe(this.scale), addSafe(LN_TWO_DD, 1)).hi;
  }
}
