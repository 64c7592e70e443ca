import { digitsOf, partsOf, type Reference, round } from '../accuracy/reference';

/** A value in a table: a double, or the decimal digits of a value that a double would change. */
export type Cell = number | string;

/** No double needs more digits than these to be told from its neighbours. */
const DOUBLE_DIGITS = 17;

/** JavaScript writes a double with an exponent from here on, so never with more digits. */
const POSITIONAL_DIGITS = 21;

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** The notation that JavaScript gives numbers, for any count of digits. */
function notation({ negative, digits, point }: ReturnType<typeof partsOf>): string {
  const sign = negative ? '-' : '';
  const pointAt = (n: number): string =>
    n < digits.length ? `${digits.slice(0, n)}.${digits.slice(n)}` : digits.padEnd(n, '0');
  if (point > POSITIONAL_DIGITS || point <= -6) return `${sign}${pointAt(1)}e${point > 0 ? '+' : ''}${point - 1}`;
  return sign + (point > 0 ? pointAt(point) : `0.${'0'.repeat(-point)}${digits}`);
}

/**
 * The cell that decimal text in a file stands for. The shortest digits of a double mean that double: `0.1` is the
 * double 0.1. Anything else is exact as written, so `0.1000000000000000000000` is a tenth.
 */
export function readCell(decimal: string): Cell {
  const value = Number(decimal);
  if (decimal.length <= POSITIONAL_DIGITS + 4 && String(value) === decimal) return value;
  const parts = partsOf(decimal);
  if (parts.digits === '') return value;
  const significant = withoutTrailingZeros(parts.digits);
  const isShortest =
    significant.length <= DOUBLE_DIGITS &&
    Number.isFinite(value) &&
    significant === withoutTrailingZeros(partsOf(String(value)).digits);
  if (isShortest && (parts.digits.length <= DOUBLE_DIGITS || round(decimal).residual === 0)) return value;
  return notation(parts);
}

/** The cell for a computed value. Short digits that no double equals get zeros, so that they are read back exact. */
export function toCell(reference: Reference): Cell {
  const decimal = digitsOf(reference);
  if (typeof decimal === 'number') return decimal;
  const cell = readCell(decimal);
  if (typeof cell === 'string' || round(decimal).residual === 0) return cell;
  const parts = partsOf(decimal);
  return notation({ ...parts, digits: parts.digits.padEnd(POSITIONAL_DIGITS + 1, '0') });
}

/** A cell as text that `readCell` takes back unchanged. */
export function writeCell(cell: Cell): string {
  return Object.is(cell, -0) ? '-0' : String(cell);
}

function compareDigits(a: string, b: string): number {
  const [x, y] = [partsOf(a), partsOf(b)];
  if (x.negative !== y.negative) return x.negative ? -1 : 1;
  const [p, q] = [withoutTrailingZeros(x.digits), withoutTrailingZeros(y.digits)];
  const order = (p && q && x.point - y.point) || Number(p > q) - Number(p < q);
  return x.negative ? -order : order;
}

/** Numerical order, by every digit. -0 comes before 0, and NaN last. */
function compareCells(a: Cell, b: Cell): number {
  if (Object.is(a, b)) return 0;
  const [x, y] = [Number(a), Number(b)];
  if (Number.isNaN(x) || Number.isNaN(y)) return Number.isNaN(x) ? 1 : -1;
  if (x !== y) return x < y ? -1 : 1;
  if (a === x && !Number.isFinite(x)) return Math.sign(x);
  if (b === y && !Number.isFinite(y)) return -Math.sign(y);
  return compareDigits(writeCell(a), writeCell(b));
}

/** Lexicographic order of rows. */
export function compareRows(a: readonly Cell[], b: readonly Cell[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareCells(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
