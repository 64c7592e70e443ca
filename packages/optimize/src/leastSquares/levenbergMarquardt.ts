/** Levenberg and Marquardt's method as a trust region, with Moré's scaling. It goes on until no step gains anything. */
import { isFiniteVector, norm, type Vector } from '../vectors';
import { dampedStep, LinearModel } from './linearModel';
import type { LeastSquaresProblem, Point } from './problem';

/** Where a descent came to rest. */
export interface Descent {
  readonly model: LinearModel;
  /** The most directions that the Jacobian resolved at any point of the way, less those that it resolves here. */
  readonly lostRank: number;
}

/** At an offset of this part of the residuals, differences become precise. At the second part nothing is left to gain. */
const PRECISE_FROM = 1e-5;
const FINISHED = 1e-11;

/** The ratios of true to predicted gain at which a step is taken, and the region is kept or widened. */
const TAKEN = 1e-4;
const POOR = 0.25;
const GOOD = 0.75;

/** A Gauss-Newton step whose gain is lost in rounding is taken if it cuts the offset to this part. */
const CONTRACTION = 0.9;

class TrustRegion {
  private readonly scales: Vector;
  private radius = NaN;

  constructor(
    private readonly problem: LeastSquaresProblem,
    private readonly reach: number,
  ) {
    this.scales = new Float64Array(problem.lower.length);
  }

  /** Lets the next step be as long as a first one. */
  reset(): void {
    this.radius = NaN;
  }

  /** A lower point, unless the region shrinks until no gain could show. */
  advance(model: LinearModel): Point | undefined {
    const { problem } = this;
    const { point, columnNorms } = model;
    columnNorms.forEach((size, j) => (this.scales[j] = Math.max(this.scales[j], size)));
    const scales = this.scales.map((size) => size || 1);
    const lengthOf = (step: Vector): number => norm(step.map((element, j) => element * this.scales[j]));
    if (Number.isNaN(this.radius)) this.radius = this.reach * Math.max(lengthOf(point.x), point.norm / 100);
    const least = leastGain(model);
    for (let hasFailed = false; !problem.isExhausted;) {
      const x = boundedStep(problem, model, scales, this.radius);
      const step = x.map((xj, j) => xj - point.x[j]);
      const [predicted, length] = [model.predictedGain(step), lengthOf(step)];
      if (!(predicted > least)) {
        // A region may be too small for any gain to show, without a step having failed.
        if (hasFailed || !(this.radius < 2 * length || (length === 0 && this.radius < point.norm))) return undefined;
        this.radius *= 16;
        continue;
      }
      const next = problem.pointAt(x);
      const ratio = ((1 - next.norm / point.norm) * (1 + next.norm / point.norm)) / predicted;
      if (ratio > GOOD) this.radius = Math.max(this.radius, 2 * length);
      else if (!(ratio > POOR)) this.radius = Math.min(this.radius, length) * (ratio > 0 ? 0.5 : 0.25);
      if (ratio > TAKEN) return next;
      hasFailed = true;
    }
    return undefined;
  }
}

/** The part of the sum of squares that its rounding errors make up. */
export function leastGain({ noise, point }: LinearModel): number {
  return Math.max(noise / point.norm / Math.sqrt(point.values.length), 4 * Number.EPSILON);
}

/** The end of a damped step within the bounds. A parameter on a bound that the step would cross is held there. */
function boundedStep(problem: LeastSquaresProblem, model: LinearModel, scales: Vector, radius: number): Vector {
  const { x } = model.point;
  const boundOf = (j: number, step: number): number => (step < 0 ? problem.lower : problem.upper)[j];
  const stepOf = (free: number[]): Vector => {
    const tried = dampedStep(model.subspace(free, scales), radius);
    const moving = free.filter((j) => tried[j] === 0 || x[j] !== boundOf(j, tried[j]));
    return moving.length === free.length ? tried : stepOf(moving);
  };
  const step = stepOf(model.free);
  const room = step.map((element, j) => (element === 0 ? Infinity : (boundOf(j, element) - x[j]) / element));
  const part = Math.min(1, ...room);
  // The step may be cut short at the first bound that it meets, or be projected onto them all.
  const [cut, projected] = [part, 1].map((t) =>
    x.map((xj, j) => (room[j] <= t ? boundOf(j, step[j]) : xj + t * step[j])),
  );
  for (const end of [cut, projected]) problem.project(end);
  const gainOf = (end: Vector): number => model.predictedGain(end.map((element, j) => element - x[j]));
  return part === 1 || gainOf(cut) >= gainOf(projected) ? cut : projected;
}

/** Takes Gauss-Newton steps while they shrink the offset, which finds digits that the sum of squares cannot show. */
function polish(problem: LeastSquaresProblem, first: LinearModel): LinearModel {
  for (let model = first; ;) {
    const { point, columnNorms } = model;
    const { offset, scales } = model.subspace();
    if (offset <= FINISHED * point.norm || problem.isExhausted) return model;
    const x = boundedStep(problem, model, scales, Infinity);
    if (!isFiniteVector(x) || x.every((xj, j) => xj === point.x[j])) return model;
    const next = problem.pointAt(x);
    if (!(next.norm <= point.norm * (1 + 8 * leastGain(model)))) return model;
    const nextModel = new LinearModel(problem, next, columnNorms, true);
    if (!(nextModel.subspace().offset < CONTRACTION * offset)) return model;
    model = nextModel;
  }
}

/** @param reach The length of the first step, as a part of that of the start. */
export function descend(problem: LeastSquaresProblem, start: Point, reach: number): Descent {
  const region = new TrustRegion(problem, reach);
  let model = new LinearModel(problem, start, new Float64Array(start.x.length), false);
  const all = [...start.x.keys()];
  let highestRank = 0;
  while (isFiniteVector(model.columnNorms)) {
    const { point, columnNorms, isPrecise } = model;
    if (highestRank < all.length) highestRank = Math.max(highestRank, model.subspace(all).resolved.length);
    const { offset } = model.subspace();
    const next = offset > FINISHED * point.norm ? region.advance(model) : undefined;
    if (!next && isPrecise) {
      model = polish(problem, model);
      return { model, lostRank: highestRank - model.subspace(all).resolved.length };
    }
    if (!next) region.reset();
    model = new LinearModel(
      problem,
      next ?? point,
      columnNorms,
      isPrecise || !next || offset < PRECISE_FROM * point.norm,
    );
  }
  return { model, lostRank: 0 };
}
