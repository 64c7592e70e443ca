import type { Complex } from '@sf/core';
import { doubleExponential, INFINITE_LEVELS } from './doubleExponential/levels';
import { type TanhSinhOptions, withDefaultBounds } from './options';
import { oriented, outsideDomain, callIntegrator, type QuadratureResult } from './integration';

/** The integral of `f` from 0 to ∞, with options. */
export function expSinh<T extends number | Complex>(f: (x: number) => T, options: TanhSinhOptions): QuadratureResult<T>;
/** The integral of `f` from a to ∞, with options. */
export function expSinh<T extends number | Complex>(
  f: (x: number) => T,
  a: number,
  options: TanhSinhOptions,
): QuadratureResult<T>;
/**
 * The integral of `f` over a half line by the exp-sinh rule. Boost: `exp_sinh`. SciPy: `integrate.tanhsinh`.
 *
 * For an integrand that is smooth and decays without endless oscillation, the default tolerance gives nearly every
 * digit. It may be singular at the finite bound. The bounds are 0 and ∞ by default.
 * `maxLevels` is 9 by default, and at most 20.
 *
 * @example
 * expSinh((x) => Math.exp(-x) / Math.sqrt(x)).value; // 1.77245385090551…
 */
export function expSinh<T extends number | Complex>(
  f: (x: number) => T,
  a?: number,
  b?: number,
  options?: TanhSinhOptions,
): QuadratureResult<T>;
export function expSinh<T extends number | Complex>(
  f: (x: number) => T,
  second?: number | TanhSinhOptions,
  third?: number | TanhSinhOptions,
  fourth?: TanhSinhOptions,
): QuadratureResult<T> {
  const [a, b, options] = withDefaultBounds([0, Infinity], second, third, fourth);
  return callIntegrator('expSinh', [f, a, b], options, INFINITE_LEVELS, (integration) =>
    oriented(a, b, (lower, upper) =>
      Number.isFinite(lower) === Number.isFinite(upper)
        ? outsideDomain(integration, 'exactly one bound must be infinite; tanhSinh takes any range')
        : doubleExponential(integration, lower, upper),
    ),
  );
}
