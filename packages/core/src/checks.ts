/**
 * Checks on the callbacks and options that callers pass. A failure is a mistake in the program, so no policy applies.
 * Each `name` begins with the caller, as in `'newton: options.tolerance'`.
 */
import { show } from './policy/show';

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw new TypeError(`${name} must be a function, not ${show(value)}`);
}

export function checkNumber(name: string, value: unknown, range: string, holds: (value: number) => boolean): number {
  if (typeof value === 'number' && holds(value)) return value;
  throw new (typeof value === 'number' ? RangeError : TypeError)(`${name} must be ${range}, not ${show(value)}`);
}

export function checkInteger(name: string, value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): number {
  const range = `an integer from ${least} ${most === Number.MAX_SAFE_INTEGER ? 'up' : `to ${most}`}`;
  return checkNumber(name, value, range, (n) => Number.isInteger(n) && n >= least && n <= most);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** Refuses a misspelt option, which would otherwise be passed over in silence. */
export function checkOptions(caller: string, options: unknown, keys: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${caller}: options must be an object, not ${show(options)}`);
  }
  const unknown = Object.keys(options).find((key) => !keys.includes(key));
  if (unknown !== undefined)
    throw new TypeError(`${caller}: options.${unknown} is unknown; there are ${keys.join(', ')}`);
}

export function checkTolerance(name: string, value: unknown): number {
  return checkNumber(name, value, 'a finite number from 0 up', (x) => x >= 0 && x < Infinity);
}

/** Passes on what the caller's function `name` returned for `argument`, which must be a number. */
export function checkReturned(caller: string, name: string, argument: number, value: unknown): number {
  if (typeof value === 'number') return value;
  throw new TypeError(`${caller}: ${name}(${show(argument)}) must give a number, not ${show(value)}`);
}

/** The keys of a policy, which options may hold beside their own. */
export const POLICY_KEYS = [
  'domainError',
  'poleError',
  'overflowError',
  'underflowError',
  'evaluationError',
  'promoteDouble',
];
