/** Two expansions of log(1 + x), and how fast each converges. */
import { continuedFraction, log1p, type SeriesOptions, type SeriesResult, sumSeries } from '@sf/core';
import { relativeError } from '@sf/testkit';

type Expansion = (x: number, options: SeriesOptions<{ value: number }>) => SeriesResult;

/** x - x²/2 + x³/3 - … */
export const series: Expansion = (x, options) =>
  sumSeries((k, previous) => (k === 0 ? x : (-previous * x * k) / (k + 1)), options);

/** x/(1 + 1²x/(2 + 1²x/(3 + 2²x/(4 + 2²x/(5 + …))))) */
export const fraction: Expansion = (x, options) =>
  continuedFraction(
    (k) => (k === 1 ? x : Math.floor(k / 2) ** 2 * x),
    (k) => k,
    options,
  );

/** Rows of a count of terms and the relative error after that many, up to convergence. */
export function profile(expansion: Expansion, x: number): [terms: number, error: number][] {
  const rows: [number, number][] = [];
  expansion(x, { onTerm: ({ value }) => rows.push([rows.length + 1, relativeError(value, log1p(x))]) });
  return rows;
}
