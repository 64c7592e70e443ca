import type { Complex } from '@sf/core';
import { doubleExponential, INFINITE_LEVELS } from './doubleExponential/levels';
import type { TanhSinhOptions } from './options';
import { oriented, outsideDomain, callIntegrator, type QuadratureResult } from './integration';

/**
 * The integral of `f` over a half line by the exp-sinh rule. Boost: `exp_sinh`. SciPy: `integrate.tanhsinh`.
 *
 * For an integrand that is smooth and decays without endless oscillation, the default tolerance gives nearly every
 * digit. It may be singular at the finite bound. `maxLevels` is 9 by default, and at most 20.
 *
 * @example
 * expSinh((x) => Math.exp(-x) / Math.sqrt(x)).value; // 1.77245385090551…
 */
export function expSinh<T extends number | Complex>(
  f: (x: number) => T,
  a = 0,
  b = Infinity,
  options?: TanhSinhOptions,
): QuadratureResult<T> {
  return callIntegrator('expSinh', [f, a, b], options, INFINITE_LEVELS, (integration) =>
    oriented(a, b, (lower, upper) =>
      Number.isFinite(lower) === Number.isFinite(upper)
        ? outsideDomain(integration, 'exactly one bound must be infinite; tanhSinh takes any range')
        : doubleExponential(integration, lower, upper),
    ),
  );
}
