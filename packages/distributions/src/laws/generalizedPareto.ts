import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  addScaled,
  clamp,
  divScaled,
  type DoubleDouble,
  logSafe,
  mulScaled,
  neg,
  ratioOfProducts,
  sqrtScaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { existingForShape, varianceOf } from '../moments/cumulants';
import { generalizedParetoTier } from '../quick/generalizedPareto';
import { domainOf, reduced, scaledBase, unreduced } from '../tails/boxCox';
import { hazardOfTail, tailOfHazard } from '../tails/cumulativeHazard';
import { logDensityAtEnd, type LogTail, type Side } from '../tails/logTail';

/**
 * The generalised Pareto law, with survival (1 + shape·z)^(-1/shape) from the location on. A positive shape is a heavy tail,
 * and 0 is the exponential law. SciPy: `genpareto(shape, location, scale)`, with the same sign. Within 4 ulp.
 *
 * @example
 * new GeneralizedParetoDistribution(0, 1, 0.5).survival(2); // 0.25
 */
export class GeneralizedParetoDistribution extends LogarithmicDistribution {
  constructor(
    readonly location: number,
    readonly scale: number,
    readonly shape: number,
    policy: PolicyArgument = {},
  ) {
    const problem = finite('location', location) ?? positive('scale', scale) ?? finite('shape', shape);
    const parameters = { location, scale, shape };
    const support = [location, domainOf(parameters)[1]] as const;
    super({ name: 'GeneralizedParetoDistribution', parameters, problem, support }, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return generalizedParetoTier(this.location, this.scale, this.shape);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    const logHeight = neg(logSafe(this.scale));
    if (x === this.greatest) return logDensityAtEnd(-1 / this.shape, () => logHeight);
    return subSafe(logHeight, toPairSafe(mulScaled(reduced(this, x), addSafe(this.shape, 1))));
  }

  protected logTailExtended(x: number): LogTail {
    return tailOfHazard(reduced(this, x));
  }

  protected override failureRate(x: number): number {
    if (x === Infinity) return this.shape > 0 ? 0 : 1 / this.scale;
    return toNumber(divScaled(1, scaledBase(this, x)));
  }

  protected override invert(p: number, side: Side): number {
    return clamp(unreduced(this, hazardOfTail(p, side)), this.least, this.greatest);
  }

  protected moments(): Moments {
    const { location, scale, shape } = this;
    // Each is 1 - order·shape, or a placeholder where the moment of that order does not exist.
    const [first, second, third, fourth] = [1, 2, 3, 4].map((order) => {
      const gap = sumOfProducts([1], [-order, shape]);
      return gap.mantissa.hi > 0 ? gap : 1;
    });
    const cubic = sumOfProducts([1], [shape], [-6, shape, shape], [-2, shape, shape, shape]);
    return existingForShape(shape, {
      mean: toNumber(divScaled(sumOfProducts([location], [-location, shape], [scale]), first)),
      ...varianceOf([scale, scale], [first, first, second]),
      skewness: toNumber(ratioOfProducts([2, addScaled(shape, 1), sqrtScaled(second)], [third])),
      kurtosisExcess: toNumber(ratioOfProducts([6, cubic], [third, fourth])),
    });
  }

  protected peak(): Figure {
    if (this.shape === -1) return 'with a shape of -1 the density is flat, so there is no single mode';
    return this.shape > -1 ? this.least : this.greatest;
  }

  protected override information(): number {
    return addSafe(logSafe(this.scale), addSafe(this.shape, 1)).hi;
  }
}
