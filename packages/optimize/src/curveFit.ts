import { Call, checkFunction, isList, show } from '@sf/core/internal';
import { readNumbers } from './checks';
import { type ResidualOptions, LeastSquaresProblem } from './leastSquares/problem';
import { type LeastSquaresResult, report } from './leastSquares/result';
import { solve } from './leastSquares/solve';

export interface CurveFitOptions<X> extends ResidualOptions {
  /** The derivatives of the model at x by each parameter. The default takes differences. */
  readonly jacobian?: (x: X, parameters: number[]) => ArrayLike<number>;
}

/**
 * Fits `model(x, parameters)` to the points (xs[i], ys[i]) by least squares. An x may be of any type.
 * SciPy: `optimize.curve_fit`, with `absolute_sigma=True` if `sigma` is given.
 *
 * @example
 * const decay = (t, [amount, rate]) => amount * Math.exp(-rate * t);
 * const { parameters, standardErrors } = curveFit(decay, [0, 1, 2, 3], [8.1, 3.9, 2.1, 0.9], [1, 1]);
 * parameters[1].toFixed(2); // '0.71'
 * standardErrors[1].toFixed(2); // '0.02'
 */
export function curveFit<X>(
  model: (x: X, parameters: number[]) => number,
  xs: ArrayLike<X>,
  ys: ArrayLike<number>,
  start: ArrayLike<number>,
  options: CurveFitOptions<X> = {},
): LeastSquaresResult {
  checkFunction('curveFit: the model', model);
  const call = new Call('curveFit', [model, xs, ys, start], undefined);
  if (!isList(xs)) throw new TypeError(`curveFit: xs must be an array, not ${show(xs)}`);
  const data = readNumbers(call, 'ys', ys);
  if (xs.length !== data.length) throw new RangeError(`curveFit: xs has length ${xs.length}, and ys ${data.length}`);
  if (data.length === 0) call.domainError('there are no points');
  for (let i = 0; i < xs.length; i++) if (Number.isNaN(xs[i])) call.domainError(`xs[${i}] is NaN`);

  const at = (parameters: number[]): Float64Array => {
    const residuals = new Float64Array(data.length);
    for (let i = 0; i < data.length; i++) {
      const y = model(xs[i], parameters);
      if (typeof y !== 'number') throw new TypeError(`curveFit: the model must give a number, not ${show(y)}`);
      residuals[i] = y - data[i];
    }
    return residuals;
  };
  const jacobian = options?.jacobian;
  const rows = jacobian && ((parameters: number[]) => (i: number) => jacobian(xs[i], parameters));
  const problem = new LeastSquaresProblem(call, { at, rows, data }, start, options);
  return report(problem, solve(problem));
}
