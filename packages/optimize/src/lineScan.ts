/** Scans a line through x outwards on both sides, by values alone, until the objective has risen on both. */
import { NOISE_OF_VALUE } from './noise';
import type { Problem } from './problem';
import { isFiniteVector, type Vector } from './vectors';

/** A fall counts from this many roundings of the objective, and a rise has a shape from the second number. */
const FALL = 16;
const VISIBLE = 1000;

/** The steps grow by this factor, or by the second while the objective is level. */
const GROWTH = 4;
const LEVEL_GROWTH = 64;

/** From this part of the variable's size to this multiple, a level objective may hide a well, and the steps grow slowly. */
const SLOW_FROM = 0.03;
const SLOW_TO = 1000;
const SLOW_GROWTH = 1.25;

/** The scan ends at this multiple of the variable's size, or of 1. */
const FARTHEST = 1e24;

/** From step to step, a rise like t^¼ grows by more than this, and one like t^1.3 by more than the second. */
const RISING = 1.4;
const SMOOTH = 6;

/** Rounding and noise may leave a minimum in doubt by this part of the variable's size. */
const PRECISE = 1e-3;

const WELLS_WITHIN = 1e16;
const BISECTIONS = 60;

export interface Line {
  /** The first step, which is the least that counts. */
  readonly direction: Vector;
  /** The variable by which the steps are measured, and its size. That is 0 if it has none. */
  readonly pivot: number;
  readonly size: number;
  /** A move out of the feasible set that goes with a step to either side, so that its projection stays on the boundary. */
  readonly outward?: Vector;
}

/**
 * - `smooth` and `kink`: the objective rises on both sides, faster than in proportion to the step or not.
 * - `bound`: it rises on one side, and the constraint closes the other.
 * - `level`: it never rises on one side.
 * - `rough`: it has no regular shape, as at a pole or in noise.
 */
export type Shape = 'smooth' | 'kink' | 'bound' | 'level' | 'rough';

export class LineScan {
  shape: Shape = 'rough';
  /** The last step, as a multiple of the direction, and the rises there: ahead, then behind. NaN marks a closed side. */
  step = 1;
  rises = [0, 0];
  /** Whether rounding hides the place of the minimum, and neither a parabola nor symmetry shows it. */
  isBlurred = false;
  /** The step to the lowest point, or 0, and its value. */
  lowestStep = 0;
  lowestValue: number;
  /** The longest step on each side at which the objective was level, and the next one. */
  private readonly level = [0, 0];
  private readonly beyondLevel = [0, 0];
  /** The change of the pivot in the first step. */
  private readonly unit: number;

  /** @param point Room for the points that are tried. */
  constructor(
    private readonly problem: Problem,
    private readonly x: Vector,
    private readonly value: number,
    private readonly rounding: number,
    private readonly line: Line,
    private readonly point: Vector,
  ) {
    this.lowestValue = value;
    this.unit = Math.abs(line.direction[line.pivot]);
    this.scan();
    if (this.shape === 'level' && line.size === 0) this.findWell();
    if (this.lowestStep === 0) for (const side of [0, 1]) this.findEdgeOfPlateau(side);
  }

  /** Puts the feasible point at a step into `point`. */
  pointAt(step: number): Vector {
    const { x, point, line } = this;
    const { direction, outward } = line;
    for (let i = 0; i < x.length; i++) point[i] = x[i] + step * direction[i] + Math.abs(step) * (outward?.[i] ?? 0);
    this.problem.feasibleSet.project(point);
    return point;
  }

  private scan(): void {
    const { size } = this.line;
    const { unit, rounding } = this;
    const visible = VISIBLE * rounding;
    let [beforeLast, last, irregular] = [0, 0, 0];
    for (let step = 1; step * unit <= FARTHEST * Math.max(size, 1) && step * unit < Infinity;) {
      const rises = this.tryStep(step);
      const finite = rises.filter(Number.isFinite);
      if (finite.length === 0) {
        if (irregular === 0) this.shape = rises.every(Number.isNaN) ? 'bound' : 'level';
        return;
      }
      const total = finite.every((rise) => rise > visible) ? finite.reduce((sum, rise) => sum + rise) : 0;
      if (last > 0 && !(total > RISING * last)) {
        if (last > NOISE_OF_VALUE * Math.abs(this.value)) irregular = step;
      } else if (beforeLast > 0 && last > RISING * beforeLast) {
        // Noise is harmless only if it ends well within the variable's size.
        if (size === 0 || irregular * unit <= PRECISE * size) this.classify(beforeLast, last, total);
        return;
      }
      [beforeLast, last] = [last, total];
      step = rises.some((rise) => Math.abs(rise) <= rounding) ? this.afterLevel(step) : GROWTH * step;
    }
    if (this.rises.some((rise) => rise <= visible)) this.shape = 'level';
  }

  private tryStep(step: number): number[] {
    this.step = step;
    this.rises = [this.riseAt(step), this.riseAt(-step)];
    this.rises.forEach((rise, side) => {
      if (this.beyondLevel[side] > 0) return;
      if (Math.abs(rise) <= FALL * this.rounding) this.level[side] = step;
      else this.beyondLevel[side] = step;
    });
    return this.rises;
  }

  private afterLevel(step: number): number {
    const [from, to] = [(SLOW_FROM * this.line.size) / this.unit, (SLOW_TO * this.line.size) / this.unit];
    if (step < from) return Math.min(LEVEL_GROWTH * step, Math.max(from, GROWTH * step));
    return step * (step < to ? SLOW_GROWTH : LEVEL_GROWTH);
  }

  /** Judges by the sums of the rises at the last three steps. */
  private classify(first: number, second: number, third: number): void {
    const { rises, rounding, line } = this;
    const isSmooth = Math.min(second / first, third / second) > SMOOTH && rises[0] + rises[1] < Infinity;
    this.shape = rises.some(Number.isNaN) ? 'bound' : isSmooth ? 'smooth' : 'kink';
    const blur = ((this.step * this.unit) / (GROWTH * GROWTH)) * Math.sqrt(rounding / first);
    const isParabola = Math.abs(second / first / (GROWTH * GROWTH) - 1) < 0.05 && third < 24 * second;
    const isEven = Math.abs(rises[0] - rises[1]) <= 1e-6 * third + rounding;
    const isGradual = first < VISIBLE * VISIBLE * rounding;
    // A variable at 0 has no digits to lose.
    this.isBlurred = this.x[line.pivot] !== 0 && blur > PRECISE * line.size && isGradual && !isParabola && !isEven;
  }

  /** A variable without a size may have a well at any distance. */
  private findWell(): void {
    for (let length = 1 / WELLS_WITHIN; length < WELLS_WITHIN && this.lowestStep === 0; length *= SLOW_GROWTH) {
      for (const sign of [1, -1]) this.riseAt((sign * length) / this.unit);
    }
  }

  /** Between a wide plateau and the rise beyond it there may be a dip, which the steps have passed over. */
  private findEdgeOfPlateau(side: number): void {
    let [inner, outer] = [this.level[side], this.beyondLevel[side]];
    if (!(inner * this.unit > SLOW_FROM * Math.abs(this.x[this.line.pivot]) && outer > inner)) return;
    for (let count = 0; count < BISECTIONS && this.lowestStep === 0; count++) {
      const middle = inner / 2 + outer / 2;
      const rise = this.riseAt(side === 0 ? middle : -middle);
      if (rise <= FALL * this.rounding) inner = middle;
      else if (rise <= VISIBLE * this.rounding) return;
      else outer = middle;
    }
  }

  /** NaN if the constraint holds the point back, and ∞ where the objective is not finite. */
  private riseAt(step: number): number {
    const { direction, pivot } = this.line;
    const point = this.pointAt(step);
    if (!isFiniteVector(point)) {
      this.problem.hasDiverged ||= Math.abs(step) <= GROWTH * GROWTH;
      return Infinity;
    }
    if (Math.abs(point[pivot] - this.x[pivot]) < 0.01 * Math.abs(step * direction[pivot])) return NaN;
    const value = this.problem.probe(point);
    if (value === -Infinity) this.problem.hasDiverged = true;
    if (!Number.isFinite(value)) return Infinity;
    if (value < this.lowestValue - FALL * this.rounding) [this.lowestStep, this.lowestValue] = [step, value];
    return value - this.value;
  }
}
