/**
 * Sums and products of doubles with their rounding errors (Dekker, Numer. Math. 18, 1971). Products are exact for
 * factors below 1e300 and results above 1e-290.
 */

/** The number hi + lo, where hi is that sum rounded to a double. It carries about 106 bits. @value */
export interface DoubleDouble {
  readonly hi: number;
  readonly lo: number;
}

/** 2^27 + 1. */
const SPLITTER = 134217729;

/** a + b exactly, where |a| ≥ |b| or a is a multiple of the last place of b. @inline */
export function fastTwoSum(a: number, b: number): DoubleDouble {
  const hi = a + b;
  return { hi, lo: b - (hi - a) };
}

/** a + b exactly. @inline */
export function twoSum(a: number, b: number): DoubleDouble {
  const hi = a + b;
  const bPart = hi - a;
  return { hi, lo: a - (hi - bPart) + (b - bPart) };
}

/** x rounded to 26 bits. The product of two such numbers is exact. @inline */
export function upperHalf(x: number): number {
  const spread = SPLITTER * x;
  return spread - (spread - x);
}

/** a·b exactly. @inline */
export function twoProduct(a: number, b: number): DoubleDouble {
  const hi = a * b;
  const aUpper = upperHalf(a);
  const bUpper = upperHalf(b);
  const aLower = a - aUpper;
  const bLower = b - bUpper;
  return { hi, lo: aUpper * bUpper - hi + aUpper * bLower + aLower * bUpper + aLower * bLower };
}

/** x² exactly. @inline */
export function twoSquare(x: number): DoubleDouble {
  const hi = x * x;
  const upper = upperHalf(x);
  const lower = x - upper;
  return { hi, lo: upper * upper - hi + 2 * upper * lower + lower * lower };
}
