/** The gradient and the Hessian by extrapolated central differences, along any directions. */
import type { Vector } from '../vectors';
import { extrapolate, searchStep, type Trial, USABLE } from './step';

/** f(x + Σ zᵢ·stepsᵢ) ≈ f(x) + gradientᵀz + ½·zᵀ·hessian·z. */
export interface QuadraticModel {
  /** The directions, each with the length of its step. */
  readonly steps: Vector[];
  readonly gradient: Vector;
  readonly hessian: Vector[];
  /** For each step, a size of the change of f that does not vanish where f is straight. */
  readonly sizes: Vector;
  /** The largest error of an element of the Hessian, relative to those sizes. */
  readonly error: number;
}

/** The error at which the search for a step ends. */
const GOAL = 2e-6;

/** Extrapolation removes most of the truncation and none of the rounding, so a rounding counts this many times. */
const ROUNDINGS = 400;

/** The share of the first difference in the size of a change. */
const SLOPE_SHARE = 1e-3;

interface Line extends Trial {
  readonly shift: Vector;
  readonly slope: number;
  /** Second differences over the step and over twice the step, both reduced to one step. */
  readonly bends: [number, number];
  readonly size: number;
}

function alongLine(f: (x: Vector) => number, x: Vector, value: number, shift: Vector, step: number): Line {
  const [back, behind, ahead, far] = [-2, -1, 1, 2].map((t) => f(x.map((xi, i) => xi + t * shift[i])) - value);
  const slopes = [(ahead - behind) / 2, (far - back) / 4];
  const bends: [number, number] = [ahead + behind, (far + back) / 4];
  const size = Math.abs(bends[0]) + SLOPE_SHARE * Math.abs(slopes[0]);
  const skew = (slopes[1] - slopes[0]) / size;
  const truncation = Math.abs(bends[1] - bends[0]) / size + skew * skew;
  const rounding = (ROUNDINGS * Number.EPSILON * Math.abs(value)) / size;
  const error = truncation + rounding;
  const isLong = !(size < Infinity && Math.abs(bends[1]) < Infinity) || (rounding < USABLE && truncation > rounding);
  const slope = extrapolate(slopes[0], slopes[1]);
  return { step, error: error >= 0 ? error : Infinity, isLong, shift, slope, bends, size };
}

/** The model at x, where f is `value`. The length of each direction is the first step that is tried along it. */
export function quadraticModel(
  f: (x: Vector) => number,
  x: Vector,
  value: number,
  directions: readonly Vector[],
): QuadraticModel {
  const lines = directions.map((direction) => {
    // A shift that x can take exactly spares a variable with a large offset all rounding.
    const attempt = (step: number): Line =>
      alongLine(
        f,
        x,
        value,
        x.map((xi, i) => xi + step * direction[i] - xi),
        step,
      );
    return searchStep(attempt, 1, GOAL);
  });
  let error = Math.max(...lines.map((line) => line.error));
  const hessian = lines.map(() => new Float64Array(lines.length));
  lines.forEach((line, i) => {
    hessian[i][i] = extrapolate(...line.bends);
    for (const [j, other] of lines.slice(0, i).entries()) {
      const diagonal = line.shift.map((shift, k) => shift + other.shift[k]);
      const { bends } = alongLine(f, x, value, diagonal, 1);
      const [short, long] = bends.map((bend, k) => (bend - line.bends[k] - other.bends[k]) / 2);
      const gap = Math.abs(long - short) / (Math.sqrt(line.size) * Math.sqrt(other.size));
      error = gap >= 0 ? Math.max(error, gap) : Infinity;
      hessian[i][j] = hessian[j][i] = gap < 1 ? extrapolate(short, long) : 0;
    }
  });
  return {
    steps: lines.map((line) => line.shift),
    gradient: Float64Array.from(lines, (line) => line.slope),
    hessian,
    sizes: Float64Array.from(lines, (line) => line.size),
    error,
  };
}
