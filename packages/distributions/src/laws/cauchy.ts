import type { PolicyArgument } from '@sf/core';
import { atan2Extended, cosPiExtended, type DoubleDouble, LN_PI_DD, PI_DD, sinPiExtended } from '@sf/core/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { type LogTail, logTail, LOWER, type Side, UPPER } from '../kernels/logTail';
import {
  distance,
  fraction,
  ln,
  ln1pScaled,
  lnScaled,
  located,
  minus,
  negated,
  over,
  plus,
  rounded,
  times,
  unscaled,
} from '../kernels/wide';

/** Below this, an angle and its tangent are the same. */
const LINEAR_TO = 1e-20;

/**
 * The Cauchy law, which has no moments. Boost: `cauchy_distribution`. SciPy: `cauchy`. Within 64 ulp.
 *
 * @example
 * new CauchyDistribution(0, 1).cdf(-1e16); // 3.183098861837907e-17
 */
export class CauchyDistribution extends LogarithmicDistribution {
  constructor(
    readonly location: number,
    readonly scale: number,
    policy: PolicyArgument = {},
  ) {
    const problem = finite('location', location) ?? positive('scale', scale);
    super(
      { name: 'CauchyDistribution', parameters: { location, scale }, problem, support: [-Infinity, Infinity] },
      policy,
    );
    Object.freeze(this);
  }

  protected fineLogDensity(x: number): DoubleDouble {
    const z = over(distance(x, this.location), this.scale);
    return negated(plus(ln1pScaled(times(z, z)), lnScaled(times(this.scale, PI_DD))));
  }

  protected fineTail(x: number): LogTail {
    const side = x < this.location ? LOWER : UPPER;
    const size = times(over(distance(x, this.location), this.scale), side);
    const logAngle = rounded(size) * LINEAR_TO > 1 ? negated(lnScaled(size)) : ln(atan2Extended(1, unscaled(size)));
    return logTail(side, minus(logAngle, LN_PI_DD));
  }

  protected override invert(p: number, side: Side): number {
    const cotangent = p < LINEAR_TO ? over(1, times(p, PI_DD)) : over(cosPiExtended(p), sinPiExtended(p));
    return located(this.location, side * this.scale, cotangent);
  }

  protected moments(): Moments {
    const reason = 'the Cauchy law has no moments';
    return { mean: reason, variance: reason, skewness: reason, kurtosisExcess: reason };
  }

  protected peak(): Figure {
    return this.location;
  }

  protected override information(): number {
    return lnScaled(fraction([4, PI_DD, this.scale])).hi;
  }
}
