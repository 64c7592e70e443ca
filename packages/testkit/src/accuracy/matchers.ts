import { show } from '@sf/core/internal';
import { relativeError, ulpError } from './error';
import { digitsOf, type Reference } from './reference';
import { type Scored, scoreTable, showError, showSample, type TableRow } from './score';

/** What `expect.extend(matchers)` adds to `expect(…)`. */
export interface NumericMatchers<Result = void> {
  /** The number is within `ulps` of `expected`, as `ulpError` counts. */
  toBeWithinUlps(expected: Reference, ulps: number, scale?: number): Result;
  /** The number's `relativeError` from `expected` is at most `tolerance`, a fraction. */
  toBeWithinRelative(expected: Reference, tolerance: number): Result;
  /** The function is within `ulps` on every row. */
  toMatchTable(rows: Iterable<TableRow>, options: { ulps: number }): Result;
}

declare global {
  // Vitest's assertions extend this interface too.
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace jest {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface Matchers<R> extends NumericMatchers<R> {}
  }
}

interface Verdict {
  pass: boolean;
  message: () => string;
}

const ROWS_SHOWN = 10;

/** Misuse throws, since a mere failure would pass under `.not`. */
function requireLimit(matcher: string, limit: unknown): void {
  if (typeof limit !== 'number' || !(limit >= 0)) {
    throw new TypeError(`${matcher}: the tolerance is ${show(limit)}; it must be a number, 0 or more`);
  }
}

function verdict(actual: number, expected: Reference, error: number, limit: number, unit: string): Verdict {
  const pass = error <= limit;
  const digits = digitsOf(expected);
  const message = (): string =>
    [
      `Expected: ${pass ? 'not ' : ''}within ${limit} ${unit} of ${typeof digits === 'string' ? digits : show(digits)}`,
      `Received: ${show(actual)}`,
      `Error:    ${showError(error)} ${unit}`,
    ].join('\n');
  return { pass, message };
}

function toBeWithinUlps(actual: number, expected: Reference, ulps: number, scale?: number): Verdict {
  requireLimit('toBeWithinUlps', ulps);
  return verdict(actual, expected, ulpError(actual, expected, scale), ulps, 'ulp');
}

function toBeWithinRelative(actual: number, expected: Reference, tolerance: number): Verdict {
  requireLimit('toBeWithinRelative', tolerance);
  return verdict(actual, expected, relativeError(actual, expected), tolerance, 'relative');
}

function toMatchTable(f: Scored, rows: Iterable<TableRow>, options: { ulps: number }): Verdict {
  if (typeof f !== 'function') throw new TypeError(`toMatchTable: ${show(f)} is not a function`);
  requireLimit('toMatchTable', options?.ulps);
  const { count, max, rms, worst } = scoreTable(f, rows, ROWS_SHOWN);
  if (count === 0) throw new RangeError('toMatchTable: the table has no rows');
  const pass = max <= options.ulps;
  const shown = pass ? worst.slice(0, 1) : worst.filter(({ error }) => error > options.ulps);
  const message = (): string =>
    [
      `Expected: ${pass ? 'not ' : ''}within ${options.ulps} ulp on all ${count} rows`,
      `Received: max ${showError(max)} ulp, rms ${showError(rms)} ulp. Worst:`,
      ...shown.map((sample) => `  row ${sample.index + 1}: ${showSample(show(f), sample)}`),
    ].join('\n');
  return { pass, message };
}

/**
 * Matchers for Jest and Vitest.
 *
 * @example
 * expect.extend(matchers);
 * expect(Math.sqrt(2)).toBeWithinUlps('1.41421356237309504880', 0.5);
 */
export const matchers = { toBeWithinUlps, toBeWithinRelative, toMatchTable };
