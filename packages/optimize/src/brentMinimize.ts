import { Call, checkFunction, checkInteger, checkOptions, show } from '@sf/core/internal';
import { checkPositive } from './checks';

export interface BrentOptions {
  /** The error allowed in x, as a fraction of it. The default, √ε, is all that the values of a smooth f can tell. */
  readonly tolerance?: number;
  /** The default, 5000, is enough to narrow any range. */
  readonly maxIterations?: number;
}

export interface BrentResult {
  readonly x: number;
  readonly objectiveValue: number;
  readonly iterations: number;
  readonly evaluations: number;
  readonly converged: boolean;
  readonly reason: string;
}

interface Point {
  readonly x: number;
  readonly y: number;
}

const GOLDEN_SECTION = 0.3819660112501051;

/** Where to look for a finite value, as parts of the range. */
const STARTS = [GOLDEN_SECTION, 0.5, 0.75, 0.25, 0.125, 0.875, 0.625, 0.01, 0.99, 0, 1];

/** Next to 0 the error allowed is at first this part of the tolerance, and of the range or 1. */
const NEAR_ZERO = 1e-4;

/** While values still differ within that error, x may be in a small unit, and the search goes on to this part of it. */
const SMALL_UNITS = 1e-24;

/** Beyond this multiple of the range, the size of x is only an offset, and does not widen the error allowed. */
const OFFSET = 100;

/** No error less than this part of x is asked for. */
const FINEST = 4 * Number.EPSILON;

/** The step from `best` to the vertex of the parabola through three points. */
function parabolicStep(best: Point, second: Point, third: Point): number {
  const r = (best.x - second.x) * (best.y - third.y);
  const q = (best.x - third.x) * (best.y - second.y);
  return ((best.x - second.x) * r - (best.x - third.x) * q) / (2 * (q - r));
}

/** Brent's iteration (1973). `allowed` gives the error allowed at x, with its absolute part cut to a `part`. */
function narrow(
  at: (x: number) => Point,
  [lower, upper]: number[],
  start: Point,
  allowed: (x: number, part?: number) => number,
  maxIterations: number,
): { best: Point; iterations: number; isNarrow: boolean } {
  let [best, second, third] = [start, start, start];
  let [step, stepBefore] = [0, 0];
  let isNarrow = false;
  for (let iterations = 0; ; iterations++) {
    const reach = Math.max(best.x - lower, upper - best.x);
    isNarrow ||= reach <= allowed(best.x);
    const least = allowed(best.x, isNarrow ? SMALL_UNITS : 1) / 2;
    const isLevel = third.y - best.y <= 4 * Number.EPSILON * Math.abs(best.y);
    if (reach <= 2 * least || (isNarrow && isLevel) || iterations === maxIterations || best.y === -Infinity)
      return { best, iterations, isNarrow };
    const far = best.x - lower > upper - best.x ? lower : upper;
    const parabolic = parabolicStep(best, second, third);
    const target = best.x + parabolic;
    if (
      Math.abs(parabolic) < Math.abs(stepBefore) / 2 &&
      Math.abs(stepBefore) > least &&
      target > lower &&
      target < upper
    ) {
      stepBefore = step;
      step = Math.min(target - lower, upper - target) < 2 * least ? Math.sign(far - best.x) * least : parabolic;
    } else {
      stepBefore = far - best.x;
      step = GOLDEN_SECTION * far - GOLDEN_SECTION * best.x;
    }
    const trial = at(best.x + (Math.abs(step) >= least ? step : step < 0 ? -least : least));
    const isBetter = trial.y <= best.y;
    const outer = isBetter ? best.x : trial.x;
    if (trial.x < best.x === isBetter) upper = outer;
    else lower = outer;
    if (isBetter) [best, second, third] = [trial, best, second];
    else if (trial.y <= second.y || second === best) [second, third] = [trial, second];
    else if (trial.y <= third.y || third === best || third === second) third = trial;
  }
}

/** The lower of f at a bound and a `step` inside it. Where f is not finite there, the step grows towards `inner`. */
function lowestNextTo(at: (x: number) => Point, bound: number, step: number, inner: number): Point {
  const edge = at(bound);
  let inside = at(bound + step);
  const reach = Math.abs(inner / 2 - bound / 2) / 8;
  for (let count = 0; inside.y === Infinity && Math.abs(32 * step) < reach && count < 10; count++) {
    step *= 32;
    inside = at(bound + step);
  }
  return edge.y <= inside.y ? edge : inside;
}

/**
 * A local minimum of a function of one variable from a to b, by Brent's method. Boost: `brent_find_minima`. SciPy:
 * `minimize_scalar(method='bounded')`.
 *
 * The result is never higher than `f` is at a bound or next to one. NaN counts as higher than any number, and so does an
 * error that `f` throws when it is only looked at there.
 *
 * @example
 * brentMinimize(Math.cos, 2, 5).x; // 3.1415926…
 */
export function brentMinimize(f: (x: number) => number, a: number, b: number, options: BrentOptions = {}): BrentResult {
  checkFunction('brentMinimize: f', f);
  checkOptions('brentMinimize', options, ['tolerance', 'maxIterations']);
  const { tolerance = Math.sqrt(Number.EPSILON), maxIterations = 5000 } = options;
  checkPositive('brentMinimize: options.tolerance', tolerance);
  checkInteger('brentMinimize: options.maxIterations', maxIterations, 0);
  if (typeof a !== 'number' || typeof b !== 'number') {
    throw new TypeError(`brentMinimize: the bounds must be numbers, not ${show(a)} and ${show(b)}`);
  }
  const call = new Call('brentMinimize', [f, a, b], undefined);
  if (!Number.isFinite(a) || !Number.isFinite(b)) call.domainError('the bounds must be finite');

  let evaluations = 0;
  const at = (x: number): Point => {
    evaluations++;
    const y = f(x);
    if (typeof y !== 'number') throw new TypeError(`brentMinimize: f(${x}) must give a number, not ${show(y)}`);
    return { x, y: y === y ? y : Infinity };
  };
  const [lower, upper] = a < b ? [a, b] : [b, a];
  let start = { x: NaN, y: Infinity };
  for (const part of STARTS) {
    if (start.y === Infinity) start = at(Math.min(Math.max((1 - part) * lower + part * upper, lower), upper));
  }
  if (start.y === Infinity) call.evaluationError(`f is NaN or Infinity at all ${STARTS.length} points tried`);

  const relative = Math.max(tolerance, FINEST);
  const absolute = NEAR_ZERO * relative * Math.min(1, upper - lower);
  const allowed = (x: number, part = 1): number =>
    Math.max(relative * Math.min(Math.abs(x), OFFSET * (upper - lower)), FINEST * Math.abs(x)) +
    Math.max(part * absolute, 4 * Number.MIN_VALUE);
  let { best, iterations, isNarrow } = narrow(at, [lower, upper], start, allowed, maxIterations);

  const probe = (x: number): Point => {
    try {
      return at(x);
    } catch {
      return { x, y: Infinity };
    }
  };
  for (const [bound, direction] of [
    [lower, 1],
    [upper, -1],
  ]) {
    const isReached = Math.abs(bound - best.x) <= 2 * allowed(best.x);
    const edge = isReached ? probe(bound) : lowestNextTo(probe, bound, direction * allowed(bound), best.x);
    if (isReached && edge.y <= best.y) best = edge;
    if (!(edge.y < best.y)) continue;
    // There is another minimum between the first and this bound.
    const bracket = direction > 0 ? [bound, best.x] : [best.x, bound];
    const other = narrow(probe, bracket, edge, allowed, maxIterations - iterations);
    best = edge.x === bound && edge.y <= other.best.y ? edge : other.best;
    iterations += other.iterations;
    isNarrow = other.isNarrow;
  }

  const isBounded = best.y > -Infinity;
  const ending = isNarrow ? 'the bracket is within the tolerance' : `reached ${maxIterations} iterations`;
  const reason = isBounded ? ending : 'diverged: f is -Infinity';
  return { x: best.x, objectiveValue: best.y, iterations, evaluations, converged: isNarrow && isBounded, reason };
}
