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

/** The step from `best` to the vertex of the parabola through three points. */
function parabolicStep(best: Point, second: Point, third: Point): number {
  const r = (best.x - second.x) * (best.y - third.y);
  const q = (best.x - third.x) * (best.y - second.y);
  return ((best.x - second.x) * r - (best.x - third.x) * q) / (2 * (q - r));
}

/** Brent's iteration (1973). `allowed` gives the error allowed at x. */
function narrow(
  at: (x: number) => Point,
  [lower, upper]: number[],
  start: Point,
  allowed: (x: number) => number,
  maxIterations: number,
): { best: Point; iterations: number; isNarrow: boolean } {
  let [best, second, third] = [start, start, start];
  let [step, stepBefore] = [0, 0];
  for (let iterations = 0; ; iterations++) {
    const least = allowed(best.x) / 2;
    const isNarrow = Math.max(best.x - lower, upper - best.x) <= 2 * least;
    if (isNarrow || iterations === maxIterations || best.y === -Infinity) return { best, iterations, isNarrow };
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

/**
 * A local minimum of a function of one variable from a to b, by Brent's method. Boost: `brent_find_minima`. SciPy:
 * `minimize_scalar(method='bounded')`.
 *
 * The minimum may be a bound. NaN counts as higher than any number.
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
    const y = f(x);
    evaluations++;
    if (typeof y !== 'number') throw new TypeError(`brentMinimize: f(${x}) must give a number, not ${show(y)}`);
    return { x, y: y === y ? y : Infinity };
  };
  const [lower, upper] = a < b ? [a, b] : [b, a];
  let start = { x: NaN, y: Infinity };
  for (const part of STARTS) {
    if (start.y === Infinity) start = at(Math.min(Math.max((1 - part) * lower + part * upper, lower), upper));
  }
  if (start.y === Infinity) call.evaluationError(`f is NaN or Infinity at all ${STARTS.length} points tried`);

  const relative = Math.max(tolerance, 4 * Number.EPSILON);
  const absolute = Math.max(1e-4 * relative * Math.min(1, upper - lower), 4 * Number.MIN_VALUE);
  const allowed = (x: number): number => relative * Math.abs(x) + absolute;
  const { best: inner, iterations, isNarrow } = narrow(at, [lower, upper], start, allowed, maxIterations);
  const bounds = [lower, upper].filter((x) => Math.abs(x - inner.x) <= 2 * allowed(inner.x)).map(at);
  const best = bounds.reduce((p, q) => (q.y <= p.y ? q : p), inner);

  const isBounded = best.y > -Infinity;
  const ending = isNarrow ? 'the bracket is within the tolerance' : `reached ${maxIterations} iterations`;
  const reason = isBounded ? ending : 'diverged: f is -Infinity';
  return { x: best.x, objectiveValue: best.y, iterations, evaluations, converged: isNarrow && isBounded, reason };
}
