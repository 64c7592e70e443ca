/** Shapes that are not doubles, such as k + 1 for a huge k: the logarithm is interpolated between the doubles nearby. */
import { addSafe, type DoubleDouble, type Extended, nextAfter, pair, subSafe } from '@sf/core/internal';
import { logTail, type LogTail, tailOnSide } from '../tails/logTail';

/** A chord errs by 2^-53 of the shape's tail. Above this tail, and while doubles resolve the law, a parabola is used. */
const PARABOLA_FROM = 4;
const RESOLVED_TO = 1e31;

/** A logarithm at a double-double shape, from its value at the head and at the doubles next to that. */
function between({ hi, lo }: DoubleDouble, atHead: DoubleDouble, logAt: (a: number) => DoubleDouble): DoubleDouble {
  const ahead = nextAfter(hi, lo > 0 ? Number.MAX_VALUE : 0);
  const slopeTo = (a: number): number => subSafe(logAt(a), atHead).hi / (a - hi);
  let slope = slopeTo(ahead);
  if (Math.abs(lo) > PARABOLA_FROM && hi < RESOLVED_TO) {
    const behind = nextAfter(hi, lo > 0 ? 0 : Number.MAX_VALUE);
    slope += ((slopeTo(behind) - slope) * (ahead - hi - lo)) / (ahead - behind);
  }
  return Number.isFinite(slope * lo) ? addSafe(atHead, slope * lo) : atHead;
}

/** Extends a logarithm that depends on a shape to shapes that are not doubles. */
export function logAtShape(shape: Extended, logAt: (a: number) => DoubleDouble): DoubleDouble {
  const a = pair(shape);
  const log = logAt(Math.min(a.hi, Number.MAX_VALUE));
  return a.lo === 0 ? log : between(a, log, logAt);
}

/** The same for a tail. */
export function tailAtShape(shape: Extended, tailAt: (a: number) => LogTail): LogTail {
  const a = pair(shape);
  const tail = tailAt(Math.min(a.hi, Number.MAX_VALUE));
  if (a.lo === 0) return tail;
  const known = new Map<number, LogTail>();
  const near = (at: number): LogTail => known.get(at) ?? known.set(at, tailOnSide(tailAt(at), tail.side)).get(at)!;
  const rate = between(a, pair(tail.rate), (at) => pair(near(at).rate));
  return logTail(
    tail.side,
    between(a, tail.log, (at) => near(at).log),
    rate.hi,
  );
}
