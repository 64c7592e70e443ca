/** The inverses of the incomplete beta functions. */
import type { PolicyArgument } from '@sf/core';
import { Call, fastTwoSum, pair, promotes } from '@sf/core/internal';
import { BOTH_INFINITE, INFINITE_INVERSE, isFinitePositive, isInsideUnit, NOT_A_PROBABILITY } from './domain';
import { LOWER, UPPER } from './incomplete/tail';
import { invertTail, shareOfOdds } from './inverse/point';
import { invertShape } from './inverse/shape';
import { promotedPoint } from './promoted/tails';

/** @kernel */
function pointKernel(a: number, b: number, p: number, side: number, isPrecise: boolean): number {
  return shareOfOdds(isPrecise ? promotedPoint(a, b, p, side) : invertTail(a, b, p, side));
}

/** @inline */
function point(name: string, a: number, b: number, p: number, side: number, policy?: PolicyArgument): number {
  const isUsual = isFinitePositive(a) && isFinitePositive(b) && isInsideUnit(p);
  const x = isUsual ? pointKernel(a, b, p, side, promotes(policy)) : NaN;
  return x > 0 ? x : pointRare(new Call(name, [a, b, p], policy), side, x);
}

function pointRare(call: Call, side: number, x: number): number {
  if (call.hasNaN()) return NaN;
  const [a, b, p] = call.args as number[];
  if (!(a > 0 && b > 0)) return call.domainError('a and b must be above 0');
  if (p < 0 || p > 1) return call.domainError(NOT_A_PROBABILITY);
  if (p === 0 || p === 1) return side === LOWER ? p + 0 : 1 - p;
  if (a === Infinity) return b === Infinity ? call.domainError(BOTH_INFINITE) : 1;
  return b === Infinity ? 0 : call.checkRange(x);
}

/** The search for b is the search for a in the mirrored law. @compact */
function shape(call: Call, sought: 'a' | 'b', givenSide: number): number {
  if (call.hasNaN()) return NaN;
  const [other, x, p] = call.args as number[];
  if (!(other > 0)) return call.domainError(`${sought === 'a' ? 'b' : 'a'} must be above 0`);
  if (!isInsideUnit(x)) return call.domainError('x must be strictly between 0 and 1');
  if (p < 0 || p > 1) return call.domainError(NOT_A_PROBABILITY);
  const side = sought === 'a' ? givenSide : -givenSide;
  if (p === 0 || p === 1) return (p === 1) === (side === LOWER) ? 0 : call.poleError(INFINITE_INVERSE, Infinity);
  if (other === Infinity) return Infinity;
  const [given, rest] = [pair(x), fastTwoSum(1, -x)];
  const setting = sought === 'a' ? { b: other, x: given, y: rest } : { b: other, x: rest, y: given };
  return call.checkRange(invertShape(setting, p, side, promotes(call.policy)));
}

/**
 * The x with Iₓ(a, b) = p, for a, b > 0. Boost: `ibeta_inv`. SciPy: `betaincinv`. The backward error is within 4 ulp;
 * honours `promoteDouble`.
 *
 * @example
 * ibetaInv(2, 3, 0.26171875); // 0.25
 */
export function ibetaInv(a: number, b: number, p: number, policy?: PolicyArgument): number {
  return point('ibetaInv', a, b, p, LOWER, policy);
}

/**
 * The x with 1 - Iₓ(a, b) = q, for a, b > 0. Boost: `ibetac_inv`. SciPy: `betainccinv`. The backward error is within
 * 4 ulp; honours `promoteDouble`.
 *
 * @example
 * ibetacInv(2, 300, 1e-50); // 0.329080109815170…
 */
export function ibetacInv(a: number, b: number, q: number, policy?: PolicyArgument): number {
  return point('ibetacInv', a, b, q, UPPER, policy);
}

/**
 * The a with Iₓ(a, b) = p, for b > 0, 0 < x < 1 and p > 0. Boost: `ibeta_inva`. SciPy: `btdtria`. The backward error
 * is within 4 ulp; honours `promoteDouble`.
 *
 * @example
 * ibetaInvA(3, 0.25, 0.5); // 1.20178107511160…
 */
export function ibetaInvA(b: number, x: number, p: number, policy?: PolicyArgument): number {
  return shape(new Call('ibetaInvA', [b, x, p], policy), 'a', LOWER);
}

/**
 * The a with 1 - Iₓ(a, b) = q, for b > 0, 0 < x < 1 and q < 1. Boost: `ibetac_inva`. The backward error is within
 * 4 ulp; honours `promoteDouble`.
 *
 * @example
 * ibetacInvA(3, 0.25, 0.01); // 0.0277677982037619…
 */
export function ibetacInvA(b: number, x: number, q: number, policy?: PolicyArgument): number {
  return shape(new Call('ibetacInvA', [b, x, q], policy), 'a', UPPER);
}

/**
 * The b with Iₓ(a, b) = p, for a > 0, 0 < x < 1 and p < 1. Boost: `ibeta_invb`. SciPy: `btdtrib`. The backward error
 * is within 4 ulp; honours `promoteDouble`.
 *
 * @example
 * ibetaInvB(2, 0.25, 0.5); // 5.36730957848338…
 */
export function ibetaInvB(a: number, x: number, p: number, policy?: PolicyArgument): number {
  return shape(new Call('ibetaInvB', [a, x, p], policy), 'b', LOWER);
}

/**
 * The b with 1 - Iₓ(a, b) = q, for a > 0, 0 < x < 1 and q > 0. Boost: `ibetac_invb`. The backward error is within
 * 4 ulp; honours `promoteDouble`.
 *
 * @example
 * ibetacInvB(2, 0.25, 0.01); // 22.5926912372048…
 */
export function ibetacInvB(a: number, x: number, q: number, policy?: PolicyArgument): number {
  return shape(new Call('ibetacInvB', [a, x, q], policy), 'b', UPPER);
}
