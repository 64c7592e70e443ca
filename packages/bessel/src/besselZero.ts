import type { PolicyArgument } from '@sf/core';
import { add, Call } from '@sf/core/internal';
import { NO_LIMIT } from './continuation/wholePlane';
import { invertPhase } from './zeros/invertPhase';

/** The zeros of J lie at whole half turns of the phase, and those of Y earlier by a `lead` of ½. @compact */
function zero(call: Call, v: number, m: number, lead: number): number {
  if (call.hasNaN()) return NaN;
  if (!(m >= 1 && Math.floor(m) === m)) return call.domainError('m counts the zeros, and must be an integer from 1 up');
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
