import type { Complex } from '@sf/core';
import { show } from '@sf/core/internal';
import { type ComplexReference, type Digits, digitsOfParts, isResult, moduli, toDoubles } from './complex';
import { relativeError, ulpError } from './error';
import type { Reference } from './reference';

/** One row with its outcome. */
export interface Sample<Row, Result = number> {
  row: Row;
  /** The row's position among the rows it was measured with, from 0. */
  index: number;
  /** NaN when the function threw. */
  actual: Result | number;
  expected: [Result] extends [number] ? number | string : Digits;
  error: number;
  /** What the function threw, if it did. */
  thrown?: unknown;
}

/**
 * Statistics of the error over some rows. `count`, `min` and `max` cover every row, so one NaN makes `max` infinite.
 * The moments cover the rows whose error is finite.
 */
export interface Accuracy<Row, Result = number> {
  unit: 'ulp' | 'relative';
  count: number;
  min: number;
  max: number;
  mean: number;
  variance: number;
  unbiasedVariance: number;
  rms: number;
  /** The first row with the largest error. */
  worstRow: Row | undefined;
  /** The rows with the largest errors, worst first. */
  worst: Sample<Row, Result>[];
  /** Rows that threw, gave a non-finite result for a finite reference (or the reverse), or were wrong by over half. */
  failures: Sample<Row, Result>[];
}

export interface AccuracyOptions<Row> {
  /** Measure with `ulpError` (the default) or with `relativeError`. */
  unit?: 'ulp' | 'relative';
  /** The `scale` of `ulpError` for a row. */
  scaleOf?: (row: Row) => number | undefined;
  /** How many rows `worst` keeps. Default 10. */
  keepWorst?: number;
}

/** A relative error above this leaves no correct digit: a fault, not rounding. Boost draws the same line. */
const GROSS_ERROR = 0.5;

/** Mean and summed squared deviations, updated without cancellation (Chan, Golub and LeVeque, 1983). */
class Moments {
  count = 0;
  mean = 0;
  squares = 0;

  add(count: number, mean: number, squares: number): void {
    if (count === 0) return;
    const shift = mean - this.mean;
    const share = count / (this.count + count);
    this.squares += squares + shift * share * this.count * shift;
    this.mean += shift * share;
    this.count += count;
  }

  summary(): Pick<Accuracy<never>, 'mean' | 'variance' | 'unbiasedVariance' | 'rms'> {
    const { count, mean, squares } = this;
    const variance = squares / Math.max(count, 1);
    const unbiasedVariance = squares / Math.max(count - 1, 1);
    return { mean, variance, unbiasedVariance, rms: Math.hypot(mean, Math.sqrt(variance)) };
  }
}

/** Puts `sample` in its place among the `limit` worst. Of equals, the earlier stays ahead. */
function rank<Row, Result>(worst: Sample<Row, Result>[], sample: Sample<Row, Result>, limit: number): void {
  let place = worst.length;
  while (place > 0 && worst[place - 1].error < sample.error) place--;
  if (place >= limit) return;
  worst.splice(place, 0, sample);
  if (worst.length > limit) worst.pop();
}

function isFailure(actual: number | Complex, expected: Digits, scale: number): boolean {
  if (relativeError(actual, expected) <= GROSS_ERROR) return false;
  const { distance, unit } = moduli(toDoubles(actual), toDoubles(expected));
  return !(distance * unit <= GROSS_ERROR * scale);
}

/**
 * Measures a real or complex function against reference values, in ulps unless told otherwise. Boost: `tools::test`.
 *
 * @example
 * const rows = [[2, '1.41421356237309504880'], [3, '1.73205080756887729353']] as const;
 * measureAccuracy(rows, ([x]) => Math.sqrt(x), ([, root]) => root).max; // 0.4519…
 */
export function measureAccuracy<Row, Result extends number | Complex = number>(
  rows: Iterable<Row>,
  actualOf: (row: Row, index: number) => Result,
  expectedOf: (row: Row, index: number) => Reference | ComplexReference,
  { unit = 'ulp', scaleOf, keepWorst = 10 }: AccuracyOptions<Row> = {},
): Accuracy<Row, Result> {
  if (typeof actualOf !== 'function' || typeof expectedOf !== 'function') {
    throw new TypeError('measureAccuracy: give the rows, then two functions of a row: the result and the reference');
  }
  if (unit !== 'ulp' && unit !== 'relative') {
    throw new RangeError(`measureAccuracy: the unit is ${show(unit)}; it must be "ulp" or "relative"`);
  }
  const errorOf = unit === 'ulp' ? ulpError : relativeError;
  const moments = new Moments();
  const worst: Sample<Row, Result>[] = [];
  const failures: Sample<Row, Result>[] = [];
  let count = 0;
  let min = Infinity;
  for (const row of rows) {
    const index = count++;
    const scale = scaleOf?.(row) ?? 0;
    const expected = digitsOfParts(expectedOf(row, index));
    const sample = { row, index, actual: NaN, expected, error: Infinity } as Sample<Row, Result>;
    try {
      const actual = actualOf(row, index);
      if (!isResult(actual)) throw new TypeError(`the result is ${show(actual)}, not a number`);
      sample.actual = actual;
    } catch (thrown) {
      sample.thrown = thrown;
    }
    if (!('thrown' in sample)) sample.error = errorOf(sample.actual, expected, scale);
    if (sample.error < Infinity) moments.add(1, sample.error, 0);
    if (sample.error === Infinity || isFailure(sample.actual, expected, scale)) failures.push(sample);
    rank(worst, sample, Math.max(keepWorst, 1));
    min = Math.min(min, sample.error);
  }
  return summarise(unit, count, min, moments, worst, failures);
}

function summarise<Row, Result>(
  unit: Accuracy<never>['unit'],
  count: number,
  min: number,
  moments: Moments,
  worst: Sample<Row, Result>[],
  failures: Sample<Row, Result>[],
): Accuracy<Row, Result> {
  const range = count === 0 ? { min: 0, max: 0 } : { min, max: worst[0].error };
  return { unit, count, ...range, ...moments.summary(), worstRow: worst[0]?.row, worst, failures };
}

/** The statistics that one measurement of all the parts' rows would have given. Takes the parts, or an array of them. */
export function mergeAccuracy<Row, Result extends number | Complex = number>(
  ...measurements: (Accuracy<Row, Result> | readonly Accuracy<Row, Result>[])[]
): Accuracy<Row, Result> {
  const parts = measurements.flat().filter((part) => part.count > 0);
  const unit = parts[0]?.unit ?? 'ulp';
  const limit = parts.reduce((longest, part) => Math.max(longest, part.worst.length), parts.length > 1 ? 10 : 1);
  const moments = new Moments();
  const worst: Sample<Row, Result>[] = [];
  let count = 0;
  let min = Infinity;
  for (const part of parts) {
    if (part.unit !== unit) throw new RangeError('mergeAccuracy: errors in ulps and relative errors do not mix');
    const finite = part.count - part.failures.filter(({ error }) => error === Infinity).length;
    moments.add(finite, part.mean, part.variance * finite);
    for (const sample of part.worst) rank(worst, sample, limit);
    count += part.count;
    min = Math.min(min, part.min);
  }
  const failures = parts.flatMap((part) => part.failures);
  return summarise(unit, count, min, moments, worst, failures);
}
