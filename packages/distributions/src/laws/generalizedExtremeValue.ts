import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  addScaled,
  clamp,
  divSafe,
  divScaled,
  type DoubleDouble,
  EULER_GAMMA_DD,
  expm1Precise,
  expPrecise,
  horner,
  log1pPrecise,
  log1pSafe,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  neg,
  nextAfter,
  pair,
  PI_SQUARED,
  type Scaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { logGamma1pPrecise } from '@sf/gamma/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { EXTREME_KURTOSIS, EXTREME_SKEWNESS, EXTREME_TO, EXTREME_VARIANCE } from '../generated/cumulants';
import { existingBelow, fromCumulants, varianceOf } from '../moments/cumulants';
import { cumulantsOfPower, LEAST_SHAPE, withZeros } from '../moments/powerOfExponential';
import { extremeValueTier } from '../quick/extremeValue';
import { hazardOfTail, innerExp, tailOfLogHazard } from '../tails/cumulativeHazard';
import { distance, fromStandard } from '../tails/locationScale';
import { logDensityAtEnd, type LogTail, opposite, reflected, type Side } from '../tails/logTail';

/** Below this size of y, ln(1 + y) and exp(y) - 1 are y to double-double precision. */
const LINEAR_TO = 1e-32;

/** Below this size of the shape, two terms of its series give the mean. */
const MEAN_SERIES_TO = 1e-10;

/** scale·(1 + shape·z), exactly. It is positive inside the support. */
const scaledBase = (location: number, scale: number, shape: number, x: number): Scaled =>
  sumOfProducts([scale], [shape, x], [-shape, location]);

/** The support ends at location - scale/shape. That is rounded outwards, so that no point of it is lost. */
function supportOf(location: number, scale: number, shape: number): [number, number] {
  const isSound = Number.isFinite(location) && Number.isFinite(scale) && Number.isFinite(shape);
  if (!isSound || shape === 0) return [-Infinity, Infinity];
  let end = toNumber(divScaled(sumOfProducts([shape, location], [-scale]), shape)) + 0;
  if (Number.isFinite(end) && scaledBase(location, scale, shape, end).mantissa.hi > 0)
    end = nextAfter(end, -shape * Infinity);
  return shape > 0 ? [end, Infinity] : [-Infinity, end];
}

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
    const support = supportOf(location, scale, shape);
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
    const { location, scale, shape } = this;
    if (x === Infinity) return shape > 0 ? 0 : 1 / scale;
    return toNumber(divScaled(1, scaledBase(location, scale, shape, x)));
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
    // The double next to 1/3 is below it, and its reciprocal rounds to 3.
    const limit = shape === 1 / 3 ? 3.5 : shape > 0 ? 1 / shape : Infinity;
    return existingBelow(limit, 'upper', (order) => `shape < ${order === 1 ? 1 : `1/${order}`}`, moments);
  }

  protected peak(): Figure {
    return this.shape <= -1 ? this.greatest : this.pointOf(log1pPrecise(this.shape));
  }

  protected override information(): number {
    return addSafe(logSafe(this.scale), addSafe(mulSafe(EULER_GAMMA_DD, addSafe(this.shape, 1)), 1)).hi;
  }

  /** ln H, where the cdf is exp(-H), strictly inside the support. */
  private logHazard(x: number): DoubleDouble {
    const { location, scale, shape } = this;
    const z = divScaled(distance(x, location), scale);
    const y = toPairSafe(mulScaled(z, shape));
    if (Math.abs(y.hi) < LINEAR_TO) return neg(toPairSafe(z));
    const log =
      Math.abs(y.hi) < 0.5 ? log1pSafe(y) : logScaled(divScaled(scaledBase(location, scale, shape, x), scale));
    return divSafe(log, -shape);
  }

  /** location + scale·(exp(y) - 1)/shape, in a form that does not cancel next to the end of the support. */
  private stretch(y: DoubleDouble): number {
    const { location, scale, shape } = this;
    const bounded = Math.abs(y.hi) < 1e4 ? y : pair(Math.sign(y.hi) * 1e4);
    if (Math.abs(y.hi) < 1) return fromStandard(location, scale, divScaled(expm1Precise(y), shape));
    const sum = addScaled(sumOfProducts([shape, location], [-scale]), mulScaled(scale, expPrecise(bounded)));
    return toNumber(divScaled(sum, shape)) + 0;
  }

  private pointOf(logHazard: DoubleDouble): number {
    const y = mulSafe(logHazard, -this.shape);
    const x = Math.abs(y.hi) < LINEAR_TO ? fromStandard(this.location, -this.scale, logHazard) : this.stretch(y);
    return clamp(x, this.least, this.greatest);
  }

  /** The mean, for a shape below 1. The standard law has (Γ(1 - shape) - 1)/shape. */
  private centre(): number {
    const { location, scale, shape } = this;
    if (Math.abs(shape) > MEAN_SERIES_TO) return this.stretch(logGamma1pPrecise(Math.min(-shape, 1 / LEAST_SHAPE)));
    const slope = (EULER_GAMMA_DD.hi * EULER_GAMMA_DD.hi) / 2 + PI_SQUARED / 12;
    return fromStandard(location, scale, addSafe(EULER_GAMMA_DD, slope * shape));
  }
}
