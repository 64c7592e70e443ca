import type { Complex } from '@sf/core';
import { doubleExponential, FINITE_LEVELS } from './doubleExponential/levels';
import { type TanhSinhOptions, withDefaultBounds } from './options';
import { oriented, callIntegrator, type QuadratureResult } from './integration';

/** The integral of `f` from -1 to 1, with options. */
export function tanhSinh<T extends number | Complex>(
  f: (x: number, complement: number) => T,
  options: TanhSinhOptions,
): QuadratureResult<T>;
/** The integral of `f` from a to 1, with options. */
export function tanhSinh<T extends number | Complex>(
  f: (x: number, complement: number) => T,
  a: number,
  options: TanhSinhOptions,
): QuadratureResult<T>;
/**
 * The integral of `f` from a to b by the tanh-sinh rule. Boost: `tanh_sinh`. SciPy: `integrate.tanhsinh`.
 *
 * For an integrand that is smooth inside the range, whatever it does at the bounds, the default tolerance gives nearly
 * every digit. The bounds are -1 and 1 by default. Either may be infinite, and neither is evaluated.
 * `maxLevels` is 15 by default, and at most 20.
 *
 * @param f Its second argument is the nearer bound less x, free of cancellation: negative below the midpoint.
 *
 * @example
 * tanhSinh((x) => Math.log(x) ** 2, 0, 1).value.toFixed(14); // '2.00000000000000'
 * tanhSinh((x, d) => (x < 0.5 ? 1 - x : d) ** -0.75, 0, 1).value.toFixed(14); // '4.00000000000000'
 */
export function tanhSinh<T extends number | Complex>(
  f: (x: number, complement: number) => T,
  a?: number,
  b?: number,
  options?: TanhSinhOptions,
): QuadratureResult<T>;
export function tanhSinh<T extends number | Complex>(
  f: (x: number, complement: number) => T,
  second?: number | TanhSinhOptions,
  third?: number | TanhSinhOptions,
  fourth?: TanhSinhOptions,
): QuadratureResult<T> {
  const [a, b, options] = withDefaultBounds([-1, 1], second, third, fourth);
  return callIntegrator('tanhSinh', [f, a, b], options, FINITE_LEVELS, (integration) =>
    oriented(a, b, (lower, upper) => doubleExponential(integration, lower, upper, true)),
  );
}
