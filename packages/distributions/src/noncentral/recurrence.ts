/**
 * Sums a Poisson mixture at any point: from its first term up, by recurrences in which nothing is
 * subtracted. With gⱼ the prefix of shape a + j over that shape, the upper tail gains gⱼ from one shape to the next and
 * the lower tail loses it (DLMF 8.8.5, 8.17.20). So the lower sum is taken by parts, as Σ gⱼ·(w₀ + … + wⱼ).
 */
import { add, div, type DoubleDouble, mul, pair } from '@sf/core/internal';
import { UPPER } from '../tails/logTail';

/** Asks for the density alone. */
export const NO_TAIL = 0;

/** The share of a sum that a double does not show. */
export const NEGLIGIBLE = 1e-18;
const MAX_TERMS = 3000;

/** The head and the tail of each term of the last density that was summed. */
export const HEIGHTS = /* @__PURE__ */ new Float64Array(2 * MAX_TERMS);

/** Sums in units of the first wⱼgⱼ. @value */
export interface Sums {
  readonly density: DoubleDouble;
  /** The density's terms, each times its j. */
  readonly moment: DoubleDouble;
  readonly tail: DoubleDouble;
  /** The first j left out, or NaN if the terms did not die away. */
  readonly next: number;
  /** For the lower tail, gⱼ·(w₀ + … + wⱼ) at that j. */
  readonly carried: number;
}

/**
 * @param base With `slope`, gives the prefix's growth from j to j + 1, times a + j, as base + slope·j.
 * @param firstTail The first wⱼ times its upper tail, for that side.
 * @param negligible The share of a sum at which its terms may stop.
 * @kernel
 */
export function sumSeries(
  a: number,
  first: number,
  mean: DoubleDouble,
  base: DoubleDouble,
  slope: DoubleDouble,
  side: number,
  firstTail: DoubleDouble,
  negligible: number,
): Sums {
  let term = pair(1);
  let part = side === UPPER ? firstTail : pair(1);
  let density = pair(0);
  let tail = pair(0);
  let moment = pair(0);
  for (let j = first, at = 0; at < HEIGHTS.length; j++) {
    const height = mul(term, add(a, j));
    const isSettled =
      side === NO_TAIL ? j * height.hi <= negligible * moment.hi : side !== UPPER || part.hi < negligible * tail.hi;
    const isOver = j >= 2 && height.hi < negligible * density.hi && isSettled;
    if (isOver) return { density, moment, tail, next: j, carried: part.hi };
    HEIGHTS[at++] = height.hi;
    HEIGHTS[at++] = height.lo;
    density = add(density, height);
    moment = add(moment, mul(height, j));
    const rise = div(add(base, mul(slope, j)), add(a, j + 1));
    const weight = div(mean, j + 1);
    const following = mul(mul(term, rise), weight);
    if (side !== NO_TAIL) {
      tail = add(tail, part);
      part = side === UPPER ? mul(add(part, term), weight) : add(mul(part, rise), following);
    }
    term = following;
  }
  return { density, moment, tail, next: NaN, carried: NaN };
}
