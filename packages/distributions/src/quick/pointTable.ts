/** Quantiles from a generated table, for a standard law that has no shape. */
import { type DoubleDouble, geometricRow, piecewise, type PiecewiseTable, signOf, truncate } from '@sf/core/internal';

/** The tables hold the points whose smaller tail is at least 2^-12, in so many rows a side. */
const LEAST_TABULATED = 0.000244140625;
const ROWS_PER_SIDE = 89;

/** @inline */
export function isTabulated(p: number): boolean {
  return p >= LEAST_TABULATED && p <= 1 - LEAST_TABULATED;
}

/** The point at which the tail on this side is p. The rows of the lower tail follow those of the upper one. @inline */
export function tabulatedPoint(table: PiecewiseTable, p: number, side: number): DoubleDouble {
  const smaller = Math.min(p, 1 - p);
  const sign = side * signOf(0.5 - p);
  return piecewise(table, geometricRow(table, smaller) + truncate((0.5 - 0.5 * sign) * ROWS_PER_SIDE), sign * smaller);
}
