import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divSafe,
  divScaled,
  type DoubleDouble,
  EULER_GAMMA_DD,
  expPrecise,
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
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { WEIBULL_FROM, WEIBULL_KURTOSIS, WEIBULL_SKEWNESS, WEIBULL_VARIANCE } from '../generated/cumulants';
import { FIRST_KURTOSIS_ZERO, SECOND_KURTOSIS_ZERO, SKEWNESS_ZERO, ZERO_REACH } from '../generated/weibullZeros';
import { fromCumulants, varianceOf } from '../moments/cumulants';
import { weibullTier } from '../quick/power';
import { hazardOfTail, logDensityOfLogHazard, tailOfLogHazard } from '../tails/cumulativeHazard';
import { logDensityAtEnd, type LogTail, type Side } from '../tails/logTail';

/** Below this shape every moment overflows. */
const LEAST_SHAPE = 1e-4;

/** From the raw moments Γ(1 + nt), with t = 1/shape. */
function momentsByGamma(scale: number, t: DoubleDouble): Moments {
  const [m1, m2, m3, m4] = [1, 2, 3, 4].map((n) => expPrecise(logGamma1pPrecise(mulSafe(t, n))));
  const second = sumOfProducts([m2], [-1, m1, m1]);
  const third = sumOfProducts([m3], [-3, m1, second], [-1, m1, m1, m1]);
  const fourth = sumOfProducts([m4], [-4, m1, third], [-3, second, second], [-6, m1, m1, second], [-1, m1, m1, m1, m1]);
  return fromCumulants([m1, second, third, fourth], scale);
}

/** A moment next to one of its zeros, where the raw moments cancel beyond double-double. Elsewhere, nothing. */
function besideZero(shape: number, { at, slope }: typeof SKEWNESS_ZERO): number | undefined {
  const distance = subSafe(shape, at).hi;
  return Math.abs(distance) < ZERO_REACH
    ? distance * (slope[0] + distance * (slope[1] + distance * slope[2]))
    : undefined;
}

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
    const moments = momentsByGamma(scale, divSafe(1, Math.max(shape, LEAST_SHAPE)));
    return {
      ...moments,
      skewness: besideZero(shape, SKEWNESS_ZERO) ?? moments.skewness,
      kurtosisExcess:
        besideZero(shape, FIRST_KURTOSIS_ZERO) ?? besideZero(shape, SECOND_KURTOSIS_ZERO) ?? moments.kurtosisExcess,
    };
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
