/** Pairs off the numbers in the values of the two arms of a conditional. */
import type { Value } from './values';

type Side<T> = Value<T> | undefined;

/** Adds a pair to those that are to be merged, and returns its position. */
type Lister<T> = (a: Side<T>, b: Side<T>) => number;

const isNumber = <T>(value: Side<T>): boolean =>
  !value || (value.kind === 'known' ? typeof value.value === 'number' : value.kind === 'term' && value.isNumber);

/**
 * Lists the pairs, and returns the way back from their merged terms to one value. What one side lacks is not read
 * after that arm, so the other side's serves.
 */
export function align<T>(a: Side<T>, b: Side<T>, list: Lister<T>): (merged: T[]) => Value<T> {
  const sides = [a, b].filter((side) => side !== undefined);
  if (sides.every((side) => side.kind === 'struct')) {
    const fieldOf = (side: Side<T>, name: string): Side<T> =>
      side?.kind === 'struct' ? side.fields.get(name) : undefined;
    const names = new Set(sides.flatMap(({ fields }) => [...fields.keys()]));
    const parts = [...names].map((name) => [name, align(fieldOf(a, name), fieldOf(b, name), list)] as const);
    return (merged) => ({ kind: 'struct', fields: new Map(parts.map(([name, part]) => [name, part(merged)])) });
  }
  const isSame = a === b || (a?.kind === 'known' && b?.kind === 'known' && Object.is(a.value, b.value));
  if (isSame || (sides.length === 1 && sides[0].kind !== 'term')) return () => sides[0];
  const position = list(a, b);
  return (merged) => ({ kind: 'term', term: merged[position], isNumber: isNumber(a) && isNumber(b) });
}
