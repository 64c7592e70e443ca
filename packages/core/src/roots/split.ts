/** Ends within this factor of each other are split at their plain mean. */
const SAME_SCALE = 4;

/**
 * The point at which to bisect between a and b, in either order, finite or not. It is an end only when no double lies
 * between them.
 *
 * The plain mean would take 2000 steps to cross the range of doubles. This settles the sign first, then the exponent
 * (outwards from 1, near which most roots lie), then the digits: at most 80 steps for any interval.
 */
export function split(a: number, b: number): number {
  if (a > b) return split(b, a);
  if (a < 0) return b > 0 ? 0 : 0 - split(-b, -a);
  const low = Math.max(a, Number.MIN_VALUE);
  const high = Math.min(b, Number.MAX_VALUE);
  if (high <= SAME_SCALE * low) return b === Infinity ? high : a + (b - a) / 2;
  const geometricMean = Math.sqrt(low) * Math.sqrt(high);
  if (high <= 1) return Math.max(geometricMean, (high * high) / 2);
  return low >= 1 ? Math.min(geometricMean, 2 * low * low) : 1;
}
