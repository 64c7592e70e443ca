/** The inverses of the incomplete gamma functions. */
import type { PolicyArgument } from '@sf/core';
import { Call, pair, promotes, toNumber } from '@sf/core/internal';
import { INFINITE_INVERSE, isFinitePositive, isInsideUnit, NOT_A_PROBABILITY } from './domain';
import { LOWER, UPPER } from './incomplete/tail';
import { invertTail } from './inverse/point';
import { invertShape } from './inverse/shape';
import { promotedPoint } from './promoted/tails';

/** @kernel */
function pointKernel(a: number, p: number, side: number, isPrecise: boolean): number {
  return toNumber(isPrecise ? promotedPoint(a, Infinity, p, side) : invertTail(a, Infinity, p, side));
}

/** @inline */
function point(name: string, a: number, p: number, side: number, policy?: PolicyArgument): number {
  const x = isFinitePositive(a) && isInsideUnit(p) ? pointKernel(a, p, side, promotes(policy)) : NaN;
  return x > 0 && x < Infinity ? x : checked(new Call(name, [a, p], policy), 'a', side === LOWER ? 0 : 1, x);
}

/** Either inverse grows with its first argument, and is zero where the probability is `zeroAt`. */
function checked(call: Call, firstName: string, zeroAt: number, result: number): number {
  if (call.hasNaN()) return NaN;
  const [first, p] = call.args as number[];
  if (!(first > 0)) return call.domainError(`${firstName} must be above 0`);
  if (p < 0 || p > 1) return call.domainError(NOT_A_PROBABILITY);
  if (p === zeroAt) return 0;
  if (p === 1 - zeroAt) return call.poleError(INFINITE_INVERSE, Infinity);
  return first === Infinity ? Infinity : call.checkRange(result);
}

function shape(name: string, x: number, p: number, side: number, policy?: PolicyArgument): number {
  const isUsual = isFinitePositive(x) && isInsideUnit(p);
  const a = isUsual ? invertShape({ b: Infinity, x: pair(x), y: pair(1) }, p, side, promotes(policy)) : NaN;
  return checked(new Call(name, [x, p], policy), 'x', side === LOWER ? 1 : 0, a);
}

/**
 * The x with P(a, x) = p, for a > 0 and 0 ≤ p < 1. Boost: `gamma_p_inv`. SciPy: `gammaincinv`. The backward error is
 * within 4 ulp; honours `promoteDouble`.
 *
 * @example
 * gammaPInv(1e7, 0.75); // 10002132.742142422
 */
export function gammaPInv(a: number, p: number, policy?: PolicyArgument): number {
  return point('gammaPInv', a, p, LOWER, policy);
}

/**
 * The x with Q(a, x) = q, for a > 0 and 0 < q ≤ 1. Boost: `gamma_q_inv`. SciPy: `gammainccinv`. The backward error is
 * within 4 ulp; honours `promoteDouble`.
 *
 * @example
 * gammaQInv(0.005, 1e-100); // 219.59373661415756
 */
export function gammaQInv(a: number, q: number, policy?: PolicyArgument): number {
  return point('gammaQInv', a, q, UPPER, policy);
}

/**
 * The a with P(a, x) = p, for x > 0 and 0 < p ≤ 1. Boost: `gamma_p_inva`. The backward error is within 4 ulp; honours
 * `promoteDouble`.
 *
 * @example
 * gammaPInvA(10, 0.5); // 10.3313533352864…
 */
export function gammaPInvA(x: number, p: number, policy?: PolicyArgument): number {
  return shape('gammaPInvA', x, p, LOWER, policy);
}

/**
 * The a with Q(a, x) = q, for x > 0 and 0 ≤ q < 1. Boost: `gamma_q_inva`. The backward error is within 4 ulp; honours
 * `promoteDouble`.
 *
 * @example
 * gammaQInvA(10, 0.01); // 3.97171597075813…
 */
export function gammaQInvA(x: number, q: number, policy?: PolicyArgument): number {
  return shape('gammaQInvA', x, q, UPPER, policy);
}
