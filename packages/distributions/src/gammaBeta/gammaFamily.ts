import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  div,
  divScaled,
  type DoubleDouble,
  expExtended,
  isModerate,
  logSafe,
  logScaled,
  mulScaled,
  neg,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { gammaLogPrefix, gammaTail, probability as tailProbability } from '@sf/gamma/internal';
import type { Definition } from '../base/distribution';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { varianceOf } from '../moments/cumulants';
import { logDensityAtEnd, type LogTail, type Side } from '../tails/logTail';
import { digammaLessLog, logGammaEntropy } from './entropy';
import { gammaLogDensity, gammaLogTail, gammaSaddlepoint, pointOfTail } from './incomplete';
import { SADDLEPOINT_FROM } from './saddlepoint';

/** Above this logarithm the prefix is a normal double, with room to divide by a moderate x. */
const USUAL_LOG_FROM = -500;

/** The density, or NaN where that needs care about range. @kernel */
function usualDensity(shape: number, scale: number, x: number): number {
  const log = gammaLogPrefix(shape, div(x, scale), false);
  return log.hi > USUAL_LOG_FROM ? div(expExtended(log), x).hi : NaN;
}

/** The tail on one side, for a moderate x and scale. @kernel */
function usualTail(shape: number, scale: number, x: number, side: number): number {
  return tailProbability(gammaTail(shape, div(x, scale), side, false), side);
}

/** The gamma law, under either of its sets of parameters. */
export abstract class GammaFamily extends LogarithmicDistribution {
  private readonly a: number;
  private readonly unit: number;

  protected constructor(definition: Definition, shape: number, scale: number, policy: PolicyArgument) {
    super(definition, policy);
    this.a = shape;
    this.unit = scale;
  }

  protected override density(x: number): number {
    const y = this.isUsual(x) ? usualDensity(this.a, this.unit, x) : NaN;
    return y > 0 ? y : super.density(x);
  }

  protected override tail(x: number, side: Side): number {
    return this.isUsual(x) ? usualTail(this.a, this.unit, x, side) : super.tail(x, side);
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

  private isUsual(x: number): boolean {
    return isModerate(x) && isModerate(this.unit) && this.a < SADDLEPOINT_FROM;
  }
}
