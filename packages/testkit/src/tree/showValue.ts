import { show } from '@sf/core/internal';

const ITEMS_SHOWN = 20;
const DEPTH_SHOWN = 3;

/** Whether a value is an error, of this realm or another. */
const isError = (value: unknown): value is Error => Object.prototype.toString.call(value) === '[object Error]';

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === 'function';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

/** A value for a message: numbers with all their digits, strings whole, and the start of a collection. */
export function showValue(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return show(value);
  if (isError(value) || value instanceof Error) return `${value.name}: ${value.message}`;
  if (depth === DEPTH_SHOWN) return '…';
  const list = <T>(items: T[], showItem: (item: T) => string): string =>
    [...items.slice(0, ITEMS_SHOWN).map(showItem), ...(items.length > ITEMS_SHOWN ? ['…'] : [])].join(', ');
  if (isIterable(value) && ('length' in value || 'size' in value)) {
    return `[${list([...value], (item) => showValue(item, depth + 1))}]`;
  }
  const text = typeof value.toString === 'function' ? String(value) : '[object Object]';
  if (text !== '[object Object]') return text;
  return `{ ${list(Object.entries(value), ([key, item]) => `${key}: ${showValue(item, depth + 1)}`)} }`;
}
