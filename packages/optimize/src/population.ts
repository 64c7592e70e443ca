/** What the methods without a gradient share: a set of points that contracts, and the restart that confirms its minimum. */
import { BaseOptimizer } from './base';
import { MinimumTest } from './minimumTest';
import { DIVERGED } from './problem';
import type { StoppingRule } from './stopping';
import type { Vector } from './vectors';

/** The points have drawn together when they agree to `CLOSE` and their values to `LEVEL`, or they agree to `SAME`. */
const CLOSE = 1e-7;
const LEVEL = 1e-11;
const SAME = 1e-14;

/** A fresh start that moves the best point by less than this confirms it. */
const CONFIRMED = 1e-6;

/** Values that differ by more than this part of their first spread, at points that are the same, mean a pole or noise. */
const ROUGH = 1e-5;

/** A variable below this at the start is taken to be in a small unit. */
export const SMALL = 1e-3;

/** A run that the test of a minimum has had to help on this often is only creeping. */
const MOST_TESTS = 40;

export abstract class PopulationOptimizer extends BaseOptimizer {
  /** The range of the values of the points. */
  spread = Infinity;
  /** Passes once the points have drawn together, and a fresh start from there has found nothing better. */
  readonly convergence: StoppingRule = () => this.isSettled && 'the points drew together, and a fresh start agreed';
  protected points: Vector[] = [];
  protected values = new Float64Array(0);
  /** For each variable, the scale on which points are scattered. */
  protected readonly scales = this.x.map((x) => Math.max(1, Math.abs(x)));
  /** For each variable, the size below which its precision is absolute. */
  protected readonly sizes = this.x.slice();
  private tests = 0;
  private objection: string | undefined;
  private readonly start = this.x.slice();
  private startValue = NaN;
  private isSettled = false;
  /** Where the points last drew together. */
  private readonly candidate = new Float64Array(this.x.length);
  private candidateValue = Infinity;
  private firstSpread = 0;

  /** Fills `points` and `values` with x and others around it. `isFirst` is false for a fresh start. */
  protected abstract scatter(isFirst: boolean): void;

  protected abstract improve(): void;

  protected allocate(count: number): void {
    this.points = Array.from({ length: count }, () => new Float64Array(this.x.length));
    this.values = new Float64Array(count);
  }

  protected restart(): void {
    this.isSettled = false;
    this.candidateValue = Infinity;
    this.tests = 0;
    this.start.set(this.x);
    this.startValue = this.objectiveValue;
    const { x, scales, sizes } = this;
    const { lower, upper } = this.problem.feasibleSet;
    for (let i = 0; i < x.length; i++) {
      const size = Math.min(Math.abs(x[i]) || 1, upper[i] - lower[i] || 1);
      sizes[i] = Math.min(scales[i], size < SMALL ? size : 1);
    }
    this.scatter(true);
    this.takeBest();
    this.firstSpread = this.finiteSpread();
  }

  protected advance(): string | void {
    if (this.isSettled) return 'stalled: the points have drawn together';
    this.improve();
    this.takeBest();
    if (this.problem.hasDiverged) return DIVERGED;
    if (!this.hasDrawnTogether()) return;
    // Points can draw together on a slope or against a boundary, so the first time proves nothing.
    const gain = this.candidateValue - this.objectiveValue;
    const isConfirmed =
      gain <= LEVEL * Math.abs(this.objectiveValue) ||
      (gain < Infinity && this.distanceTo(this.candidate) <= CONFIRMED);
    const isRough = this.finiteSpread() > ROUGH * Math.max(this.firstSpread, Math.abs(this.objectiveValue));
    if (isConfirmed && ++this.tests > MOST_TESTS) return 'stalled: the points keep drawing together on a slope';
    if (isConfirmed && !this.findLowerPoint()) {
      if (this.problem.hasDiverged) return DIVERGED;
      if (this.objection) return `stalled: ${this.objection}`;
      if (isRough) return 'stalled: the objective still changes in the last digits of x';
      this.isSettled = true;
      return;
    }
    this.candidate.set(this.x);
    this.candidateValue = this.objectiveValue;
    this.scatter(false);
    this.takeBest();
    this.firstSpread = Math.max(this.firstSpread, this.finiteSpread());
  }

  protected hasDrawnTogether(): boolean {
    const limit = this.spread <= LEVEL * Math.abs(this.objectiveValue) ? CLOSE : SAME;
    return this.points.every((point) => this.distanceTo(point) <= limit);
  }

  /** A slope may be lost in the rounding of a large value, or lie below the sizes that the variables were given. */
  private findLowerPoint(): boolean {
    const { x, sizes, resolution } = this;
    this.undoDrift();
    resolution.update();
    const { lower, gains, objection } = new MinimumTest(this.problem, resolution, x, this.objectiveValue);
    this.objection = objection;
    if (!lower) return false;
    // A variable with a large offset can gain much in its last digits.
    let isSignificant = this.objectiveValue - lower.value > CONFIRMED * (this.startValue - lower.value);
    for (let i = 0; i < x.length; i++) {
      const size = Math.max(Math.abs(lower.x[i]), Math.abs(x[i]), gains[i]);
      if (gains[i] <= CONFIRMED * size) continue;
      isSignificant = true;
      if (size < SMALL * sizes[i]) sizes[i] = size;
    }
    const isZeroed = gains.every((gain) => gain === 0);
    if (isSignificant && gains.every((gain, i) => gain <= CONFIRMED * resolution.extent(i))) resolution.relax();
    if (!isSignificant && !isZeroed) return false;
    x.set(lower.x);
    this.objectiveValue = lower.value;
    return isSignificant || this.findLowerPoint();
  }

  /** Points drift freely over a plateau, and may have left a well behind. A variable goes back if that costs nothing. */
  private undoDrift(): void {
    const { x, start, problem, resolution } = this;
    const point = x.slice();
    for (let i = 0; i < x.length; i++) {
      if (x[i] === start[i]) continue;
      point.set(x);
      point[i] = start[i];
      problem.feasibleSet.project(point);
      const value = problem.probe(point);
      if (!(value <= this.objectiveValue && value > -Infinity)) continue;
      x.set(point);
      this.objectiveValue = value;
      resolution.forget(i);
    }
  }

  private finiteSpread(): number {
    const highest = this.values.reduce((top, value) => (value < Infinity ? Math.max(top, value) : top), -Infinity);
    return highest - this.objectiveValue;
  }

  private distanceTo(point: Vector): number {
    const { x, sizes } = this;
    let distance = 0;
    for (let i = 0; i < x.length; i++) {
      distance = Math.max(distance, Math.abs(point[i] - x[i]) / Math.max(Math.abs(x[i]), sizes[i]));
    }
    return distance;
  }

  private takeBest(): void {
    const { values } = this;
    let best = 0;
    let highest = -Infinity;
    for (let k = 0; k < values.length; k++) {
      if (values[k] < values[best]) best = k;
      highest = Math.max(highest, values[k]);
    }
    this.x.set(this.points[best]);
    this.objectiveValue = values[best];
    this.spread = highest - values[best];
  }
}
