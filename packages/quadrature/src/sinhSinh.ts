import type { Complex } from '@sf/core';
import { doubleExponential, INFINITE_LEVELS } from './doubleExponential/levels';
import type { QuadratureOptions } from './options';
import { callIntegrator, type QuadratureResult } from './integration';

/**
 * The integral of `f` over the whole line by the sinh-sinh rule. Boost: `sinh_sinh`. SciPy: `integrate.tanhsinh`.
 *
 * For an integrand that is smooth, lies around the origin and decays without endless oscillation, the default
 * tolerance gives nearly every digit. `maxLevels` is 9 by default, and at most 20.
 *
 * @example
 * sinhSinh((x) => 1 / (1 + x * x)).value; // 3.14159265358979…
 */
export function sinhSinh<T extends number | Complex>(
  f: (x: number) => T,
  options?: QuadratureOptions,
): QuadratureResult<T> {
  return callIntegrator('sinhSinh', [f], options, INFINITE_LEVELS, (integration) =>
    doubleExponential(integration, -Infinity, Infinity),
  );
}
