import type { PolicyArgument } from '@sf/core';
import {
  abs,
  addSafe,
  type DoubleDouble,
  expScaled,
  log1pScaled,
  logRatio,
  logSafe,
  mulSafe,
  neg,
  PI_DD,
  subSafe,
} from '@sf/core/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { varianceOf } from '../moments/cumulants';
import { logisticTier } from '../quick/locationScale';
import { fromStandard, toStandard } from '../tails/locationScale';
import { logTail, type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';

/** ln(1 + exp(-|z|)). */
const softplus = (size: DoubleDouble): DoubleDouble => log1pScaled(expScaled(neg(size)));

/**
 * The logistic law, with cdf 1/(1 + exp(-z)). Boost: `logistic_distribution`. SciPy: `logistic`. Within 4 ulp.
 *
 * @example
 * new LogisticDistribution(0, 1).quantile(0.75); // 1.0986122886681098
 */
export class LogisticDistribution extends LogarithmicDistribution {
  constructor(
    readonly location: number,
    readonly scale: number,
    policy: PolicyArgument = {},
  ) {
    const problem = finite('location', location) ?? positive('scale', scale);
    super(
      { name: 'LogisticDistribution', parameters: { location, scale }, problem, support: [-Infinity, Infinity] },
      policy,
    );
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return logisticTier(this.location, this.scale);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    const size = abs(toStandard(x, this.location, this.scale));
    return neg(addSafe(addSafe(size, mulSafe(softplus(size), 2)), logSafe(this.scale)));
  }

  protected logTailExtended(x: number): LogTail {
    const z = toStandard(x, this.location, this.scale);
    const size = abs(z);
    return logTail(z.hi < 0 ? LOWER : UPPER, neg(addSafe(size, softplus(size))));
  }

  protected override asymptoticHazard(): number {
    return 1 / this.scale;
  }

  protected override invert(p: number, side: Side): number {
    return fromStandard(this.location, side * this.scale, logRatio(subSafe(1, p), p));
  }

  protected moments(): Moments {
    const { location, scale } = this;
    return { mean: location, ...varianceOf([scale, scale, PI_DD, PI_DD], [3]), skewness: 0, kurtosisExcess: 1.2 };
  }

  protected peak(): Figure {
    return this.location;
  }

  protected override information(): number {
    return addSafe(logSafe(this.scale), 2).hi;
  }
}
