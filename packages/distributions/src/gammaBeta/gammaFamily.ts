import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  logSafe,
  logScaled,
  mulScaled,
  neg,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import type { Definition } from '../base/distribution';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { varianceOf } from '../moments/cumulants';
import { gammaTier } from '../quick/gamma';
import { gammaSampler } from '../sampling/gamma';
import { type Draws, readingAhead } from '../sampling/uniforms';
import { logDensityAtEnd, type LogTail, type Side } from '../tails/logTail';
import { digammaLessLog, logGammaEntropy } from './entropy';
import { gammaLogDensity, gammaLogTail, gammaSaddlepoint, pointOfTail } from './incomplete';

/** The gamma law, under either of its sets of parameters. */
export abstract class GammaFamily extends LogarithmicDistribution {
  private readonly a: number;
  private readonly unit: number;

  protected constructor(definition: Definition, shape: number, scale: number, policy: PolicyArgument) {
    super(definition, policy);
    this.a = shape;
    this.unit = scale;
  }

  protected override makeQuickTier(): Tier | undefined {
    return gammaTier(this.a, this.unit, 1);
  }

  protected override makeSampler(): Draws | undefined {
    return readingAhead(gammaSampler(this.a, this.unit, 1));
  }

  protected logDensityExtended(x: number): DoubleDouble {
    if (x === 0) return logDensityAtEnd(this.a, () => neg(logSafe(this.unit)));
    const { a, unit } = this;
    return subSafe(gammaSaddlepoint(a, x, unit)?.logDensity ?? gammaLogDensity(a, divScaled(x, unit)), logSafe(x));
  }

  protected logTailExtended(x: number): LogTail {
    const { a, unit } = this;
    return gammaSaddlepoint(a, x, unit)?.tail ?? gammaLogTail(a, divScaled(x, unit));
  }

  protected override asymptoticHazard(x: number, rate: number): number {
    return rate < Infinity ? rate / x : 1 / this.unit - this.a / x;
  }

  protected override invert(p: number, side: Side): number {
    return toNumber(mulScaled(pointOfTail(this.a, Infinity, p, side), this.unit));
  }

  protected moments(): Moments {
    const { a, unit } = this;
    return { mean: a * unit, ...varianceOf([a, unit, unit]), skewness: 2 / Math.sqrt(a), kurtosisExcess: 6 / a };
  }

  protected peak(): Figure {
    return Math.max(this.a - 1, 0) * this.unit;
  }

  protected override information(): number {
    const { a, unit } = this;
    return addSafe(addSafe(logGammaEntropy(a), digammaLessLog(a)), logScaled(mulScaled(sqrtScaled(a), unit))).hi;
  }
}
