/** Checks on what callers pass. Each `name` begins with the caller, as in `'Lbfgs: options.memory'`. */
import { type Call, checkNumber, isList, show } from '@sf/core/internal';
import type { Vector } from './vectors';

export function checkPositive(name: string, value: unknown): number {
  return checkNumber(name, value, 'finite and above 0', (x) => x > 0 && x < Infinity);
}

export function checkNotNegative(name: string, value: unknown): number {
  return checkNumber(name, value, 'a number from 0 up', (x) => x >= 0);
}

/** A copy of a list of numbers, each of which must pass a test. */
export function readNumbers(
  call: Call,
  name: string,
  list: unknown,
  range = 'finite',
  holds: (value: number) => boolean = Number.isFinite,
): Vector {
  if (!isList(list)) throw new TypeError(`${call.name}: ${name} must be an array, not ${show(list)}`);
  const copy = new Float64Array(list.length);
  for (let i = 0; i < copy.length; i++) {
    const value = list[i];
    if (typeof value !== 'number')
      throw new TypeError(`${call.name}: ${name}[${i}] must be a number, not ${show(value)}`);
    copy[i] = holds(value) ? value : call.domainError(`${name}[${i}] is ${value}; it must be ${range}`);
  }
  return copy;
}

export function readStart(call: Call, start: ArrayLike<number>): Vector {
  if (!isList(start)) throw new TypeError(`${call.name}: the start must be an array, not ${show(start)}`);
  if (!(start.length > 0)) throw new RangeError(`${call.name}: the start is empty`);
  return readNumbers(call, 'start', start);
}
