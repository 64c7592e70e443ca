import { mul } from '../doubleDouble/arithmetic';
import { toNumber } from '../doubleDouble/scaled';
import { cosPiExtended, sinPiExtended } from '../elementary/trig';
import { twoTo } from '../float/bits';
import { PI_DD } from '../generated/constants';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { promotedCosPi, promotedSinPi } from '../promoted/elementary';
import { whenPromoted } from '../promoted/rounding';

/** Below this the kernel's exact products would underflow. */
const KERNEL_FROM = 1e-290;

/** An infinite x comes out of the reduction as NaN. @kernel */
function sinPiKernel(x: number): number {
  const y = sinPiExtended(x).hi;
  return Math.abs(y) > KERNEL_FROM ? y : y === 0 ? 0 * x : NaN;
}

/** @kernel */
function cosPiKernel(x: number): number {
  return cosPiExtended(x).hi;
}

/**
 * sin(πx), exact at the multiples of ½. Boost: `sin_pi`. Within 1 ulp; honours `promoteDouble`. At an integer the zero
 * has the sign of x.
 *
 * @example
 * sinPi(1 / 6); // 0.5
 * sinPi(1e300); // 0
 */
export function sinPi(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedSinPi, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? sinPiKernel(x) : NaN;
  return y === y ? y : sinPiRare(x, policy);
}

/** @compact */
function sinPiRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('sinPi', [x], policy);
  if (call.hasNaN()) return NaN;
  if (!Number.isFinite(x)) return call.domainError('x must be finite');
  return toNumber({ mantissa: mul(PI_DD, x * twoTo(200)), exponent: -200 });
}

/**
 * cos(πx), exact at the multiples of ½. Boost: `cos_pi`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * cosPi(0.5); // 0
 */
export function cosPi(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedCosPi, x);
  if (promoted === promoted) return promoted;
  if (Number.isFinite(x)) return cosPiKernel(x);
  const call = new Call('cosPi', [x], policy);
  return call.hasNaN() ? NaN : call.domainError('x must be finite');
}
