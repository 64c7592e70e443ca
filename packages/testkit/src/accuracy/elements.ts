/** Compares arrays of any depth, element by element, and sums up where they differ. */
import type { Complex } from '@sf/core';
import { show } from '@sf/core/internal';
import { type ComplexReference, isResult } from './complex';
import type { Reference } from './reference';

/** An element, or an array or typed array of them, to any depth. */
export type Elements<Element> = Element | ArrayLike<Elements<Element>>;

/** What a function gave: real or complex numbers. */
export type Actual = Elements<number | Complex>;

/** What it should have given. A single value stands for every element. */
export type Expected = Elements<Reference | ComplexReference>;

/** One way to judge an element. */
export interface Criterion {
  /** Ranks the elements. NaN is the worst. */
  errorOf(actual: number | Complex, expected: Reference | ComplexReference): number;
  /** The largest error that passes. */
  limit: number;
  /** The two values and their error, for a message. */
  describe(actual: number | Complex, expected: Reference | ComplexReference, error: number): string;
}

/** How many of the first differences a failure shows. */
export const FIRST_SHOWN = 5;

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Throws unless `limit` can be a tolerance. Misuse must not be a mere failure, which would pass under `.not`. */
export function requireLimit(caller: string, limit: unknown): number {
  if (typeof limit === 'number' && limit >= 0) return limit;
  throw new TypeError(`${caller}: the tolerance is ${show(limit)}; it must be a number, 0 or more`);
}

const shapeOf = (value: unknown): string => (isList(value) ? `an array of ${value.length}` : 'a single value');

/** Why `actual` is not close to `expected`, in a few lines; none if it is. */
export function compareElements(caller: string, actual: Actual, expected: Expected, criterion: Criterion): string[] {
  const indices: number[] = [];
  const place = (): string => indices.map((i) => `[${i}]`).join('');
  const first: string[] = [];
  let [count, differing] = [0, 0];
  let worst = { error: -1, text: (): string => '' };
  let misfit: string | undefined;

  function judge(a: number | Complex, b: Reference): void {
    if (!isResult(a)) throw new TypeError(`${caller}: ${show(a)}${place() && ` at ${place()}`} is not a number`);
    count++;
    const error = criterion.errorOf(a, b);
    if (error <= criterion.limit) return;
    const size = Number.isNaN(error) ? Infinity : error;
    if (++differing > FIRST_SHOWN && size <= worst.error) return;
    const at = place();
    const text = (): string => `${at}${at && ': '}${criterion.describe(a, b, error)}`;
    if (differing <= FIRST_SHOWN) first.push(text());
    if (size > worst.error) worst = { error: size, text };
  }

  function visit(a: unknown, b: unknown): void {
    if (isList(b) && !(isList(a) && a.length === b.length)) {
      if (!isList(a) && !isResult(a)) judge(a as number, NaN);
      misfit ??= `the shapes differ${place() && ` at ${place()}`}: ${shapeOf(a)} and ${shapeOf(b)}`;
    } else if (isList(a)) {
      if (a.length === 0 && !isList(b)) misfit ??= `the array${place() && ` at ${place()}`} is empty`;
      const depth = indices.length;
      for (let i = 0; i < a.length; i++) {
        indices[depth] = i;
        visit(a[i], isList(b) ? b[i] : b);
      }
      indices.length = depth;
    } else {
      judge(a as number, b as Reference);
    }
  }

  visit(actual, expected);
  if (misfit) return [misfit];
  if (!isList(actual) || differing === 0) return first;
  const summary = `${differing} of ${count} elements differ${differing === 1 ? 's' : ''}`;
  if (differing === 1) return [summary, ...first];
  return [summary, `the worst is ${worst.text()}`, 'the first are', ...first.map((line) => `  ${line}`)];
}
