import type { PolicyArgument } from '@sf/core';
import {
  Call,
  exp,
  expExtended,
  isOdd,
  log1pExtended,
  logExtended,
  mul,
  mulSafe,
  pair,
  twoSum,
} from '@sf/core/internal';
import { isQuick } from './series/quick';

/** |1 - z|^-a, for a finite z other than 1. @kernel */
function binomialPower(a: number, z: number): number {
  const logBase = z < 2 ? (z < 1 ? log1pExtended(pair(-z)) : logExtended(z - 1)) : log1pExtended(twoSum(z, -2));
  return exp(mulSafe(logBase, -a));
}

/** Up to this exponent, the power and its tail are normal doubles. */
const EXPONENT_TO = 640;

/** NaN where it does not serve. @kernel */
export function quick1F0(a: number, z: number): number {
  if (!(z < 1)) return NaN;
  const exponent = mul(logExtended(twoSum(1, -z)), -a);
  return Math.abs(exponent.hi) < EXPONENT_TO ? expExtended(exponent).hi : NaN;
}

/** ₁F₀, with the errors of a call. */
export function evaluate1F0(call: Call, a: number, z: number): number {
  if (a === 0 || z === 0) return 1;
  if (z === 1) return a < 0 ? 0 : call.poleError('for a > 0, z must not be 1', isOdd(a) ? NaN : Infinity);
  if (z > 1 && !Number.isInteger(a)) return call.domainError('the result is complex; z above 1 needs an integer a');
  const sign = z > 1 && isOdd(a) ? -1 : 1;
  if (Number.isFinite(a) && Number.isFinite(z)) return call.checkRange(sign * binomialPower(a, z));
  return sign * (a > 0 === (z < 0 || z > 1) ? 0 : Infinity);
}

/** @compact */
function carefully(a: number, z: number, policy?: PolicyArgument): number {
  if (Number.isFinite(a) && Number.isFinite(z) && z < 1) {
    const y = binomialPower(a, z);
    if (y > 0 && y < Infinity) return y;
  }
  const call = new Call('hypergeometric1F0', [a, z], policy);
  return call.hasNaN() ? NaN : evaluate1F0(call, a, z);
}

/**
 * The binomial series ₁F₀(a; ; z) = (1 - z)^-a. Boost: `hypergeometric_1F0`.
 *
 * Within 1 ulp. A z above 1 needs an integer a, and z = 1 is a pole for a > 0.
 *
 * @example
 * hypergeometric1F0(0.5, 0.75); // 2
 */
export function hypergeometric1F0(a: number, z: number, policy?: PolicyArgument): number {
  const y = isQuick(a) && isQuick(z) ? quick1F0(a, z) : NaN;
  return y === y ? y : carefully(a, z, policy);
}
