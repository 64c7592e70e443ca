import {
  addSafe,
  addScaled,
  divScaled,
  type DoubleDouble,
  logSafe,
  logScaled,
  pair,
  ratioOfProducts,
  type Scaled,
  sqrtScaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { existingBelow, fromCumulants, inverseGammaCumulants } from '../moments/cumulants';
import { gammaTier } from '../quick/gamma';
import { gammaSampler } from '../sampling/gamma';
import { type Draws, readingAhead } from '../sampling/uniforms';
import { type LogTail, opposite, reflected, type Side } from '../tails/logTail';
import { digammaLessLog, logGammaEntropy } from './entropy';
import { gammaLogDensity, gammaLogTail, pointOfTail } from './incomplete';
import { centralSaddlepoint, type Saddlepoint } from './saddlepoint';

/** The laws of a constant over a gamma variable of unit scale. */
export abstract class InverseGammaFamily extends LogarithmicDistribution {
  protected abstract gammaShape(): number;

  /** The constant is their product, which need not be a double. */
  protected abstract scaleFactors(): number[];

  /** What the parameters must meet for the moment of this order to exist. */
  protected abstract conditionFor(order: number): string;

  protected override makeQuickTier(): Tier | undefined {
    return gammaTier(this.gammaShape(), toPairSafe(this.numerator()), -1);
  }

  protected override makeSampler(): Draws | undefined {
    return readingAhead(gammaSampler(this.gammaShape(), toNumber(this.numerator()), -1));
  }

  protected logDensityExtended(x: number): DoubleDouble {
    if (x === 0) return pair(-Infinity);
    const z = divScaled(this.numerator(), x);
    return subSafe(this.saddlepointAt(x, z)?.logDensity ?? gammaLogDensity(this.gammaShape(), z), logSafe(x));
  }

  protected logTailExtended(x: number): LogTail {
    const z = divScaled(this.numerator(), x);
    return reflected(this.saddlepointAt(x, z)?.tail ?? gammaLogTail(this.gammaShape(), z));
  }

  protected override invert(p: number, side: Side): number {
    return toNumber(divScaled(this.numerator(), pointOfTail(this.gammaShape(), Infinity, p, opposite(side))));
  }

  protected moments(): Moments {
    const a = this.gammaShape();
    const moments = fromCumulants(inverseGammaCumulants(a), divScaled(this.numerator(), a > 1 ? subSafe(a, 1) : 1));
    return existingBelow(a, 'upper', (order) => this.conditionFor(order), moments);
  }

  protected peak(): Figure {
    return toNumber(divScaled(this.numerator(), addScaled(this.gammaShape(), 1)));
  }

  protected override information(): number {
    const a = this.gammaShape();
    return addSafe(
      subSafe(logGammaEntropy(a), digammaLessLog(a)),
      logScaled(ratioOfProducts([this.numerator()], [a, sqrtScaled(a)])),
    ).hi;
  }

  private numerator(): Scaled {
    return ratioOfProducts(this.scaleFactors());
  }

  private saddlepointAt(x: number, z: Scaled): Saddlepoint | undefined {
    const a = this.gammaShape();
    return centralSaddlepoint(a, Infinity, z, () => divScaled(sumOfProducts(this.scaleFactors(), [-a, x]), x));
  }
}
