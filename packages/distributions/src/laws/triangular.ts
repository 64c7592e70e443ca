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
  ratioOfProducts,
  SQRT_TWO,
  sqrtScaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { interval } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { varianceOf } from '../moments/cumulants';
import { triangularTier } from '../quick/linear';
import { intervalTail } from '../tails/interval';
import { distance, fromStandard } from '../tails/locationScale';
import { logOn, logSum, logTail, type LogTail, LOWER, reflected, type Side, UPPER } from '../tails/logTail';

/** With both complements below exp of this, the complement of a product is their sum. */
const LOG_NEGLIGIBLE = -50;

/** The probability between one end and an x on the same slope: the product of x's shares of the slope and the base. */
function slopeTail(x: number, end: number, apex: number, farEnd: number): LogTail {
  const [slope, base] = [intervalTail(x, end, apex), intervalTail(x, end, farEnd)];
  const isNearlyAll = [slope, base].every(({ side, log }) => side === UPPER && log.hi < LOG_NEGLIGIBLE);
  if (isNearlyAll) return logTail(UPPER, logSum(slope.log, base.log));
  return logTail(LOWER, addSafe(logOn(slope, LOWER), logOn(base, LOWER)));
}

/**
 * The triangular law. Boost: `triangular_distribution`. SciPy: `triang`, with the mode as a share of the width.
 * Within 8 ulp.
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

  protected override makeQuickTier(): Tier | undefined {
    return triangularTier(this.lower, this.apex, this.upper);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    const { lower, apex, upper } = this;
    const end = x < apex ? lower : upper;
    const height = x === apex ? asScaled(1) : divScaled(distance(x, end), distance(apex, end));
    return logScaled(divScaled(mulScaled(height, 2), distance(upper, lower)));
  }

  protected logTailExtended(x: number): LogTail {
    const { lower, apex, upper } = this;
    return x < apex ? slopeTail(x, lower, apex, upper) : reflected(slopeTail(x, upper, apex, lower));
  }

  protected override invert(p: number, side: Side): number {
    const [end, farEnd] = side === LOWER ? [this.lower, this.upper] : [this.upper, this.lower];
    const width = distance(farEnd, end);
    const m = divScaled(distance(this.apex, end), width);
    if (toNumber(divScaled(m, p)) >= 1) return fromStandard(end, width, sqrtScaled(mulScaled(m, p)));
    // Past the apex the share is 1 - √(1 - s), with s = 1 - (1 - p)(1 - m).
    const s = addScaled(p, mulScaled(m, subSafe(1, p)));
    return fromStandard(end, width, divScaled(s, addScaled(1, sqrtScaled(subSafe(1, toPairSafe(s))))));
  }

  protected moments(): Moments {
    const { lower, apex, upper } = this;
    const width = distance(upper, lower);
    const m = toPairSafe(divScaled(distance(apex, lower), width));
    const quadratic = subSafe(1, mulSafe(m, subSafe(1, m))).hi;
    const offCentre = divScaled(sumOfProducts([0.5, lower], [0.5, upper], [-apex]), width);
    const skewness = ratioOfProducts(
      [2 * SQRT_TWO, offCentre, addSafe(1, m), subSafe(2, m)],
      [5, quadratic, Math.sqrt(quadratic)],
    );
    return {
      mean: toNumber(divScaled(addScaled(addScaled(lower, upper), apex), 3)),
      ...varianceOf([width, width, quadratic], [18]),
      skewness: toNumber(skewness),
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
