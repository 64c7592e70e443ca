import { add, sqr, sqrt } from '../doubleDouble/arithmetic';
import { toNumber } from '../doubleDouble/scaled';
import { exponentOf, ldexp } from '../float/bits';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';

/** Between these, a square and its rounding error are in range. */
const UNSCALED_FROM = 1e-130;
const UNSCALED_TO = 1e150;

/**
 * √(x² + y²), with no overflow or underflow on the way. Within 1 ulp.
 *
 * @example
 * hypot(3e200, 4e200); // 4.9999999999999995e+200
 */
export function hypot(x: number, y: number, policy?: PolicyArgument): number {
  const larger = typeof x === 'number' && typeof y === 'number' ? Math.max(Math.abs(x), Math.abs(y)) : NaN;
  if (larger > UNSCALED_FROM && larger < UNSCALED_TO) return sqrt(add(sqr(x), sqr(y))).hi;
  const call = new Call('hypot', [x, y], policy);
  if (call.hasNaN() || larger === 0 || larger === Infinity) return larger;
  const exponent = exponentOf(larger);
  const mantissa = sqrt(add(sqr(ldexp(x, -exponent)), sqr(ldexp(y, -exponent))));
  return call.checkRange(toNumber({ mantissa, exponent }));
}
