import { Call, checkFunction } from '@sf/core/internal';
import { readNumbers } from './checks';
import { type ResidualOptions, LeastSquaresProblem } from './leastSquares/problem';
import { type LeastSquaresResult, report } from './leastSquares/result';
import { solve } from './leastSquares/solve';

export interface LeastSquaresOptions extends ResidualOptions {
  /** For each residual, a row of its derivatives by the parameters. The default takes differences. */
  readonly jacobian?: (parameters: number[]) => ArrayLike<ArrayLike<number>>;
}

/**
 * Finds the parameters at which a sum of squares is least, by the method of Levenberg and Marquardt.
 * SciPy: `optimize.least_squares`.
 *
 * Residuals that are not finite at the start are an `EvaluationError`. Later on they mark points to stay away from.
 *
 * @example
 * const { parameters, converged } = leastSquares(([a, b]) => [10 * (b - a * a), 1 - a], [-1.2, 1]);
 * parameters[0].toFixed(12); // '1.000000000000'
 * converged; // true
 */
export function leastSquares(
  residuals: (parameters: number[]) => ArrayLike<number>,
  start: ArrayLike<number>,
  options: LeastSquaresOptions = {},
): LeastSquaresResult {
  checkFunction('leastSquares: residuals', residuals);
  const call = new Call('leastSquares', [residuals, start], undefined);
  const at = (parameters: number[]): Float64Array =>
    readNumbers(call, 'residuals(…)', residuals(parameters), '', () => true);
  const jacobian = options?.jacobian;
  const rows =
    jacobian &&
    ((parameters: number[]) => {
      const matrix = jacobian(parameters);
      return (i: number) => matrix?.[i];
    });
  const problem = new LeastSquaresProblem(call, { at, rows }, start, options);
  return report(problem, solve(problem));
}
