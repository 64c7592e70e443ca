import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divSafe,
  divScaled,
  type DoubleDouble,
  expScaled,
  logRatio,
  logScaled,
  mulSafe,
  mulScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { existingBelow, varianceOf } from '../moments/cumulants';
import { paretoTier } from '../quick/power';
import { hazardOfTail, tailOfHazard } from '../tails/cumulativeHazard';
import type { LogTail, Side } from '../tails/logTail';

/**
 * The Pareto law, with survival (scale/x)^shape from x = scale on. Boost: `pareto_distribution`.
 * SciPy: `pareto(shape, scale=scale)`. Within 4 ulp.
 *
 * @example
 * new ParetoDistribution(1, 3).survival(2); // 0.125
 */
export class ParetoDistribution extends LogarithmicDistribution {
  constructor(
    readonly scale: number,
    readonly shape: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('scale', scale) ?? positive('shape', shape);
    super({ name: 'ParetoDistribution', parameters: { scale, shape }, problem, support: [scale, Infinity] }, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return paretoTier(this.scale, this.shape);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return subSafe(logScaled(divScaled(this.shape, x)), mulSafe(this.shape, logRatio(x, this.scale)));
  }

  protected logTailExtended(x: number): LogTail {
    return tailOfHazard(mulScaled(this.shape, logRatio(x, this.scale)));
  }

  protected override failureRate(x: number): number {
    return this.shape / x;
  }

  protected override invert(p: number, side: Side): number {
    return toNumber(mulScaled(this.scale, expScaled(divSafe(hazardOfTail(p, side), this.shape))));
  }

  protected moments(): Moments {
    const { scale, shape: a } = this;
    // a³ + a² - 6a - 2, over a(a - 3)(a - 4).
    const kurtosisFactor = 1 + ((8 - (18 + 2 / a) / a) / (a - 3)) * (a / (a - 4));
    return existingBelow(a, 'upper', (order) => `shape > ${order}`, {
      mean: scale * (a / (a - 1)),
      ...varianceOf([scale, scale, a], [a - 1, a - 1, a - 2]),
      skewness: 2 * ((a + 1) / (a - 3)) * Math.sqrt((a - 2) / a),
      kurtosisExcess: 6 * kurtosisFactor,
    });
  }

  protected peak(): Figure {
    return this.scale;
  }

  protected override information(): number {
    return addSafe(logRatio(this.scale, this.shape), addSafe(divSafe(1, this.shape), 1)).hi;
  }
}
