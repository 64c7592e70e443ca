/** The series of ₀F₁, ₁F₁ and ₂F₁ for the usual arguments. */
import { add, div, type DoubleDouble, mul, pair } from '@sf/core/internal';

/** The sizes of arguments for which no product leaves the range of a double-double unnoticed. */
const QUICK_TO = 1e4;
const QUICK_FROM = 1e-40;

/** @inline */
export function isQuick(x: number): boolean {
  return Number.isFinite(x) && Math.abs(x) < QUICK_TO && (Math.abs(x) > QUICK_FROM || x === 0);
}

const MOST_TERMS = 4000;

/** A term of a smaller size may have lost its tail. */
const LEAST_TERM = 1e-200;

/** Each step adds 2^-101 to the relative error of a term, and the sum may err by 2^-55. */
const MOST_CANCELLATION = 7e13;

/** What is left out is below 2^-55 of the sum. */
const TOLERANCE = 2.7e-17;

/**
 * The series with the lower parameter c and the first `order` of the upper parameters a and b. NaN if it cancels too
 * much, is too long, or meets a pole.
 *
 * It starts in double-double. Once every later ratio of terms is below some ρ < 1, the rest errs in doubles by
 * 8·2^-53·ρ/(1 - ρ)² of the last term. It goes on in doubles when that is below half an ulp of the sum.
 * @kernel
 */
export function quickSeries(
  order: number,
  a: DoubleDouble,
  b: DoubleDouble,
  c: DoubleDouble,
  z: DoubleDouble,
): DoubleDouble {
  let term = pair(1);
  let sum = pair(1);
  let absoluteSum = 1;
  let k = 0;
  let bound = 1;
  let isSettled = false;
  while (!isSettled && k < MOST_TERMS) {
    const first = order > 0 ? mul(add(a, k), z) : z;
    const above = order > 1 ? mul(add(b, k), first) : first;
    term = mul(term, div(above, mul(add(c, k), k + 1)));
    sum = add(sum, term);
    k += 1;
    const size = Math.abs(term.hi);
    absoluteSum += size;
    const overFactorial = order > 0 ? Math.max(k + 1, Math.abs(a.hi + k)) : 1;
    const overLower = order > 1 ? Math.max(c.hi + k, Math.abs(b.hi + k)) : 1;
    bound = size === 0 ? 0 : (Math.abs(z.hi) * overFactorial * overLower) / ((k + 1) * Math.max(c.hi + k, 0));
    isSettled = bound < 1 && 16 * size * bound <= Math.abs(sum.hi) * (1 - bound) * (1 - bound);
    if (!(size < 1e290) || (size < LEAST_TERM && size > 0)) k = MOST_TERMS;
  }
  if (!(k < MOST_TERMS && k * absoluteSum < MOST_CANCELLATION * Math.abs(sum.hi))) return pair(NaN);

  const least = TOLERANCE * Math.abs(sum.hi) * (1 - bound);
  let small = term.hi;
  let rest = 0;
  while (Math.abs(small) > least && k < MOST_TERMS) {
    const first = order > 0 ? (a.hi + k + a.lo) * z.hi : z.hi;
    const above = order > 1 ? (b.hi + k + b.lo) * first : first;
    small *= above / ((c.hi + k + c.lo) * (k + 1));
    rest += small;
    k += 1;
  }
  return k < MOST_TERMS ? add(sum, rest) : pair(NaN);
}
