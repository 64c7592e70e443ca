/** Products of factors one apart. They are formed in double-double with a separate exponent, and rounded once. */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  divScaled,
  type DoubleDouble,
  mul,
  mulScaled,
  pair,
  type Scaled,
  toNumber,
  toScaled,
} from '@sf/core/internal';

/** So many factors are out of range, however near zero one of them is. */
const MAX_FACTORS = 400;
/** C(2k, k) has overflowed by here. */
const MAX_CHOSEN = 520;

/** Two numbers of this size, or of its reciprocal's, have an exact product. */
const MODERATE = 1e120;

/** first·(first + step)·(first + 2·step)…, to so many factors. @kernel */
function productOfProgression(first: DoubleDouble, step: number, count: number): Scaled {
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
  return factorialPower(new Call('risingFactorial', [x, n], policy), 1);
}

/**
 * x(x - 1)…(x - n + 1), for an integer n. For n < 0 it is 1/((x + 1)(x + 2)…(x - n)). Boost: `falling_factorial`.
 * Within 1 ulp.
 *
 * @example
 * fallingFactorial(5, 3); // 60
 */
export function fallingFactorial(x: number, n: number, policy?: PolicyArgument): number {
  return factorialPower(new Call('fallingFactorial', [x, n], policy), -1);
}

/**
 * The number of ways to choose k things from n, for integers 0 ≤ k ≤ n. Boost: `binomial_coefficient`. SciPy: `comb`.
 * Within 1 ulp, and exact whenever the result is a safe integer.
 *
 * @example
 * binomialCoefficient(56, 28); // 7648690600760440
 */
export function binomialCoefficient(n: number, k: number, policy?: PolicyArgument): number {
  const call = new Call('binomialCoefficient', [n, k], policy);
  if (call.hasNaN()) return NaN;
  if (!Number.isInteger(k) || Math.floor(n) !== n || k < 0 || k > n) {
    return call.domainError('n and k must be integers with 0 ≤ k ≤ n');
  }
  const chosen = Math.min(k, n - k);
  if (n === Infinity) return chosen === 0 ? 1 : Infinity;
  if (chosen > MAX_CHOSEN) return call.overflowError(Infinity);
  return call.checkRange(
    toNumber(divScaled(productOfProgression(pair(n), -1, chosen), productOfProgression(pair(1), 1, chosen))),
  );
}
