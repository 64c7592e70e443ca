/** The tests that send a call down its usual path, and what is said when an argument is out of range. */

/** @inline */
export function isFinitePositive(x: number): boolean {
  return Number.isFinite(x) && x > 0;
}

/** @inline */
export function isInsideUnit(x: number): boolean {
  return Number.isFinite(x) && x > 0 && x < 1;
}

export const NOT_A_PROBABILITY = 'the probability must be between 0 and 1';
export const INFINITE_INVERSE = 'the result is infinite; the probability must be strictly between 0 and 1';
export const BOTH_INFINITE = 'there is no limit; at most one argument may be infinite';
