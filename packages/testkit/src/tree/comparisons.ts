import { isIterable, showValue } from './showValue';

export type Operator = '==' | '!=' | '<' | '<=' | '>' | '>=';

export const OPERATORS: readonly Operator[] = ['==', '!=', '<', '<=', '>', '>='];

/** |a - b| relative to the smaller magnitude (Boost's strong test) or to the larger (its weak one). */
export function relativeDifference(a: number, b: number, weak: boolean): number {
  if (a === b) return 0;
  const size = Math[weak ? 'max' : 'min'](Math.abs(a), Math.abs(b));
  return Number.isFinite(a - b) ? Math.abs(a - b) / size : Math.abs(a / size - b / size);
}

/** As in Boost, a comparison with zero takes the tolerance as absolute, since nothing is relatively close to zero. */
function numbersEqual(a: number, b: number, tolerance: number): boolean {
  return (a === 0 || b === 0 ? Math.abs(a - b) : relativeDifference(a, b, false)) <= tolerance;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const isPlain = (value: object): boolean => Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;

/** Equality by contents, with the tolerance for the numbers in them. NaN equals nothing. */
function equal(a: unknown, b: unknown, tolerance: number): boolean {
  if (typeof a === 'number' && typeof b === 'number') return numbersEqual(a, b, tolerance);
  if (!isObject(a) || !isObject(b)) return a === b;
  if (isIterable(a) && isIterable(b)) {
    const [left, right] = [[...a], [...b]];
    return left.length === right.length && left.every((item, i) => equal(item, right[i], tolerance));
  }
  if (a === b && !isPlain(a)) return true;
  if (!(isPlain(a) && isPlain(b))) {
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (a instanceof Date) return Number(a) === Number(b);
    // An instance may hide its state. Its text is then all there is to go by, and without one it equals only itself.
    if (String(a) !== String(b) || (Object.keys(a).length === 0 && String(a).startsWith('[object '))) return false;
  }
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && equal(a[key], b[key], tolerance));
}

/** Whether `a operator b`. Values that are equal within the tolerance are neither less nor greater. */
export function holds(a: unknown, operator: Operator, b: unknown, tolerance: number): boolean {
  if (operator === '==' || operator === '!=') return equal(a, b, tolerance) === (operator === '==');
  const kinds = [a, b].map((value) => (typeof value === 'bigint' || value instanceof Date ? 'number' : typeof value));
  if (kinds[0] !== kinds[1] || (kinds[0] !== 'number' && kinds[0] !== 'string')) {
    throw new TypeError(`${showValue(a)} and ${showValue(b)} have no order; compare numbers or strings`);
  }
  const [x, y] = [a, b] as number[];
  if (equal(a, b, tolerance) || (x <= y && x >= y)) return operator.endsWith('=');
  return operator.startsWith('<') ? x < y : x > y;
}

/** A line for each position at which `test` fails, and one for a difference in size. */
export function mismatches<T>(left: T[], right: T[], sign: string, test: (a: T, b: T) => boolean): string[] {
  const lines: string[] = [];
  for (let i = 0; i < left.length && i < right.length; i++) {
    if (!test(left[i], right[i]))
      lines.push(`position ${i}: ${showValue(left[i])} ${sign} ${showValue(right[i])} is false`);
  }
  if (left.length !== right.length) lines.push(`sizes differ: ${left.length} and ${right.length}`);
  return lines;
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
