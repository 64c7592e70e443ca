import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  type DoubleDouble,
  EULER_GAMMA_DD,
  logSafe,
  PI,
  PI_DD,
  PI_SQUARED,
  subSafe,
  ZETA_THREE,
} from '@sf/core/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { varianceOf } from '../moments/cumulants';
import { gumbelTier } from '../quick/locationScale';
import { hazardOfTail, logDensityOfLogHazard, tailOfLogHazard } from '../tails/cumulativeHazard';
import { fromStandard, toStandard } from '../tails/locationScale';
import { type LogTail, opposite, reflected, type Side } from '../tails/logTail';

/**
 * The Gumbel law of maxima, with cdf exp(-exp(-z)). Boost: `extreme_value_distribution`. SciPy: `gumbel_r`.
 * Within 4 ulp.
 *
 * @example
 * new GumbelDistribution(0, 1).cdf(0); // 0.36787944117144233
 */
export class GumbelDistribution extends LogarithmicDistribution {
  constructor(
    readonly location: number,
    readonly scale: number,
    policy: PolicyArgument = {},
  ) {
    const problem = finite('location', location) ?? positive('scale', scale);
    super(
      { name: 'GumbelDistribution', parameters: { location, scale }, problem, support: [-Infinity, Infinity] },
      policy,
    );
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return gumbelTier(this.location, this.scale);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return subSafe(logDensityOfLogHazard(toStandard(this.location, x, this.scale)), logSafe(this.scale));
  }

  protected logTailExtended(x: number): LogTail {
    return reflected(tailOfLogHazard(toStandard(this.location, x, this.scale)));
  }

  protected override asymptoticHazard(): number {
    return 1 / this.scale;
  }

  protected override invert(p: number, side: Side): number {
    return fromStandard(this.location, -this.scale, logSafe(hazardOfTail(p, opposite(side))));
  }

  protected moments(): Moments {
    const { location, scale } = this;
    return {
      mean: fromStandard(location, scale, EULER_GAMMA_DD),
      ...varianceOf([scale, scale, PI_DD, PI_DD], [6]),
      skewness: (12 * Math.sqrt(6) * ZETA_THREE) / (PI_SQUARED * PI),
      kurtosisExcess: 2.4,
    };
  }

  protected peak(): Figure {
    return this.location;
  }

  protected override information(): number {
    return addSafe(logSafe(this.scale), addSafe(EULER_GAMMA_DD, 1)).hi;
  }
}
