import { type DoubleDouble, exp, logSafe, subSafe } from '@sf/core/internal';
import { logOn, type LogTail, probabilityOn, type Side, UPPER } from '../tails/logTail';
import { Distribution } from './distribution';

/** Below this logarithm of the upper tail, a difference of logarithms is too coarse for the hazard. */
const FAR_BELOW = -1000;

/** A law that works in double-double logarithms, so that one formula serves a value and its logarithm at any depth. */
export abstract class LogarithmicDistribution extends Distribution {
  protected abstract logDensityExtended(x: number): DoubleDouble;

  protected abstract logTailExtended(x: number): LogTail;

  /** The hazard far out in the upper tail, given that tail's rate, and its limit at ∞. NaN asks for the usual way. */
  protected asymptoticHazard(x: number, rate: number): number {
    return x === Infinity ? 0 : rate / x;
  }

  protected density(x: number): number {
    return exp(this.logDensityExtended(x));
  }

  protected override logDensity(x: number): number {
    return this.logDensityExtended(x).hi;
  }

  protected tail(x: number, side: Side): number {
    return probabilityOn(this.logTailExtended(x), side);
  }

  protected override logTail(x: number, side: Side): number {
    return logOn(this.logTailExtended(x), side).hi;
  }

  protected override failureRate(x: number): number {
    if (x === Infinity) return this.asymptoticHazard(x, Infinity);
    const tail = this.logTailExtended(x);
    const far = tail.side === UPPER && tail.log.hi < FAR_BELOW ? this.asymptoticHazard(x, tail.rate) : NaN;
    return far === far ? far : exp(subSafe(this.logDensityExtended(x), logOn(tail, UPPER)));
  }

  protected override shortfall(x: number, p: number, side: Side): number {
    return subSafe(logSafe(p), logOn(this.logTailExtended(x), side)).hi;
  }
}
