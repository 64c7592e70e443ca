/** Distances between doubles. */
import { Call } from '../policy/call';
import { BITS, exponentOf, ldexp } from './bits';

/** The position of x in the ordered list of doubles, with both zeros at 0. */
function ordinal(x: number): bigint {
  BITS.setFloat64(0, Math.abs(x));
  return x < 0 ? -BITS.getBigInt64(0) : BITS.getBigInt64(0);
}

/**
 * The unit in the last place of x: the distance from |x| to the next double above it. Boost: `ulp`. NumPy: `spacing`.
 *
 * @example
 * ulp(1); // 2.220446049250313e-16
 */
export function ulp(x: number): number {
  if (!Number.isFinite(x)) return new Call('ulp', [x], undefined).hasNaN() ? NaN : Infinity;
  return x === 0 ? Number.MIN_VALUE : ldexp(1, Math.max(exponentOf(x), -1022) - 52);
}

/**
 * The double next to x in the direction of `towards`. C: `nextafter`.
 *
 * @example
 * nextAfter(1, 2); // 1.0000000000000002
 */
export function nextAfter(x: number, towards: number): number {
  if (new Call('nextAfter', [x, towards], undefined).hasNaN()) return NaN;
  if (x === towards) return towards;
  if (x === 0) return towards > 0 ? Number.MIN_VALUE : -Number.MIN_VALUE;
  BITS.setFloat64(0, x);
  BITS.setBigInt64(0, BITS.getBigInt64(0) + (towards > x === x > 0 ? 1n : -1n));
  return BITS.getFloat64(0);
}

/**
 * How many steps from one double to the next lie between a and b. It is never negative, and the two zeros count as one.
 *
 * @example
 * ulpDistance(0.1 + 0.2, 0.3); // 1
 */
export function ulpDistance(a: number, b: number): number {
  if (new Call('ulpDistance', [a, b], undefined).hasNaN()) return NaN;
  return Math.abs(Number(ordinal(a) - ordinal(b)));
}
