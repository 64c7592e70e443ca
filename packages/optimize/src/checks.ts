/** Checks on what callers pass. Each `name` begins with the caller, as in `'Lbfgs: options.memory'`. */
import { checkNumber } from '@sf/core/internal';

export function checkPositive(name: string, value: unknown): number {
  return checkNumber(name, value, 'finite and above 0', (x) => x > 0 && x < Infinity);
}

export function checkNotNegative(name: string, value: unknown): number {
  return checkNumber(name, value, 'a number from 0 up', (x) => x >= 0);
}
