import type { PolicyArgument } from '@sf/core';
import { Call, twoTo } from '@sf/core/internal';
import { FACTORIALS, ODD_DOUBLE_FACTORIALS } from './generated/factorial';

/** The largest n whose factorial is a finite double. */
export const MAX_FACTORIAL = 170;
const MAX_DOUBLE_FACTORIAL = 300;

function isCount(n: number, largest: number): boolean {
  return Number.isInteger(n) && n >= 0 && n <= largest;
}

function outsideTable(name: string, n: number, largest: number, policy?: PolicyArgument): number {
  const call = new Call(name, [n], policy);
  if (call.hasNaN() || n === Infinity) return n;
  if (!isCount(n, Infinity)) return call.domainError('n must be an integer from 0 up');
  return call.overflowError(Infinity, `the result is too large; n must be at most ${largest}`);
}

/**
 * n!, correctly rounded, for an integer n from 0 to `MAX_FACTORIAL`.
 *
 * @example
 * factorial(20); // 2432902008176640000
 */
export function factorial(n: number, policy?: PolicyArgument): number {
  return isCount(n, MAX_FACTORIAL) ? FACTORIALS[n | 0] : outsideTable('factorial', n, MAX_FACTORIAL, policy);
}

/**
 * n!, for callers who know that n is in range. Boost: `unchecked_factorial`. Should it not be, this reports the error as
 * `factorial` does.
 *
 * @example
 * uncheckedFactorial(10); // 3628800
 */
export function uncheckedFactorial(n: number, policy?: PolicyArgument): number {
  return isCount(n, MAX_FACTORIAL) ? FACTORIALS[n | 0] : outsideTable('uncheckedFactorial', n, MAX_FACTORIAL, policy);
}

/**
 * n!! = n(n - 2)(n - 4)…, correctly rounded, for an integer n from 0 to 300. SciPy: `factorial2`.
 *
 * @example
 * doubleFactorial(9); // 945
 */
export function doubleFactorial(n: number, policy?: PolicyArgument): number {
  if (!isCount(n, MAX_DOUBLE_FACTORIAL)) return outsideTable('doubleFactorial', n, MAX_DOUBLE_FACTORIAL, policy);
  const half = n >> 1;
  return (n & 1) === 1 ? ODD_DOUBLE_FACTORIALS[half] : FACTORIALS[half] * twoTo(half);
}
