import { show } from '../policy/show';
import { BadCast } from './errors';

type Class<T> = abstract new (...args: never[]) => T;

/** Bundlers replace this very expression. Where none did and there is no `process`, it is not production. */
function isProduction(): boolean {
  try {
    return process.env.NODE_ENV === 'production';
  } catch {
    return false;
  }
}

function checkInstance<T>(caller: string, value: unknown, target: Class<T>): T {
  if (typeof target !== 'function') throw new TypeError(`${caller}: the type must be a class, not ${show(target)}`);
  if (value instanceof target) return value;
  const actual = typeof value === 'object' && value !== null ? value.constructor?.name : undefined;
  const reason = `expected an instance of ${target.name || 'the class'}${actual ? `, not of ${actual}` : ''}`;
  throw new BadCast(caller, [value, target], reason);
}

/**
 * The value, typed as an instance of the class. Throws `BadCast` if it is not one. Boost: `polymorphic_cast`.
 *
 * @example
 * polymorphicCast(new RangeError('too far'), Error).message; // 'too far'
 */
export function polymorphicCast<T>(value: unknown, target: Class<T>): T {
  return checkInstance('polymorphicCast', value, target);
}

/** As {@link polymorphicCast}, but unchecked when `NODE_ENV` is `'production'`. Boost: `polymorphic_downcast`. */
export function polymorphicDowncast<T>(value: unknown, target: Class<T>): T {
  // In Node, to read the environment costs far more than `instanceof`, so a right cast never does.
  if (typeof target === 'function' && value instanceof target) return value;
  return isProduction() ? (value as T) : checkInstance('polymorphicDowncast', value, target);
}
