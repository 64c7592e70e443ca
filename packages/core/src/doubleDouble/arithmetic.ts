/**
 * Double-double arithmetic. Each operand is a double or a double-double, and the build keeps only the work that its
 * type needs. Results err by a few units of 2^-105: of the result, or for a sum, of the larger operand. Operands are
 * finite and in the range that `twoProduct` allows.
 */
import { type DoubleDouble, fastTwoSum, twoProduct, twoSquare, twoSum, upperHalf } from './exact';

export type Extended = number | DoubleDouble;

/** The nearest double. @inline */
export function head(x: Extended): number {
  return typeof x === 'number' ? x : x.hi;
}

/** @inline */
export function pair(x: Extended): DoubleDouble {
  return { hi: head(x), lo: typeof x === 'number' ? 0 : x.lo };
}

/** `sum` plus the tail of x, if it has one. @inline */
export function plusTail(sum: number, x: Extended): number {
  return typeof x === 'number' ? sum : sum + x.lo;
}

/** `sum` plus a multiple of the tail of x, if it has one. @inline */
export function plusTailTimes(sum: number, x: Extended, factor: number): number {
  return typeof x === 'number' ? sum : sum + x.lo * factor;
}

/** @inline */
export function neg(x: DoubleDouble): DoubleDouble {
  return { hi: -x.hi, lo: -x.lo };
}

/** @inline */
export function abs(x: DoubleDouble): DoubleDouble {
  return x.hi < 0 ? neg(x) : x;
}

/** x times a power of two, or times ±1, which is exact. @inline */
export function scale(x: DoubleDouble, powerOfTwo: number): DoubleDouble {
  return { hi: x.hi * powerOfTwo, lo: x.lo * powerOfTwo };
}

/** @inline */
export function add(a: Extended, b: Extended): DoubleDouble {
  const sum = twoSum(head(a), head(b));
  return typeof a === 'number' && typeof b === 'number' ? sum : fastTwoSum(sum.hi, plusTail(plusTail(sum.lo, a), b));
}

/** The same with a tail that may outgrow the last place of the head, which suits a sum that goes on. @inline */
export function addLoosely(a: Extended, b: Extended): DoubleDouble {
  const { hi, lo } = twoSum(head(a), head(b));
  return { hi, lo: plusTail(plusTail(lo, a), b) };
}

/** The double-double for a head and any tail that is smaller, or that has cancelled down to it. @inline */
export function normalized(x: DoubleDouble): DoubleDouble {
  return fastTwoSum(x.hi, x.lo);
}

/** @inline */
export function sub(a: Extended, b: Extended): DoubleDouble {
  return add(a, typeof b === 'number' ? -b : neg(b));
}

/** @inline @large */
export function mul(a: Extended, b: Extended): DoubleDouble {
  const product = twoProduct(head(a), head(b));
  if (typeof a === 'number' && typeof b === 'number') return product;
  return fastTwoSum(product.hi, plusTailTimes(plusTailTimes(product.lo, a, head(b)), b, head(a)));
}

/** @inline @large */
export function sqr(x: Extended): DoubleDouble {
  const square = twoSquare(head(x));
  return typeof x === 'number' ? square : fastTwoSum(square.hi, square.lo + 2 * x.hi * x.lo);
}

/** @inline @large */
export function div(a: Extended, b: Extended): DoubleDouble {
  const quotient = head(a) / head(b);
  const back = twoProduct(quotient, head(b));
  const remainder = plusTailTimes(plusTail(head(a) - back.hi - back.lo, a), b, -quotient);
  return fastTwoSum(quotient, remainder / head(b));
}

/** For x ≥ 0. @inline @large */
export function sqrt(x: Extended): DoubleDouble {
  const root = Math.sqrt(head(x));
  const back = twoSquare(root);
  return fastTwoSum(root, root > 0 ? plusTail(head(x) - back.hi - back.lo, x) / (2 * root) : 0);
}

/**
 * The same number with a head that is a multiple of `grid`, a power of two above 2^-51 of it. Sums of such heads are
 * exact, and so are products of short ones. The tail need not be small beside the head.
 * @inline
 */
export function onGrid(x: Extended, grid: number): DoubleDouble {
  const rounder = 6755399441055744 * grid;
  const hi = head(x) + rounder - rounder;
  return { hi, lo: plusTail(head(x) - hi, x) };
}

/** The same number with a head of 26 bits. @inline */
export function shortHead(x: Extended): DoubleDouble {
  const hi = upperHalf(head(x));
  return { hi, lo: plusTail(head(x) - hi, x) };
}
