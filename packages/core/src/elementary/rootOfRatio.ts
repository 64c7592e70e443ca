import { type Extended, head, plusTail } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum, upperHalf } from '../doubleDouble/exact';

/** 2^40 + 1, which splits off 13 bits. */
const QUARTER_SPLITTER = 1099511627777;

/** √(c/x)·(1 + excess) to 2^-64, for x of moderate size. The square of a 13-bit root times half of x is exact. @inline */
export function rootOfRatio(c: DoubleDouble, x: Extended, excess: number): DoubleDouble {
  const root = Math.sqrt(c.hi / head(x));
  const spread = QUARTER_SPLITTER * root;
  const short = spread - (spread - root);
  const upper = upperHalf(head(x));
  const remainder = c.hi - short * short * upper - short * short * plusTail(head(x) - upper, x) + c.lo;
  return fastTwoSum(short, remainder / (head(x) * (root + short)) + root * excess);
}
