/** The series of ₀F₁, ₁F₁ and ₂F₁ for the usual arguments. */
import { add, type DoubleDouble, pair, twoSum } from '@sf/core/internal';
import { asFactor, isAccurate, nextTerm, plusTerm, times, timesCount, TOLERANCE } from './terms';

/** The sizes of arguments for which no product leaves the range of a double-double unnoticed. */
const QUICK_TO = 1e4;
const QUICK_FROM = 1e-40;

/** @inline */
export function isQuick(x: number): boolean {
  return Number.isFinite(x) && Math.abs(x) < QUICK_TO && (Math.abs(x) > QUICK_FROM || x === 0);
}

export const MOST_TERMS = 4000;

/** A term of a smaller size may have lost its tail. */
export const LEAST_TERM = 1e-200;

/**
 * Once every later ratio of terms is below a bound ρ < 1, the rest errs in doubles by 8·2^-53·ρ/(1 - ρ)² of the last term.
 * This tells whether that is below half an ulp of the sum.
 * @inline
 */
export function isSettled(size: number, bound: number, sum: number): boolean {
  return bound < 1 && 16 * size * bound <= Math.abs(sum) * (1 - bound) * (1 - bound);
}

/** It takes the large terms with a head and a tail, and the rest in doubles. @kernel */
export function seriesAtPrecision(
  order: number,
  a: DoubleDouble,
  b: DoubleDouble,
  c: DoubleDouble,
  z: DoubleDouble,
  isShort: boolean,
): DoubleDouble {
  const argument = asFactor(z, isShort);
  let term = pair(1);
  let sum = pair(1);
  let weightedSum = 0;
  let k = 0;
  let bound = 1;
  let isPlain = false;
  while (!isPlain && k < MOST_TERMS) {
    const first = order > 0 ? times(asFactor(add(a, k), isShort), argument, isShort) : argument;
    const above = order > 1 ? times(asFactor(add(b, k), isShort), first, isShort) : first;
    term = nextTerm(term, above, timesCount(asFactor(add(c, k), isShort), k + 1, isShort), isShort);
    sum = plusTerm(sum, term, isShort);
    k += 1;
    const size = Math.abs(term.hi);
    weightedSum += k * size;
    const overFactorial = order > 0 ? Math.max(k + 1, Math.abs(a.hi + k)) : 1;
    const overLower = order > 1 ? Math.max(c.hi + k, Math.abs(b.hi + k)) : 1;
    bound = size === 0 ? 0 : (Math.abs(z.hi) * overFactorial * overLower) / ((k + 1) * Math.max(c.hi + k, 0));
    isPlain = isSettled(size, bound, sum.hi + sum.lo);
    if (!(size < 1e290) || (size < LEAST_TERM && size > 0)) k = MOST_TERMS;
  }
  const large = twoSum(sum.hi, sum.lo);
  if (!(k < MOST_TERMS && isAccurate(large.hi, weightedSum, isShort))) return pair(NaN);

  const least = TOLERANCE * Math.abs(large.hi) * (1 - bound);
  let small = term.hi + term.lo;
  let rest = 0;
  while (Math.abs(small) > least && k < MOST_TERMS) {
    const first = order > 0 ? (a.hi + k + a.lo) * z.hi : z.hi;
    const above = order > 1 ? (b.hi + k + b.lo) * first : first;
    small *= above / ((c.hi + k + c.lo) * (k + 1));
    rest += small;
    k += 1;
  }
  return k < MOST_TERMS ? add(large, rest) : pair(NaN);
}

/** The terms cancel by up to exp 2√-t, where t is z times the upper parameters. Below this t, short terms seldom serve. */
const SHORT_FROM = -50;

/**
 * The series with the lower parameter c and the first `order` of the upper parameters a and b. NaN if it cancels too
 * much, is too long, or meets a pole.
 * @kernel
 */
export function quickSeries(
  order: number,
  a: DoubleDouble,
  b: DoubleDouble,
  c: DoubleDouble,
  z: DoubleDouble,
): DoubleDouble {
  const t = z.hi * (order > 0 ? a.hi : 1) * (order > 1 ? b.hi : 1);
  const short = t > SHORT_FROM - 3 * c.hi * order ? seriesAtPrecision(order, a, b, c, z, true) : pair(NaN);
  return short.hi === short.hi ? short : seriesAtPrecision(order, a, b, c, z, false);
}
