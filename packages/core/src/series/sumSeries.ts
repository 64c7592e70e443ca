import { checkFunction, checkReturned } from '../checks';
import { Call } from '../policy/call';
import { failure, outOfTerms, readLimits, type SeriesOptions, type SeriesResult } from './convergence';

/** One term of a series, as `onTerm` sees it. */
export interface SeriesTerm {
  readonly index: number;
  readonly term: number;
  /** The sum up to and including this term. */
  readonly value: number;
}

/** One small term may be an accident, such as a cosine near its zero. */
const NEGLIGIBLE_IN_A_ROW = 2;

/** A zero says nothing of convergence, since many series skip powers. This many in a row mark a finite series. */
const ZEROS_IN_A_ROW = 16;

/**
 * The sum of `term(0) + term(1) + …`, with the rounding errors of the additions compensated (Neumaier).
 * Boost: `tools::sum_series`.
 *
 * `term` is called once for each k, in order, and is also given the term before (0 at first). The sum ends at two
 * negligible terms in a row, zeros aside, or at 16 zeros in a row. The test is on the terms: where they fall slowly,
 * the tail left out is larger than the tolerance.
 *
 * @example
 * sumSeries((k, previous) => (k === 0 ? 1 : previous / k)).value; // 2.718281828459045
 */
export function sumSeries(
  term: (k: number, previous: number) => number,
  options: SeriesOptions<SeriesTerm> = {},
): SeriesResult {
  checkFunction('sumSeries: term', term);
  const { tolerance, maxTerms } = readLimits('sumSeries', options);
  const call = new Call('sumSeries', [term], options);
  let head = 0;
  let tail = 0;
  let t = 0;
  let negligible = 0;
  let zeros = 0;
  for (let k = 0; k < maxTerms; k++) {
    t = checkReturned('sumSeries', 'term', k, term(k, t));
    const sum = head + t;
    if (t !== t) return failure(call.evaluationError(`term ${k} is NaN`), k + 1);
    if (!Number.isFinite(sum)) return failure(call.overflowError(sum, `the sum overflows at term ${k}`), k + 1);
    tail += Math.abs(head) >= Math.abs(t) ? head - sum + t : t - sum + head;
    head = sum;
    const value = head + tail;
    options.onTerm?.({ index: k, term: t, value });

    zeros = t === 0 ? zeros + 1 : 0;
    if (t !== 0) negligible = Math.abs(t) <= tolerance * Math.abs(value) ? negligible + 1 : 0;
    if (negligible === NEGLIGIBLE_IN_A_ROW || zeros === ZEROS_IN_A_ROW) return { value, terms: k + 1, converged: true };
  }
  return outOfTerms(call, head + tail, maxTerms);
}
