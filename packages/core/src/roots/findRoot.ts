/**
 * A root from a guess alone. The function is sampled ever further from the guess, then at every order of magnitude, and
 * then on a grid. Each change of sign between neighbours is narrowed by TOMS 748, and is passed over if it turns out to be
 * a pole or a jump. Two roots between neighbours show as a dip of |f|, which is followed down by golden section.
 */
import { checkFunction, checkReturned } from '../checks';
import { ldexp } from '../float/bits';
import { Call } from '../policy/call';
import { MathError } from '../policy/errors';
import { ieee } from '../policy/policy';
import { hasNaNArgument, type Point, type RootOptions, type RootResult, Search } from './search';
import { split } from './split';
import { narrow } from './toms748';

/** The first step is this share of the guess. Steps double so many times, and then their ratio does. */
const FIRST_STEP = 1 / 32;
const DOUBLINGS = 12;

/** The second pass takes the powers of 4 up to this one, and down to its reciprocal. */
const MOST_QUARTERINGS = 70;
const GRID_POINTS = 128;

/** Next to a root the values on the two sides draw together, unless they are already below this share of those further off. */
const NOISE = 1e-6;
/** A zero next to values below this may be an underflow. */
const UNDERFLOW = 1e-280;

const GOLDEN = 0.3819660112501051;
/** A dip whose walls are within this share of its floor does not reach zero. */
const SHALLOW = 0.01;

/** Ends a search from within. */
class Finished {
  constructor(readonly root?: number) {}
}

const isNumber = ({ y }: Point): boolean => y === y;

class RootHunt {
  /** In order of x. */
  private readonly samples: Point[] = [];
  private readonly followedDips = new Set<Point>();
  /** A change of sign that was no root. */
  break: number | undefined;

  constructor(
    private readonly search: Search,
    private readonly options: RootOptions,
    private readonly lower: number,
    private readonly upper: number,
  ) {}

  private evaluate(x: number): Point {
    if (this.search.exhausted) throw new Finished();
    return this.search.evaluate(x);
  }

  /** Adds a point to the samples, and looks into the intervals on both sides of it. */
  sample(x: number): void {
    const { samples } = this;
    const within = Math.min(Math.max(x, this.lower, -Number.MAX_VALUE), this.upper, Number.MAX_VALUE);
    if (samples.some((point) => point.x === within)) return;
    const point = this.evaluate(within);
    const place = samples.filter((other) => other.x < within).length;
    const [before, after] = [samples[place - 1], samples[place]];
    samples.splice(place, 0, point);
    if (before) this.inspect(before, point);
    if (after) this.inspect(after, point);
  }

  private inspect(p: Point, q: Point): void {
    if (isNumber(p) !== isNumber(q)) return isNumber(p) ? this.approachEdge(p, q) : this.approachEdge(q, p);
    if ((p.y === 0) !== (q.y === 0)) return p.y === 0 ? this.inspectZero(p, q) : this.inspectZero(q, p);
    if (Math.sign(p.y) * Math.sign(q.y) < 0) this.inspectChange(p, q);
  }

  private remember(...points: Point[]): void {
    this.samples.push(...points.filter((point) => this.samples.every(({ x }) => x !== point.x)));
    this.samples.sort((a, b) => a.x - b.x);
  }

  /** Bisects towards the edge of the function's domain, next to which it may well change sign. */
  private approachEdge(inside: Point, outside: Point): void {
    for (let x = split(inside.x, outside.x); x !== inside.x && x !== outside.x; x = split(inside.x, outside.x)) {
      const point = this.evaluate(x);
      if (isNumber(point)) this.inspect(inside, point);
      [inside, outside] = isNumber(point) ? [point, outside] : [inside, point];
    }
    this.remember(inside, outside);
  }

  /** A zero is a root, unless f drops into a stretch of zeros, as it does by underflow on its way to a limit. */
  private inspectZero(found: Point, beside: Point): void {
    const close = this.evaluate(found.x + ldexp(beside.x / 2 - found.x / 2, -12));
    if (Math.abs(close.y) > UNDERFLOW) throw new Finished(found.x);
    let [zero, other] = close.y === 0 ? [close, beside] : [found, close];
    for (let x = split(zero.x, other.x); x !== zero.x && x !== other.x; x = split(zero.x, other.x)) {
      const point = this.evaluate(x);
      if (Math.sign(point.y) * Math.sign(other.y) < 0) this.inspectChange(other, point);
      [zero, other] = point.y === 0 ? [point, other] : [zero, point];
    }
    const isShortStretch = Math.abs(zero.x - found.x) <= Math.abs(close.x - found.x);
    if (isShortStretch || Math.abs(other.y) < Math.abs(this.further(other, zero, beside)) / 2)
      throw new Finished(found.x);
    this.remember(zero, other);
  }

  private inspectChange(p: Point, q: Point): void {
    let [first, second] = [p, q];
    let hole: Point | undefined;
    const f = (x: number): number => {
      const point = this.evaluate(x);
      if (!isNumber(point)) hole = point;
      else if (Math.sign(point.y) === Math.sign(p.y)) first = point;
      else second = point;
      return point.y;
    };
    for (const options of [this.options, {}]) {
      const { root, converged } = narrow(new Search(new Call('findRoot', [], ieee), f, options), first, second);
      if (!converged) break;
      if (second.y === 0 || this.isRoot(first, second, p, q)) throw new Finished(root);
    }
    this.remember(first, second);
    if (!hole || hole.x < first.x === hole.x < second.x) this.break = first.x;
    else for (const end of [first, second]) this.approachEdge(end, hole);
  }

  /** The value a million widths of a bracket out from one end, but no further than `limit`. */
  private further(end: Point, otherEnd: Point, limit: Point): number {
    const reach = ldexp(end.x - otherEnd.x, 20);
    return (Math.abs(reach) < Math.abs(limit.x - end.x) ? this.evaluate(end.x + reach) : limit).y;
  }

  /** Whether the last bracket of a change of sign between p and q holds a root, and not a pole or a jump. */
  private isRoot(first: Point, second: Point, p: Point, q: Point): boolean {
    const gap = Math.abs(first.y - second.y);
    const wider = Math.abs(this.further(first, second, p) - this.further(second, first, q));
    const scale = Math.max(...[p.y, q.y].filter(Number.isFinite).map(Math.abs));
    return gap < wider / 2 || (gap <= NOISE * scale && !(wider > 0 && gap > 16 * wider));
  }

  /** Follows down each sample at which |f| is below that at both its neighbours. */
  followDips(): void {
    const samples = [...this.samples];
    for (let i = 1; i + 1 < samples.length; i++) {
      let [left, floor, right] = samples.slice(i - 1, i + 2);
      const height = (point: Point): number => point.y / floor.y - 1;
      if (!(height(left) > 0 && height(right) > 0) || this.followedDips.has(floor)) continue;
      while (Math.max(height(left), height(right)) > SHALLOW) {
        const far = right.x - floor.x > floor.x - left.x ? right : left;
        const isWide = Math.abs(far.x - floor.x) > 16 * Math.abs(floor.x);
        const x = isWide ? split(floor.x, far.x) : floor.x + GOLDEN * (far.x - floor.x);
        if (x === floor.x || x === far.x) break;
        const point = this.evaluate(x);
        if (!(point.y / floor.y > 0)) {
          this.inspect(floor, point);
          break;
        }
        if (height(point) < 0) [left, floor, right] = far === right ? [floor, point, right] : [left, point, floor];
        else [left, right] = far === right ? [left, point] : [point, right];
      }
      this.remember(floor);
      this.followedDips.add(floor).add(samples[i]);
    }
  }

  run(guess: number): void {
    const unit = Math.abs(guess) || Math.min(1, this.upper - this.lower);
    const both = (centre: number, distance: number): void =>
      [distance, -distance].forEach((d) => this.sample(centre + d));
    this.sample(guess);
    let distance = Math.max(FIRST_STEP * unit, Number.MIN_VALUE);
    for (let count = 0; count < DOUBLINGS; count++, distance *= 2) both(guess, distance);
    this.followDips();
    for (let ratio = 4; distance < Infinity; distance *= ratio, ratio *= 2) both(guess, distance);
    both(guess, Infinity);
    this.sample(0);
    for (let k = 0; k <= MOST_QUARTERINGS; k++) for (const power of [-2 * k, 2 * k]) both(0, ldexp(unit, power));
    this.followDips();
    const isBounded = this.upper - this.lower < Infinity;
    const [from, to] = isBounded ? [this.lower, this.upper] : [guess - 4 * unit, guess + 4 * unit];
    for (let i = 1; i < GRID_POINTS; i++) this.sample(from + (i / GRID_POINTS) * (to - from));
    this.followDips();
    if (this.samples.every(({ y }) => y === 0)) throw new Finished(guess);
  }
}

/**
 * A root of f from a guess alone, in any units. It tries the neighbourhood of the guess first. Boost:
 * `tools::bracket_and_solve_root`. SciPy: `optimize.root_scalar`.
 *
 * It does not take a pole, a jump or an underflow for a root. NaN from f, or a `MathError` that it throws, marks a point
 * outside its domain. To find no root is an evaluation error.
 *
 * @example
 * findRoot((x) => Math.exp(x) - 1e10, 1).root; // 23.02585092994045…
 * findRoot(Math.tan, 1.6, 1.5).root; // 3.141592653589793
 */
export function findRoot(
  f: (x: number) => number,
  guess: number,
  lower = -Infinity,
  upper = Infinity,
  options: RootOptions = {},
): RootResult {
  checkFunction('findRoot: f', f);
  const call = new Call('findRoot', [f, guess, lower, upper], options);
  const probe = (x: number): number => {
    try {
      return checkReturned('findRoot', 'f', x, f(x));
    } catch (error) {
      if (error instanceof MathError) return NaN;
      throw error;
    }
  };
  const search = new Search(call, probe, { maxEvaluations: 2000, ...options });
  if (hasNaNArgument(call)) return search.failed(NaN);
  if (!(guess >= lower && guess <= upper && Number.isFinite(guess))) {
    return search.failed(call.domainError('the guess must be finite, with lower ≤ guess ≤ upper'));
  }
  const { tolerance, absoluteTolerance } = options;
  const hunt = new RootHunt(search, { tolerance, absoluteTolerance }, lower, upper);
  try {
    hunt.run(guess);
  } catch (end) {
    if (!(end instanceof Finished)) throw end;
    return end.root === undefined ? search.outOfEvaluations() : search.found(end.root);
  }
  const seen = hunt.break === undefined ? '' : `; f changes sign at ${hunt.break}, but by a pole or a jump`;
  return search.failed(call.evaluationError(`no root was found${seen}`));
}
