import { show } from '@sf/core/internal';
import { isPlain, tagOf } from './realms';

const ITEMS_SHOWN = 20;
const DEPTH_SHOWN = 3;
const OPERAND_LENGTH = 200;

/** Whether a value is an error, of this realm or another. */
const isError = (value: unknown): value is Error => tagOf(value) === 'Error';

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === 'function';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

/** @param withClass Whether to tell a set from an array, an instance from a plain object, and dates to the millisecond. */
function showAt(value: unknown, depth: number, withClass: boolean): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return show(value);
  if (isError(value) || value instanceof Error) return `${value.name}: ${value.message}`;
  if (depth === DEPTH_SHOWN) return '…';
  const list = <T>(items: T[], showItem: (item: T) => string): string =>
    [...items.slice(0, ITEMS_SHOWN).map(showItem), ...(items.length > ITEMS_SHOWN ? ['…'] : [])].join(', ');
  const isBare = !withClass || Array.isArray(value) || ArrayBuffer.isView(value) || isPlain(value);
  const name = isBare ? '' : `${Object.getPrototypeOf(value).constructor?.name || tagOf(value)} `;
  if (isIterable(value) && ('length' in value || 'size' in value)) {
    return `${name}[${list([...value], (item) => showAt(item, depth + 1, withClass))}]`;
  }
  if (withClass && tagOf(value) === 'Date') return (value as Date).toJSON() ?? String(value);
  const text = typeof value.toString === 'function' ? String(value) : '[object Object]';
  if (text !== '[object Object]') return name + text;
  return `${name}{ ${list(Object.entries(value), ([key, item]) => `${key}: ${showAt(item, depth + 1, withClass)}`)} }`;
}

/** A value for a name or a message: numbers with all their digits, strings whole, and the start of a collection. */
export function showValue(value: unknown): string {
  return showAt(value, 0, false);
}

/** A side of a comparison: with its class, and cut short if it is long. */
export function showOperand(value: unknown): string {
  const text = showAt(value, 0, true);
  return text.length > OPERAND_LENGTH ? `${text.slice(0, OPERAND_LENGTH)}…` : text;
}
