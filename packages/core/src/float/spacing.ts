/** Distances between doubles. */
import { Call } from '../policy/call';
import { BITS, highWord, MIN_NORMAL, signOf, twoTo } from './bits';

/** Times this, a normal double rounds to its neighbour towards zero, and over this to the other one. */
const NEARLY_ONE = 1 - Number.EPSILON / 2;

/** @inline */
function lowWord(x: number): number {
  BITS.setFloat64(0, x, true);
  return BITS.getUint32(0, true);
}

/**
 * The unit in the last place of x: the distance from |x| to the next double above it. Boost: `ulp`. NumPy: `spacing`.
 *
 * @example
 * ulp(1); // 2.220446049250313e-16
 */
export function ulp(x: number): number {
  if (!Number.isFinite(x)) return new Call('ulp', [x], undefined).hasNaN() ? NaN : Infinity;
  return twoTo(Math.max((highWord(x) >> 20) & 0x7ff, 1) - 1023) * Number.EPSILON;
}

/**
 * The double next to x in the direction of `towards`. C: `nextafter`.
 *
 * @example
 * nextAfter(1, 2); // 1.0000000000000002
 */
export function nextAfter(x: number, towards: number): number {
  const areNumbers = typeof x === 'number' && typeof towards === 'number' && x === x && towards === towards;
  if (!areNumbers && new Call('nextAfter', [x, towards], undefined).hasNaN()) return NaN;
  if (x === towards) return towards;
  if (Math.abs(x) === Infinity) return signOf(x) * Number.MAX_VALUE;
  if (Math.abs(x) > MIN_NORMAL) return towards > x === x > 0 ? x / NEARLY_ONE : x * NEARLY_ONE;
  const next = towards > x ? x + Number.MIN_VALUE : x - Number.MIN_VALUE;
  return next === 0 ? 0 * x : next;
}

/**
 * How many steps from one double to the next lie between a and b. It is never negative, and the two zeros count as one.
 *
 * @example
 * ulpDistance(0.1 + 0.2, 0.3); // 1
 */
export function ulpDistance(a: number, b: number): number {
  const areNumbers = typeof a === 'number' && typeof b === 'number' && a === a && b === b;
  if (!areNumbers && new Call('ulpDistance', [a, b], undefined).hasNaN()) return NaN;
  // Without its sign, the bits of a double count the steps from zero.
  const sign = signOf(a) * signOf(b);
  const high = (highWord(a) & 0x7fffffff) - sign * (highWord(b) & 0x7fffffff);
  return Math.abs(high * 4294967296 + (lowWord(a) - sign * lowWord(b)));
}
