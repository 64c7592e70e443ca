/** What a fit reports: the parameters, and their covariance from the Jacobian at the solution. */
import { norm } from '../vectors';
import type { LeastSquaresProblem } from './problem';
import type { Solution } from './solve';

export interface LeastSquaresResult {
  /** The minimum, or else the best point seen. */
  readonly parameters: number[];
  /**
   * ∞ for a parameter that the data does not determine, and 0 for one held fixed. NaN for one on a bound, and where there
   * is neither `sigma` nor a residual to spare.
   */
  readonly standardErrors: number[];
  /** An array of rows. Off the diagonal it is NaN for a parameter that has no finite standard error. */
  readonly covariance: number[][];
  /** Of the residuals divided by `sigma`, if that is given. It is then χ². */
  readonly residualSumOfSquares: number;
  /** How often all the residuals were computed, with the times for differences. */
  readonly evaluations: number;
  readonly converged: boolean;
  /** Why the run ended, in words. It names the parameters that the data does not determine. */
  readonly reason: string;
}

/** A parameter takes part in an unresolved direction if its element there is above this, and above the errors. */
const INVOLVED = 1e-8;

export function report(problem: LeastSquaresProblem, { model, converged, reason }: Solution): LeastSquaresResult {
  const { x, values, norm: size } = model.point;
  const { lower, upper } = problem;
  const parameters = [...x];
  const inside = [...x.keys()].filter((j) => x[j] > lower[j] && x[j] < upper[j]);
  const { resolved, unresolved, scales } = model.subspace(inside);
  const leak = Math.min(Math.max(INVOLVED, ...resolved.map(({ error }) => 10 * error)), 0.01);
  const undetermined = inside.filter((j) => unresolved.some(({ right }) => Math.abs(right[j]) > leak));

  const spare = values.length - resolved.length;
  const deviation = problem.sigma ? 1 : spare > 0 ? size / Math.sqrt(spare) : NaN;
  // The covariance is the product of this matrix and its transpose.
  const factor = parameters.map((_, j) =>
    Float64Array.from(resolved, ({ value, right }) => (deviation / scales[j]) * (right[j] / value)),
  );
  const standardErrors = parameters.map((_, j) => {
    if (lower[j] === upper[j]) return 0;
    return undetermined.includes(j) ? Infinity : inside.includes(j) ? norm(factor[j]) : NaN;
  });
  const covariance = standardErrors.map((first, i) =>
    standardErrors.map((second, j) => {
      if (i === j) return first * first;
      return first + second < Infinity ? factor[i].reduce((sum, element, k) => sum + element * factor[j][k], 0) : NaN;
    }),
  );
  const names = undetermined.map((j) => `parameters[${j}]`).join(', ');
  const fault = undetermined.length > 1 ? `cannot tell apart ${names}` : `does not determine ${names}`;
  return {
    parameters,
    standardErrors,
    covariance,
    residualSumOfSquares: size * size,
    evaluations: problem.evaluations,
    converged,
    reason: undetermined.length > 0 ? `${reason}; the data ${fault}` : reason,
  };
}
