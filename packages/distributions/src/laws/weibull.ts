import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divSafe,
  divScaled,
  type DoubleDouble,
  EULER_GAMMA_DD,
  expScaled,
  horner,
  logRatio,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  neg,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { logGamma1pPrecise } from '@sf/gamma/internal';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { WEIBULL_FROM, WEIBULL_KURTOSIS, WEIBULL_SKEWNESS, WEIBULL_VARIANCE } from '../generated/cumulants';
import { fromCumulants, varianceOf } from '../moments/cumulants';
import { withZeros, cumulantsOfPower, LEAST_SHAPE } from '../moments/powerOfExponential';
import { weibullTier } from '../quick/power';
import { hazardOfTail, logDensityOfLogHazard, tailOfLogHazard } from '../tails/cumulativeHazard';
import { logDensityAtEnd, type LogTail, type Side } from '../tails/logTail';

/** For a large shape the raw moments would cancel beyond double-double. */
function momentsByFits(scale: number, shape: number): Moments {
  const t = 1 / shape;
  return {
    mean: toNumber(mulScaled(scale, expScaled(logGamma1pPrecise(t)))),
    ...varianceOf([scale, scale, horner(WEIBULL_VARIANCE, t)], [shape, shape]),
    skewness: horner(WEIBULL_SKEWNESS, t),
    kurtosisExcess: horner(WEIBULL_KURTOSIS, t),
  };
}

/**
 * The Weibull law, with survival exp(-(x/scale)^shape). Boost: `weibull_distribution`. SciPy: `weibull_min`.
 * Within 4 ulp.
 *
 * @example
 * new WeibullDistribution(2, 1).cumulativeHazard(3); // 9
 */
export class WeibullDistribution extends LogarithmicDistribution {
  constructor(
    readonly shape: number,
    readonly scale: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('shape', shape) ?? positive('scale', scale);
    super({ name: 'WeibullDistribution', parameters: { shape, scale }, problem, support: [0, Infinity] }, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return weibullTier(this.shape, this.scale);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    if (x === 0) return logDensityAtEnd(this.shape, () => neg(logSafe(this.scale)));
    return addSafe(logDensityOfLogHazard(this.logCumulativeHazard(x)), logScaled(divScaled(this.shape, x)));
  }

  protected logTailExtended(x: number): LogTail {
    return tailOfLogHazard(this.logCumulativeHazard(x));
  }

  protected override failureRate(x: number): number {
    if (this.shape === 1) return 1 / this.scale;
    if (x === Infinity) return this.shape > 1 ? x : 0;
    return toNumber(mulScaled(expScaled(this.logCumulativeHazard(x)), divScaled(this.shape, x)));
  }

  protected override invert(p: number, side: Side): number {
    return toNumber(mulScaled(this.scale, expScaled(divSafe(logSafe(hazardOfTail(p, side)), this.shape))));
  }

  protected moments(): Moments {
    const { shape, scale } = this;
    if (shape >= WEIBULL_FROM) return momentsByFits(scale, shape);
    return withZeros(fromCumulants(cumulantsOfPower(divSafe(1, Math.max(shape, LEAST_SHAPE))), scale), shape);
  }

  protected peak(): Figure {
    const { shape, scale } = this;
    return shape <= 1 ? 0 : toNumber(mulScaled(scale, expScaled(divSafe(logRatio(subSafe(shape, 1), shape), shape))));
  }

  protected override information(): number {
    const linear = mulSafe(EULER_GAMMA_DD, subSafe(1, divSafe(1, this.shape)));
    return addSafe(addSafe(linear, 1), logRatio(this.scale, this.shape)).hi;
  }

  private logCumulativeHazard(x: number): DoubleDouble {
    return mulSafe(this.shape, logRatio(x, this.scale));
  }
}
