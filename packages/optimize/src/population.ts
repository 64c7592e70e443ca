/** What the two methods without a gradient share: a set of points that contracts, and the restart that confirms its minimum. */
import { BaseOptimizer } from './base';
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

/** A plateau is followed in steps that grow by this factor, this many times. */
const EXPANSION = 4;
const EXPANSIONS = 40;

export abstract class PopulationOptimizer extends BaseOptimizer {
  /** The range of the values of the points. */
  spread = Infinity;
  /** Passes once the points have drawn together, and a fresh start from there has found nothing better. */
  readonly convergence: StoppingRule = () => this.isSettled && 'the points drew together, and a fresh start agreed';
  protected points: Vector[] = [];
  protected values = new Float64Array(0);
  /** For each variable, the size below which its precision is absolute. */
  protected readonly scales = this.x.map((x) => Math.max(1, Math.abs(x)));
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
    if (isConfirmed && !this.leavePlateau()) {
      const isRough = this.finiteSpread() > ROUGH * Math.max(this.firstSpread, Math.abs(this.objectiveValue));
      if (isRough) return 'stalled: the objective still changes in the last digits of x';
      this.isSettled = true;
      return;
    }
    this.candidate.set(this.x);
    this.candidateValue = this.objectiveValue;
    this.scatter(false);
    this.takeBest();
  }

  protected hasDrawnTogether(): boolean {
    const limit = this.spread <= LEVEL * Math.abs(this.objectiveValue) ? CLOSE : SAME;
    return this.points.every((point) => this.distanceTo(point) <= limit);
  }

  /** A slope may be lost in the rounding of a large value. This looks along each axis until the value changes. */
  private leavePlateau(): boolean {
    const { x, problem } = this;
    const noise = 16 * Number.EPSILON * Math.abs(this.objectiveValue);
    const probe = x.slice();
    for (let k = 0; k < 2 * x.length; k++) {
      const i = k >> 1;
      let step = (k % 2 === 0 ? 0.1 : -0.1) * Math.max(this.scales[i], Math.abs(x[i]));
      for (let count = 0; count < EXPANSIONS && Math.abs(x[i] + step) < Infinity; count++, step *= EXPANSION) {
        probe.set(x);
        probe[i] += step;
        const value = problem.tryPoint(probe);
        if (value > this.objectiveValue + noise) break;
        if (value >= this.objectiveValue - noise || this.distanceTo(probe) <= CONFIRMED) continue;
        x.set(probe);
        this.objectiveValue = value;
        return true;
      }
    }
    return false;
  }

  private finiteSpread(): number {
    const highest = this.values.reduce((top, value) => (value < Infinity ? Math.max(top, value) : top), -Infinity);
    return highest - this.objectiveValue;
  }

  private distanceTo(point: Vector): number {
    const { x, scales } = this;
    let distance = 0;
    for (let i = 0; i < x.length; i++) {
      distance = Math.max(distance, Math.abs(point[i] - x[i]) / Math.max(Math.abs(x[i]), Math.min(scales[i], 1)));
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
