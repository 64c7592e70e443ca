/** The textbook logarithms (DLMF 4.37.16, 4.37.19, 4.37.24), whose cancellation double-double arithmetic absorbs. */
import { add, addLoosely, div, shortHead } from '../doubleDouble/arithmetic';
import { fastTwoSum, twoSquare, twoSum } from '../doubleDouble/exact';
import { logExtended, logUsual } from '../elementary/log';
import { MIN_NORMAL, signOf } from '../float/bits';
import { LN_TWO_DD } from '../generated/constants';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { promotedAcosh, promotedAsinh, promotedAtanh } from '../promoted/elementary';
import { whenPromoted } from '../promoted/rounding';

/** Below this, asinh x and atanh x round to x. */
const LINEAR_TO = 1e-9;
/** Above this, x + √(x² ± 1) is 2x. */
const DOUBLING_FROM = 1e10;

/**
 * ln(x + √(x² + offset)), for finite x > 0 and an offset of ±1. The logarithm starts from the plain sum, and takes in
 * the rounding errors as a tail while they are still being worked out.
 * @kernel
 */
function logOfSumWithRoot(x: number, offset: number): number {
  if (!(x < DOUBLING_FROM)) return add(logExtended(x), LN_TWO_DD).hi;
  const root = Math.sqrt(offset < 0 ? (x - 1) * (x + 1) : x * x + 1);
  const { hi, lo } = shortHead(root);
  const radicand = addLoosely(twoSquare(x), offset);
  const remainder = radicand.hi - hi * hi + radicand.lo - lo * (hi + root);
  const sum = twoSum(root, x);
  return logUsual({ hi: sum.hi, lo: sum.lo + remainder / (2 * root + MIN_NORMAL) }).hi;
}

/**
 * The inverse hyperbolic cosine. Within 1 ulp, for x ≥ 1; honours `promoteDouble`.
 *
 * @example
 * acosh(2); // 1.3169578969248168
 */
export function acosh(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedAcosh, x);
  if (promoted === promoted) return promoted;
  if (Number.isFinite(x) && x >= 1) return logOfSumWithRoot(x, -1);
  const call = new Call('acosh', [x], policy);
  return call.hasNaN() || x > 1 ? x : call.domainError('the result is complex; x must be at least 1');
}

/**
 * The inverse hyperbolic sine. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * asinh(1); // 0.881373587019543
 */
export function asinh(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedAsinh, x);
  if (promoted === promoted) return promoted;
  if (Number.isFinite(x)) return Math.abs(x) < LINEAR_TO ? x : signOf(x) * logOfSumWithRoot(Math.abs(x), 1);
  return new Call('asinh', [x], policy).hasNaN() ? NaN : x;
}

/** @kernel */
function atanhKernel(x: number): number {
  return 0.5 * logUsual(div(fastTwoSum(1, x), fastTwoSum(1, -x))).hi;
}

/**
 * The inverse hyperbolic tangent. Within 1 ulp, for |x| < 1; honours `promoteDouble`. As in Boost, ±1 is an overflow
 * error.
 *
 * @example
 * atanh(0.5); // 0.5493061443340549
 */
export function atanh(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedAtanh, x);
  if (promoted === promoted) return promoted;
  if (typeof x === 'number' && Math.abs(x) < 1) {
    return Math.abs(x) < LINEAR_TO ? x : atanhKernel(x);
  }
  const call = new Call('atanh', [x], policy);
  if (call.hasNaN()) return NaN;
  if (Math.abs(x) === 1) return call.overflowError(x * Infinity, 'the result is infinite; |x| must be below 1');
  return call.domainError('the result is complex; |x| must be below 1');
}
