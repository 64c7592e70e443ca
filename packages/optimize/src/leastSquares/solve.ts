/** Decides whether a descent has ended at a minimum, and looks further where it has not. */
import { newtonMinimum } from '../newtonMinimum';
import { isFiniteVector, norm, type Vector } from '../vectors';
import { descend, type Descent, leastGain } from './levenbergMarquardt';
import { LinearModel } from './linearModel';
import type { LeastSquaresProblem, Point } from './problem';

export interface Solution {
  readonly model: LinearModel;
  readonly converged: boolean;
  readonly reason: string;
}

/** First steps, as parts of the start. A long one can overshoot onto a plateau, so shorter ones follow if it fails. */
const REACHES = [1, 0.03, 0.001];

/** The offset allowed, as a part of the residuals: the first, or as far as the second if the Jacobian is no better. */
const ORTHOGONAL = 1e-7;
const ROUGHLY_ORTHOGONAL = 1e-3;

/** A caller's Jacobian may differ from differences by this much, beyond their own error. */
const MISMATCH = 1e-4;

/** Newton's method takes 2n² evaluations a step, so it is tried for this many parameters at most. */
const NEWTON_TO = 30;

/** The multiples of a parameter that are tried where it seems to have no effect. */
const MULTIPLES = [0.5, 2, 0.1, 10, 1e-2, 1e2, 1e-3, 1e3, 1e-6, 1e6, 1e-12, 1e12, 0, -1];

/** A point moves along a direction that the Jacobian does not resolve, by this part of its size. */
const NUDGE = 0.05;

/** A parameter that started at 0, or has fallen to this part of its start, may be on its way to 0. */
const VANISHING = 1e-6;

const MOST_ESCAPES = 8;

const isLower = (point: Point, than: LinearModel): boolean =>
  point.norm < than.point.norm * (1 - 100 * leastGain(than)) - than.noise;

/** A singular zero at the origin is only ever approached. This is the point with each parameter that is on its way at 0. */
function atOrigin(problem: LeastSquaresProblem, point: Point): Point {
  const x = point.x.map((xj, j) => (Math.abs(xj) < VANISHING * (Math.abs(problem.start.x[j]) || Infinity) ? 0 : xj));
  problem.project(x);
  return x.some((xj, j) => xj !== point.x[j]) ? problem.probedAt(x) : point;
}

function isStationary(model: LinearModel): boolean {
  const { offset, resolved } = model.subspace();
  const error = Math.max(ORTHOGONAL, ...resolved.map((direction) => 10 * direction.error));
  return offset <= Math.max(2 * model.noise, Math.min(error, ROUGHLY_ORTHOGONAL) * model.point.norm);
}

/** The first parameter whose column in the caller's Jacobian is not that of the residuals, or -1. */
function wrongColumn(problem: LeastSquaresProblem, { point, noise }: LinearModel): number {
  const centre = { ...point, rounding: noise };
  const given = problem.jacobian(centre, true);
  return problem.differenceColumns(centre, true).findIndex(({ slopes, error }, j) => {
    const gap = norm(slopes.map((slope, i) => slope - given[j].slopes[i]));
    return error > 0 && gap > (MISMATCH + 10 * error) * norm(slopes);
  });
}

/** Points far along a parameter whose column is 0, at which the residuals differ after all. */
function acrossPlateau(problem: LeastSquaresProblem, { point, noise }: LinearModel, j: number): Point[] {
  const size = point.x[j] || 1;
  return MULTIPLES.flatMap((multiple) => {
    const x = point.x.slice().fill(multiple * size, j, j + 1);
    problem.project(x);
    const remote = problem.probedAt(x);
    return norm(remote.values.map((value, i) => value - point.values[i])) > 4 * noise ? [remote] : [];
  });
}

/** Points beside a stationary one, along the directions that its Jacobian does not resolve. It may be a saddle. */
function nudged(problem: LeastSquaresProblem, model: LinearModel): Point[] {
  const { point, columnNorms } = model;
  const { unresolved, scales } = model.subspace();
  return unresolved.flatMap(({ right }) => {
    const size = norm(point.x.map((xj, j) => xj * columnNorms[j] * right[j])) || point.norm;
    const x = point.x.map((xj, j) => (columnNorms[j] > 0 ? xj + (NUDGE * size * right[j]) / scales[j] : xj));
    problem.project(x);
    if (x.every((xj, j) => xj === point.x[j])) return [];
    const beside = problem.probedAt(x);
    return beside.norm < Infinity ? [beside] : [];
  });
}

/** Where the residuals are large or the Jacobian is singular, only the full Hessian shows a minimum. */
function byNewton(problem: LeastSquaresProblem, model: LinearModel): LinearModel | undefined {
  const { point, free, columnNorms } = model;
  if (free.length === 0 || free.length > NEWTON_TO) return undefined;
  const expand = (packed: Vector): Vector => {
    const x = point.x.slice();
    free.forEach((j, k) => (x[j] = packed[k]));
    return x;
  };
  const objective = (packed: Vector): number => {
    if (problem.isExhausted || free.some((j, k) => packed[k] < problem.lower[j] || packed[k] > problem.upper[j]))
      return NaN;
    const ratio = problem.probedAt(expand(packed)).norm / point.norm;
    return ratio * ratio;
  };
  const { x, axes } = newtonMinimum(
    objective,
    Float64Array.from(free, (j) => point.x[j]),
  );
  const found = axes && new LinearModel(problem, problem.pointAt(expand(x)), columnNorms, true);
  return found?.free.every((j) => free.includes(j)) ? found : undefined;
}

/** The verdict on a descent, or else a lower point to go on from. */
function judge(problem: LeastSquaresProblem, { model, lostRank }: Descent): Solution | Point {
  const failure = (reason: string): Solution => ({ model, converged: false, reason });
  if (!isFiniteVector(model.columnNorms)) return failure('the Jacobian is not finite');
  const wrong = problem.hasJacobian ? wrongColumn(problem, model) : -1;
  if (wrong >= 0) return failure(`the Jacobian does not match the residuals in parameters[${wrong}]`);
  if (model.point.norm <= 2 * model.noise) return { model, converged: true, reason: 'the residuals vanish' };
  const origin = atOrigin(problem, model.point);
  if (origin.norm <= model.noise) return origin;

  const idle = model.free.filter((j) => model.columnNorms[j] === 0);
  const remote = idle.flatMap((j) => acrossPlateau(problem, model, j)).sort((a, b) => a.norm - b.norm);
  if (remote.length > 0 && isLower(remote[0], model)) return remote[0];
  const mayBeMinimum = isStationary(model) && remote.length === 0;
  if (mayBeMinimum) {
    for (const start of nudged(problem, model)) {
      const { point } = descend(problem, start, NUDGE).model;
      if (isLower(point, model)) return point;
    }
    // A parameter that a bound has switched off is no sign of a valley that leads to infinity.
    const isSound = lostRank <= idle.length && !(problem.isExhausted && model.subspace().unresolved.length > 0);
    if (isSound) return { model, converged: true, reason: 'the residuals are orthogonal to the Jacobian' };
  }
  const refined = byNewton(problem, model);
  if (refined) return { model: refined, converged: true, reason: 'the gradient vanishes, and the Hessian is positive' };
  if (problem.isExhausted) return failure(`the limit of ${problem.maxEvaluations} evaluations was reached`);
  if (remote.length > 0 || mayBeMinimum) return failure('the sum of squares has become level, and may have no minimum');
  return failure('no step lowers the sum of squares, though its gradient does not vanish');
}

function solveFrom(problem: LeastSquaresProblem, reach: number): Solution {
  for (let count = 0, start = problem.start; ; count++) {
    const descent = descend(problem, start, reach);
    const verdict = judge(problem, descent);
    if ('converged' in verdict) return verdict;
    if (count === MOST_ESCAPES) return { ...descent, converged: false, reason: 'the sum of squares keeps falling' };
    start = verdict;
  }
}

export function solve(problem: LeastSquaresProblem): Solution {
  let best = solveFrom(problem, REACHES[0]);
  for (const reach of REACHES.slice(1)) {
    if (best.converged || problem.isExhausted) break;
    const next = solveFrom(problem, reach);
    if (next.converged ? !isLower(best.model.point, next.model) : isLower(next.model.point, best.model)) best = next;
  }
  return best;
}
