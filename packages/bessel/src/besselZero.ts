import type { PolicyArgument } from '@sf/core';
import { add, Call, pair, twoSum } from '@sf/core/internal';
import { NO_LIMIT } from './continuation/wholePlane';
import { BAD_COUNT, isCount } from './zeros/count';
import { derivativeZero } from './zeros/derivative';
import { invertPhase } from './zeros/invertPhase';

/** The zeros of J lie at whole half turns of the phase, and those of Y earlier by a `lead` of ½. @compact */
function zero(call: Call, v: number, m: number, lead: number): number {
  if (call.hasNaN()) return NaN;
  if (!isCount(m)) return call.domainError(BAD_COUNT);
  if (v === -Infinity) return call.domainError(NO_LIMIT);
  if (v === Infinity || m === Infinity) return Infinity;
  // A negative order adds |v| half turns (DLMF 10.4.7, 10.4.8).
  const fraction = v < 0 ? -v % 1 : 0;
  const offset = add(fraction, fraction >= 1 - lead ? lead - 1 : lead);
  return call.checkRange(invertPhase(Math.abs(v), m, offset));
}

/**
 * The m-th positive zero of Jᵥ, from m = 1, for any real order. Boost: `cyl_bessel_j_zero`. SciPy: `jn_zeros`, for
 * integer orders. Within 2 ulp.
 *
 * @example
 * besselJZero(0, 1); // 2.404825557695773
 */
export function besselJZero(v: number, m: number, policy?: PolicyArgument): number {
  return zero(new Call('besselJZero', [v, m], policy), v, m, 0);
}

/**
 * The m-th positive zero of Yᵥ, from m = 1, for any real order. Boost: `cyl_neumann_zero`. SciPy: `yn_zeros`, for
 * integer orders. Within 2 ulp.
 *
 * @example
 * besselYZero(0, 1); // 0.8935769662791675
 */
export function besselYZero(v: number, m: number, policy?: PolicyArgument): number {
  return zero(new Call('besselYZero', [v, m], policy), v, m, 0.5);
}

/** @compact */
function zeroOfDerivative(call: Call, v: number, m: number, isY: boolean): number {
  if (call.hasNaN()) return NaN;
  if (!isCount(m)) return call.domainError(BAD_COUNT);
  if (v < 0) return call.domainError('the order must be at least 0');
  if (v === Infinity || m === Infinity) return Infinity;
  // J₀′ = -J₁ and Y₀′ = -Y₁.
  if (v === 0) return call.checkRange(invertPhase(1, m, pair(isY ? 0.5 : 0)));
  return call.checkRange(derivativeZero(v, twoSum(m, isY ? -0.25 : -0.75), isY));
}

/**
 * The m-th positive zero of the derivative of Jᵥ, from m = 1, for v ≥ 0. SciPy: `jnp_zeros`, for integer orders. Within
 * 2 ulp. For v = 0 it does not count x = 0, as DLMF does.
 *
 * @example
 * besselJPrimeZero(1, 1); // 1.841183781340659…
 */
export function besselJPrimeZero(v: number, m: number, policy?: PolicyArgument): number {
  return zeroOfDerivative(new Call('besselJPrimeZero', [v, m], policy), v, m, false);
}

/**
 * The m-th positive zero of the derivative of Yᵥ, from m = 1, for v ≥ 0. SciPy: `ynp_zeros`, for integer orders. Within
 * 2 ulp.
 *
 * @example
 * besselYPrimeZero(1, 1); // 3.68302285658517…
 */
export function besselYPrimeZero(v: number, m: number, policy?: PolicyArgument): number {
  return zeroOfDerivative(new Call('besselYPrimeZero', [v, m], policy), v, m, true);
}
