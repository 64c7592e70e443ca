import { show } from '@sf/core/internal';
import { showNumber } from './complex';
import { allClose, type AllCloseOptions, inRelativeError, inUlps } from './criteria';
import { type Actual, compareElements, type Criterion, type Expected, isList, requireLimit } from './elements';
import { type Scored, scoreTable, showError, showSample, type TableRow } from './score';

interface Verdict {
  pass: boolean;
  message: () => string;
}

const ROWS_SHOWN = 10;

/** @param unit That of the criterion's error, where the error of a single value is worth a line. */
function verdict(
  matcher: string,
  actual: Actual,
  expected: Expected,
  criterion: Criterion,
  within: string,
  unit?: string,
): Verdict {
  const faults = compareElements(matcher, actual, expected, criterion);
  const pass = faults.length === 0;
  const message = (): string => {
    const target = isList(expected) ? `an array of ${expected.length}` : showNumber(expected);
    const claim = `Expected: ${pass ? 'not ' : ''}within ${within} of ${target}`;
    if (isList(actual) || isList(expected))
      return `${claim}\nReceived: ${pass ? 'every element is' : faults.join('\n  ')}`;
    if (!unit) return `${claim}\nReceived: ${faults[0] ?? showNumber(actual)}`;
    return `${claim}\nReceived: ${showNumber(actual)}\nError:    ${showError(criterion.errorOf(actual, expected))} ${unit}`;
  };
  return { pass, message };
}

function toBeWithinUlps(actual: Actual, expected: Expected, ulps: number, scale?: number): Verdict {
  return verdict('toBeWithinUlps', actual, expected, inUlps('toBeWithinUlps', ulps, scale), `${ulps} ulp`, 'ulp');
}

function toBeWithinRelative(actual: Actual, expected: Expected, tolerance: number): Verdict {
  const criterion = inRelativeError('toBeWithinRelative', tolerance);
  return verdict('toBeWithinRelative', actual, expected, criterion, `${tolerance} relative`, 'relative');
}

function toBeAllClose(actual: Actual, expected: Expected, options: AllCloseOptions = {}): Verdict {
  const criterion = allClose('toBeAllClose', options);
  return verdict('toBeAllClose', actual, expected, criterion, criterion.within);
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
export const matchers = { toBeWithinUlps, toBeWithinRelative, toBeAllClose, toMatchTable };
