/**
 * Lentz's method. With convergents Aₖ/Bₖ, the ratios Cₖ = Aₖ/Aₖ₋₁ and Dₖ = Bₖ/Bₖ₋₁ both obey rₖ = bₖ + aₖ/rₖ₋₁
 * (DLMF 1.12.5), and each term multiplies the value by Cₖ/Dₖ. Two things differ from the usual form:
 *
 * - A zero ratio is not replaced by a tiny number, which would tie the method to a scale. The next ratio is then
 *   infinite and the product of the two is exactly aₖ₊₁, so the pair is taken as one factor.
 * - Once it is small, δₖ = Cₖ/Dₖ - 1 follows its own recurrence, δₖ = -δₖ₋₁·aₖ/(Cₖ₋₁·Dₖ). That does not cancel, so
 *   rounding can neither stall the convergence nor fake it. Cₖ is then taken from δₖ, so that they do not drift apart.
 */
import { checkFunction, checkReturned } from '../checks';
import { Call } from '../policy/call';
import { failure, outOfTerms, readLimits, type SeriesOptions, type SeriesResult } from './convergence';

/** One term of a continued fraction, as `onTerm` sees it. */
export interface FractionTerm {
  /** Counts from 1. */
  readonly index: number;
  readonly a: number;
  readonly b: number;
  /** The convergent that ends with this term. */
  readonly value: number;
}

const NAME = 'continuedFraction';

/** Below this, 1 + δ does not cancel. */
const SMALL_CHANGE = 0.5;

/** What a ratio contributes to the product: a zero is left out, and made up for by the infinity after it. */
function factor(ratio: number, previous: number, a: number): number {
  if (previous === 0) return a;
  return ratio === 0 ? 1 : ratio;
}

/**
 * The value of b(0) + a(1)/(b(1) + a(2)/(b(2) + …)). Boost: `tools::continued_fraction_b`.
 *
 * `a` and `b` are called once for each k, in order. The fraction ends at a negligible term, or where a(k) is 0.
 *
 * @example
 * continuedFraction(() => 1, (k) => (k === 0 ? 1 : 2)).value; // √2
 */
export function continuedFraction(
  a: (k: number) => number,
  b: (k: number) => number,
  options: SeriesOptions<FractionTerm> = {},
): SeriesResult {
  checkFunction(`${NAME}: a`, a);
  checkFunction(`${NAME}: b`, b);
  const { tolerance, maxTerms } = readLimits(NAME, options);
  const call = new Call(NAME, [a, b], options);
  let value = checkReturned(NAME, 'b', 0, b(0));
  if (!Number.isFinite(value)) return failure(call.evaluationError(`b(0) is ${value}; terms must be finite`), 0);
  let c = value;
  let d = Infinity;
  let delta = Infinity;
  let head = value === 0 ? 1 : value;
  let tail = 0;
  for (let k = 1; k <= maxTerms; k++) {
    const ak = checkReturned(NAME, 'a', k, a(k));
    if (ak === 0) {
      if (d === 0) return failure(call.poleError(`the fraction ends at term ${k} with a zero denominator`, NaN), k - 1);
      return { value, terms: k - 1, converged: true };
    }
    const bk = checkReturned(NAME, 'b', k, b(k));
    if (!Number.isFinite(ak) || !Number.isFinite(bk)) {
      return failure(call.evaluationError(`a(${k}) is ${ak} and b(${k}) is ${bk}; terms must be finite`), k);
    }

    let nextC = bk + ak / c;
    const nextD = bk + ak / d;
    delta = Math.abs(delta) < SMALL_CHANGE ? (-delta * (ak / c)) / nextD : nextC / nextD - 1;
    if (Math.abs(delta) < SMALL_CHANGE) {
      const change = tail + (head + tail) * delta;
      const sum = head + change;
      tail = head - sum + change;
      head = sum;
      nextC = nextD + nextD * delta;
    } else {
      head = (head + tail) * (factor(nextC, c, ak) / factor(nextD, d, ak));
      tail = 0;
    }
    if (!Number.isFinite(head)) return failure(call.evaluationError(`the recurrence overflows at term ${k}`), k);
    c = nextC;
    d = nextD;
    value = (c === 0 ? 0 : head) / (d === 0 ? 0 : 1);
    options.onTerm?.({ index: k, a: ak, b: bk, value });
    if (Math.abs(delta) <= tolerance) return { value, terms: k, converged: true };
  }
  return outOfTerms(call, value, maxTerms);
}
