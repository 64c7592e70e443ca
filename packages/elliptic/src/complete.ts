/** Legendre's complete integrals (DLMF 19.2.8). */
import type { Policy, PolicyArgument } from '@sf/core';
import { Call, whenPromoted } from '@sf/core/internal';
import { completePi } from './legendre/bulirsch';
import { completeD, completeE, completeK } from './legendre/completeFits';

import { AT_UNIT_MODULUS, MODULUS_RANGE } from './modulus';
import { promotedEllipticD, promotedEllipticE, promotedEllipticK } from './promoted';

/** @kernel */
function ellipticKKernel(k: number): number {
  return Math.abs(k) < 1 ? completeK(Math.abs(k)).hi : NaN;
}

/** @kernel */
function ellipticEKernel(k: number): number {
  return Math.abs(k) < 1 ? completeE(Math.abs(k)).hi : NaN;
}

/** @kernel */
function ellipticDKernel(k: number): number {
  return Math.abs(k) < 1 ? completeD(Math.abs(k)).hi : NaN;
}

function completeRare(name: string, k: number, atOne: number, policy?: PolicyArgument): number {
  const call = new Call(name, [k], policy);
  if (call.hasNaN()) return NaN;
  if (Math.abs(k) > 1) return call.domainError(MODULUS_RANGE);
  return atOne === Infinity ? call.poleError(AT_UNIT_MODULUS, atOne) : atOne;
}

/**
 * The complete elliptic integral of the first kind K(k), for |k| < 1. Boost: `ellint_1(k)`. Within 1 ulp; honours
 * `promoteDouble`.
 *
 * It takes the modulus k, not the parameter m = k²: SciPy's `ellipk(m)` is `ellipticK(Math.sqrt(m))`.
 *
 * @example
 * ellipticK(0.5); // 1.685750354812596
 */
export function ellipticK(k: number, policy?: Policy): number;
/** @deprecated A second number is ignored. Boost's `ellint_1(k, phi)` is `ellipticF`. */
export function ellipticK(k: number, phi: number): number;
/** The form that serves as a callback. */
export function ellipticK(k: number, policy?: PolicyArgument): number;
export function ellipticK(k: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedEllipticK, k);
  if (promoted === promoted) return promoted;
  const y = typeof k === 'number' ? ellipticKKernel(k) : NaN;
  return y === y ? y : completeRare('ellipticK', k, Infinity, policy);
}

/**
 * The complete elliptic integral of the second kind E(k), for |k| ≤ 1. Boost: `ellint_2(k)`. Within 1 ulp; honours
 * `promoteDouble`.
 *
 * It takes the modulus k, not the parameter m = k²: SciPy's `ellipe(m)` is `ellipticE(Math.sqrt(m))`.
 *
 * @example
 * ellipticE(0.5); // 1.4674622093394272
 */
export function ellipticE(k: number, policy?: Policy): number;
/** @deprecated A second number is ignored. Boost's `ellint_2(k, phi)` is `ellipticEInc`. */
export function ellipticE(k: number, phi: number): number;
/** The form that serves as a callback. */
export function ellipticE(k: number, policy?: PolicyArgument): number;
export function ellipticE(k: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedEllipticE, k);
  if (promoted === promoted) return promoted;
  const y = typeof k === 'number' ? ellipticEKernel(k) : NaN;
  return y === y ? y : completeRare('ellipticE', k, 1, policy);
}

/**
 * The complete elliptic integral D(k) = (K - E)/k², for |k| < 1. Boost: `ellint_d(k)`. Within 1 ulp; honours
 * `promoteDouble`.
 *
 * It takes the modulus k, not the parameter m = k²: SciPy's `elliprd(0, 1 - m, 1) / 3` is `ellipticD(Math.sqrt(m))`.
 *
 * @example
 * ellipticD(0.5); // 0.8731525818926755
 */
export function ellipticD(k: number, policy?: Policy): number;
/** @deprecated A second number is ignored. Boost's `ellint_d(k, phi)` is `ellipticDInc`. */
export function ellipticD(k: number, phi: number): number;
/** The form that serves as a callback. */
export function ellipticD(k: number, policy?: PolicyArgument): number;
export function ellipticD(k: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedEllipticD, k);
  if (promoted === promoted) return promoted;
  const y = typeof k === 'number' ? ellipticDKernel(k) : NaN;
  return y === y ? y : completeRare('ellipticD', k, Infinity, policy);
}

/**
 * The complete elliptic integral of the third kind Π(n, k), with 1 - n·sin²θ in the denominator, for |k| < 1 and
 * n < 1. Boost: `ellint_3(k, n)`. Within 2 ulp.
 *
 * It takes the modulus k, not the parameter m = k²: mpmath's `ellippi(n, m)` is `ellipticPi(Math.sqrt(m), n)`.
 *
 * @example
 * ellipticPi(0.5, 0.25); // 1.9566162791192363
 */
export function ellipticPi(k: number, n: number, policy?: Policy): number;
/** @deprecated A third number is ignored. Boost's `ellint_3(k, n, phi)` is `ellipticPiInc`. */
export function ellipticPi(k: number, n: number, phi: number): number;
/** The form that serves as a callback. */
export function ellipticPi(k: number, n: number, policy?: PolicyArgument): number;
export function ellipticPi(k: number, n: number, policy?: PolicyArgument): number {
  const isUsual = typeof k === 'number' && typeof n === 'number' && Math.abs(k) < 1 && n < 1 && n > -Infinity;
  if (isUsual) return completePi(k, n).hi;
  const call = new Call('ellipticPi', [k, n], policy);
  if (call.hasNaN()) return NaN;
  if (Math.abs(k) > 1) return call.domainError(MODULUS_RANGE);
  if (n >= 1) return call.domainError('the characteristic n must be below 1');
  return Math.abs(k) === 1 ? call.poleError(AT_UNIT_MODULUS, Infinity) : 0;
}
