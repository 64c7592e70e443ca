/** The probability of an interval, with relative accuracy however narrow it is and however far out. */
import { addSafe, type DoubleDouble, exp, expm1Safe, logSafe, neg, pair, subSafe } from '@sf/core/internal';
import { integrate } from '../arithmetic/panels';
import { logOn, LOWER, UPPER } from '../tails/logTail';
import type { Part } from './part';

/** Where the logarithms of the tails at the two ends are nearer than this, their difference cancels too far. */
const CANCELS_WITHIN = 0.25;

/** The logarithm of P(from < X ≤ to). For a discrete law both ends are integers, or infinite. */
export function logMassOf(part: Part, from: number, to: number): DoubleDouble {
  if (!(from < to)) return pair(-Infinity);
  const own = part.ownLogMass(from, to);
  if (own) return own;
  const [start, end] = [part.logTail(from), part.logTail(to)];
  const [above, below] = [logOn(start, UPPER), logOn(end, LOWER)];
  const [outer, inner] = above.hi < below.hi ? [above, logOn(end, UPPER)] : [below, logOn(start, LOWER)];
  if (outer.hi === -Infinity) return outer;
  const gap = subSafe(inner, outer);
  const share = gap.hi < 0 ? neg(expm1Safe(gap)) : pair(0);
  const integral = gap.hi > -CANCELS_WITHIN && to - from < Infinity ? logIntegral(part, from, to) : pair(NaN);
  // An integral may meet a pole or miss a spike, and the difference is then the better of the two.
  const isBorneOut = Math.abs(exp(subSafe(integral, outer)) - share.hi) < 1e-12 - 1e-15 * outer.hi;
  return isBorneOut ? integral : addSafe(outer, logSafe(share));
}

function logIntegral(part: Part, from: number, to: number): DoubleDouble {
  const { isDiscrete } = part;
  const first = isDiscrete ? from + 1 : from;
  const [a, b] = [part.logDensity(first), part.logDensity(to)];
  if (first === to) return a;
  const height = a.hi > b.hi ? a : b.hi > -Infinity ? b : pair(0);
  const f = (x: number): number => exp(subSafe(part.logDensity(x), height));
  const unit = to - from;
  const [mean] = integrate({ f, isDiscrete, powers: 1, origin: first, unit }, [[first, isDiscrete ? to + 1 : to]]);
  return addSafe(addSafe(height, logSafe(unit)), logSafe(mean));
}
