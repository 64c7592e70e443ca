import { checkNumber, isList } from '@sf/core/internal';
import { maxNorm, norm, type Vector } from './vectors';

/**
 * Moves x, in place, to a feasible point. One of your own may return that point as an array instead. It should leave a
 * feasible x alone, and pick the nearest.
 */
export type Constraint = (x: Float64Array) => void;

type Bound = number | ArrayLike<number>;

/** What the optimizers may know about a constraint. The symbols are shared by the ESM and CommonJS copies. */
const BOUNDS = /* @__PURE__ */ Symbol.for('sf.bounds');
const NEAREST = /* @__PURE__ */ Symbol.for('sf.nearest');
type Described = Constraint & { [BOUNDS]?: readonly [Bound, Bound]; [NEAREST]?: Constraint };

export const boundAt = (bound: Bound, i: number): number => (typeof bound === 'number' ? bound : bound[i]);

export function boundsOf(constraint: Described): readonly [min: Bound, max: Bound] | undefined {
  return constraint[BOUNDS];
}

/** The Euclidean projection onto the same set. Rescaling instead would come to rest at points that are no minima. */
export function projectionOf(constraint: Described): Constraint {
  return constraint[NEAREST] ?? constraint;
}

/** The same constraint, with any point that it returns copied into x. */
export function inPlace(constraint: Described): Constraint {
  if (BOUNDS in constraint || NEAREST in constraint) return constraint;
  return (x) => {
    const returned: unknown = constraint(x);
    if (returned === x || !isList(returned)) return;
    const point = Float64Array.from(returned as ArrayLike<number>);
    // One that works in place may return an array by the way: a part of x, or what `map` makes of no values.
    if (point.every(Number.isNaN) && point.length === x.length) return;
    if (point.length === x.length) return x.set(point);
    if (point.length < x.length && point.every((value) => x.includes(value) || value !== value)) return;
    throw new RangeError(
      `minimize: the constraint gave an array of length ${point.length}, and x has length ${x.length}`,
    );
  };
}

function withProjection(constraint: Constraint, projection: Constraint): Constraint {
  return Object.assign(constraint, { [NEAREST]: projection });
}

function checkRadius(caller: string, radius: number): void {
  checkNumber(`${caller}: radius`, radius, 'a number from 0 up', (r) => r >= 0);
}

/** Makes x·radius/size of x. */
function rescale(x: Vector, size: number, radius: number): void {
  for (let i = 0; i < x.length; i++) x[i] = (x[i] / size) * radius;
}

/** Scales x to the size `radius` by a norm. A vector whose norm overflows is scaled down first. */
function scaleTo(x: Vector, radius: number, normOf: (x: Vector) => number): void {
  if (normOf(x) === Infinity) rescale(x, maxNorm(x), 1);
  rescale(x, normOf(x), radius);
}

function l1Norm(x: Vector): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += Math.abs(x[i]);
  return sum;
}

/**
 * Lowers each size by the one amount that leaves `total`, with none below 0 (Michelot, 1986). The size is |xᵢ| if
 * `keepsSigns`, and xᵢ if not. Sizes count from the largest, so a huge x keeps the digits of `total`.
 */
function shrinkTo(x: Vector, total: number, keepsSigns: boolean): void {
  let top = -Infinity;
  for (let i = 0; i < x.length; i++) top = Math.max(top, keepsSigns ? Math.abs(x[i]) : x[i]);
  let level = -total;
  for (let before = x.length + 1; ;) {
    let sum = 0;
    let count = 0;
    for (let i = 0; i < x.length; i++) {
      const size = (keepsSigns ? Math.abs(x[i]) : x[i]) - top;
      if (size < level) continue;
      sum += size;
      count++;
    }
    if (count >= before) break;
    before = count;
    level = (sum - total) / count;
  }
  for (let i = 0; i < x.length; i++) {
    const size = Math.max((keepsSigns ? Math.abs(x[i]) : x[i]) - top - level, 0);
    x[i] = keepsSigns && x[i] < 0 ? 0 - size : size;
  }
}

function readBound(name: string, bound: Bound): Bound {
  const check = (value: unknown): number => checkNumber(`box: ${name}`, value, 'a number or numbers', (x) => x === x);
  return isList(bound) ? Float64Array.from(bound as ArrayLike<number>, check) : check(bound);
}

/**
 * Keeps each coordinate from `min` to `max`: one number for all, or one for each. A bound may be infinite. The
 * optimizers of this package never evaluate the objective outside a box, not even for differences.
 *
 * @example
 * const x = Float64Array.of(-3, 7);
 * box(0, [1, 5])(x);
 * [...x]; // [0, 5]
 */
export function box(min: number | ArrayLike<number>, max: number | ArrayLike<number>): Constraint {
  const [lower, upper] = [readBound('min', min), readBound('max', max)];
  const lengths = [lower, upper].filter((bound) => typeof bound !== 'number').map(({ length }) => length);
  if (lengths[0] !== lengths.at(-1)) throw new RangeError(`box: min has length ${lengths[0]}, and max ${lengths[1]}`);
  for (let i = 0; i < (lengths[0] ?? 1); i++) {
    const [from, to] = [boundAt(lower, i), boundAt(upper, i)];
    if (from > to || from === Infinity || to === -Infinity)
      throw new RangeError(`box: nothing lies from ${from} to ${to}`);
  }
  const clip = (x: Vector): void => {
    if (lengths.length > 0 && lengths[0] !== x.length) {
      throw new RangeError(`box: the bounds have length ${lengths[0]}, and x has length ${x.length}`);
    }
    for (let i = 0; i < x.length; i++) x[i] = Math.min(Math.max(x[i], boundAt(lower, i)), boundAt(upper, i));
  };
  return Object.assign(clip, { [BOUNDS]: [lower, upper] });
}

/** Allows every point. */
export const unconstrained: Constraint = /* @__PURE__ */ box(-Infinity, Infinity);

/** Keeps each coordinate from 0 up. It is a box. */
export const nonNegative: Constraint = /* @__PURE__ */ box(0, Infinity);

/**
 * Scales x to Euclidean length 1. The zero vector has no direction, and stays as it is; a run that starts
 * there is moved to the diagonal.
 *
 * @example
 * const x = Float64Array.of(3, 4);
 * unitSphere(x);
 * [...x]; // [0.6, 0.8]
 */
export const unitSphere: Constraint = /* @__PURE__ */ withProjection(
  (x) => {
    if (maxNorm(x) > 0) scaleTo(x, 1, norm);
  },
  (x) => {
    if (maxNorm(x) === 0) x.fill(1);
    scaleTo(x, 1, norm);
  },
);

/**
 * Scales x down to Euclidean length `radius`, if it is longer.
 *
 * @example
 * const x = Float64Array.of(6, 8);
 * l2Ball(5)(x);
 * [...x]; // [3, 4]
 */
export function l2Ball(radius: number): Constraint {
  checkRadius('l2Ball', radius);
  return (x) => {
    if (norm(x) > radius) scaleTo(x, radius, norm);
  };
}

/**
 * Moves x to the nearest point with Σ|xᵢ| ≤ `radius`, which sets its small coordinates to 0.
 *
 * @example
 * const x = Float64Array.of(3, -1);
 * l1BallProjection(2)(x);
 * [...x]; // [2, 0]
 */
export function l1BallProjection(radius: number): Constraint {
  checkRadius('l1BallProjection', radius);
  return (x) => {
    if (l1Norm(x) > radius) shrinkTo(x, radius, true);
  };
}

/**
 * Scales x down until Σ|xᵢ| ≤ `radius`. The optimizers of this package step by `l1BallProjection` in its place.
 *
 * @example
 * const x = Float64Array.of(3, -1);
 * l1Ball(2)(x);
 * [...x]; // [1.5, -0.5]
 */
export function l1Ball(radius: number): Constraint {
  checkRadius('l1Ball', radius);
  const scale = (x: Vector): void => {
    if (l1Norm(x) > radius) scaleTo(x, radius, l1Norm);
  };
  return withProjection(scale, l1BallProjection(radius));
}

/**
 * Moves x to the nearest point with xᵢ ≥ 0 and Σxᵢ = 1.
 *
 * @example
 * const x = Float64Array.of(1, 0.5, -1);
 * simplexProjection(x);
 * [...x]; // [0.75, 0.25, 0]
 */
export function simplexProjection(x: Float64Array): void {
  shrinkTo(x, 1, false);
}

/**
 * Sets negative coordinates to 0 and scales the sum to 1; with no positive one, all become equal. The optimizers of this
 * package step by `simplexProjection` in its place.
 *
 * @example
 * const x = Float64Array.of(3, -1, 1);
 * simplex(x);
 * [...x]; // [0.75, 0, 0.25]
 */
export const simplex: Constraint = /* @__PURE__ */ withProjection((x) => {
  nonNegative(x);
  if (maxNorm(x) === 0) x.fill(1);
  scaleTo(x, 1, l1Norm);
}, simplexProjection);
