/**
 * Evaluates a function from a choice of formulas, each a sum of series with coefficients. All are tried in double-double
 * first. If none is accurate enough, the cheapest is redone in big integers, at the precision that its error bound asks
 * for (Johansson, ACM TOMS 45, 2019). Every size and error is a logarithm to base 2.
 */
import { mulScaled, type Scaled, toScaled } from '@sf/core/internal';
import type { Budget } from '../budget';
import { dyadic, fixed, log2, product, scaledOf, sizeOf } from '../exact/dyadic';
import type { Series } from '../series/series';
import {
  type Estimate,
  PAIR_PRECISION,
  sumInIntegers,
  sumInPairs,
  workInIntegers,
  workInPairs,
} from '../series/summation';
import { forecastTerms, MOST_TERMS, truncate, type Truncation } from '../series/truncation';
import { type Factor, factorInIntegers, factorInPairs, type FactorValue, vanishes, workOfFactor } from './factor';

export interface Term extends Factor {
  readonly series: Series;
}

/** It is made only when its turn comes. */
export type Formula = () => Term[];

export interface Goal {
  readonly budget: Budget;
  /** An error below this does not matter, however small the result, but for the sign of a zero. */
  readonly floor: number;
  /** The bits of the result that must be right. */
  readonly bits?: number;
}

/** The floor for a result that goes straight to a double. */
export const UNDERFLOW_SIZE = -1085;

/** An eighth of an ulp. */
export const RESULT_BITS = 56;

/** What is known of a term of a formula. */
interface Part {
  readonly term: Term;
  readonly truncation: Truncation;
  factor: FactorValue;
  sum: Estimate;
  /** The precision of the sum, below its greatest term. */
  depth: number;
}

const seriesError = ({ factor, sum }: Part): number => sizeOf(factor.value) + sum.error;

const factorError = ({ factor, sum }: Part): number => sizeOf(factor.value) + sizeOf(sum.value) - factor.bits;

function combine(parts: Part[]): Estimate {
  if (parts.length === 0) return { value: dyadic(0), error: -Infinity };
  const values = parts.map(({ factor, sum }) => product(factor.value, sum.value));
  const error = Math.max(...parts.map(seriesError), ...parts.map(factorError)) + log2(2 * parts.length + 1);
  const kept = values.filter((value) => value.integer !== 0n && !(sizeOf(value) < error - 8));
  if (kept.length < 2) return { value: kept[0] ?? dyadic(0), error };
  const exponent = Math.min(...kept.map((value) => value.exponent));
  return { value: { integer: kept.reduce((total, x) => total + fixed(x, -exponent), 0n), exponent }, error };
}

/** The value, if it meets the goal. One beyond 2^53 octaves has no error apart from its size, so the parts decide. */
function accepted(parts: Part[], { floor, bits = RESULT_BITS }: Goal): Scaled | undefined {
  const { value, error } = combine(parts);
  const size = sizeOf(value);
  if (Math.abs(error) > 1e14 && error > -Infinity) {
    const leading = parts.reduce((x, y) => (seriesError(y) > seriesError(x) ? y : x));
    const isSound = leading.sum.error <= sizeOf(leading.sum.value) - bits && leading.factor.bits >= bits;
    return isSound || error < floor ? scaledOf(product(leading.factor.value, leading.sum.value)) : undefined;
  }
  return error <= size - bits || (error < floor && size > error + 1) ? scaledOf(value) : undefined;
}

function partsInPairs(terms: Term[], budget: Budget, mostTerms: number): Part[] | undefined {
  const parts: Part[] = [];
  for (const term of terms.filter((term) => !vanishes(term))) {
    const truncation = truncate(term.series, PAIR_PRECISION, budget, mostTerms);
    const factor =
      truncation && budget.affords(workInPairs(term.series, truncation.sizes.length)) && factorInPairs(term);
    if (!factor) return undefined;
    parts.push({ term, truncation, factor, sum: sumInPairs(term.series, truncation), depth: PAIR_PRECISION });
  }
  return parts.every(({ sum }) => sum.error < Infinity) ? parts : undefined;
}

/** Sums a series again, with an error smaller by so many bits. False if that cannot be done. */
function refineSeries(part: Part, gain: number, budget: Budget): boolean {
  const { series } = part.term;
  const depth = Math.ceil(part.depth + gain);
  const truncation = truncate(series, depth, budget);
  if (!truncation || !(truncation.remainder < part.sum.error - 4)) return false;
  if (!budget.affords(workInIntegers(series, truncation.sizes.length, depth))) return false;
  part.sum = sumInIntegers(series, truncation, depth);
  part.depth = depth;
  return true;
}

function refineFactor(part: Part, gain: number, budget: Budget): boolean {
  const bits = Math.ceil(part.factor.bits + gain);
  if (!budget.affords(workOfFactor(part.term, bits))) return false;
  part.factor = factorInIntegers(part.term, Math.max(bits, PAIR_PRECISION));
  return true;
}

/** The least gain of a step that cannot tell how much is needed. */
const BLIND_GAIN = 160;

const isSignificant = ({ value, error }: Estimate): boolean => sizeOf(value) > error + 1;

/** A series that has cancelled to nothing is taken to be a little below 1 at first, and after that its precision doubles. */
function blindGain({ sum, depth, truncation }: Part): number {
  return Math.max(BLIND_GAIN, depth, isSignificant(sum) ? 0 : 1.06 * truncation.peak + 64 - depth);
}

/** Lessens the errors of a formula. Once it has a right bit, the need is known; until then its largest errors go first. */
function refine(parts: Part[], { budget, floor, bits = RESULT_BITS }: Goal): boolean {
  const estimate = combine(parts);
  const isKnown = isSignificant(estimate);
  const target = isKnown ? Math.max(floor, sizeOf(estimate.value) - bits) - 8 : -Infinity;
  const tolerable = isKnown ? target : estimate.error - 48;
  let hasChanged = false;
  for (const part of parts) {
    const [inSeries, inFactor] = [seriesError(part), factorError(part)];
    if (inSeries > tolerable) {
      if (!refineSeries(part, Math.min(inSeries - target + 8, isKnown ? Infinity : blindGain(part)), budget))
        return false;
      hasChanged = true;
    }
    if (inFactor > tolerable && factorError(part) > tolerable && isSignificant(part.sum)) {
      const gain = Math.min(inFactor - target + 8, isKnown ? Infinity : Math.max(BLIND_GAIN, part.factor.bits));
      if (!refineFactor(part, gain, budget)) return false;
      hasChanged = true;
    }
  }
  return hasChanged;
}

/** The work of the next step with a formula, given a size that the result does not exceed. */
function expectedWork(parts: Part[], resultSize: number): number {
  let work = 0;
  for (const part of parts) {
    const { term, truncation, factor, sum, depth } = part;
    const seriesGain = seriesError(part) - resultSize + RESULT_BITS;
    const factorGain = factorError(part) - resultSize + RESULT_BITS;
    if (seriesGain > 0) {
      const bits = Math.ceil(depth + Math.max(seriesGain, isSignificant(sum) ? 0 : blindGain(part)));
      work += workInIntegers(
        term.series,
        term.series.diverges ? truncation.sizes.length : forecastTerms(term.series, bits),
        bits,
      );
    }
    if (factorGain > 0 && isSignificant(sum)) work += workOfFactor(term, factor.bits + factorGain);
  }
  return work;
}

/** A formula with a longer series waits until the others have proved as costly. */
const SHORT_SERIES_TO = 6000;
const SHORT_WORK = 4e6;

/** The attempts at one value. */
class Search {
  /** Formulas that have been summed, but not well enough. */
  private candidates: Part[][] = [];
  /** Formulas that have not been summed, for their length. */
  readonly postponed: Formula[] = [];
  private readonly goal: Goal;
  /** Of all attempts so far, none of which has been accepted. */
  private leastError = Infinity;

  constructor(goal: Goal) {
    this.goal = goal;
  }

  /** The value of the first formula that is accurate in double-double. */
  inPairs(formulas: readonly Formula[], mostTerms: number): Scaled | undefined {
    for (const formula of formulas) {
      const parts = partsInPairs(formula(), this.goal.budget, mostTerms);
      const value = parts && accepted(parts, this.goal);
      if (value) return value;
      if (!parts) {
        this.postponed.push(formula);
        continue;
      }
      this.candidates.push(parts);
      this.leastError = Math.min(this.leastError, combine(parts).error);
    }
    return undefined;
  }

  /** A value that stands for zero, if the result is known to be below the floor. It may be zero, and so have no sign. */
  negligible(): Scaled | undefined {
    const { floor } = this.goal;
    return this.leastError < floor ? toScaled(1, Math.floor(floor)) : undefined;
  }

  /** Refines whichever candidate is cheapest, for as long as a step takes no more than so much work. */
  inIntegers(mostWork: number): Scaled | undefined {
    while (this.candidates.length > 0) {
      const resultSize = Math.min(...this.candidates.map(combine).map((x) => Math.max(sizeOf(x.value), x.error)));
      const works = this.candidates.map((parts) => expectedWork(parts, resultSize));
      if (Math.min(...works) > mostWork) break;
      const cheapest = this.candidates[Math.max(0, works.indexOf(Math.min(...works)))];
      if (!refine(cheapest, this.goal)) this.candidates = this.candidates.filter((parts) => parts !== cheapest);
      this.leastError = Math.min(this.leastError, combine(cheapest).error);
      const value = accepted(cheapest, this.goal) ?? (mostWork === Infinity ? this.negligible() : undefined);
      if (value) return value;
    }
    return undefined;
  }
}

/**
 * Undefined if no formula reaches the goal within the budget.
 * @param otherwise A method of another kind, to be tried before any big integers.
 */
export function evaluate(formulas: Formula[], goal: Goal, otherwise?: () => Scaled | undefined): Scaled | undefined {
  const search = new Search(goal);
  return (
    search.inPairs(formulas, SHORT_SERIES_TO) ??
    otherwise?.() ??
    search.inIntegers(SHORT_WORK) ??
    search.negligible() ??
    search.inPairs(search.postponed.splice(0), MOST_TERMS) ??
    search.negligible() ??
    search.inIntegers(Infinity)
  );
}

/** A factor times a function, which is given the floor that suits it. */
export function withFactor(
  factor: Factor,
  floor: number,
  f: (floor: number) => Scaled | undefined,
): Scaled | undefined {
  if (vanishes(factor)) return scaledOf(0);
  const outer = factorInPairs(factor);
  if (!outer || outer.bits < RESULT_BITS) return undefined;
  const inner = f(floor - sizeOf(outer.value));
  return inner && mulScaled(inner, scaledOf(outer.value));
}
