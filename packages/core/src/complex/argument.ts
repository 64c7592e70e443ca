/**
 * The argument of a complex number, by the table and the polynomial of `atanUsual`. A complex logarithm meets every
 * octant at random, so this form has no branch, and it divides once, on short heads.
 */
import { polynomial } from '../approximation/horner';
import { scale } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum } from '../doubleDouble/exact';
import { roundToInteger, signOf, truncate } from '../float/bits';
import { HALF_PI_DD } from '../generated/constants';
import { ATAN_CURVE, ATAN_TABLE } from '../generated/trig';
import type { ComplexPair } from './pair';

/** 2^33 + 1. */
const SPLITTER = 8589934593;

/** With a head of 20 bits, so that the sums and products of heads below are exact. @inline */
function split(hi: number, lo: number): DoubleDouble {
  const spread = SPLITTER * hi;
  const head = spread - (spread - hi);
  return { hi: head, lo: hi - head + lo };
}

/** To 2^-66 of 1 and 2^-61 of itself, for z of a size between 1e-140 and 1e140. @inline */
export function argUsual(z: ComplexPair): DoubleDouble {
  const side = signOf(z.re.hi);
  const half = signOf(z.im.hi);
  const width = scale(z.re, side);
  const height = scale(z.im, half);
  const slant = signOf(width.hi - height.hi);
  const flat = 0.5 + 0.5 * slant;
  const steep = 1 - flat;
  const larger = flat * width.hi + steep * height.hi;
  const smaller = steep * width.hi + flat * height.hi;
  const x = split(larger, flat * width.lo + steep * height.lo);
  const y = split(smaller, steep * width.lo + flat * height.lo);

  const j = truncate(roundToInteger(16 * (smaller / larger)));
  const above: DoubleDouble = { hi: y.hi - (j / 16) * x.hi, lo: y.lo - (j / 16) * x.lo };
  const below: DoubleDouble = { hi: x.hi + (j / 16) * y.hi, lo: x.lo + (j / 16) * y.lo };
  const inverse = 1 / (below.hi + below.lo);
  const t = (above.hi + above.lo) * inverse;
  const short = split(t, 0).hi;
  const tail = (above.hi - short * below.hi + (above.lo - short * below.lo)) * inverse;
  const whole = short + tail;
  const acute = fastTwoSum(ATAN_TABLE[2 * j], short);
  const rest =
    acute.lo + ATAN_TABLE[2 * j + 1] + (tail + whole * whole * whole * polynomial(ATAN_CURVE, whole * whole));

  const quarters = 1 - flat * side;
  const sum = fastTwoSum(quarters * HALF_PI_DD.hi, slant * side * acute.hi);
  return scale(fastTwoSum(sum.hi, sum.lo + quarters * HALF_PI_DD.lo + slant * side * rest), half);
}
