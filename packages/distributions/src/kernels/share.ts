import { type LogTail, logTail, LOWER, UPPER } from './logTail';
import { distance, lnScaled, over, rounded } from './wide';

/** The smaller of the shares of an interval on the two sides of x. The ends may come in either order. */
export function shareTail(x: number, from: number, to: number): LogTail {
  const width = distance(to, from);
  const before = over(distance(x, from), width);
  return rounded(before) < 0.5
    ? logTail(LOWER, lnScaled(before))
    : logTail(UPPER, lnScaled(over(distance(to, x), width)));
}
