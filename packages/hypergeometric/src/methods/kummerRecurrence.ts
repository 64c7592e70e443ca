/** M(a, b, x) for a large negative a, where the power series cancels by some 3√(-ax) bits. */
import { add, div, divScaled, mulScaled, type Scaled, sub, toPair } from '@sf/core/internal';
import { difference, type Exact, log2, numberOf, pairOf, sum } from '../exact/dyadic';
import { evaluate, type Goal, RESULT_BITS } from '../formulas/evaluate';
import { LINEAR_TO } from '../series/miller';
import { Series } from '../series/series';

/** The recurrence starts at a parameter no greater than this, and must take at least so many steps to pay. */
const START_TO = -2;
const FEWEST_STEPS = 1000;

/** The work of a step, in the units of a `Budget`. */
const WORK_OF_STEP = 150;

/** The precision of the two starting values, their joint relative error, and that of a step. */
const START_BITS = 96;
const START_ERROR = 3e-29;
const STEP_ERROR = 1e-31;

/**
 * By DLMF 13.3.1 downwards in a, for x > 0. It starts where the function begins to oscillate, at
 * b/2 - a = (x² + b²)/(4x), since from there on no other solution outgrows it. Undefined where it does not serve.
 */
export function byRecurrenceInA(a: Exact, b: Exact, x: number, { budget }: Goal): Scaled | undefined {
  const lower = numberOf(b);
  const steps = Math.floor(Math.min(START_TO, lower / 2 - (x * x + lower * lower) / (4 * x)) - numberOf(a));
  if (!(steps >= FEWEST_STEPS && budget.affords(steps * WORK_OF_STEP))) return undefined;
  const goal = { budget, floor: -Infinity, bits: START_BITS };
  const startAt = (n: number): Scaled | undefined =>
    evaluate([() => [{ series: new Series([sum(a, n)], [b], [x, 1]) }]], goal);
  let value = startAt(steps);
  const before = value && startAt(steps + 1);
  if (!value || !before) return undefined;

  const [upper, gap] = [pairOf(a), pairOf(difference(b, a))];
  const middle = add(sub(upper, gap), x);
  const scale = Math.abs(upper.hi) + Math.abs(lower) + x;
  let ratio = toPair(divScaled(value, before));
  let [ratioError, error] = [START_ERROR, START_ERROR];
  for (let n = steps; n > 0 && ratioError < LINEAR_TO; n--) {
    const minuend = div(add(upper, n), ratio);
    const numerator = sub(minuend, add(middle, 2 * n));
    const denominator = sub(gap, n);
    ratioError = (Math.abs(minuend.hi) * (ratioError + STEP_ERROR) + STEP_ERROR * scale) / Math.abs(numerator.hi);
    ratioError += (STEP_ERROR * scale) / Math.abs(denominator.hi);
    error += ratioError;
    ratio = div(numerator, denominator);
    value = mulScaled(value, ratio);
  }
  return log2(error) < -RESULT_BITS ? value : undefined;
}
