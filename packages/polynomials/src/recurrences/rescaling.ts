/** Keeps the terms of a recurrence where double-double products are exact, by exact changes of scale. */
import { type DoubleDouble, exponentOf, ldexp, type Scaled, twoTo } from '@sf/core/internal';

/** Terms stay within 2^±STRIDE of 1, give or take the growth of one step. */
const STRIDE = 300;
const TOO_LARGE = 2e90;
const TOO_SMALL = 5e-91;

/** Below 2^LINEAR_BELOW of its natural scale, an argument's square is lost in a double-double at any degree. */
const LINEAR_BELOW = -200;

const LOST_BELOW = 1e-70;

/** @inline */
export function needsRescaling(size: number): boolean {
  return size > TOO_LARGE || size < TOO_SMALL;
}

/** The exponent to take out of such terms. @inline */
export function rescalingExponent(size: number): number {
  return size > 1 ? STRIDE : -STRIDE;
}

/** @inline */
export function twoToMinus(shift: number): number {
  return twoTo(0 - shift);
}

/** x, or zero if it is lost beside `size` at any degree. Left in, it could underflow and slow each step. @inline */
export function unlessLost(x: number, size: number): number {
  return Math.abs(x) < LOST_BELOW * Math.abs(size) ? 0 : x;
}

/** @inline */
export function trimmed(x: DoubleDouble): DoubleDouble {
  return { hi: x.hi, lo: unlessLost(x.lo, x.hi) };
}

/** The exponent of the larger of |x| and 1. */
export function orderOf(x: number): number {
  return Math.abs(x) > 1 ? exponentOf(x) : 0;
}

/**
 * Evaluates a function that is proportional to a tiny x, or else does not feel it, at a larger x that cannot
 * underflow. The function varies on the scale 2^-order.
 */
export function lifted(x: number, isOdd: boolean, f: (x: number, lift: number) => Scaled, order = 0): Scaled {
  const lift = x === 0 ? 0 : Math.max(0, LINEAR_BELOW - order - exponentOf(x));
  const { mantissa, exponent } = f(ldexp(x, lift), lift);
  return { mantissa, exponent: isOdd ? exponent - lift : exponent };
}
