/**
 * Algorithm 4.2 of Alefeld, Potra and Shi, "Algorithm 748: Enclosing zeros of continuous functions", ACM TOMS 21 (1995).
 * A round is two steps of inverse cubic interpolation and a secant step of double length, which moves the far end.
 * A round that did no better than bisection ends with one. Here that is `split`, so the bound on the work (four
 * evaluations for each of 80 splits) does not depend on the width of the bracket or the size of the root.
 */
import { checkFunction, checkReturned } from '../checks';
import { Call } from '../policy/call';
import { enclose, hasNaNArgument, nearerZero, type Point, type RootOptions, type RootResult, Search } from './search';
import { split } from './split';

/** The share of the tolerance by which a new point stays clear of the ends. By default that rounds to one ulp. */
const CLEARANCE = 0.7;

/** Where the chord from p to q meets zero, or `stretch` times as far from p. */
function secant(p: Point, q: Point, stretch: number): number {
  return p.x + stretch * (q.x - p.x) * (p.y / (p.y - q.y));
}

/** The zero between a and b of the parabola through three points, by Newton steps from the side that converges. */
function quadratic(a: Point, b: Point, d: Point, steps: number): number {
  const slope = (b.y - a.y) / (b.x - a.x);
  const curvature = ((d.y - b.y) / (d.x - b.x) - slope) / (d.x - a.x);
  let x = Math.sign(curvature) === Math.sign(a.y) ? a.x : b.x;
  for (let i = 0; i < steps; i++) {
    x -= (a.y + (slope + curvature * (x - b.x)) * (x - a.x)) / (slope + curvature * (x - a.x + (x - b.x)));
  }
  return x;
}

/** The value at y = 0 of the polynomial x(y) through the points: Lagrange's form, as a correction to `origin`. */
function inverseInterpolation(origin: number, points: readonly Point[]): number {
  let correction = 0;
  for (const p of points) {
    let term = p.x - origin;
    for (const q of points) if (q !== p) term *= q.y / (q.y - p.y);
    correction += term;
  }
  return origin + correction;
}

/** The ends a < b of the bracket, and the two points last dropped from it. */
interface Bracket {
  readonly a: Point;
  readonly b: Point;
  readonly d?: Point;
  readonly e?: Point;
}

function interpolate({ a, b, d, e }: Bracket, newtonSteps: number): number {
  if (!d) return secant(a, b, 1);
  const x = e ? inverseInterpolation(nearerZero(a, b).x, [a, b, d, e]) : NaN;
  return x >= a.x && x <= b.x ? x : quadratic(a, b, d, newtonSteps);
}

function doubleSecant({ a, b }: Bracket): number {
  const near = nearerZero(a, b);
  const x = secant(near, near === a ? b : a, 2);
  return Math.abs(x - near.x) <= (b.x - a.x) / 2 ? x : NaN;
}

/** Moves a proposal clear of the ends. Where it is of no use, bisects. */
function safeguard(search: Search, { a, b }: Bracket, proposal: number): number {
  const usable = proposal >= a.x && proposal <= b.x && Number.isFinite(a.y - b.y);
  const least = a.x + CLEARANCE * search.tolerance(a.x);
  const most = b.x - CLEARANCE * search.tolerance(b.x);
  const x = Math.min(Math.max(proposal, least), most);
  return usable && x > a.x && x < b.x ? x : split(a.x, b.x);
}

/** Narrows two finite points that enclose a root down to the tolerance. */
export function narrow(search: Search, p: Point, q: Point): RootResult {
  let bracket: Bracket = p.x < q.x ? { a: p, b: q } : { a: q, b: p };
  let roundMiddle = NaN;
  // The first secant step stands before the rounds.
  for (let step = -1; ; step = (step + 1) % 4) {
    const { a, b, d } = bracket;
    const best = nearerZero(a, b);
    const middle = split(a.x, b.x);
    const tight = search.allows(b.x - a.x, Math.min(Math.abs(a.x), Math.abs(b.x)));
    if (best.y === 0 || tight || middle === a.x || middle === b.x) return search.found(best.x);
    if (search.exhausted) return search.outOfEvaluations(best.x);

    if (step === 0) roundMiddle = middle;
    if (step === 3 && (roundMiddle <= a.x || roundMiddle >= b.x)) continue;
    const proposal = step < 2 ? interpolate(bracket, step + 2) : step === 2 ? doubleSecant(bracket) : middle;
    let c = search.evaluate(safeguard(search, bracket, proposal));
    // Bisection favours 0, where a formula such as sin(x)/x has a hole.
    if (c.x === 0 && Number.isNaN(c.y) && !search.exhausted) c = search.evaluate(split(0, b.x));
    if (Number.isNaN(c.y)) return search.undefinedAt(c.x);
    bracket = enclose(a, c) ? { a, b: c, d: b, e: d } : { a: c, b, d: a, e: d };
  }
}

/**
 * A point between `lower` and `upper` where f is zero or changes sign, found without derivatives.
 * Boost: `tools::toms748_solve`. SciPy: `optimize.toms748`.
 *
 * f must have opposite signs at the bounds, or else it is a domain error. It may be infinite there. An infinite bound
 * is never evaluated: a search goes towards it until the sign changes. A jump or a pole is a change of sign too.
 *
 * @example
 * toms748((x) => x * x * x - 8, 0, Infinity).root; // 2
 */
export function toms748(f: (x: number) => number, lower: number, upper: number, options: RootOptions = {}): RootResult {
  checkFunction('toms748: f', f);
  const call = new Call('toms748', [f, lower, upper], options);
  const search = new Search(call, (x) => checkReturned('toms748', 'f', x, f(x)), options);
  if (hasNaNArgument(call)) return search.failed(NaN);
  if (lower > upper || lower === Infinity || upper === -Infinity) {
    return search.failed(call.domainError('the bounds must have lower ≤ upper, and hold a finite number'));
  }

  let start = search.evaluate([lower, upper, 0].find(Number.isFinite) as number);
  if (Number.isNaN(start.y) && upper === Infinity && lower === -Infinity) start = search.evaluate(1);
  if (start.y === 0) return search.found(start.x);
  if (Number.isNaN(start.y)) return search.undefinedAt(start.x);

  if (Number.isFinite(lower) && Number.isFinite(upper)) {
    const end = search.evaluate(upper);
    if (Number.isNaN(end.y)) return search.undefinedAt(upper);
    if (enclose(start, end)) return narrow(search, start, end);
    return search.failed(call.domainError(`f must change sign between the bounds, but is ${start.y} and ${end.y}`));
  }
  const ends = search.findSignChange(start, lower, upper);
  if (ends) return narrow(search, ...ends);
  if (search.exhausted) return search.outOfEvaluations();
  return search.failed(call.domainError('f must change sign between the bounds, but no change was found'));
}
