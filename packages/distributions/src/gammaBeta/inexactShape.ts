/**
 * Shapes that are not doubles, such as k + 1 for a huge k. The logarithm is interpolated between the two doubles around
 * the shape. That errs by 2^-107 times the smaller shape of the law, so it serves below SADDLEPOINT_FROM.
 */
import { addSafe, type DoubleDouble, type Extended, nextAfter, pair, subSafe } from '@sf/core/internal';
import { logTail, type LogTail, tailOnSide } from '../tails/logTail';

/** The next double beyond the head, and the share of the way to it. */
function neighbour({ hi, lo }: DoubleDouble): [ahead: number, share: number] {
  const ahead = nextAfter(hi, lo > 0 ? Number.MAX_VALUE : 0);
  return [ahead, lo / (ahead - hi)];
}

function between(from: DoubleDouble, to: DoubleDouble, share: number): DoubleDouble {
  const change = subSafe(to, from).hi * share;
  return Number.isFinite(change) ? addSafe(from, change) : from;
}

/** Extends a logarithm that depends on a shape to shapes that are not doubles. */
export function logAtShape(shape: Extended, logAt: (a: number) => DoubleDouble): DoubleDouble {
  const a = pair(shape);
  const log = logAt(Math.min(a.hi, Number.MAX_VALUE));
  if (a.lo === 0) return log;
  const [ahead, share] = neighbour(a);
  return between(log, logAt(ahead), share);
}

/** The same for a tail. */
export function tailAtShape(shape: Extended, tailAt: (a: number) => LogTail): LogTail {
  const a = pair(shape);
  const tail = tailAt(Math.min(a.hi, Number.MAX_VALUE));
  if (a.lo === 0) return tail;
  const [ahead, share] = neighbour(a);
  const { log, rate } = tailOnSide(tailAt(ahead), tail.side);
  return logTail(tail.side, between(tail.log, log, share), between(pair(tail.rate), pair(rate), share).hi);
}
