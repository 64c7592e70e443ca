import { FIRST_SHOWN } from '../accuracy/elements';
import type { Comparison } from './equality';
import { tagOf } from './realms';
import { showOperand } from './showValue';

export type Operator = '==' | '!=' | '<' | '<=' | '>' | '>=';

export const OPERATORS: readonly Operator[] = ['==', '!=', '<', '<=', '>', '>='];

/** Up to so many positions are all listed, as in Boost. Of more, a summary is given. */
const POSITIONS_LISTED = 500;

/** Whether `a operator b`. Values that are equal within the tolerance are neither less nor greater. */
export function holds(a: unknown, operator: Operator, b: unknown, comparison: Comparison): boolean {
  if (operator === '==' || operator === '!=') return comparison.equal(a, b) === (operator === '==');
  const kinds = [a, b].map((value) => (typeof value === 'bigint' || tagOf(value) === 'Date' ? 'number' : typeof value));
  if (kinds[0] !== kinds[1] || (kinds[0] !== 'number' && kinds[0] !== 'string')) {
    throw new TypeError(`${showOperand(a)} and ${showOperand(b)} have no order; compare numbers or strings`);
  }
  const [x, y] = [a, b] as number[];
  if ((typeof a !== 'object' && comparison.equal(a, b)) || (x <= y && x >= y)) return operator.endsWith('=');
  return operator.startsWith('<') ? x < y : x > y;
}

/**
 * The positions at which `test` fails, and a difference in size, a line each.
 *
 * @param explain Says more of a pair that fails.
 */
export function mismatches<T>(
  [left, right]: T[][],
  sign: string,
  test: (a: T, b: T) => boolean,
  explain?: (a: T, b: T) => string | undefined,
): string[] {
  const count = Math.min(left.length, right.length);
  const failed: number[] = [];
  for (let i = 0; i < count; i++) if (!test(left[i], right[i])) failed.push(i);
  const line = (i: number): string => {
    const more = explain?.(left[i], right[i]);
    return `position ${i}: ${showOperand(left[i])} ${sign} ${showOperand(right[i])} is false${more ? `; ${more}` : ''}`;
  };
  const sizes = left.length === right.length ? [] : [`sizes differ: ${left.length} and ${right.length}`];
  const summary = `${failed.length} of ${count} positions fail`;
  if (failed.length <= FIRST_SHOWN) return [...failed.map(line), ...sizes];
  if (failed.length <= POSITIONS_LISTED) return [summary, ...failed.map(line), ...sizes];

  const gap = (i: number): number => Math.abs(Number(left[i]) - Number(right[i]));
  const numeric = failed.filter((i) => typeof left[i] === 'number' && typeof right[i] === 'number');
  const worst = numeric.reduce((most, i) => (gap(i) <= gap(most) || Number.isNaN(gap(most)) ? most : i), numeric[0]);
  const first = failed.slice(0, FIRST_SHOWN).map((i) => `  ${line(i)}`);
  return [
    summary,
    ...(worst === undefined ? [] : [`the worst is ${line(worst)}`]),
    'the first are',
    ...first,
    ...sizes,
  ];
}

/** The positions, from the lowest, of the bits that differ: in two's complement for integers, else in IEEE 754. */
export function differingBits(a: number | bigint, b: number | bigint): { bits: number[]; of: string } {
  const isInteger = (x: number | bigint): boolean =>
    typeof x === 'bigint' || (Number.isSafeInteger(x) && !Object.is(x, -0));
  const integers = isInteger(a) && isInteger(b);
  const [x, y] = integers ? [BigInt(a), BigInt(b)] : new BigUint64Array(Float64Array.of(Number(a), Number(b)).buffer);
  const difference = x ^ y;
  // Integers of opposite sign differ in endlessly many bits. They are taken as wide as the narrowest usual type.
  let width = 32;
  while (BigInt.asIntN(width, x) !== x || BigInt.asIntN(width, y) !== y) width *= 2;
  const digits = [...BigInt.asUintN(width, difference).toString(2)].reverse();
  return { bits: digits.flatMap((digit, i) => (digit === '1' ? [i] : [])), of: integers ? '' : ' of the doubles' };
}
