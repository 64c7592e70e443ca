import { shortHead } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum, upperHalf } from '../doubleDouble/exact';
import { leadingBit } from '../float/bits';

/** The product of two numbers with short heads, in the same form. It errs by 2^-76. @inline */
function mulShortHeads(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const heads = a.hi * b.hi;
  const rest = a.lo * b.hi + (a.hi + a.lo) * b.lo;
  const hi = upperHalf(heads + rest);
  return { hi, lo: heads - hi + rest };
}

/** yⁿ by repeated squaring, to n·2^-76, for a whole n from 1 and a result in the range of exact products. @kernel */
export function wholePower(y: DoubleDouble, n: number): DoubleDouble {
  const base = shortHead(y);
  let power = base;
  for (let bit = leadingBit(n) / 2, rest = n - 2 * bit; bit >= 1; bit /= 2) {
    power = mulShortHeads(power, power);
    if (rest >= bit) {
      power = mulShortHeads(power, base);
      rest -= bit;
    }
  }
  return fastTwoSum(power.hi, power.lo);
}
