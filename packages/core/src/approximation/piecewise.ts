/**
 * Functions tabulated as one polynomial a row. A row holds a centre c and then the parts of
 *
 *   f(c + t) = head + slope·t + (c₀ + c₁t + … + cₙtⁿ).
 *
 * Head and slope are short, so the first two terms are summed exactly, and only the small rest is rounded. That gives
 * some 57 bits, and relative accuracy next to a zero that is a row's centre.
 */
import { type Extended, head, plusTail } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum, upperHalf } from '../doubleDouble/exact';
import { highWord, truncate } from '../float/bits';
import { polynomialAt } from './horner';

export interface PiecewiseTable {
  readonly rows: Float64Array;
  readonly degree: number;
  /** What the row functions subtract to make the first row 0. */
  readonly first: number;
}

/** With ½ itself, the last double of row 0 would round into row 1, where its distance from the centre is not exact. */
const NEARLY_HALF = 0.49999999999999994;

/** The row for x ≥ 0, where the centres are the multiples of 1/perUnit. @inline */
export function uniformRow(table: PiecewiseTable, x: number, perUnit: number): number {
  return truncate(x * perUnit + NEARLY_HALF) - table.first;
}

/** The row for u > 0, where the centres are the numbers with a four-bit mantissa: eight rows an octave. @inline */
export function geometricRow(table: PiecewiseTable, u: number): number {
  return (highWord(u) + (0x10000 - (table.first << 17))) >> 17;
}

/**
 * A hair nearer to zero, for choosing a row by x plus a shift. That sum is rounded, and could carry x out of the row
 * centred on zero, into one where its distance from the centre is not exact.
 * @inline
 */
export function inward(x: number): number {
  return x * 0.999999999999;
}

/** The function at x + shift, from the given row. The sum is not formed, so it is not rounded. @inline */
export function piecewise(table: PiecewiseTable, row: number, x: Extended, shift = 0): DoubleDouble {
  const { rows, degree } = table;
  // The mask changes nothing, but tells the engine that the sums below cannot overflow.
  const start = (row * (degree + 4)) & 0xffff;
  const t = head(x) - (rows[start] - shift);
  const tUpper = upperHalf(t);
  const slope = rows[start + 2];
  const line = fastTwoSum(rows[start + 1], slope * tUpper);
  const curve = polynomialAt(rows, start + 3, degree, plusTail(t, x));
  return fastTwoSum(line.hi, line.lo + slope * plusTail(t - tUpper, x) + curve);
}
