/** Finds a root from a guess alone: an expanding search brackets it, and TOMS 748 narrows the bracket. */
import { nextAfter } from '../float/spacing';
import { ieee } from '../policy/policy';
import { toms748 } from './toms748';

/** Where a search starts, and its first step. */
export interface Guess {
  readonly x: number;
  readonly step: number;
}

export function clamp(x: number, least: number, most: number): number {
  return Math.min(Math.max(x === x ? x : 0, least), most);
}

/** Steps double this many times. Then their ratio is squared each time, so that any double is reached in a dozen more. */
const DOUBLINGS = 4;

/**
 * Walks from a guess until `isPast` changes. Gives the last two points in rising order, or the bound twice over if it
 * never does.
 */
export function findBracket(
  isPast: (x: number) => boolean,
  guess: Guess,
  least: number,
  most: number,
): [number, number] {
  let near = clamp(guess.x, least, most);
  const startsPast = isPast(near);
  let step = clamp(guess.step, Math.max(Math.abs(near) * Number.EPSILON, Number.MIN_VALUE), Number.MAX_VALUE);
  for (let count = 1, ratio = 2; ; count++) {
    if (near === (startsPast ? least : most)) return [near, near];
    const far = clamp(startsPast ? near - step : near + step, least, most);
    if (isPast(far) !== startsPast) return startsPast ? [far, near] : [near, far];
    near = far;
    if (count > DOUBLINGS) ratio *= ratio;
    step *= ratio;
  }
}

/** Interpolation that needs more evaluations than this is lost among orders of magnitude. */
const PATIENCE = 12;

/** The middle of a bracket by orders of magnitude, or NaN once its ends are within a factor of 4. */
function geometricMiddle(below: number, above: number): number {
  if (below < 0 && above > 0) return 0;
  const [near, far] = [Math.min, Math.max].map((pick) => pick(Math.abs(below), Math.abs(above)));
  const least = Math.max(near, Number.MIN_VALUE);
  return far > 4 * least ? Math.sign(below + above) * Math.sqrt(least) * Math.sqrt(far) : NaN;
}

/** The root of an increasing function between bounds at which it is never evaluated. A root next to a bound is that bound. */
export function increasingRoot(f: (x: number) => number, guess: Guess, lower: number, upper: number): number {
  const [least, most] = [nextAfter(lower, upper), nextAfter(upper, lower)];
  if (least > most) return lower;
  const known = new Map<number, number>();
  const at = (x: number): number => known.get(x) ?? (known.set(x, f(x)).get(x) as number);
  let [below, above] = findBracket((x) => at(x) >= 0, guess, least, most);
  if (below === above) return at(below) === 0 ? below : at(below) > 0 ? lower : upper;
  const narrowing = (x: number): number => {
    if (at(x) >= 0) above = x;
    else below = x;
    return at(x);
  };
  const first = toms748(narrowing, below, above, { ...ieee, maxEvaluations: PATIENCE });
  if (first.converged) return first.root;
  for (let middle; !Number.isNaN((middle = geometricMiddle(below, above)));) narrowing(middle);
  const { root, converged } = toms748(at, below, above, ieee);
  return converged ? root : NaN;
}
