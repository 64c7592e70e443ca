/** A tail probability held as its logarithm, from which both tails and both logarithms follow without loss. */
import {
  addSafe,
  type DoubleDouble,
  exp,
  expm1Safe,
  expScaled,
  log1pSafe,
  logSafe,
  neg,
  subSafe,
  toPairSafe,
} from '@sf/core/internal';

/** -1 for the lower tail P(X ≤ x), and 1 for the upper tail P(X > x). */
export type Side = -1 | 1;
export const LOWER = -1;
export const UPPER = 1;

export const opposite = (side: Side): Side => -side as Side;

export interface LogTail {
  readonly side: Side;
  /** Of the probability on that side. Next to 0 it is accurate relative to itself. */
  readonly log: DoubleDouble;
  /** The density over that probability, in a variable that the maker of the tail names. NaN if not known. */
  readonly rate: number;
}

export function logTail(side: Side, log: DoubleDouble, rate = NaN): LogTail {
  return { side, log: log.hi > 0 ? { hi: 0, lo: 0 } : log, rate };
}

/** The same tail of the reflected law. */
export function reflected({ side, log, rate }: LogTail): LogTail {
  return { side: opposite(side), log, rate };
}

export function probabilityOn(tail: LogTail, side: Side): number {
  return tail.side === side ? exp(tail.log) : 0 - expm1Safe(tail.log).hi;
}

export function logOn({ side, log }: LogTail, wanted: Side): DoubleDouble {
  if (side === wanted) return log;
  return log.hi > -0.7 ? logSafe(neg(expm1Safe(log))) : log1pSafe(neg(toPairSafe(expScaled(log))));
}

/** The tail itself, or its complement in the same form. */
export function tailOnSide(tail: LogTail, side: Side): LogTail {
  if (tail.side === side) return tail;
  const log = logOn(tail, side);
  const odds = exp(subSafe(tail.log, log));
  return logTail(side, log, odds === 0 ? 0 : tail.rate * odds);
}

/** ln(eᵃ + eᵇ). */
export function logSum(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  if (a.hi < b.hi) return logSum(b, a);
  return b.hi === -Infinity ? a : addSafe(a, log1pSafe(toPairSafe(expScaled(subSafe(b, a)))));
}

/** The logarithm of a density at an end where it goes as the power `shape - 1` of the distance. */
export function logDensityAtEnd(shape: number, logFactor: () => DoubleDouble): DoubleDouble {
  return shape === 1 ? logFactor() : { hi: shape < 1 ? Infinity : -Infinity, lo: 0 };
}
