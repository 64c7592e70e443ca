import type { Policy } from '@sf/core';
import { Call, checkFunction, checkInteger, checkNumber, checkOptions, POLICY_KEYS, show } from '@sf/core/internal';
import { richardson } from './differences/richardson';
import { orNaN, readTolerance } from './differences/probe';

export interface DerivativeOptions extends Policy {
  /** From 1 to 6. The default is 1. */
  readonly order?: number;
  /** The error allowed, as a fraction. The default is 1e-8 for the first derivative, and ten times more for each further one. */
  readonly tolerance?: number;
}

export interface DerivativeResult {
  readonly value: number;
  /** An estimate of the absolute error, which leans to the high side. */
  readonly error: number;
  /** How many times `f` was called. */
  readonly evaluations: number;
  /** Whether `error` is within the tolerance of `value`; at a stationary point, of the derivative's size a step away. */
  readonly converged: boolean;
}

const TOLERANCES = [1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3];

/**
 * The derivative of `f` at x, by extrapolated differences. Boost: `finite_difference_derivative`. SciPy:
 * `differentiate.derivative`.
 *
 * It finds its own step, in any units, and measures the noise of `f`. Away from x, an error that `f` throws or a value
 * that is not finite marks the edge of its domain, and at that edge the derivative is the one from inside. A kink or a
 * jump gives `converged: false`. A ripple that is within some thousand roundings of `f` is taken for noise.
 *
 * @example
 * derivative(Math.log, 1e-9).value.toPrecision(10); // '1000000000'
 * derivative(Math.abs, 0).converged; // false
 */
export function derivative(f: (x: number) => number, x: number, options: DerivativeOptions = {}): DerivativeResult {
  checkFunction('derivative: f', f);
  checkNumber('derivative: x', x, 'a number', () => true);
  checkOptions('derivative', options, ['order', 'tolerance', ...POLICY_KEYS]);
  const order = checkInteger('derivative: options.order', options.order ?? 1, 1, TOLERANCES.length);
  const tolerance = readTolerance('derivative', options.tolerance ?? TOLERANCES[order - 1]);
  const call = new Call('derivative', [f, x], options);

  let evaluations = 0;
  const failed = (value: number): DerivativeResult => ({ value, error: Infinity, evaluations, converged: false });
  const checked = (point: number, y: unknown): number => {
    evaluations++;
    if (typeof y === 'number') return y;
    throw new TypeError(`derivative: f(${point}) must give a number, not ${show(y)}`);
  };
  if (!Number.isFinite(x)) return failed(x === x ? call.domainError('x must be finite') : NaN);
  const value = checked(x, f(x));
  if (!Number.isFinite(value)) return failed(call.evaluationError(`f(${x}) is ${value}`));

  const at = (t: number): number => (Number.isFinite(x + t) ? checked(x + t, orNaN(f, x + t)) : NaN);
  const slope = richardson({ value, size: Math.abs(x), at }, order, tolerance);
  if (Number.isNaN(slope.value))
    return failed(call.evaluationError('no finite difference was found on either side of x'));
  return { value: slope.value, error: slope.error, evaluations, converged: slope.relativeError <= tolerance };
}
