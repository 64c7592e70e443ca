/** A strong Wolfe line search (Nocedal and Wright, algorithms 3.5 and 3.6), along a line that the constraint may bend. */
import type { Problem } from './problem';
import type { Slope } from './slope';
import { dot, isFiniteVector, type Vector } from './vectors';

/** The value must fall by this part of what the slope promises, and the slope must flatten to this part of itself. */
const DECREASE = 1e-4;
const CURVATURE = 0.9;

/** A rise of the value by this part of it may be rounding, and then the slope alone decides. */
const NOISE = 16 * Number.EPSILON;

/** With the widening strides, these cross the whole range of doubles. */
const MOST_TRIALS = 100;

/** A step length, with the value and the slope there. The slope is NaN if unknown. */
class Trial {
  step = 0.5;
  value = 0.5;
  slope = 0.5;

  copy(other: Trial): void {
    this.step = other.step;
    this.value = other.value;
    this.slope = other.slope;
  }
}

/** Where the cubic through two trials is least, or the parabola if q has no slope, as a part of the way from p to q. */
function interpolate(p: Trial, q: Trial): number {
  const width = q.step - p.step;
  const start = p.slope * width;
  const excess = q.value - p.value - start;
  const parabola = -start / (2 * excess);
  const cubed = q.slope * width - start - 2 * excess;
  const squared = excess - cubed;
  const cubic = -start / (squared + Math.sqrt(squared * squared - 3 * cubed * start));
  if (!(cubic > 0)) return parabola;
  // After an overshoot, Moré and Thuente's compromise.
  return q.value > p.value && parabola < cubic ? (cubic + parabola) / 2 : cubic;
}

export class LineSearch {
  /** The best point of the last search. */
  readonly x: Vector;
  readonly gradient: Vector;
  gradientError = 0;
  readonly best = new Trial();
  private readonly other = new Trial();
  private readonly trial = new Trial();
  private readonly point: Vector;
  private readonly pointGradient: Vector;
  private readonly projected: Vector;

  constructor(
    private readonly problem: Problem,
    private readonly slope: Slope,
  ) {
    const vector = (): Vector => new Float64Array(problem.start.length);
    this.x = vector();
    this.gradient = vector();
    this.point = vector();
    this.pointGradient = vector();
    this.projected = vector();
  }

  /** Searches from x, where the objective falls at the rate `descent` along `direction`. False if nothing is better. */
  run(x: Vector, value: number, gradient: Vector, direction: Vector, descent: number): boolean {
    const { best, other, trial, point } = this;
    best.step = 0;
    best.value = value;
    best.slope = descent;
    trial.step = 1;
    let isBracketed = false;
    let stride = 2;
    let retreat = 0.5;
    for (let count = 0; count < MOST_TRIALS; count++) {
      for (let i = 0; i < x.length; i++) point[i] = x[i] + trial.step * direction[i];
      trial.value = this.problem.tryPoint(point);
      let promise = 0;
      let isBent = false;
      let moves = false;
      for (let i = 0; i < x.length; i++) {
        promise += gradient[i] * (point[i] - x[i]);
        isBent ||= point[i] !== x[i] + trial.step * direction[i];
        moves ||= point[i] !== x[i];
      }
      if (!moves && (isBracketed || isBent)) break;

      const falls = trial.value <= value + DECREASE * Math.min(promise, 0) && trial.value < best.value;
      const isLevel =
        Math.abs(trial.value - value) <= NOISE * Math.abs(value) && best.value >= value - NOISE * Math.abs(value);
      const needsSlope = falls || isLevel || (this.slope.given !== undefined && trial.value < Infinity);
      trial.slope = needsSlope ? this.slopeAlong(x, direction) : NaN;
      const isUsable = (falls || isLevel) && trial.slope === trial.slope;
      // A bent path has corners, where the slope may never be small.
      const isFlat = trial.slope >= CURVATURE * descent && (trial.slope <= -CURVATURE * descent || (isBent && falls));
      if (isUsable && (falls || isFlat)) this.keepPoint();
      if (isUsable && isFlat) {
        best.copy(trial);
        return true;
      }

      if (isUsable && falls) {
        const hasTurned = trial.slope * (trial.step - best.step) > 0;
        if (hasTurned || !isBracketed) other.copy(best);
        isBracketed ||= hasTurned;
        best.copy(trial);
      } else if (isBent && best.step > 0) {
        break;
      } else if (isBracketed || !(isUsable && trial.slope < 0)) {
        other.copy(trial);
        isBracketed = true;
      }

      if (!isBracketed) {
        stride *= 2;
        trial.step *= falls ? Math.min(Math.max(interpolate(other, best), 2) || stride, stride) : stride;
        continue;
      }
      // Each value that is not finite in a row makes the retreat from it faster.
      const isBlind = other.value === Infinity || other.value < best.value;
      retreat = isBlind && best.step === 0 ? retreat / 2 : 0.5;
      const part = isBlind
        ? retreat
        : Math.min(Math.max(interpolate(best, other), best.step > 0 ? 0.1 : 1e-3), 0.9) || 0.5;
      trial.step = best.step + part * (other.step - best.step);
      if (Math.abs(other.step - best.step) <= 1e-6 * best.step) break;
    }
    return best.step > 0;
  }

  /** The rate at which the objective changes along the path, at the trial point; NaN if the gradient is not finite. */
  private slopeAlong(x: Vector, direction: Vector): number {
    const { point, pointGradient, projected, trial } = this;
    const { region } = this.problem;
    this.slope.at(point, trial.value, pointGradient);
    if (!isFiniteVector(pointGradient)) return NaN;
    if (!region.isBox) {
      region.projectGradient(point, pointGradient, projected);
      return dot(projected, direction);
    }
    let sum = 0;
    for (let i = 0; i < x.length; i++) {
      if (direction[i] > 0 ? point[i] < region.upper[i] : point[i] > region.lower[i])
        sum += pointGradient[i] * direction[i];
    }
    return sum;
  }

  private keepPoint(): void {
    this.x.set(this.point);
    this.gradient.set(this.pointGradient);
    this.gradientError = this.slope.error;
  }
}
