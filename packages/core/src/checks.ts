/** Checks on the callbacks and options that callers pass. A failure is a mistake in the program, so no policy applies. */
import { show } from './policy/errors';

export function checkFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== 'function') throw new TypeError(`${caller}: ${name} must be a function, not ${show(value)}`);
}

/** Passes on what the caller's function `name` returned for `argument`, which must be a number. */
export function checkReturned(caller: string, name: string, argument: number, value: unknown): number {
  if (typeof value === 'number') return value;
  throw new TypeError(`${caller}: ${name}(${show(argument)}) must give a number, not ${show(value)}`);
}

function badOption(caller: string, name: string, value: unknown, range: string): Error {
  const message = `${caller}: options.${name} must be ${range}, not ${show(value)}`;
  return typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

export function checkTolerance(caller: string, name: string, value: number): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw badOption(caller, name, value, 'a finite number from 0 up');
}

export function checkCount(caller: string, name: string, value: number, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw badOption(caller, name, value, `an integer from ${least} up`);
}
