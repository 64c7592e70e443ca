import type { Policy } from '@sf/core';
import {
  Call,
  checkFunction,
  checkInteger,
  checkOptions,
  divScaled,
  mulScaled,
  POLICY_KEYS,
  readCoefficients,
  toNumber,
} from '@sf/core/internal';
import { fewestEvaluations, subdivideCube } from './cubature/adaptive';
import { quasiMonteCarlo } from './cubature/quasiRandom';
import { UnitCube } from './cubature/unitCube';
import type { QuadratureResult } from './integration';
import { readTolerances } from './options';

export interface CubatureOptions extends Policy {
  /** The error allowed, as a fraction of `l1Norm`. The default is 1e-6 up to four dimensions, 1e-4 up to seven, and then 1e-3. */
  readonly tolerance?: number;
  /** An error that is allowed whatever `l1Norm` is. The default is 0. */
  readonly absoluteTolerance?: number;
  /** `f` is never called more often than this. The default is 2e6, and the ceiling 1e8. */
  readonly maxEvaluations?: number;
  /** For more than seven dimensions. The same seed gives the same result. The default is 0. */
  readonly seed?: number;
}

/** A box of the adaptive method takes over 2ⁿ⁺¹ points. */
const ADAPTIVE_TO = 7;
const MOST_DIMENSIONS = 1000;

/** The adaptive method keeps a box for every 25 evaluations or more, so this many take some 300 MB. */
const MOST_ADAPTIVE_EVALUATIONS = 2e7;

/**
 * The integral of `f` over the box from `lower` to `upper`, whose sides may be infinite. SciPy: `integrate.cubature`, and
 * `qmc_quad`.
 *
 * Up to seven dimensions it halves boxes where the error is largest. Above that, up to 1000, it is randomised quasi-Monte
 * Carlo, and `error` is five standard errors. `f` gets a `Float64Array`, which it must not keep.
 *
 * @example
 * cubature(([x, y]) => Math.exp(-x * x - y * y), [-Infinity, 0], [Infinity, Infinity]).value.toFixed(6); // '1.570796'
 */
export function cubature(
  f: (x: Float64Array) => number,
  lower: ArrayLike<number>,
  upper: ArrayLike<number>,
  options: CubatureOptions = {},
): QuadratureResult {
  checkFunction('cubature: f', f);
  const [from, to] = [readCoefficients('cubature', 'lower', lower), readCoefficients('cubature', 'upper', upper)];
  const n = checkInteger('cubature: the number of dimensions', from.length, 1, MOST_DIMENSIONS);
  if (to.length !== n) throw new RangeError(`cubature: lower has length ${n}, and upper has length ${to.length}`);
  checkOptions('cubature', options, ['tolerance', 'absoluteTolerance', 'maxEvaluations', 'seed', ...POLICY_KEYS]);
  const { tolerance, absoluteTolerance } = readTolerances(
    'cubature',
    options,
    n <= 4 ? 1e-6 : n <= ADAPTIVE_TO ? 1e-4 : 1e-3,
  );
  const asked = checkInteger('cubature: options.maxEvaluations', options.maxEvaluations ?? 2e6, 1, 1e8);
  const seed = checkInteger('cubature: options.seed', options.seed ?? 0, 0);

  const call = new Call('cubature', [f, lower, upper], options);
  const failed = (value: number, evaluations: number): QuadratureResult => ({
    value,
    error: Infinity,
    l1Norm: NaN,
    levels: 0,
    evaluations,
    converged: false,
  });
  if ([...from, ...to].includes(NaN)) return failed(call.domainError('a bound is NaN'), 0);
  if (from.some((bound, i) => bound === to[i]))
    return { value: 0, error: 0, l1Norm: 0, levels: 0, evaluations: 0, converged: true };

  const [least, greatest] = [Math.min, Math.max].map((pick) => from.map((bound, i) => pick(bound, to[i])));
  const cube = new UnitCube(f, least, greatest, n <= ADAPTIVE_TO ? Math.min(asked, MOST_ADAPTIVE_EVALUATIONS) : asked);
  const { volume } = cube;
  const floor = toNumber(divScaled(absoluteTolerance, volume));
  const allowed = (l1Norm: number): number => Math.max(tolerance * l1Norm, floor) - Number.EPSILON * n * l1Norm;
  const isAdaptive = n <= ADAPTIVE_TO && cube.evaluations + fewestEvaluations(n) <= asked;
  const estimate = isAdaptive ? subdivideCube(cube, allowed) : quasiMonteCarlo(cube, allowed, seed);
  if (!estimate) {
    const reason = cube.nonFinite
      ? `f(x) is ${cube.nonFinite.y} at x = [${cube.nonFinite.x.join(', ')}]`
      : 'f(x) does not die away';
    return failed(call.evaluationError(reason), cube.evaluations);
  }

  const inBox = (x: number): number => (Number.isFinite(x) ? toNumber(mulScaled(volume, x)) : x);
  const [value, l1Norm] = [inBox(estimate.value), inBox(estimate.l1Norm)];
  return {
    value: from.reduce((signed, bound, i) => (bound > to[i] ? 0 - signed : signed), value),
    error: inBox(estimate.error + Number.EPSILON * n * estimate.l1Norm),
    l1Norm,
    levels: estimate.levels,
    evaluations: cube.evaluations,
    converged: estimate.error <= allowed(estimate.l1Norm) && l1Norm > 0 && l1Norm < Infinity,
  };
}
