import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  atan2Extended,
  cosPiExtended,
  divScaled,
  type DoubleDouble,
  LN_PI_DD,
  log1pScaled,
  logSafe,
  logScaled,
  mulScaled,
  neg,
  PI_DD,
  ratioOfProducts,
  sinPiExtended,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { cauchyTier } from '../quick/angular';
import { distance, fromStandard } from '../tails/locationScale';
import { logTail, type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';

/** Below this, an angle and its tangent are the same. */
const LINEAR_TO = 1e-20;

/**
 * The Cauchy law, which has no moments. Boost: `cauchy_distribution`. SciPy: `cauchy`. Within 4 ulp.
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

  protected override makeQuickTier(): Tier | undefined {
    return cauchyTier(this.location, this.scale);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    const z = divScaled(distance(x, this.location), this.scale);
    return neg(addSafe(log1pScaled(mulScaled(z, z)), logScaled(mulScaled(this.scale, PI_DD))));
  }

  protected logTailExtended(x: number): LogTail {
    const side = x < this.location ? LOWER : UPPER;
    const size = mulScaled(divScaled(distance(x, this.location), this.scale), side);
    const logAngle =
      toNumber(size) * LINEAR_TO > 1 ? neg(logScaled(size)) : logSafe(atan2Extended(1, toPairSafe(size)));
    return logTail(side, subSafe(logAngle, LN_PI_DD));
  }

  protected override invert(p: number, side: Side): number {
    const cotangent = p < LINEAR_TO ? divScaled(1, mulScaled(p, PI_DD)) : divScaled(cosPiExtended(p), sinPiExtended(p));
    return fromStandard(this.location, side * this.scale, cotangent);
  }

  protected moments(): Moments {
    const reason = 'the Cauchy law has no moments';
    return { mean: reason, variance: reason, skewness: reason, kurtosisExcess: reason };
  }

  protected peak(): Figure {
    return this.location;
  }

  protected override information(): number {
    return logScaled(ratioOfProducts([4, PI_DD, this.scale])).hi;
  }
}
