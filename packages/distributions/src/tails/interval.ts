import { divScaled, logScaled, toNumber } from '@sf/core/internal';
import { distance } from './locationScale';
import { logTail, type LogTail, LOWER, UPPER } from './logTail';

/** The smaller of the shares of an interval on the two sides of x. The ends may come in either order. */
export function intervalTail(x: number, from: number, to: number): LogTail {
  const width = distance(to, from);
  const before = divScaled(distance(x, from), width);
  return toNumber(before) < 0.5
    ? logTail(LOWER, logScaled(before))
    : logTail(UPPER, logScaled(divScaled(distance(to, x), width)));
}
