/**
 * The test of a minimum that is free of units: along each of n lines through x, the objective must rise on both sides as
 * soon as the step counts and the change shows. Given a gradient, each line is made conjugate to those before it, so that
 * the last ones follow the floor of a valley or lead down from a saddle.
 */
import type { GradientEvaluator } from './gradient';
import { type Line, LineScan } from './lineScan';
import { estimateNoise } from './noise';
import type { Problem } from './problem';
import type { Resolution } from './resolution';
import { dot, maxNorm, type Vector } from './vectors';

/** Conjugate lines take n gradients. With more variables than this, each line moves a group of them. */
const MOST_CONJUGATE = 64;
const GROUPS = 16;

/** On a boundary that holds x back, a step goes outwards by this multiple of its length, and is projected. */
const OUTWARD = 10;

/** A step, and the change of the gradient over it. */
export interface Secant {
  readonly s: Vector;
  readonly y: Vector;
}

/** The gradient at x, its projection, and the means to find it elsewhere. */
export interface Slopes {
  readonly gradient: Vector;
  readonly projected: Vector;
  readonly evaluator: GradientEvaluator;
}

export class MinimumTest {
  /** The lowest point found, if it is lower than x by more than rounding. */
  lower: { readonly x: Vector; readonly value: number } | undefined;
  /** For each variable, the longest step that led to a lower point. */
  readonly gains: Vector;
  /** Why x cannot be called a minimum, although no point may be lower. */
  objection: string | undefined;
  readonly secants: Secant[] = [];
  private readonly rounding: number;
  private readonly point: Vector;
  private readonly normal: Vector | undefined;
  private readonly kinks: LineScan[] = [];
  /** The sum of the lines along which the objective is level. */
  private level: Vector | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly resolution: Resolution,
    private readonly x: Vector,
    private readonly value: number,
    private readonly slopes?: Slopes,
  ) {
    const { failedProbes } = problem;
    this.point = x.slice();
    this.gains = new Float64Array(x.length);
    this.normal = slopes && problem.feasibleSet.activeNormal(x, slopes.gradient, slopes.projected);
    this.rounding = this.measureRounding();
    if (this.tryZeros()) return;
    const isGrouped = slopes && x.length > MOST_CONJUGATE;
    if (isGrouped) for (let k = 0; k < GROUPS; k++) this.examine(this.groupLine(k), false);
    else for (let k = 0; k < x.length; k++) this.examine(this.conjugateLine(k), true);
    if (!this.kinksAreSeparate()) this.objection = 'the objective has kinks here';
    // An objective that now throws at x too, as when its budget is spent, has marked no edge, and its error must come out.
    if (problem.failedProbes > failedProbes) problem.valueAt(x);
  }

  private measureRounding(): number {
    const { x, problem } = this;
    const noise = estimateNoise(problem, this.resolution, x, this.value);
    // A projection rounds x across the boundary, where the gradient does not vanish.
    const carried = problem.feasibleSet.isBox
      ? 0
      : this.slopes?.gradient.reduce((sum, g, i) => sum + Math.abs(g * x[i]), 0);
    return noise + Number.EPSILON * (carried ?? 0);
  }

  /** A minimum at 0 has no size that would end the approach to it, so the vanishing variables are tried there. */
  private tryZeros(): boolean {
    const { x, problem } = this;
    const zeroed = x.map((xi, i) => (this.resolution.isVanishing(i) ? 0 : xi));
    problem.feasibleSet.project(zeroed);
    if (!zeroed.some((xi, i) => xi === 0 && x[i] !== 0)) return false;
    const value = problem.probe(zeroed);
    if (value === -Infinity) problem.hasDiverged = true;
    else if (value < this.value - this.rounding) this.lower = { x: zeroed, value };
    return this.lower !== undefined;
  }

  private conjugateLine(k: number): Line {
    const direction = new Float64Array(this.x.length);
    direction[k] = this.resolution.tolerance(k);
    for (const { s, y } of this.secants) {
      const part = dot(y, direction) / dot(y, s);
      for (let i = 0; i < s.length; i++) direction[i] -= part * s[i];
    }
    return this.lineAlong(direction, k);
  }

  /** Moves every `GROUPS`-th variable from the k-th, each downhill. */
  private groupLine(k: number): Line {
    const { x, resolution } = this;
    const { gradient, projected } = this.slopes as Slopes;
    const direction = new Float64Array(x.length);
    let pivot = k;
    for (let i = k; i < x.length; i += GROUPS) {
      if (projected[i] === 0 && gradient[i] !== 0) continue;
      direction[i] = projected[i] > 0 ? -resolution.tolerance(i) : resolution.tolerance(i);
      if (Math.abs(direction[i]) > Math.abs(direction[pivot])) pivot = i;
    }
    direction[pivot] ||= resolution.tolerance(pivot);
    return this.lineAlong(direction, pivot);
  }

  private lineAlong(direction: Vector, pivot: number): Line {
    const length = OUTWARD * maxNorm(direction);
    return { direction, pivot, size: this.resolution.extent(pivot), outward: this.normal?.map((v) => v * length) };
  }

  private examine(line: Line, conjugates: boolean): void {
    const scan = this.scan(line);
    const { shape, isBlurred } = scan;
    if (isBlurred && !this.isStationary(scan)) this.objection = 'the slope is lost in the rounding of the objective';
    if (shape === 'level' && conjugates) this.examineLevel(line);
    // A method without a gradient takes kinks and jumps as they come.
    if (!this.slopes) return;
    if (shape === 'rough') this.objection = 'the objective is not smooth here';
    if (shape === 'kink' && conjugates) this.kinks.push(scan);
    if ((shape === 'kink' || shape === 'smooth') && conjugates) this.addSecant(scan);
  }

  private scan(line: Line): LineScan {
    const { x, gains } = this;
    const scan = new LineScan(this.problem, x, this.value, this.rounding, line, this.point);
    if (Math.abs(scan.lowestStep) <= 1) return scan;
    const point = scan.pointAt(scan.lowestStep);
    gains[line.pivot] = Math.max(gains[line.pivot], Math.abs(point[line.pivot] - x[line.pivot]));
    if (scan.lowestValue < (this.lower?.value ?? Infinity)) this.lower = { x: point.slice(), value: scan.lowestValue };
    return scan;
  }

  /** Variables that do nothing alone may do something together, as a and b do in (ab - 1)² at 0. */
  private examineLevel(line: Line): void {
    const { level } = this;
    this.level = line.direction.map((d, i) => d + (level?.[i] ?? 0));
    if (!level || this.lower) return;
    this.scan({ ...line, direction: this.level });
    this.scan({ ...line, direction: line.direction.map((d, i) => d - level[i]) });
  }

  /** Where the values say little, a gradient of the caller's still shows whether x is a minimum. */
  private isStationary(scan: LineScan): boolean {
    if (!this.slopes?.evaluator.given) return false;
    const { projected } = this.slopes;
    const slope = scan.pointAt(scan.step).reduce((sum, xi, i) => sum + (xi - this.x[i]) * projected[i], 0);
    return Math.abs(slope) <= this.rounding;
  }

  private addSecant(scan: LineScan): void {
    const { x, problem } = this;
    const { projected, gradient, evaluator } = this.slopes as Slopes;
    const [ahead, behind] = scan.rises;
    if (!(ahead + behind < Infinity)) return;
    // At a kink the gradient jumps on one side only, and the side that it shows as downhill is that one.
    const isAhead = scan.pointAt(scan.step).reduce((sum, xi, i) => sum + (xi - x[i]) * projected[i], 0) <= 0;
    const point = scan.pointAt(isAhead ? scan.step : -scan.step);
    const y = new Float64Array(x.length);
    evaluator.at(point, this.value + (isAhead ? ahead : behind), y);
    if (!problem.feasibleSet.isBox) problem.feasibleSet.projectGradient(point, y.slice(), y);
    const s = point.map((xi, i) => xi - x[i]);
    for (let i = 0; i < y.length; i++) y[i] -= problem.feasibleSet.isBox ? gradient[i] : projected[i];
    if (!(dot(s, y) > 0 && dot(s, y) < Infinity)) return;
    this.secants.push({ s, y });
  }

  /** Rises at two kinks prove nothing about the lines between, unless they add up, as in a sum of absolute values. */
  private kinksAreSeparate(): boolean {
    const { x, kinks, problem } = this;
    if (kinks.length < 2) return true;
    const sides = [(): number => 0, (): number => 1];
    for (let bit = 1; bit < kinks.length; bit *= 2) {
      sides.push(
        (k = 0) => (k & bit ? 1 : 0),
        (k = 0) => (k & bit ? 0 : 1),
      );
    }
    const least = Math.min(...kinks.flatMap(({ rises }) => rises));
    return sides.every((sideOf: (k: number) => number) => {
      const point = x.slice();
      let expected = 0;
      kinks.forEach((scan, k) => {
        // Each line is cut to a like rise, so that none hides another.
        const step = (sideOf(k) === 0 ? 1 : -1) * scan.step * Math.max(least / scan.rises[sideOf(k)], 1 / 16);
        expected += problem.probe(scan.pointAt(step)) - this.value;
        this.point.forEach((xi, i) => (point[i] += xi - x[i]));
      });
      problem.feasibleSet.project(point);
      return Math.abs(problem.probe(point) - this.value - expected) <= 0.05 * least;
    });
  }
}
