/** What all the families check, and how they report a result. */
import { type Call, type Scaled, toNumber } from '@sf/core/internal';

/** The work is linear in the degree, and this much takes some tens of milliseconds. */
export const MAX_DEGREE = 1_000_000;

/** @inline */
export function isDegree(n: number, largest: number): boolean {
  return Number.isInteger(n) && n >= 0 && n <= largest;
}

/** The result of a call that has a NaN argument or a bad degree. */
export function refusal(call: Call, n: number, largest = MAX_DEGREE): number | undefined {
  if (call.hasNaN()) return NaN;
  if (!isDegree(n, Number.MAX_VALUE)) return call.domainError('the degree n must be an integer from 0 up');
  return n > largest ? call.evaluationError(`the degree n is above the limit of ${largest}`) : undefined;
}

/** The nearest double, under the policy. A zero mantissa is a true zero. */
export function checkedResult(call: Call, value: Scaled): number {
  return value.mantissa.hi === 0 ? 0 : call.checkRange(toNumber(value));
}

/** The limit of xⁿ at an infinite x. */
export function limitOfPower(n: number, x: number): number {
  return n === 0 ? 1 : n & 1 ? x : Infinity;
}

/** Whether an odd polynomial is asked for at ±0, which is then its value. */
export const isOddAtZero = (n: number, x: number): boolean => x === 0 && (n & 1) === 1;
