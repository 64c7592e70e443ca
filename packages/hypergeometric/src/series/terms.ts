/**
 * The arithmetic of the large terms of a series, at two precisions. A short number has a head of 26 bits, so that products of
 * heads are exact, and a tail of up to 2^-24 of it. That takes half the work of double-double, which serves a sum that
 * cancels too much for it.
 */
import { add, div, type DoubleDouble, mul, mulShort, shortHead, twoSum, upperHalf } from '@sf/core/internal';

/** What one step adds to the relative error of a term, for up to three parameters. */
const SHORT_ERROR = 1.4e-23;
const PAIR_ERROR = 4e-31;

/** A sum may err by this share through its large terms, and again through what it leaves out. */
export const TOLERANCE = 2.7e-17;

/** Whether a sum is accurate, given that of each term's size times its steps. @inline */
export function isAccurate(sum: number, weightedSum: number, isShort: boolean): boolean {
  return weightedSum * (isShort ? SHORT_ERROR : PAIR_ERROR) < TOLERANCE * Math.abs(sum);
}

/** A number as a factor of `times`. @inline */
export function asFactor(x: DoubleDouble, isShort: boolean): DoubleDouble {
  return isShort ? shortHead(x) : x;
}

/** @inline */
export function times(x: DoubleDouble, y: DoubleDouble, isShort: boolean): DoubleDouble {
  return isShort ? shortHead(mulShort(y, x)) : mul(x, y);
}

/** For a count of at most 26 bits. @inline */
export function timesCount(x: DoubleDouble, count: number, isShort: boolean): DoubleDouble {
  return isShort ? shortHead({ hi: x.hi * count, lo: x.lo * count }) : mul(x, count);
}

/** term·above/below. @inline */
export function nextTerm(term: DoubleDouble, above: DoubleDouble, below: DoubleDouble, isShort: boolean): DoubleDouble {
  if (!isShort) return mul(term, div(above, below));
  const inverse = 1 / (below.hi + below.lo);
  const product = mulShort(above, term);
  const hi = upperHalf((product.hi + product.lo) * inverse);
  return { hi, lo: (product.hi - hi * below.hi + (product.lo - hi * below.lo)) * inverse };
}

/** A short sum is not normalised, and its tail may outgrow its head. @inline */
export function plusTerm(sum: DoubleDouble, term: DoubleDouble, isShort: boolean): DoubleDouble {
  if (!isShort) return add(sum, term);
  const heads = twoSum(sum.hi, term.hi);
  return { hi: heads.hi, lo: sum.lo + (heads.lo + term.lo) };
}
