import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  type Guess,
  logSafe,
  mulScaled,
  PI_DD,
  ratioOfProducts,
  scale as signed,
  type Scaled,
  sqrtScaled,
  subSafe,
  subScaled,
  toNumber,
  toPairSafe,
  TWO_OVER_PI_DD,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { varianceOf } from '../moments/cumulants';
import { entropyShift, skewLogDensity, skewMode, skewTail } from '../normal/skew';
import { normalEntropy, normalQuantile } from '../normal/standard';
import { skewNormalTier } from '../quick/skewNormal';
import { fromStandard, toStandard } from '../tails/locationScale';
import { type LogTail, reflected, type Side, UPPER } from '../tails/logTail';

/**
 * Azzalini's skew normal law, with the density 2·φ(z)·Φ(shape·z)/scale. Its thin tail keeps relative accuracy too.
 * Boost: `skew_normal_distribution`. SciPy: `skewnorm(shape, location, scale)`. Within 8 ulp.
 *
 * @example
 * new SkewNormalDistribution(0, 1, 1).cdf(0); // 0.25
 */
export class SkewNormalDistribution extends SearchedDistribution {
  constructor(
    readonly location: number,
    readonly scale: number,
    readonly shape: number,
    policy: PolicyArgument = {},
  ) {
    const problem = finite('location', location) ?? positive('scale', scale) ?? finite('shape', shape);
    const parameters = { location, scale, shape };
    super({ name: 'SkewNormalDistribution', parameters, problem, support: [-Infinity, Infinity] }, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return skewNormalTier(this, this.location, this.scale, this.shape);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return subSafe(skewLogDensity(this.standardAt(x), Math.abs(this.shape)), logSafe(this.scale));
  }

  protected logTailExtended(x: number): LogTail {
    const tail = skewTail(this.standardAt(x), Math.abs(this.shape));
    return this.shape < 0 ? reflected(tail) : tail;
  }

  protected override asymptoticHazard(_: number, rate: number): number {
    return rate / this.scale;
  }

  protected override invert(p: number, side: Side): number {
    return p === 0.5 && this.shape === 0 ? this.location : super.invert(p, side);
  }

  /** The thick tail is nearly twice a normal one. The thin one is nearly normal too, on the scale 1/√(1 + shape²). */
  protected override guess(p: number, side: Side): Guess {
    const size = 1 + Math.abs(this.shape);
    const isThick = side * this.shape > 0;
    const share = Math.min((p * size) / (isThick ? 2 * size - 1 : 1), 0.5);
    const narrow = isThick ? 1 : 1 / size;
    const z = narrow * normalQuantile(Math.max(share, Number.MIN_VALUE), UPPER) - (!isThick && share === 0.5 ? p : 0);
    return { x: this.location + side * this.scale * z, step: (this.scale * (narrow + p)) / 4 };
  }

  protected moments(): Moments {
    const { location, scale } = this;
    const mean = this.standardMean();
    const variance = subScaled(1, mulScaled(mean, mean));
    const ratio = divScaled(mean, sqrtScaled(variance));
    return {
      mean: fromStandard(location, scale, mean),
      ...varianceOf([scale, scale, variance]),
      skewness: toNumber(ratioOfProducts([subSafe(4, PI_DD), ratio, ratio, ratio], [2])),
      kurtosisExcess: toNumber(ratioOfProducts([2, subSafe(PI_DD, 3), ratio, ratio, ratio, ratio])),
    };
  }

  protected peak(): Figure {
    const mean = signed(toPairSafe(this.standardMean()), this.sign());
    return fromStandard(this.location, this.sign() * this.scale, skewMode(Math.abs(this.shape), mean));
  }

  protected override information(): number {
    return addSafe(normalEntropy(this.scale), entropyShift(Math.abs(this.shape))).hi;
  }

  private sign(): number {
    return this.shape < 0 ? -1 : 1;
  }

  /** The point of the standard law whose shape is not negative. */
  private standardAt(x: number): DoubleDouble {
    return signed(toStandard(x, this.location, this.scale), this.sign());
  }

  private standardMean(): Scaled {
    const { shape } = this;
    return mulScaled(shape, sqrtScaled(divScaled(TWO_OVER_PI_DD, sumOfProducts([1], [shape, shape]))));
  }
}
