/** What the root finders share: their options and result, the count of evaluations, and the hunt for a sign change. */
import { checkInteger, checkTolerance } from '../checks';
import type { Call } from '../policy/call';
import { showCall } from '../policy/show';
import type { Policy } from '../policy/policy';
import { split } from './split';

/** A policy, and when to stop. */
export interface RootOptions extends Policy {
  /** The error allowed, as a fraction of the root. The default, 2⁻⁵², asks for every digit. */
  readonly tolerance?: number;
  /** An error allowed besides. The default is 0, which also finds a root at or near 0 in full. */
  readonly absoluteTolerance?: number;
  /** To need more calls of `f` than this is an evaluation error. The default is 1000. */
  readonly maxEvaluations?: number;
}

export interface RootResult {
  readonly root: number;
  /** How many times `f` was called. */
  readonly evaluations: number;
  /** False when an argument was NaN, or when an error was raised and the policy chose `root`. */
  readonly converged: boolean;
}

/** A point, and the function's value there. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Whether a root lies between two points or at one of them. False if either value is NaN. */
export function enclose(p: Point, q: Point): boolean {
  return Math.sign(p.y) * Math.sign(q.y) <= 0;
}

export function nearerZero(p: Point, q: Point): Point {
  return Math.abs(q.y) < Math.abs(p.y) ? q : p;
}

/** One run of a root finder. */
export class Search {
  private readonly relative: number;
  private readonly absolute: number;
  private readonly maxEvaluations: number;
  private evaluations = 0;
  private best: Point = { x: NaN, y: Infinity };

  constructor(
    readonly call: Call,
    private readonly f: (x: number) => number,
    { tolerance = Number.EPSILON, absoluteTolerance = 0, maxEvaluations = 1000 }: RootOptions,
  ) {
    this.relative = checkTolerance(`${call.name}: options.tolerance`, tolerance);
    this.absolute = checkTolerance(`${call.name}: options.absoluteTolerance`, absoluteTolerance);
    this.maxEvaluations = checkInteger(`${call.name}: options.maxEvaluations`, maxEvaluations, 2);
  }

  get exhausted(): boolean {
    return this.evaluations >= this.maxEvaluations;
  }

  /** The error allowed in a root at x. */
  tolerance(x: number): number {
    return this.relative * Math.abs(x) + this.absolute;
  }

  /** Whether a root at x may be out by `error`. It divides, since the tolerance of a tiny x is subnormal and rounds. */
  allows(error: number, x: number): boolean {
    return error <= this.absolute || (error - this.absolute) / Math.abs(x) <= this.relative;
  }

  evaluate(x: number): Point {
    this.evaluations++;
    const point = { x, y: this.f(x) };
    this.best = nearerZero(this.best, point);
    return point;
  }

  found(root: number): RootResult {
    return { root, evaluations: this.evaluations, converged: true };
  }

  failed(root: number): RootResult {
    return { root, evaluations: this.evaluations, converged: false };
  }

  outOfEvaluations(estimate = this.best.x): RootResult {
    const reason = `no convergence in ${this.evaluations} evaluations (options.maxEvaluations)`;
    return this.failed(this.call.evaluationError(reason, estimate));
  }

  undefinedAt(x: number): RootResult {
    return this.failed(this.call.evaluationError(`f(${x}) is NaN`));
  }

  /**
   * Walks from `start` towards both bounds by turns, in growing strides, and returns the first two points that enclose
   * a root. A NaN is taken for the edge of the function's domain, and becomes the bound on its side.
   */
  findSignChange(start: Point, lower: number, upper: number): [Point, Point] | undefined {
    const walks = [upper, lower].map((bound) => ({ last: start, bound }));
    for (let walk = walks.shift(); walk && !this.exhausted; walk = walks.shift()) {
      const { last, bound } = walk;
      const middle = split(last.x, bound);
      const x = middle === last.x ? bound : middle;
      if (x === last.x || !Number.isFinite(x)) continue;
      const point = this.evaluate(x);
      if (enclose(last, point)) return [last, point];
      if (x !== bound) walks.push(Number.isNaN(point.y) ? { last, bound: x } : { last: point, bound });
    }
    return undefined;
  }
}

/** Whether an argument after `f` is NaN. Throws a `TypeError` if one is not a number at all. */
export function hasNaNArgument(call: Call): boolean {
  const position = call.args.findIndex((argument, i) => i > 0 && typeof argument !== 'number');
  if (position > 0) {
    const cause = call.args[position] === undefined ? 'is missing' : 'is not a number';
    throw new TypeError(`${showCall(call.name, call.args)}: argument ${position + 1} ${cause}`);
  }
  return call.args.includes(NaN);
}
