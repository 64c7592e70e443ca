import { add, shortHead, sqr, sqrt } from '../doubleDouble/arithmetic';
import { upperHalf } from '../doubleDouble/exact';
import { toNumber } from '../doubleDouble/scaled';
import { exponentOf, ldexp } from '../float/bits';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';

/** Between these, a square and its rounding error are in range. */
const UNSCALED_FROM = 1e-130;
const UNSCALED_TO = 1e150;

/** The squares of short heads are exact, and so is the difference of the two large ones. @kernel */
function hypotKernel(x: number, y: number): number {
  const isFirstLarger = x > y;
  const larger = shortHead(isFirstLarger ? x : y);
  const smaller = shortHead(isFirstLarger ? y : x);
  const root = Math.sqrt(x * x + y * y);
  const short = upperHalf(root);
  const heads = larger.hi * larger.hi - short * short + smaller.hi * smaller.hi;
  const tails = larger.lo * (2 * larger.hi + larger.lo) + smaller.lo * (2 * smaller.hi + smaller.lo);
  return short + (heads + tails) / (short + root);
}

/**
 * √(x² + y²), with no overflow or underflow on the way. Within 1 ulp.
 *
 * @example
 * hypot(3e200, 4e200); // 4.9999999999999995e+200
 */
export function hypot(x: number, y: number, policy?: PolicyArgument): number {
  const size = typeof x === 'number' && typeof y === 'number' ? Math.abs(x) + Math.abs(y) : NaN;
  return size > UNSCALED_FROM && size < UNSCALED_TO ? hypotKernel(Math.abs(x), Math.abs(y)) : hypotRare(x, y, policy);
}

/** @compact */
function hypotRare(x: number, y: number, policy?: PolicyArgument): number {
  const call = new Call('hypot', [x, y], policy);
  if (call.hasNaN()) return NaN;
  const larger = Math.max(Math.abs(x), Math.abs(y));
  if (larger === 0 || larger === Infinity) return larger;
  const exponent = exponentOf(larger);
  const mantissa = sqrt(add(sqr(ldexp(x, -exponent)), sqr(ldexp(y, -exponent))));
  return call.checkRange(toNumber({ mantissa, exponent }));
}
