import type { PolicyArgument } from '@sf/core';
import { Call, isOdd, pair, toNumber, whenPromoted } from '@sf/core/internal';
import { combineInRange, ONLY_FIRST, reflectedI } from './continuation/reflection';
import {
  anywhere,
  atFixedOrder,
  type Form,
  isInQuadrant,
  isInRange,
  isOffAxis,
  type Kind,
  TINY_ORDER,
} from './continuation/wholePlane';
import { i0Kernel, i1Kernel, iScaledTable } from './fits/order01';
import { promotedBesselI0, promotedBesselI1 } from './promoted/order01';
import { modified } from './regions/modified';
import { BOTH, FIRST } from './regions/solutions';

/** In the open first quadrant. @kernel */
function iKernel(v: number, x: number): number {
  const y = v === 0 ? i0Kernel(x) : v === 1 ? i1Kernel(x) : NaN;
  return y === y ? y : toNumber(modified(v, x, 0, FIRST, false).first);
}

/** @kernel */
function iPrimeKernel(v: number, x: number): number {
  const y = v === 0 ? i1Kernel(x) : NaN;
  return y === y ? y : toNumber(modified(v, x, 0, FIRST, true).first);
}

/** @kernel */
function iScaledKernel(v: number, x: number): number {
  const y = iScaledTable(v, x);
  return y === y ? y : toNumber(modified(v, x, -1, FIRST, false).first);
}

/** For finite v and x other than zero. It is NaN where the result is complex, or needs more care. @kernel */
function iOffAxis(v: number, x: number): number {
  const isDirect = Number.isInteger(v) || (x > 0 && v > 0);
  const y = isDirect ? (isOdd(v) && x < 0 ? -1 : 1) * iKernel(Math.abs(v), Math.abs(x)) : NaN;
  const isReflected = !isDirect && x > 0 && v < -TINY_ORDER;
  return isReflected ? combineInRange(reflectedI(pair(-v)), modified(-v, x, 0, BOTH, false)) : y;
}

const KIND: Kind = { isModified: true, weights: ONLY_FIRST, reflected: reflectedI };
const PLAIN: Form = { kind: KIND, isDerivative: false, scaling: 0, kernel: iKernel };
const PRIME: Form = { kind: KIND, isDerivative: true, scaling: 0, kernel: iPrimeKernel };
const SCALED: Form = { kind: KIND, isDerivative: false, scaling: -1, kernel: iScaledKernel };

/**
 * The modified Bessel function of the first kind, Iᵥ(x), of any real order. Boost: `cyl_bessel_i`. SciPy: `iv`.
 *
 * Within 4 ulp. x may be negative where v is an integer. For any other negative v, x = 0 is a pole.
 *
 * @example
 * besselI(2.5, 3); // 1.5153394466819652
 */
export function besselI(v: number, x: number, policy?: PolicyArgument): number {
  const y = isOffAxis(v, x) ? iOffAxis(v, x) : NaN;
  return isInRange(y) ? y : anywhere(new Call('besselI', [v, x], policy), PLAIN, v, x);
}

/**
 * The derivative of {@link besselI} in x. Boost: `cyl_bessel_i_prime`. SciPy: `ivp`. Within 4 ulp.
 *
 * @example
 * besselIPrime(2.5, 3); // 1.8367005844906648
 */
export function besselIPrime(v: number, x: number, policy?: PolicyArgument): number {
  const y = isInQuadrant(v, x) ? iPrimeKernel(v, x) : NaN;
  return isInRange(y) ? y : anywhere(new Call('besselIPrime', [v, x], policy), PRIME, v, x);
}

/**
 * exp(-|x|)·Iᵥ(x), which stays in range for a large x. SciPy: `ive`. Within 4 ulp.
 *
 * @example
 * besselIScaled(2.5, 1000); // 0.012577853469258328
 */
export function besselIScaled(v: number, x: number, policy?: PolicyArgument): number {
  const y = isInQuadrant(v, x) ? iScaledKernel(v, x) : NaN;
  return isInRange(y) ? y : anywhere(new Call('besselIScaled', [v, x], policy), SCALED, v, x);
}

/**
 * I₀(x). Boost: `cyl_bessel_i(0, x)`. SciPy: `i0`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * besselI0(2); // 2.2795853023360673
 */
export function besselI0(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedBesselI0, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? i0Kernel(x) : NaN;
  return y === y ? y : atFixedOrder('besselI0', PLAIN, 0, x, policy);
}

/**
 * I₁(x). Boost: `cyl_bessel_i(1, x)`. SciPy: `i1`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * besselI1(2); // 1.590636854637329
 */
export function besselI1(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedBesselI1, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? i1Kernel(x) : NaN;
  return y === y ? y : atFixedOrder('besselI1', PLAIN, 1, x, policy);
}
