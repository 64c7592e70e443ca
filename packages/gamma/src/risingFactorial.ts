/** Products of factors one apart. They are formed with head and tail, and rounded once. */
import type { PolicyArgument } from '@sf/core';
import { add, Call, divScaled, pair, toNumber, toScaled } from '@sf/core/internal';
import { productOfProgression, quickProduct } from './products';

/** So many factors are out of range, however near zero one of them is. */
const MAX_FACTORS = 400;

/** Up to so many factors, and from this size of the first, a product cannot underflow. */
const QUICK_FACTORS = 170;
const QUICK_FROM = 1e-100;

/** @inline */
function usualPower(x: number, n: number, step: number): number {
  const isUsual = Number.isFinite(x) && Math.abs(x) > QUICK_FROM && Number.isInteger(n) && n >= 0 && n <= QUICK_FACTORS;
  return isUsual ? quickProduct(x, step, n).hi + 0 : NaN;
}

/** n factors from x on; for a negative n, the reciprocal of the -n factors before x. @compact */
function factorialPower(call: Call, step: number): number {
  if (call.hasNaN()) return NaN;
  const [x, n] = call.args as number[];
  if (!Number.isInteger(n)) return call.domainError('n must be an integer');
  if (n === 0) return 1;
  // Seen as a rising product, the factors are `start + k` for from ≤ k < to.
  const start = step * x;
  const [from, to] = n > 0 ? [0, n] : [n, 0];
  if (Number.isInteger(x) && -start >= from && -start < to) {
    return n > 0 ? 0 : call.poleError('this is a pole; no factor of the denominator may be zero', NaN);
  }
  const count = Math.abs(n);
  if (count <= MAX_FACTORS && Math.abs(x) < Infinity) {
    const factors =
      n > 0 ? productOfProgression(pair(x), step, count) : productOfProgression(add(x, -step), -step, count);
    return call.checkRange(toNumber(n > 0 ? factors : divScaled(toScaled(1), factors)));
  }
  // The factors before `end` are negative.
  const end = Math.min(Math.max(Math.ceil(-start), from), to);
  const isNegative = Math.abs((end % 2) + (from % 2) + (step < 0 ? n % 2 : 0)) % 2 === 1;
  const limit = (isNegative ? -1 : 1) * (n > 0 ? Infinity : 0);
  return Math.abs(x) === Infinity ? limit : call.checkRange(limit);
}

/**
 * The Pochhammer symbol x(x + 1)…(x + n - 1), for an integer n. For n < 0 it is 1/((x - 1)(x - 2)…(x + n)). Boost:
 * `rising_factorial`. SciPy: `poch`. Within 1 ulp.
 *
 * @example
 * risingFactorial(0.5, 3); // 1.875
 */
export function risingFactorial(x: number, n: number, policy?: PolicyArgument): number {
  const y = usualPower(x, n, 1);
  return y === y ? y : factorialPower(new Call('risingFactorial', [x, n], policy), 1);
}

/**
 * x(x - 1)…(x - n + 1), for an integer n. For n < 0 it is 1/((x + 1)(x + 2)…(x - n)). Boost: `falling_factorial`.
 * Within 1 ulp.
 *
 * @example
 * fallingFactorial(5, 3); // 60
 */
export function fallingFactorial(x: number, n: number, policy?: PolicyArgument): number {
  const y = usualPower(x, n, -1);
  return y === y ? y : factorialPower(new Call('fallingFactorial', [x, n], policy), -1);
}
