import type { PolicyArgument } from '@sf/core';
import { Call, pair, signOf, toNumber } from '@sf/core/internal';
import { owenIntegral } from './owen/regions';

/** T has rounded to zero by this h. */
const VANISHES_BY = 39;
/** From this a on it is T(h, ∞). */
const COMPLETE_FROM = 1e30;

/** @kernel */
function owenKernel(h: number, a: number): number {
  return toNumber(owenIntegral(pair(Math.min(Math.abs(h), VANISHES_BY)), Math.min(Math.abs(a), COMPLETE_FROM)));
}

/**
 * Owen's function T(h, a), the integral of exp(-h²(1 + x²)/2)/(2π(1 + x²)) from 0 to a, for any real h and a. Boost and
 * SciPy: `owens_t`. Within 4 ulp, with relative accuracy down to the subnormals.
 *
 * @example
 * owensT(0, 1); // 0.125
 */
export function owensT(h: number, a: number, policy?: PolicyArgument): number {
  const y = typeof h === 'number' && typeof a === 'number' && h === h && a === a ? owenKernel(h, a) : NaN;
  if (y > 0) return signOf(a) * y;
  const call = new Call('owensT', [h, a], policy);
  if (call.hasNaN()) return NaN;
  return a === 0 || Math.abs(h) === Infinity ? signOf(a) * 0 : call.underflowError(signOf(a) * 0);
}
