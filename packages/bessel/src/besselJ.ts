import type { PolicyArgument } from '@sf/core';
import { Call, isOdd, pair, toNumber, whenPromoted } from '@sf/core/internal';
import { combineInRange, ONLY_FIRST, reflectedJ } from './continuation/reflection';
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
import { j0Kernel, j1Kernel } from './fits/order01';
import { promotedBesselJ0, promotedBesselJ1 } from './promoted/order01';
import { cylinder, takesOrder } from './regions/cylinder';
import { BOTH, FIRST } from './regions/solutions';
import { wholeOrderJ } from './regions/wholeOrder';

/** For x > 0, and an order that `cylinder` takes. @kernel */
function jKernel(v: number, x: number): number {
  const y = Number.isInteger(v) ? wholeOrderJ(v, x, false) : NaN;
  return y === y ? y : toNumber(cylinder(pair(v), x, FIRST, false).first);
}

/** @kernel */
function jPrimeKernel(v: number, x: number): number {
  const y = Number.isInteger(v) ? wholeOrderJ(v, x, true) : NaN;
  return y === y ? y : toNumber(cylinder(pair(v), x, FIRST, true).first);
}

/** For finite v and x other than zero. It is NaN where the result is complex, or needs more care. @kernel */
function jOffAxis(v: number, x: number): number {
  const isWhole = Number.isInteger(v);
  const isDirect = isWhole || (x > 0 && takesOrder(v, x));
  const y = isDirect ? (isOdd(v) && v < 0 !== x < 0 ? -1 : 1) * jKernel(isWhole ? Math.abs(v) : v, Math.abs(x)) : NaN;
  const isReflected = !isDirect && x > 0 && v < -TINY_ORDER;
  return isReflected ? combineInRange(reflectedJ(pair(-v)), cylinder(pair(-v), x, BOTH, false)) : y;
}

const KIND: Kind = { isModified: false, weights: ONLY_FIRST, reflected: reflectedJ };
const PLAIN: Form = { kind: KIND, isDerivative: false, scaling: 0, kernel: jKernel };
const PRIME: Form = { kind: KIND, isDerivative: true, scaling: 0, kernel: jPrimeKernel };

/**
 * The Bessel function of the first kind, Jᵥ(x), of any real order. Boost: `cyl_bessel_j`. SciPy: `jv`.
 *
 * Within 4 ulp. x may be negative where v is an integer. For any other negative v, x = 0 is a pole.
 *
 * @example
 * besselJ(2.5, 3); // 0.41271003220971597
 */
export function besselJ(v: number, x: number, policy?: PolicyArgument): number {
  const y = isOffAxis(v, x) ? jOffAxis(v, x) : NaN;
  return isInRange(y) ? y : anywhere(new Call('besselJ', [v, x], policy), PLAIN, v, x);
}

/**
 * The derivative of {@link besselJ} in x. Boost: `cyl_bessel_j_prime`. SciPy: `jvp`. Within 4 ulp.
 *
 * @example
 * besselJPrime(2.5, 3); // 0.13379318824566178
 */
export function besselJPrime(v: number, x: number, policy?: PolicyArgument): number {
  const y = isInQuadrant(v, x) ? jPrimeKernel(v, x) : NaN;
  return isInRange(y) ? y : anywhere(new Call('besselJPrime', [v, x], policy), PRIME, v, x);
}

/**
 * J₀(x). Boost: `cyl_bessel_j(0, x)`. SciPy: `j0`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * besselJ0(2); // 0.22389077914123567
 */
export function besselJ0(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedBesselJ0, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? j0Kernel(x) : NaN;
  return y === y ? y : atFixedOrder('besselJ0', PLAIN, 0, x, policy);
}

/**
 * J₁(x). Boost: `cyl_bessel_j(1, x)`. SciPy: `j1`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * besselJ1(2); // 0.5767248077568734
 */
export function besselJ1(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedBesselJ1, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? j1Kernel(x) : NaN;
  return y === y ? y : atFixedOrder('besselJ1', PLAIN, 1, x, policy);
}
