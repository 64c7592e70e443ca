import type { PolicyArgument } from '@sf/core';
import { Call, mul, signOf, SQRT_PI_DD, toNumber, twoTo, whenPromoted } from '@sf/core/internal';
import { erfInvPositive } from './errorFunction/inverseTables';
import { LINEAR_TO, promotedErfcInv, promotedErfInv } from './promoted/erf';

/** @kernel */
function erfInvKernel(p: number): number {
  const size = Math.abs(p);
  return size < 1 && (size > LINEAR_TO || size === 0) ? signOf(p) * erfInvPositive(size, 0, 1 - size).hi : NaN;
}

/** @kernel */
export function erfcInvKernel(q: number): number {
  const smaller = Math.min(q, 2 - q);
  return smaller > 0 ? signOf(1 - q) * erfInvPositive(-smaller, 1, smaller).hi : NaN;
}

/**
 * The inverse of `erf`. Boost: `erf_inv`. Within 1 ulp, for |p| < 1; ±1 are poles. Honours `promoteDouble`.
 *
 * @example
 * erfInv(0.5); // 0.4769362762044699
 */
export function erfInv(p: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedErfInv, p);
  if (promoted === promoted) return promoted;
  const x = typeof p === 'number' ? erfInvKernel(p) : NaN;
  return x === x ? x : erfInvRare(p, policy);
}

/** @compact */
function erfInvRare(p: number, policy?: PolicyArgument): number {
  const call = new Call('erfInv', [p], policy);
  if (call.hasNaN() || p === 0) return p;
  const size = Math.abs(p);
  if (size > 1) return call.domainError('p must be between -1 and 1');
  if (size === 1) return call.poleError('the result is infinite; p must be strictly between -1 and 1', p * Infinity);
  return toNumber({ mantissa: mul(SQRT_PI_DD, p * twoTo(199)), exponent: -200 });
}

/**
 * The inverse of `erfc`. Boost: `erfc_inv`. Within 1 ulp, for 0 < q < 2; 0 and 2 are poles. Honours `promoteDouble`.
 *
 * @example
 * erfcInv(1e-300); // 26.209469960516124
 */
export function erfcInv(q: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedErfcInv, q);
  if (promoted === promoted) return promoted;
  const x = typeof q === 'number' ? erfcInvKernel(q) : NaN;
  if (x === x) return x;
  const call = new Call('erfcInv', [q], policy);
  if (call.hasNaN()) return NaN;
  if (q < 0 || q > 2) return call.domainError('q must be between 0 and 2');
  return call.poleError('the result is infinite; q must be strictly between 0 and 2', (1 - q) * Infinity);
}
