import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  addScaled,
  asScaled,
  divScaled,
  type DoubleDouble,
  logScaled,
  mulSafe,
  mulScaled,
  SQRT_TWO,
  sqrtScaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { interval } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { distance, located } from '../kernels/locationScale';
import { logOn, logSum, type LogTail, logTail, LOWER, reflected, type Side, UPPER } from '../kernels/logTail';
import { spread } from '../kernels/moments';
import { shareTail } from '../kernels/share';

/** With both complements below exp of this, the complement of a product is their sum. */
const LOG_SLIGHT = -50;

/** The probability between one end and an x on the same slope: the product of x's shares of the slope and the base. */
function slopeTail(x: number, end: number, apex: number, farEnd: number): LogTail {
  const [slope, base] = [shareTail(x, end, apex), shareTail(x, end, farEnd)];
  const isNearlyAll = [slope, base].every(({ side, log }) => side === UPPER && log.hi < LOG_SLIGHT);
  if (isNearlyAll) return logTail(UPPER, logSum(slope.log, base.log));
  return logTail(LOWER, addSafe(logOn(slope, LOWER), logOn(base, LOWER)));
}

/**
 * The triangular law. Boost: `triangular_distribution`. SciPy: `triang`, with the mode as a share of the width.
 * Within 64 ulp.
 *
 * @example
 * new TriangularDistribution(0, 1, 4).cdf(1); // 0.25
 */
export class TriangularDistribution extends LogarithmicDistribution {
  private readonly apex: number;

  constructor(
    readonly lower: number,
    mode: number,
    readonly upper: number,
    policy: PolicyArgument = {},
  ) {
    const problem =
      interval('lower', lower, 'upper', upper) ??
      (mode >= lower && mode <= upper ? undefined : 'mode must be between lower and upper');
    super(
      { name: 'TriangularDistribution', parameters: { lower, mode, upper }, problem, support: [lower, upper] },
      policy,
    );
    this.apex = mode;
    Object.freeze(this);
  }

  protected fineLogDensity(x: number): DoubleDouble {
    const { lower, apex, upper } = this;
    const end = x < apex ? lower : upper;
    const height = x === apex ? asScaled(1) : divScaled(distance(x, end), distance(apex, end));
    return logScaled(divScaled(mulScaled(height, 2), distance(upper, lower)));
  }

  protected fineTail(x: number): LogTail {
    const { lower, apex, upper } = this;
    return x < apex ? slopeTail(x, lower, apex, upper) : reflected(slopeTail(x, upper, apex, lower));
  }

  protected override invert(p: number, side: Side): number {
    const [end, farEnd] = side === LOWER ? [this.lower, this.upper] : [this.upper, this.lower];
    const width = distance(farEnd, end);
    const m = divScaled(distance(this.apex, end), width);
    if (toNumber(divScaled(m, p)) >= 1) return located(end, width, sqrtScaled(mulScaled(m, p)));
    // Past the apex the share is 1 - √(1 - s), with s = 1 - (1 - p)(1 - m).
    const s = addScaled(p, mulScaled(m, subSafe(1, p)));
    return located(end, width, divScaled(s, addScaled(1, sqrtScaled(subSafe(1, toPairSafe(s))))));
  }

  protected moments(): Moments {
    const { lower, apex, upper } = this;
    const width = distance(upper, lower);
    const m = toPairSafe(divScaled(distance(apex, lower), width));
    const bulk = subSafe(1, mulSafe(m, subSafe(1, m))).hi;
    const lean = subSafe(0.5, m).hi * (1 + m.hi) * (2 - m.hi);
    return {
      mean: toNumber(divScaled(addScaled(addScaled(lower, upper), apex), 3)),
      ...spread([width, width, bulk], [18]),
      skewness: (2 * SQRT_TWO * lean) / (5 * bulk * Math.sqrt(bulk)),
      kurtosisExcess: -0.6,
    };
  }

  protected peak(): Figure {
    return this.apex;
  }

  protected override information(): number {
    return addSafe(logScaled(mulScaled(distance(this.upper, this.lower), 0.5)), 0.5).hi;
  }
}
