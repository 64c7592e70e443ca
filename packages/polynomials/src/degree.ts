/** What all the families check, and how they report a result. */
import { type Call, type Scaled, toNumber } from '@sf/core/internal';

/** The work is linear in the degree, and this much takes some tens of milliseconds. */
export const MAX_DEGREE = 1_000_000;

/** Above this size of x, no tail of a quick method underflows. */
export const LEAST_ARGUMENT = 1e-100;

/** This is not expanded in place, where the test would be folded. */
export function isNumber(x: unknown): boolean {
  return typeof x === 'number';
}

/** @inline */
export function isDegree(n: number, largest: number): boolean {
  return Number.isInteger(n) && n >= 0 && n <= largest;
}

/** Up to this size of x, no step in double-double overflows. */
const MODERATE_TO = 1e6;

/** @inline */
export function suitsModerate(n: number, x: number): boolean {
  return isDegree(n, MAX_DEGREE) && isNumber(x) && Math.abs(x) > LEAST_ARGUMENT && Math.abs(x) < MODERATE_TO;
}

/** 1 for an odd n, and 0 for an even one. @inline */
export function parityOf(n: number): number {
  return n - 2 * Math.floor(0.5 * n);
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
