/** Products of factors in arithmetic progression, and whole powers. */
import {
  add,
  type DoubleDouble,
  fastTwoSum,
  mul,
  mulScaled,
  pair,
  type Scaled,
  shortHead,
  toScaled,
  truncate,
  twoSum,
  upperHalf,
} from '@sf/core/internal';
import { FACTORIAL_TAILS, FACTORIALS } from './generated/factorial';

/** Two numbers of this size, or of its reciprocal's, have an exact product. */
const MODERATE = 1e120;

/** first·(first + step)·(first + 2·step)…, to so many factors. @kernel */
export function productOfProgression(first: DoubleDouble, step: number, count: number): Scaled {
  let mantissa = pair(1);
  let exponent = 0;
  for (let k = 0; k < count; k++) {
    const factor = add(first, k * step);
    const size = Math.abs(factor.hi);
    if (size < MODERATE && size > 1 / MODERATE && Math.abs(mantissa.hi) < MODERATE) mantissa = mul(mantissa, factor);
    else {
      const scaled = mulScaled(toScaled(mantissa, exponent), toScaled(factor));
      mantissa = scaled.mantissa;
      exponent = scaled.exponent;
    }
  }
  return toScaled(mantissa, exponent);
}

/**
 * The same where no exponent is needed, and else NaN. The plain product only supplies a short head for each partial one,
 * so what the heads fail the recurrence by is exact.
 * @kernel
 */
export function quickProduct(first: number, step: number, count: number): DoubleDouble {
  let plain = 1;
  let product = pair(1);
  for (let k = 0; k < count; k++) {
    const whole = twoSum(first, k * step);
    const factor = shortHead(whole);
    plain *= whole.hi;
    const hi = upperHalf(plain);
    product = { hi, lo: product.lo * whole.hi + (product.hi * factor.hi - hi + product.hi * factor.lo) };
  }
  return fastTwoSum(product.hi, product.lo);
}

/** n!, for n up to 160. @inline */
export function factorialOf(n: number): DoubleDouble {
  return { hi: FACTORIALS[truncate(n)], lo: FACTORIAL_TAILS[truncate(n)] };
}

/** yⁿ in double precision, for a whole n below 32. @inline */
export function plainPower(y: number, n: number): number {
  const bits = truncate(n);
  const y2 = y * y;
  const y4 = y2 * y2;
  const y8 = y4 * y4;
  return (
    factorIf(bits & 1, y) *
    factorIf(bits & 2, y2) *
    (factorIf(bits & 4, y4) * factorIf(bits & 8, y8)) *
    factorIf(bits & 16, y8 * y8)
  );
}

/** @inline */
function factorIf(bit: number, factor: number): number {
  return bit > 0 ? factor : 1;
}
