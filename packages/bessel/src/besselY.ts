import type { PolicyArgument } from '@sf/core';
import { Call, isOdd, pair, toNumber, whenPromoted } from '@sf/core/internal';
import { combineInRange, ONLY_SECOND, reflectedY } from './continuation/reflection';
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
import { y0Kernel, y1Kernel } from './fits/order01';
import { promotedBesselY0, promotedBesselY1 } from './promoted/order01';
import { cylinder, takesOrder } from './regions/cylinder';
import { BOTH, SECOND } from './regions/solutions';
import { wholeOrderY } from './regions/wholeOrder';

/** For x > 0, and an order that `cylinder` takes. @kernel */
function yKernel(v: number, x: number): number {
  const y = Number.isInteger(v) ? wholeOrderY(v, x, false) : NaN;
  return y === y ? y : toNumber(cylinder(pair(v), x, SECOND, false).second);
}

/** @kernel */
function yPrimeKernel(v: number, x: number): number {
  const y = Number.isInteger(v) ? wholeOrderY(v, x, true) : NaN;
  return y === y ? y : toNumber(cylinder(pair(v), x, SECOND, true).second);
}

/** For finite v and x > 0. It is NaN where the result needs more care. @kernel */
function yOffAxis(v: number, x: number): number {
  const isWhole = Number.isInteger(v);
  const isDirect = isWhole || takesOrder(v, x);
  const y = isDirect ? (isOdd(v) && v < 0 ? -1 : 1) * yKernel(isWhole ? Math.abs(v) : v, x) : NaN;
  const isReflected = !isDirect && v < -TINY_ORDER;
  return isReflected ? combineInRange(reflectedY(pair(-v)), cylinder(pair(-v), x, BOTH, false)) : y;
}

const KIND: Kind = { isModified: false, weights: ONLY_SECOND, reflected: reflectedY };
const PLAIN: Form = { kind: KIND, isDerivative: false, scaling: 0, kernel: yKernel };
const PRIME: Form = { kind: KIND, isDerivative: true, scaling: 0, kernel: yPrimeKernel };

/**
 * The Bessel function of the second kind, Yᵥ(x), of any real order. Boost: `cyl_neumann`. SciPy: `yv`.
 *
 * Within 4 ulp. x must not be negative, and x = 0 is a pole unless v is one of -½, -1½, …
 *
 * @example
 * besselY(2.5, 3); // -0.3690407300737979
 */
export function besselY(v: number, x: number, policy?: PolicyArgument): number {
  const y = isOffAxis(v, x) && x > 0 ? yOffAxis(v, x) : NaN;
  return isInRange(y) ? y : anywhere(new Call('besselY', [v, x], policy), PLAIN, v, x);
}

/**
 * The derivative of {@link besselY} in x. Boost: `cyl_neumann_prime`. SciPy: `yvp`. Within 4 ulp.
 *
 * @example
 * besselYPrime(2.5, 3); // 0.3945420324490002
 */
export function besselYPrime(v: number, x: number, policy?: PolicyArgument): number {
  const y = isInQuadrant(v, x) ? yPrimeKernel(v, x) : NaN;
  return isInRange(y) ? y : anywhere(new Call('besselYPrime', [v, x], policy), PRIME, v, x);
}

/**
 * Y₀(x), for x > 0. Boost: `cyl_neumann(0, x)`. SciPy: `y0`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * besselY0(2); // 0.5103756726497451
 */
export function besselY0(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedBesselY0, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? y0Kernel(x) : NaN;
  return y === y ? y : atFixedOrder('besselY0', PLAIN, 0, x, policy);
}

/**
 * Y₁(x), for x > 0. Boost: `cyl_neumann(1, x)`. SciPy: `y1`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * besselY1(2); // -0.10703243154093754
 */
export function besselY1(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedBesselY1, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? y1Kernel(x) : NaN;
  return y === y ? y : atFixedOrder('besselY1', PLAIN, 1, x, policy);
}
