/** What series and continued fractions share: their options, their result, and the ways in which they fail. */
import { checkInteger, checkFunction, checkTolerance } from '../checks';
import type { Call } from '../policy/call';
import type { Policy } from '../policy/policy';

/** A policy, and when to stop. `Term` is what `onTerm` is told. */
export interface SeriesOptions<Term> extends Policy {
  /** A term is negligible when it changes the value by no more than this fraction. The default is 2⁻⁵³. */
  readonly tolerance?: number;
  /** To need more terms than this is an evaluation error. The default is 100000. */
  readonly maxTerms?: number;
  /** Called after each term, to profile convergence. */
  readonly onTerm?: (term: Term) => void;
}

export interface SeriesResult {
  readonly value: number;
  /** How many terms were evaluated. */
  readonly terms: number;
  /** False when an error was raised, and the policy chose `value`. */
  readonly converged: boolean;
}

export function readLimits<Term>(
  caller: string,
  { tolerance = Number.EPSILON / 2, maxTerms = 100_000, onTerm }: SeriesOptions<Term>,
): { tolerance: number; maxTerms: number } {
  if (onTerm !== undefined) checkFunction(`${caller}: options.onTerm`, onTerm);
  return {
    tolerance: checkTolerance(`${caller}: options.tolerance`, tolerance),
    maxTerms: checkInteger(`${caller}: options.maxTerms`, maxTerms, 1),
  };
}

export function failure(value: number, terms: number): SeriesResult {
  return { value, terms, converged: false };
}

export function outOfTerms(call: Call, estimate: number, terms: number): SeriesResult {
  return failure(call.evaluationError(`no convergence in ${terms} terms (options.maxTerms)`, estimate), terms);
}
