import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  EULER_GAMMA_DD,
  LN_TWO_DD,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  PI_DD,
  ratioOfProducts,
  type Scaled,
  SQRT_HALF_PI,
  sqrtScaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { varianceOf } from '../moments/cumulants';
import { rayleighTier } from '../quick/exponential';
import { hazardOfTail, tailOfHazard } from '../tails/cumulativeHazard';
import type { LogTail, Side } from '../tails/logTail';

/**
 * The Rayleigh law, with survival exp(-x²/(2·sigma²)). Boost: `rayleigh_distribution`. SciPy: `rayleigh(scale=sigma)`.
 * Within 8 ulp.
 *
 * @example
 * new RayleighDistribution(1).cumulativeHazard(4); // 8
 */
export class RayleighDistribution extends LogarithmicDistribution {
  constructor(
    readonly sigma: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('sigma', sigma);
    super({ name: 'RayleighDistribution', parameters: { sigma }, problem, support: [0, Infinity] }, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return rayleighTier(this.sigma);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return subSafe(logScaled(divScaled(x, mulScaled(this.sigma, this.sigma))), toPairSafe(this.halfSquare(x)));
  }

  protected logTailExtended(x: number): LogTail {
    return tailOfHazard(this.halfSquare(x));
  }

  protected override failureRate(x: number): number {
    return x === Infinity ? x : toNumber(divScaled(x, mulScaled(this.sigma, this.sigma)));
  }

  protected override invert(p: number, side: Side): number {
    return toNumber(mulScaled(this.sigma, sqrtScaled(mulScaled(hazardOfTail(p, side), 2))));
  }

  protected moments(): Moments {
    const { sigma } = this;
    const rest = subSafe(4, PI_DD);
    const kurtosisFactor = subSafe(mulSafe(mulSafe(PI_DD, 6), rest), 16);
    return {
      mean: sigma * SQRT_HALF_PI,
      ...varianceOf([sigma, sigma, rest], [2]),
      skewness: toNumber(ratioOfProducts([2, sqrtScaled(PI_DD), subSafe(PI_DD, 3)], [rest, sqrtScaled(rest)])),
      kurtosisExcess: toNumber(ratioOfProducts([kurtosisFactor], [rest, rest])),
    };
  }

  protected peak(): Figure {
    return this.sigma;
  }

  protected override information(): number {
    return addSafe(addSafe(logSafe(this.sigma), 1), mulSafe(subSafe(EULER_GAMMA_DD, LN_TWO_DD), 0.5)).hi;
  }

  private halfSquare(x: number): Scaled {
    const z = divScaled(x, this.sigma);
    return mulScaled(mulScaled(z, z), 0.5);
  }
}
