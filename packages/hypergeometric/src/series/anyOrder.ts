/** The series of any order for the usual arguments, by the method of `quick.ts`. */
import { add, pair, twoSum } from '@sf/core/internal';
import { isSettled, LEAST_TERM, MOST_TERMS } from './quick';
import { asFactor, isAccurate, nextTerm, plusTerm, times, TOLERANCE } from './terms';

/** With so many parameters of each kind, a product of factors does not underflow to 0. */
export const MOST_QUICK_PARAMETERS = 6;

/** A smaller product of factors may have lost its tail, beside the least term. */
const LEAST_PRODUCT = 1e-80;

/** A few more terms cost little beside the reading of the lists, so the small ones are held to a tighter bound. */
const MARGIN = 4;

/** A bound on the ratios of terms from k on. The quotient of an upper and a lower factor is greatest at k or at ∞. @kernel */
function ratioBound(upper: ArrayLike<number>, lower: ArrayLike<number>, z: number, k: number): number {
  if (upper.length > lower.length + 1) return Infinity;
  let above = Math.abs(z);
  let below = 1;
  for (let i = 0; i <= lower.length; i++) {
    const factor = i < lower.length ? Math.max(lower[i] + k, 0) : k + 1;
    below *= factor;
    if (i < upper.length) above *= Math.max(factor, Math.abs(upper[i] + k));
  }
  return above / below;
}

/** @kernel */
function seriesAtPrecision(upper: ArrayLike<number>, lower: ArrayLike<number>, z: number, isShort: boolean): number {
  const argument = asFactor(pair(z), isShort);
  // The errors of a step grow with the number of its factors.
  const steps = Math.max((upper.length + lower.length) / 3, 1);
  let term = pair(1);
  let sum = pair(1);
  let weightedSum = 0;
  let k = 0;
  let bound = 1;
  for (let isPlain = false; !isPlain;) {
    let above = argument;
    let below = pair(k + 1);
    for (let i = 0; i < upper.length; i++) above = times(asFactor(twoSum(upper[i], k), isShort), above, isShort);
    for (let i = 0; i < lower.length; i++) below = times(asFactor(twoSum(lower[i], k), isShort), below, isShort);
    term = nextTerm(term, above, below, isShort);
    sum = plusTerm(sum, term, isShort);
    k += 1;
    const size = Math.abs(term.hi);
    weightedSum += k * size;
    const isInRange =
      size > LEAST_TERM && size < 1e200 && Math.min(Math.abs(above.hi), Math.abs(below.hi)) > LEAST_PRODUCT;
    if (!(isInRange || above.hi === 0) || k === MOST_TERMS) return NaN;
    bound = size === 0 ? 0 : size < Math.abs(sum.hi) / 16 ? ratioBound(upper, lower, z, k) : 1;
    isPlain = isSettled(MARGIN * steps * size, bound, sum.hi + sum.lo) || sum.hi !== sum.hi;
  }
  const large = twoSum(sum.hi, sum.lo);
  if (!isAccurate(large.hi, steps * weightedSum, isShort)) return NaN;

  const least = (TOLERANCE / MARGIN) * Math.abs(large.hi) * (1 - bound);
  let rest = 0;
  for (let small = term.hi + term.lo; Math.abs(small) > least; k++) {
    let above = z;
    let below = k + 1;
    for (let i = 0; i < upper.length; i++) above *= upper[i] + k;
    for (let i = 0; i < lower.length; i++) below *= lower[i] + k;
    small *= above / below;
    rest += small;
    if (k === MOST_TERMS) return NaN;
  }
  return add(large, rest).hi;
}

/** NaN if it cancels too much, is too long, or meets a pole. @inline */
export function quickAnyOrder(upper: ArrayLike<number>, lower: ArrayLike<number>, z: number): number {
  const short = seriesAtPrecision(upper, lower, z, true);
  return short === short ? short : seriesAtPrecision(upper, lower, z, false);
}
