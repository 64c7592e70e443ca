import type { Complex } from '@sf/core';
import { show } from '@sf/core/internal';
import { type ComplexReference, showCallOf, showNumber, toResult } from './complex';
import { type Accuracy, measureAccuracy, type Sample } from './measure';
import type { Reference } from './reference';

export interface NamedRow {
  args: readonly unknown[];
  expected: Reference | ComplexReference;
  /** Error is counted in ulps of max(|expected|, scale). */
  scale?: number;
}

/** A row of a reference table: the arguments and then the true value, or the same by name. */
export type TableRow = readonly (Reference | ComplexReference)[] | NamedRow;

/** Any function that a table can score. */
export type Scored = (...args: never[]) => unknown;

/** In an array an argument may be decimal text, as `readTable` leaves a cell with many digits. */
function named(row: TableRow): NamedRow {
  if (Array.isArray(row) && row.length > 0) {
    return { args: row.slice(0, -1).map(toResult), expected: row[row.length - 1] };
  }
  if (Array.isArray((row as NamedRow | null)?.args)) return row as NamedRow;
  throw new TypeError(`a row is [...arguments, expected] or { args, expected, scale? }, not ${show(row)}`);
}

function* namedRows(rows: Iterable<TableRow>): Generator<NamedRow> {
  for (const row of rows) yield named(row);
}

/** The accuracy of `f` on a table, in ulps. */
export function scoreTable(
  f: Scored,
  rows: Iterable<TableRow>,
  keepWorst: number,
): Accuracy<NamedRow, number | Complex> {
  return measureAccuracy(
    namedRows(rows),
    ({ args }) => f(...(args as never[])) as number | Complex,
    ({ expected }) => expected,
    { scaleOf: ({ scale }) => scale, keepWorst },
  );
}

/** An error to three digits. */
export function showError(error: number): string {
  const rounded = Number(error.toPrecision(3));
  return rounded >= 1e6 ? rounded.toExponential() : String(rounded);
}

/** One line on a scored row: the call, its outcome, the true value and the error. */
export function showSample(name: string, sample: Sample<NamedRow, number | Complex>): string {
  const { row, actual, expected, error } = sample;
  const call = showCallOf(name, row.args);
  const truth = showNumber(expected);
  if ('thrown' in sample) return `${call} threw ${String(sample.thrown)}; expected ${truth}`;
  return `${call} = ${showNumber(actual)}; expected ${truth} (${showError(error)} ulp)`;
}
