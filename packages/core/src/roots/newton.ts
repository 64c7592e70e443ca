/**
 * Newton's and Halley's methods, safeguarded. Steps stay inside the bounds, and inside the bracket once the sign has
 * changed. When the derivatives stop helping, TOMS 748 finishes from the values alone.
 */
import { checkFunction } from '../checks';
import { Call } from '../policy/call';
import { show } from '../policy/show';
import { enclose, hasNaNArgument, type Point, type RootOptions, type RootResult, Search } from './search';
import { split } from './split';
import { narrow } from './toms748';

/** Enough for a double root, where each step gains one bit. */
const MAX_STEPS = 100;

/** So many poor steps show that the derivatives are not helping. */
const MAX_SETBACKS = 4;

/** Inside a bracket, a step that leaves more than this share of |f| is poor: interpolation would do better. */
const BRACKETED_PROGRESS = 0.2;

/** Steps are also tiny next to a pole. But a step towards a root of any multiplicity leaves under 1/e of |f|. */
const ROOT_PROGRESS = 0.5;

/** Halley's correction may change a step by this factor. A larger one comes from a turning point, not from the root. */
const MAX_CORRECTION = 10;

/** f and its derivatives at a point. */
type Jet = ArrayLike<number>;

function halleyStep(newtonStep: number, jet: Jet): number {
  const divisor = 1 - (newtonStep * (jet[2] / jet[1])) / 2;
  return divisor > 1 / MAX_CORRECTION && divisor < MAX_CORRECTION ? newtonStep / divisor : newtonStep;
}

function checkJet(caller: string, x: number, jet: Jet, length: number): Jet {
  for (let i = 0; i < length; i++) {
    if (typeof jet?.[i] === 'number') continue;
    const form = length === 2 ? '[value, derivative]' : '[value, derivative, second derivative]';
    throw new TypeError(`${caller}: f(${show(x)}) must give the numbers ${form}, not ${show(jet)}`);
  }
  return jet;
}

function solve(
  name: 'newton' | 'halley',
  f: (x: number) => Jet,
  guess: number,
  lower: number,
  upper: number,
  options: RootOptions,
): RootResult {
  checkFunction(`${name}: f`, f);
  const call = new Call(name, [f, guess, lower, upper], options);
  let jet: Jet = [];
  const search = new Search(call, (x) => (jet = checkJet(name, x, f(x), name === 'halley' ? 3 : 2))[0], options);
  if (hasNaNArgument(call)) return search.failed(NaN);
  if (!(lower <= guess && guess <= upper && Number.isFinite(guess))) {
    return search.failed(call.domainError('the guess must be finite, with lower ≤ guess ≤ upper'));
  }
  const start = search.evaluate(guess);
  if (Number.isNaN(start.y)) return search.undefinedAt(guess);

  let point = start;
  /** The nearest point known where f has the other sign. */
  let opposite: Point | undefined;
  let progress = 1;
  for (let steps = 0, setbacks = 0; steps < MAX_STEPS && setbacks < MAX_SETBACKS; steps++) {
    if (point.y === 0) return search.found(point.x);
    const low = opposite ? Math.min(point.x, opposite.x) : lower;
    const high = opposite ? Math.max(point.x, opposite.x) : upper;
    const newtonStep = point.y / jet[1];
    if (!Number.isFinite(newtonStep) || !Number.isFinite(jet[1])) break;
    let x = point.x - (name === 'halley' ? halleyStep(newtonStep, jet) : newtonStep);
    const inside = x >= low && x <= high && Number.isFinite(x);
    const tiny = x === point.x || search.allows(Math.abs(newtonStep), point.x);
    if (inside && tiny && progress <= ROOT_PROGRESS) return search.found(x);
    if (search.exhausted) return search.outOfEvaluations();

    if (x === point.x) x -= Math.sign(newtonStep) * Math.max(Number.EPSILON * Math.abs(x), Number.MIN_VALUE);
    if (opposite && !(x > low && x < high)) break;
    if (!(x >= low && x <= high && Number.isFinite(x))) x = split(point.x, newtonStep > 0 ? low : high);
    const next = search.evaluate(x);
    if (Number.isNaN(next.y)) break;
    if (enclose(point, next)) opposite = point;
    progress = Math.abs(next.y / point.y);
    if (!(progress < (opposite ? BRACKETED_PROGRESS : 1))) setbacks++;
    point = next;
  }

  if (point.y === 0) return search.found(point.x);
  const ends: [Point, Point] | undefined = opposite ? [point, opposite] : search.findSignChange(start, lower, upper);
  if (ends) return narrow(search, ...ends);
  if (search.exhausted) return search.outOfEvaluations();
  return search.failed(call.evaluationError('the steps did not converge, and no change of sign was found'));
}

/**
 * A root of f between `lower` and `upper`, by Newton's method from `guess`. Boost: `tools::newton_raphson_iterate`.
 *
 * `f` returns its value and its derivative. The bounds may be infinite, and f need not change sign between them.
 * A flat derivative, a cycle, or a step to where f is NaN falls back on bracketing. To find no root is an
 * evaluation error.
 *
 * @example
 * newton((x) => [x * x - 9, 2 * x], 1, 0, Infinity).root; // 3
 */
export function newton(
  f: (x: number) => readonly [value: number, derivative: number],
  guess: number,
  lower = -Infinity,
  upper = Infinity,
  options: RootOptions = {},
): RootResult {
  return solve('newton', f, guess, lower, upper, options);
}

/**
 * As {@link newton}, by Halley's method: the second derivative makes each step triple the correct digits.
 * Boost: `tools::halley_iterate`.
 *
 * @example
 * halley((x) => [x * x - 9, 2 * x, 2], 1, 0, Infinity).root; // 3
 */
export function halley(
  f: (x: number) => readonly [value: number, derivative: number, secondDerivative: number],
  guess: number,
  lower = -Infinity,
  upper = Infinity,
  options: RootOptions = {},
): RootResult {
  return solve('halley', f, guess, lower, upper, options);
}
