import { shortHead } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum, upperHalf } from '../doubleDouble/exact';
import { mulShort } from '../doubleDouble/shortHeads';
import { leadingBit } from '../float/bits';

/** a·b for short heads, in the same form. Its head comes from the plain product, which need not wait for the tails. @inline */
function product(a: DoubleDouble, b: DoubleDouble, plain: number): DoubleDouble {
  const { hi, lo } = mulShort(a, b);
  const head = upperHalf(plain);
  return { hi: head, lo: hi - head + lo };
}

/** yⁿ by repeated squaring, to n·2^-76, for a whole n from 1 to 2^24 and a result in the range of exact products. @kernel */
export function wholePower(y: DoubleDouble, n: number): DoubleDouble {
  const base = shortHead(y);
  let power = base;
  let plain = y.hi;
  for (let bit = leadingBit(n) / 2, rest = n - 2 * bit; bit >= 1; bit /= 2) {
    plain *= plain;
    power = product(power, power, plain);
    if (rest >= bit) {
      plain *= y.hi;
      power = product(power, base, plain);
      rest -= bit;
    }
  }
  return fastTwoSum(power.hi, power.lo);
}
