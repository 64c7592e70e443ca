import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  clamp,
  divSafe,
  divScaled,
  type DoubleDouble,
  EULER_GAMMA_DD,
  horner,
  log1pPrecise,
  logSafe,
  mulSafe,
  neg,
  pair,
  PI_SQUARED,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { logGamma1pPrecise } from '@sf/gamma/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { EXTREME_KURTOSIS, EXTREME_SKEWNESS, EXTREME_TO, EXTREME_VARIANCE } from '../generated/cumulants';
import { existingForShape, fromCumulants, varianceOf } from '../moments/cumulants';
import { cumulantsOfPower, LEAST_SHAPE, withZeros } from '../moments/powerOfExponential';
import { extremeValueTier } from '../quick/extremeValue';
import { domainOf, reduced, scaledBase, stretch, unreduced } from '../tails/boxCox';
import { hazardOfTail, innerExp, tailOfLogHazard } from '../tails/cumulativeHazard';
import { fromStandard } from '../tails/locationScale';
import { logDensityAtEnd, type LogTail, opposite, reflected, type Side } from '../tails/logTail';

/** Below this size of the shape, two terms of its series give the mean. */
const MEAN_SERIES_TO = 1e-10;

/**
 * The generalised extreme value law, with cdf exp(-(1 + shape·z)^(-1/shape)). A positive shape is a heavy upper tail, and 0
 * is the Gumbel law. SciPy: `genextreme(-shape, location, scale)`, **with the opposite sign**. Within 4 ulp.
 *
 * @example
 * new GeneralizedExtremeValueDistribution(0, 1, 0.5).logCdf(2); // -0.25
 */
export class GeneralizedExtremeValueDistribution extends LogarithmicDistribution {
  constructor(
    readonly location: number,
    readonly scale: number,
    readonly shape: number,
    policy: PolicyArgument = {},
  ) {
    const problem = finite('location', location) ?? positive('scale', scale) ?? finite('shape', shape);
    const support = domainOf({ location, scale, shape });
    super(
      { name: 'GeneralizedExtremeValueDistribution', parameters: { location, scale, shape }, problem, support },
      policy,
    );
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return extremeValueTier(this.location, this.scale, this.shape);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    const { scale, shape } = this;
    if (x === this.greatest) return logDensityAtEnd(-1 / shape, () => neg(logSafe(scale)));
    const logHazard = x === this.least ? pair(Infinity) : this.logHazard(x);
    if (!(Math.abs(logHazard.hi) < 1e308) || logHazard.hi > 710) return pair(-Infinity);
    return subSafe(subSafe(mulSafe(addSafe(shape, 1), logHazard), innerExp(logHazard)), logSafe(scale));
  }

  protected logTailExtended(x: number): LogTail {
    return reflected(tailOfLogHazard(this.logHazard(x)));
  }

  protected override asymptoticHazard(x: number): number {
    const { scale, shape } = this;
    if (x === Infinity) return shape > 0 ? 0 : 1 / scale;
    return toNumber(divScaled(1, scaledBase(this, x)));
  }

  protected override invert(p: number, side: Side): number {
    return this.pointOf(logSafe(hazardOfTail(p, opposite(side))));
  }

  protected moments(): Moments {
    const { scale, shape } = this;
    const mean = shape < 1 ? this.centre() : NaN;
    if (Math.abs(shape) <= EXTREME_TO) {
      const [skewness, kurtosisExcess] = [horner(EXTREME_SKEWNESS, shape), horner(EXTREME_KURTOSIS, shape)];
      return { mean, ...varianceOf([scale, scale, horner(EXTREME_VARIANCE, shape)]), skewness, kurtosisExcess };
    }
    // The variable is location + scale·(E^-shape - 1)/shape, for an exponential E.
    const cumulants = cumulantsOfPower(pair(Math.min(-shape, 1 / LEAST_SHAPE)));
    const power = withZeros(fromCumulants(cumulants, divScaled(scale, shape)), divSafe(-1, shape));
    const moments = { ...power, mean, skewness: Math.sign(shape) * (power.skewness as number) };
    return existingForShape(shape, moments);
  }

  protected peak(): Figure {
    return this.shape <= -1 ? this.greatest : this.pointOf(log1pPrecise(this.shape));
  }

  protected override information(): number {
    return addSafe(logSafe(this.scale), addSafe(mulSafe(EULER_GAMMA_DD, addSafe(this.shape, 1)), 1)).hi;
  }

  /** ln H, where the cdf is exp(-H), strictly inside the support. */
  private logHazard(x: number): DoubleDouble {
    return neg(toPairSafe(reduced(this, x)));
  }

  private pointOf(logHazard: DoubleDouble): number {
    return clamp(unreduced(this, neg(logHazard)), this.least, this.greatest);
  }

  /** The mean, for a shape below 1. The standard law has (Γ(1 - shape) - 1)/shape. */
  private centre(): number {
    const { location, scale, shape } = this;
    if (Math.abs(shape) > MEAN_SERIES_TO) return stretch(this, logGamma1pPrecise(Math.min(-shape, 1 / LEAST_SHAPE)));
    const slope = (EULER_GAMMA_DD.hi * EULER_GAMMA_DD.hi) / 2 + PI_SQUARED / 12;
    return fromStandard(location, scale, addSafe(EULER_GAMMA_DD, slope * shape));
  }
}
