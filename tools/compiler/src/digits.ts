/** Numbers as printable text, in the digits that core's `batch/format.ts` describes. */
import { FIRST_CHARACTER, LAST_DIGITS, OTHER_DIGITS } from './vector/format';

/** The digits of a whole number, of which the last says that it is the last. */
export function digitsOf(n: number): number[] {
  const excess = n - LAST_DIGITS;
  return excess < 0 ? [n] : [LAST_DIGITS + (excess % OTHER_DIGITS), ...digitsOf(Math.floor(excess / OTHER_DIGITS))];
}

/** A string literal. */
export const textOf = (digits: number[]): string =>
  JSON.stringify(Buffer.from(digits.map((digit) => FIRST_CHARACTER + digit)).toString('ascii'));
