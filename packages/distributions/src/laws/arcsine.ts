import type { PolicyArgument } from '@sf/core';
import {
  asScaled,
  atan2Extended,
  divScaled,
  type DoubleDouble,
  HALF_PI_DD,
  LN_PI_DD,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  PI_DD,
  ratioOfProducts,
  sinPiExtended,
  sqrtScaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { interval } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { varianceOf } from '../moments/cumulants';
import { arcsineTier } from '../quick/angular';
import { distance, fromStandard } from '../tails/locationScale';
import { logTail, type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';

/** Below this, an angle and its sine or tangent are the same. */
const LINEAR_TO = 1e-20;

/**
 * The arcsine law, with density 1/(π√((x - min)(max - x))). Boost: `arcsine_distribution`. SciPy: `arcsine`.
 * Within 8 ulp.
 *
 * @example
 * new ArcsineDistribution(0, 1).cdf(0.25); // 0.3333333333333333
 */
export class ArcsineDistribution extends LogarithmicDistribution {
  constructor(
    readonly min: number,
    readonly max: number,
    policy: PolicyArgument = {},
  ) {
    const problem = interval('min', min, 'max', max);
    super({ name: 'ArcsineDistribution', parameters: { min, max }, problem, support: [min, max] }, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return arcsineTier(this.min, this.max);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    const logSquare = logScaled(mulScaled(distance(x, this.min), distance(this.max, x)));
    return subSafe(mulSafe(logSquare, -0.5), LN_PI_DD);
  }

  protected logTailExtended(x: number): LogTail {
    const odds = divScaled(distance(x, this.min), distance(this.max, x));
    const side = toNumber(odds) < 1 ? LOWER : UPPER;
    const tangent = sqrtScaled(side === LOWER ? odds : divScaled(1, odds));
    const logAngle =
      toNumber(tangent) < LINEAR_TO ? logScaled(tangent) : logSafe(atan2Extended(toPairSafe(tangent), 1));
    return logTail(side, subSafe(logAngle, logSafe(HALF_PI_DD)));
  }

  protected override invert(p: number, side: Side): number {
    const sine = p < LINEAR_TO ? mulScaled(p, HALF_PI_DD) : asScaled(sinPiExtended(p / 2));
    const share = p === 0.5 ? asScaled(0.5) : mulScaled(sine, sine);
    return side === LOWER
      ? fromStandard(this.min, distance(this.max, this.min), share)
      : fromStandard(this.max, distance(this.min, this.max), share);
  }

  protected moments(): Moments {
    const width = distance(this.max, this.min);
    return {
      mean: fromStandard(this.min, width, 0.5),
      ...varianceOf([width, width], [8]),
      skewness: 0,
      kurtosisExcess: -1.5,
    };
  }

  protected peak(): Figure {
    return 'the density is U-shaped, so there is no single mode';
  }

  protected override information(): number {
    return logScaled(ratioOfProducts([distance(this.max, this.min), PI_DD], [4])).hi;
  }
}
