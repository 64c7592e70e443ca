/** A strong Wolfe line search (Nocedal and Wright, algorithms 3.5 and 3.6), along a line that is projected onto the feasible set. */
import type { Problem } from './problem';
import type { GradientEvaluator } from './gradient';
import { dot, isFiniteVector, type Vector } from './vectors';

/** The value must fall by this part of what the derivative predicts, and the derivative must shrink to this part of itself. */
const DECREASE = 1e-4;
const CURVATURE = 0.9;

/** A rise of the value by this part of it may be rounding, and then the derivative alone decides. */
const NOISE = 16 * Number.EPSILON;

/** With the growing expansions, these cross the whole range of doubles. */
const MOST_TRIALS = 100;

/** A step length, with the value and the directional derivative there. That is NaN if unknown. */
class Trial {
  step = 0.5;
  value = 0.5;
  derivative = 0.5;

  copy(other: Trial): void {
    this.step = other.step;
    this.value = other.value;
    this.derivative = other.derivative;
  }
}

/** Where the cubic through two trials is least, or the parabola if q has no derivative, as a part of the way from p to q. */
function interpolate(p: Trial, q: Trial): number {
  const width = q.step - p.step;
  const start = p.derivative * width;
  const excess = q.value - p.value - start;
  const parabola = -start / (2 * excess);
  const cubed = q.derivative * width - start - 2 * excess;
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
    private readonly gradients: GradientEvaluator,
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
    best.derivative = descent;
    trial.step = 1;
    let isBracketed = false;
    let expansion = 2;
    let backtracking = 0.5;
    for (let count = 0; count < MOST_TRIALS; count++) {
      for (let i = 0; i < x.length; i++) point[i] = x[i] + trial.step * direction[i];
      trial.value = this.problem.tryPoint(point);
      let predicted = 0;
      let isProjected = false;
      let moves = false;
      for (let i = 0; i < x.length; i++) {
        predicted += gradient[i] * (point[i] - x[i]);
        isProjected ||= point[i] !== x[i] + trial.step * direction[i];
        moves ||= point[i] !== x[i];
      }
      if (!moves && (isBracketed || isProjected)) break;

      const falls = trial.value <= value + DECREASE * Math.min(predicted, 0) && trial.value < best.value;
      const isWithinNoise =
        Math.abs(trial.value - value) <= NOISE * Math.abs(value) && best.value >= value - NOISE * Math.abs(value);
      const needsDerivative = falls || isWithinNoise || (this.gradients.given !== undefined && trial.value < Infinity);
      trial.derivative = needsDerivative ? this.directionalDerivative(x, direction) : NaN;
      const isUsable = (falls || isWithinNoise) && trial.derivative === trial.derivative;
      // A projected path has corners, where the derivative may never be small.
      const meetsCurvature =
        trial.derivative >= CURVATURE * descent && (trial.derivative <= -CURVATURE * descent || (isProjected && falls));
      if (isUsable && (falls || meetsCurvature)) this.keepPoint();
      if (isUsable && meetsCurvature) {
        best.copy(trial);
        return true;
      }

      if (isUsable && falls) {
        const hasTurned = trial.derivative * (trial.step - best.step) > 0;
        if (hasTurned || !isBracketed) other.copy(best);
        isBracketed ||= hasTurned;
        best.copy(trial);
      } else if (isProjected && best.step > 0) {
        break;
      } else if (isBracketed || !(isUsable && trial.derivative < 0)) {
        other.copy(trial);
        isBracketed = true;
      }

      if (!isBracketed) {
        expansion *= 2;
        trial.step *= falls ? Math.min(Math.max(interpolate(other, best), 2) || expansion, expansion) : expansion;
        continue;
      }
      // Each value that is not finite in a row makes the backtracking faster.
      const cannotInterpolate = other.value === Infinity || other.value < best.value;
      backtracking = cannotInterpolate && best.step === 0 ? backtracking / 2 : 0.5;
      const part = cannotInterpolate
        ? backtracking
        : Math.min(Math.max(interpolate(best, other), best.step > 0 ? 0.1 : 1e-3), 0.9) || 0.5;
      trial.step = best.step + part * (other.step - best.step);
      if (Math.abs(other.step - best.step) <= 1e-6 * best.step) break;
    }
    return best.step > 0;
  }

  /** The rate at which the objective changes along the path, at the trial point; NaN if the gradient is not finite. */
  private directionalDerivative(x: Vector, direction: Vector): number {
    const { point, pointGradient, projected, trial } = this;
    const { feasibleSet } = this.problem;
    this.gradients.at(point, trial.value, pointGradient);
    if (!isFiniteVector(pointGradient)) return NaN;
    if (!feasibleSet.isBox) {
      feasibleSet.projectGradient(point, pointGradient, projected);
      return dot(projected, direction);
    }
    let sum = 0;
    for (let i = 0; i < x.length; i++) {
      if (direction[i] > 0 ? point[i] < feasibleSet.upper[i] : point[i] > feasibleSet.lower[i])
        sum += pointGradient[i] * direction[i];
    }
    return sum;
  }

  private keepPoint(): void {
    this.x.set(this.point);
    this.gradient.set(this.pointGradient);
    this.gradientError = this.gradients.error;
  }
}
