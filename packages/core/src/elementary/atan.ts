/** The arc tangent. With c = j/16 near y/x, atan(y/x) = atan c + atan t, where t = (y - cx)/(x + cy) is below 1/32. */
import { polynomial } from '../approximation/horner';
import { add, div, type Extended, head, mul, neg, pair, scale, sub } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum } from '../doubleDouble/exact';
import { toPair, toScaled } from '../doubleDouble/scaled';
import { roundToInteger, signOf, truncate } from '../float/bits';
import { HALF_PI, HALF_PI_DD, PI_DD } from '../generated/constants';
import { ATAN_CURVE, ATAN_TABLE } from '../generated/trig';

/** Below this ratio atan t is t to every bit of a double-double. */
const LINEAR_TO = 1e-17;

/** atan(y/x) for 0 ≤ y ≤ x, both in the range of exact products. @inline */
export function atanUsual(y: Extended, x: Extended): DoubleDouble {
  const j = truncate(roundToInteger(16 * (head(y) / head(x))));
  const t = div(sub(y, mul(x, j / 16)), add(x, mul(y, j / 16)));
  const z = t.hi * t.hi;
  const small = fastTwoSum(t.hi, t.lo + t.hi * z * polynomial(ATAN_CURVE, z));
  return add({ hi: ATAN_TABLE[2 * j], lo: ATAN_TABLE[2 * j + 1] }, small);
}

/** For 0 ≤ y ≤ x. @kernel */
function firstOctant(y: DoubleDouble, x: DoubleDouble): DoubleDouble {
  const ratio = y.hi / x.hi;
  if (!(ratio > 1e-250)) return pair(x.hi === 0 ? 0 : ratio);
  if (y.hi < 1e-280 || x.hi > 1e280) {
    const { mantissa, exponent } = toScaled(x);
    return firstOctant(toPair(toScaled(y), -exponent), mantissa);
  }
  if (ratio < LINEAR_TO) return div(y, x);
  return atanUsual(y, x);
}

/** The angle of the finite point (x, y), from -π to π, to 2^-61. @kernel */
export function atan2Extended(y: Extended, x: Extended): DoubleDouble {
  const height = scale(pair(y), signOf(head(y)));
  const width = scale(pair(x), signOf(head(x)));
  const isFlat = height.hi <= width.hi;
  const least = firstOctant(isFlat ? height : width, isFlat ? width : height);
  const acute = isFlat ? least : sub(HALF_PI_DD, least);
  const upper = signOf(head(x)) < 0 ? sub(PI_DD, acute) : acute;
  return signOf(head(y)) < 0 ? neg(upper) : upper;
}

/** Within 0.51 ulp. */
export function atan(x: number): number {
  return Math.abs(x) === Infinity ? Math.sign(x) * HALF_PI : atan2Extended(x, 1).hi;
}
