import type { PolicyArgument } from '@sf/core';
import { Call, toNumber, whenPromoted } from '@sf/core/internal';
import { ONLY_SECOND } from './continuation/reflection';
import {
  anywhere,
  atFixedOrder,
  type Form,
  isInQuadrant,
  isInRange,
  isOffAxis,
  type Kind,
} from './continuation/wholePlane';
import { k0Kernel, k1Kernel, kScaledTable } from './fits/order01';
import { promotedBesselK0, promotedBesselK1 } from './promoted/order01';
import { modified } from './regions/modified';
import { SECOND } from './regions/solutions';
import { wholeOrderK } from './regions/wholeOrder';

/** In the open first quadrant. @kernel */
function kKernel(v: number, x: number): number {
  const y = Number.isInteger(v) ? wholeOrderK(v, x, false) : NaN;
  return y === y ? y : toNumber(modified(v, x, 0, SECOND, false).second);
}

/** @kernel */
function kPrimeKernel(v: number, x: number): number {
  const y = Number.isInteger(v) ? wholeOrderK(v, x, true) : NaN;
  return y === y ? y : toNumber(modified(v, x, 0, SECOND, true).second);
}

/** @kernel */
function kScaledKernel(v: number, x: number): number {
  const y = kScaledTable(v, x);
  return y === y ? y : toNumber(modified(v, x, 1, SECOND, false).second);
}

const KIND: Kind = { isModified: true, weights: ONLY_SECOND, reflected: () => ONLY_SECOND };
const PLAIN: Form = { kind: KIND, isDerivative: false, scaling: 0, kernel: kKernel };
const PRIME: Form = { kind: KIND, isDerivative: true, scaling: 0, kernel: kPrimeKernel };
const SCALED: Form = { kind: KIND, isDerivative: false, scaling: 1, kernel: kScaledKernel };

/**
 * The modified Bessel function of the second kind, Kᵥ(x), of any real order. Boost: `cyl_bessel_k`. SciPy: `kv`.
 *
 * Within 4 ulp. x must not be negative, and x = 0 is a pole.
 *
 * @example
 * besselK(2.5, 3); // 0.08406063197411738
 */
export function besselK(v: number, x: number, policy?: PolicyArgument): number {
  const y = isOffAxis(v, x) && x > 0 ? kKernel(Math.abs(v), x) : NaN;
  return isInRange(y) ? y : anywhere(new Call('besselK', [v, x], policy), PLAIN, v, x);
}

/**
 * The derivative of {@link besselK} in x. Boost: `cyl_bessel_k_prime`. SciPy: `kvp`. Within 4 ulp.
 *
 * @example
 * besselKPrime(2.5, 3); // -0.11808517348745061
 */
export function besselKPrime(v: number, x: number, policy?: PolicyArgument): number {
  const y = isInQuadrant(v, x) ? kPrimeKernel(v, x) : NaN;
  return isInRange(y) ? y : anywhere(new Call('besselKPrime', [v, x], policy), PRIME, v, x);
}

/**
 * exp(x)·Kᵥ(x), which stays in range for a large x. SciPy: `kve`. Within 4 ulp.
 *
 * @example
 * besselKScaled(2.5, 1000); // 0.03975229169480722
 */
export function besselKScaled(v: number, x: number, policy?: PolicyArgument): number {
  const y = isInQuadrant(v, x) ? kScaledKernel(v, x) : NaN;
  return isInRange(y) ? y : anywhere(new Call('besselKScaled', [v, x], policy), SCALED, v, x);
}

/**
 * K₀(x), for x > 0. Boost: `cyl_bessel_k(0, x)`. SciPy: `k0`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * besselK0(2); // 0.11389387274953344
 */
export function besselK0(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedBesselK0, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? k0Kernel(x) : NaN;
  return y === y ? y : atFixedOrder('besselK0', PLAIN, 0, x, policy);
}

/**
 * K₁(x), for x > 0. Boost: `cyl_bessel_k(1, x)`. SciPy: `k1`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * besselK1(2); // 0.13986588181652243
 */
export function besselK1(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedBesselK1, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? k1Kernel(x) : NaN;
  return y === y ? y : atFixedOrder('besselK1', PLAIN, 1, x, policy);
}
