/** The Jacobian of a vector function by differences, with a step for each variable and an error for each column. */
import { isFiniteVector, norm, type Vector } from '../vectors';
import { extrapolate, searchStep, STEP, type Trial, USABLE } from './step';

/** Where differences of a vector function may be taken. */
export interface VectorDomain {
  readonly lower: Vector;
  readonly upper: Vector;
  /** A new array of the values at x. They are NaN where the function is not defined. */
  probe(x: Vector): Vector;
}

/** The derivatives by one variable. */
export interface Column {
  readonly slopes: Vector;
  /** The error of the slopes, relative to their norm. */
  readonly error: number;
  /** The norm of the noise that the differences have shown in the function's values, or 0 if they have shown none. */
  readonly noise: number;
}

/** The point of the differences, the values there, and the norm of the rounding errors that those are expected to have. */
export interface Centre {
  readonly x: Vector;
  readonly values: Vector;
  readonly rounding: number;
}

interface Difference {
  readonly slopes: Vector;
  /** The norms of the first and of the second difference. */
  readonly rise: number;
  readonly bend: number;
}

/** The error at which the search for a step ends, and that up to which a step is kept from one point to the next. */
const GOAL = 4e-15;
const KEPT_TO = 1e-6;

/** A change of fewer roundings than this is lost in them. */
const LOST = 4;

export class JacobianDifferences {
  private readonly steps: Vector;
  /** The error that each step had when it was chosen. */
  private readonly errors: Vector;

  constructor(private readonly domain: VectorDomain) {
    this.steps = new Float64Array(domain.lower.length);
    this.errors = new Float64Array(domain.lower.length);
  }

  /** From two values, over the last step of the variable while that still serves. */
  quickColumn(centre: Centre, j: number): Column {
    const step = this.steps[j];
    if (step === 0) return this.column(centre, j);
    const { slopes, rise, bend } = this.difference(centre, j, this.shifts(centre.x, j, step, 0), new Map());
    // The third derivative is taken to have the length scale of the second.
    const error = (bend / rise) * (bend / rise) + centre.rounding / rise;
    const isKept = error < Math.min(Math.max(KEPT_TO, 10 * this.errors[j]), USABLE);
    return isKept ? { slopes, error: Math.max(error, this.errors[j]), noise: 0 } : this.column(centre, j);
  }

  /** Extrapolated from four values, over the step that serves best. It is 0 if the variable shows no effect. */
  column(centre: Centre, j: number): Column {
    const first = Math.max(this.steps[j] || STEP * Math.abs(centre.x[j]), 1e-15 * Math.abs(centre.x[j])) || STEP;
    // A step that is about as good as when it was chosen needs no new search.
    const goal = Math.max(GOAL, this.steps[j] > 0 ? Math.min(4 * this.errors[j], KEPT_TO / 1000) : 0);
    const best = searchStep((step) => this.trial(centre, j, step), first, goal);
    const isUsable = best.error < USABLE;
    this.steps[j] = isUsable ? best.step : 0;
    this.errors[j] = best.error;
    if (best.error < 1) return isUsable ? best : { ...best, noise: 0 };
    return { slopes: best.slopes.fill(0), error: 0, noise: 0 };
  }

  private trial(centre: Centre, j: number, step: number): Column & Trial {
    const known = new Map<number, Vector>();
    let shifts = this.shifts(centre.x, j, step, 0);
    let short = this.difference(centre, j, shifts, known);
    if (!(short.rise < Infinity) && shifts[0] * shifts[1] < 0) {
      const side = shifts.find((shift) => isFiniteVector(known.get(shift) as Vector));
      if (side) short = this.difference(centre, j, (shifts = this.shifts(centre.x, j, step, side)), known);
    }
    const long = this.difference(centre, j, [2 * shifts[0], 2 * shifts[1]], known);
    const { slopes } = short;
    for (let i = 0; i < slopes.length; i++) {
      const slope = slopes[i];
      slopes[i] = extrapolate(slope, long.slopes[i]);
      long.slopes[i] -= slope;
    }
    const gap = Math.abs(shifts[0]) * norm(long.slopes);
    const isLost = short.rise + short.bend <= LOST * centre.rounding;
    // Next to a stationary point the slope is small beside the bend, and is known no better than the bend is.
    const excess = short.bend > short.rise && !isLost ? short.bend : 0;
    const error = (gap + centre.rounding + excess) / short.rise;
    return {
      slopes,
      step,
      error: error >= 0 ? error : Infinity,
      // A long step meets larger values than those at the centre, and so larger errors.
      noise: gap * Math.min(1, (Math.abs(centre.x[j]) || step) / step, centre.rounding / Number.EPSILON / short.rise),
      isLong: Math.abs(shifts[0]) < step / 2 && shifts[0] !== 0 ? true : !isLost && !(gap + excess <= centre.rounding),
    };
  }

  /** Two shifts that fit within the bounds when doubled: on both sides if there is room, and no side is asked for. */
  private shifts(x: Vector, j: number, step: number, side: number): [number, number] {
    const [below, above] = [x[j] - this.domain.lower[j], this.domain.upper[j] - x[j]];
    const exact = (shift: number): number => x[j] + shift - x[j];
    if (side === 0 && Math.min(below, above) >= 2 * step) return [exact(step), -exact(step)];
    const isForward = side === 0 ? above >= below : side > 0;
    const near = exact(isForward ? Math.min(step, above / 4) : -Math.min(step, below / 4));
    return [near, 2 * near];
  }

  /** The slopes at the centre of the parabolas through the values there and at two shifts. */
  private difference(centre: Centre, j: number, shifts: [number, number], known: Map<number, Vector>): Difference {
    const { x, values } = centre;
    const slopes = new Float64Array(values.length);
    if (shifts[0] === 0) return { slopes, rise: 0, bend: 0 };
    const [near, far] = shifts.map((shift) => {
      const point = x.slice();
      point[j] = Math.min(Math.max(x[j] + shift, this.domain.lower[j]), this.domain.upper[j]);
      return known.get(shift) ?? (known.set(shift, this.domain.probe(point)).get(shift) as Vector);
    });
    const bends = new Float64Array(values.length);
    const [step, ratio] = [shifts[0], shifts[0] / shifts[1]];
    const weight = step / (step - shifts[1]);
    for (let i = 0; i < values.length; i++) {
      const rise = near[i] - values[i];
      const half = weight * (rise - ratio * (far[i] - values[i]));
      slopes[i] = (rise - half) / step;
      bends[i] = 2 * half;
    }
    return { slopes, rise: Math.abs(step) * norm(slopes), bend: norm(bends) };
  }
}
