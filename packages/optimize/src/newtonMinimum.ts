/**
 * Newton's method on differences, for a few variables. It finds the last digits of a minimum, and its Hessian. The
 * differences follow the principal axes of the last Hessian, so that strongly correlated variables lose no digits.
 */
import { type QuadraticModel, quadraticModel } from './differences/hessian';
import { eigenpairs } from './linearAlgebra/svd';
import { combine, dot, norm, type Vector } from './vectors';

export interface LocalMinimum {
  readonly x: Vector;
  readonly value: number;
  /**
   * Vectors whose outer products add up to the inverse of the Hessian. They are given only at a strict minimum of a
   * function that is smooth there.
   */
  readonly axes?: Vector[];
}

/** Steps are first tried where f bends by the square of this, which suits an f whose changes of about 1 matter. */
const DIFFERENCE_STEP = 5e-4;

/** A model is trusted if its error is within the first, and no curvature is below the second part of its step's own. */
const TRUSTED = 3e-3;
const WELL_CONDITIONED = 0.1;

/** A smaller curvature than this part of its step's own is not known, and is taken to be this. */
const LEAST_CURVATURE = 1e-6;

/** In difference steps: the Newton step that ends the search, and the longest that is tried at first. */
const LAST_STEP = 1e-4;
const LONGEST_STEP = 2000;

const MOST_ITERATIONS = 100;
const MOST_RESCALINGS = 30;

/** A principal axis of a model, along which f(x + t·direction) ≈ f(x) + slope·t + ½·curvature·t². */
interface Axis {
  readonly direction: Vector;
  readonly slope: number;
  readonly curvature: number;
}

function principalAxes({ steps, gradient, hessian, sizes }: QuadraticModel): Axis[] {
  const least = Math.min(...sizes.filter((size) => size > 0), 1);
  const scales = sizes.map((size) => Math.sqrt(least / size));
  const scaled = hessian.map((row, i) => row.map((element, j) => (element * scales[i] * scales[j]) / least));
  return eigenpairs(scaled).map(({ value, vector }) => {
    const weights = vector.map((element, i) => (element * scales[i]) / Math.sqrt(least));
    const direction = combine(new Float64Array(steps.length), weights, steps);
    return { direction, slope: dot(weights, gradient), curvature: value };
  });
}

/** Shortens a step until f falls, or lengthens it while f goes on falling. */
function descend(f: (x: Vector) => number, from: LocalMinimum, step: Vector, mayGrow: boolean): LocalMinimum {
  const at = (t: number): LocalMinimum => {
    const x = combine(from.x, [t], [step]);
    return { x, value: f(x) };
  };
  let best = at(1);
  if (best.value < from.value) {
    for (let t = 2, count = 0; mayGrow && count < MOST_RESCALINGS; t *= 2, count++) {
      const next = at(t);
      if (!(next.value < best.value)) break;
      best = next;
    }
    return best;
  }
  for (let t = 1 / 4, count = 0; count < MOST_RESCALINGS / 2; t /= 4, count++) {
    best = at(t);
    if (best.value < from.value) return best;
  }
  return from;
}

/** @param f Finite at the start. Elsewhere NaN or ∞ marks a point to stay away from. */
export function newtonMinimum(f: (x: Vector) => number, start: Vector): LocalMinimum {
  let point: LocalMinimum = { x: start, value: f(start) };
  let directions = Array.from(start, (xi, i): Vector => {
    return new Float64Array(start.length).fill(DIFFERENCE_STEP * Math.abs(xi) || DIFFERENCE_STEP, i, i + 1);
  });
  for (let count = 0, failures = 0; count < MOST_ITERATIONS && failures < 3; count++) {
    const model = quadraticModel(f, point.x, point.value, directions);
    if (!model.sizes.every((size) => size > 0 && size < Infinity) || !(norm(model.gradient) < Infinity)) break;
    const axes = principalAxes(model);
    const curvatures = axes.map(({ curvature }) => Math.max(Math.abs(curvature), LEAST_CURVATURE));
    const units = axes.map(({ direction }, i) => direction.map((element) => element / Math.sqrt(curvatures[i])));
    // A saddle is left along its axis of negative curvature, even where there is no slope.
    const newton = Float64Array.from(axes, ({ slope, curvature }, i) => {
      const distance = Math.max(Math.abs(slope) / Math.sqrt(curvatures[i]), curvature < 0 ? DIFFERENCE_STEP : 0);
      return slope > 0 ? -distance : distance;
    });
    const length = norm(newton) / Math.sqrt(Math.min(...model.sizes));
    const isTrusted = model.error < TRUSTED && axes.every(({ curvature }) => curvature > WELL_CONDITIONED);
    const cut = Math.min(1, (LONGEST_STEP * DIFFERENCE_STEP * Math.max(1, Math.abs(point.value))) / norm(newton));
    const step = combine(new Float64Array(start.length), newton, units).map((element) => cut * element);

    const next = isTrusted && length < LAST_STEP ? point : descend(f, point, step, !isTrusted || length > 100);
    // Within one difference step the model has been checked, and is a better guide than the values are.
    if (next === point && isTrusted && length < 1) {
      const x = combine(point.x, [1], [step]);
      return { x, value: f(x), axes: units };
    }
    if (!(point.value - next.value > 4 * Number.EPSILON * Math.abs(point.value))) failures++;
    point = next;
    if (point.value === -Infinity) break;
    const reach = DIFFERENCE_STEP * Math.sqrt(Math.max(1, Math.abs(point.value) / 4));
    directions = units.map((unit) => unit.map((element) => reach * element));
  }
  return point;
}
