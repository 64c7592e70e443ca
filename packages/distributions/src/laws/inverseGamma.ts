import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  logSafe,
  logScaled,
  pair,
  ratioOfProducts,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { digammaLessLog, logGammaEntropy } from '../gammaBeta/entropy';
import { gammaLogDensity, gammaLogTail, gammaSaddlepoint, pointOfTail } from '../gammaBeta/incomplete';
import { existingBelow, fromCumulants, inverseGammaCumulants } from '../moments/cumulants';
import { gammaTier } from '../quick/gamma';
import { gammaSampler } from '../sampling/gamma';
import type { Sampler } from '../sampling/uniforms';
import { type LogTail, opposite, reflected, type Side } from '../tails/logTail';

/**
 * The law of scale/G, for a gamma variable G of unit scale. Boost: `inverse_gamma_distribution`. SciPy: `invgamma`.
 * Within 8 ulp.
 *
 * @example
 * new InverseGammaDistribution(3, 4).mean(); // 2
 */
export class InverseGammaDistribution extends LogarithmicDistribution {
  constructor(
    readonly shape: number,
    readonly scale: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('shape', shape) ?? positive('scale', scale);
    super({ name: 'InverseGammaDistribution', parameters: { shape, scale }, problem, support: [0, Infinity] }, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return gammaTier(this.shape, this.scale, -1);
  }

  protected override makeSampler(): Sampler | undefined {
    return gammaSampler(this.shape, this.scale, -1);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    if (x === 0) return pair(-Infinity);
    const { shape, scale } = this;
    return subSafe(
      gammaSaddlepoint(shape, scale, x)?.logDensity ?? gammaLogDensity(shape, divScaled(scale, x)),
      logSafe(x),
    );
  }

  protected logTailExtended(x: number): LogTail {
    const { shape, scale } = this;
    return reflected(gammaSaddlepoint(shape, scale, x)?.tail ?? gammaLogTail(shape, divScaled(scale, x)));
  }

  protected override invert(p: number, side: Side): number {
    return toNumber(divScaled(this.scale, pointOfTail(this.shape, Infinity, p, opposite(side))));
  }

  protected moments(): Moments {
    const { shape: a, scale } = this;
    const moments = fromCumulants(inverseGammaCumulants(a), divScaled(scale, a > 1 ? subSafe(a, 1) : 1));
    return existingBelow(a, 'upper', (order) => `shape > ${order}`, moments);
  }

  protected peak(): Figure {
    return this.scale / (this.shape + 1);
  }

  protected override information(): number {
    const { shape: a, scale } = this;
    return addSafe(
      subSafe(logGammaEntropy(a), digammaLessLog(a)),
      logScaled(ratioOfProducts([scale], [a, sqrtScaled(a)])),
    ).hi;
  }
}
