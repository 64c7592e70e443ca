/**
 * NumPy prints doubles with 19 digits, and C programs with 17. Such digits stand for the double, and their last ones
 * say nothing of a true value. A table of true values is told apart by digits that no double rounds to.
 */
import { partsOf } from '../../accuracy/reference';
import type { Cell } from '../cell';

const FEWEST_DIGITS = 17;
const MOST_DIGITS = 21;

/** NumPy's default format, `%.18e`. */
const NUMPY_FORMAT = /^\(?[-+]?\d\.\d{18}e[-+]\d\d/;

function isPrintedDouble(decimal: string): boolean {
  const digits = partsOf(decimal).digits.padEnd(FEWEST_DIGITS, '0');
  const value = Number(decimal);
  if (digits.length > MOST_DIGITS || value === 0 || !Number.isFinite(value)) return false;
  const printed = (count: number): string => partsOf(value.toExponential(count - 1)).digits;
  // JavaScript rounds a tie away from zero, and C to even.
  return printed(digits.length) === digits || printed(digits.length + 1) === `${digits}5`;
}

/**
 * Makes every cell a double, if all are printed doubles. The first column has to show that format, since `toCsv`
 * gives an argument its shortest digits: so a table of ours never changes.
 *
 * @param firstCell The first cell as it was written.
 */
export function restoreDoubles(rows: Cell[][], firstCell: string): void {
  if (!NUMPY_FORMAT.test(firstCell) && !(rows[0]?.length > 1 && rows.some(([first]) => typeof first === 'string')))
    return;
  if (!rows.every((row) => row.every((cell) => typeof cell === 'number' || isPrintedDouble(cell)))) return;
  for (const row of rows) row.forEach((cell, i) => (row[i] = Number(cell)));
}
