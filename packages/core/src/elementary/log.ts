/**
 * The logarithm, as head and tail. With x = 2^e·m, a short c near 1/m from a table, and r = m·c - 1, which is exact,
 * ln x = e·ln 2 - ln c + r - r²/2 + r³·P(r). Next to x = 1 the table has c = 1, so nothing cancels.
 */
import { polynomial } from '../approximation/horner';
import { abs, add, type Extended, head, mul, pair, plusTailTimes } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum, twoSquare } from '../doubleDouble/exact';
import { addSafe, divSafe, subSafe, toPairSafe } from '../doubleDouble/safe';
import type { Scaled } from '../doubleDouble/scaled';
import { highWord, twoTo } from '../float/bits';
import { LN_TWO_DD } from '../generated/constants';
import { LOG_CUBIC, LOG_QUADRATIC, LOG_FIRST_WORD, LOG_OCTAVE, LOG_TABLE } from '../generated/log';

/** Between these, 2^-e is a normal double. */
export const LOG_USUAL_FROM = 1e-300;
export const LOG_USUAL_TO = 1e300;

/** Adding and subtracting 1.5·2^20 rounds m to 33 bits, few enough for an exact product with c. */
const MANTISSA_ROUNDER = 1572864;

/** Up to here the polynomial serves log1p without any reduction. */
export const SERIES_TO = 0.005;

/** lead + tail + ln(1 + r). The precise form keeps the rounding of r², and two more terms. @inline */
function series(lead: number, tail: number, r: number, isPrecise: boolean): DoubleDouble {
  const linear = fastTwoSum(lead, r);
  const square = twoSquare(r);
  if (!isPrecise) return fastTwoSum(linear.hi, linear.lo + tail + square.hi * polynomial(LOG_QUADRATIC, r));
  const cubic = square.hi * r * polynomial(LOG_CUBIC, r);
  const quadratic = fastTwoSum(linear.hi, -0.5 * square.hi);
  return fastTwoSum(quadratic.hi, quadratic.lo + linear.lo + tail - 0.5 * square.lo + cubic);
}

/** ln x, given also the head of x as usual·2^shift with `usual` in the usual range. @inline */
function logarithm(x: Extended, usual: number, shift: number, isPrecise: boolean): DoubleDouble {
  const offset = highWord(usual) - LOG_FIRST_WORD;
  const octave = offset >> 20;
  const row = ((offset >> 13) & 127) * 3;
  const m = usual * twoTo(0 - octave);
  const mUpper = m + MANTISSA_ROUNDER - MANTISSA_ROUNDER;
  const r = mUpper * LOG_TABLE[row] - 1 + (m - mUpper) * LOG_TABLE[row];
  const e = octave + shift;
  const tail = e * LOG_OCTAVE[1] + LOG_TABLE[row + 2];
  return series(
    e * LOG_OCTAVE[0] + LOG_TABLE[row + 1],
    typeof x === 'number' ? tail : tail + x.lo / x.hi,
    r,
    isPrecise,
  );
}

/** ln x between LOG_USUAL_FROM and LOG_USUAL_TO. It errs by 2^-64, and by no more than 2^-56 of the result. @inline @large */
export function logUsual(x: Extended): DoubleDouble {
  return logarithm(x, head(x), 0, false);
}

/** ln x for finite x > 0. It errs by 2^-74, and by no more than 2^-66 of the result for a double x. @inline @large */
export function logExtended(x: Extended): DoubleDouble {
  const shift = head(x) < LOG_USUAL_FROM ? -128 : head(x) > LOG_USUAL_TO ? 128 : 0;
  return logarithm(x, head(x) * twoTo(0 - shift), shift, true);
}

/** ln x for any x, within 0.51 ulp. @kernel */
export function log(x: number): number {
  if (x > 0 && x < Infinity) return logExtended(x).hi;
  return x === 0 ? -Infinity : x > 0 ? x : NaN;
}

/** ln(1 + t) for finite t > -1, to 2^-66 of the result. @kernel */
export function log1pExtended(t: Extended): DoubleDouble {
  const r = head(t);
  return Math.abs(r) < SERIES_TO ? series(0, plusTailTimes(0, t, 1 / (1 + r)), r, true) : logExtended(add(t, 1));
}

/** ln(1 + x) - x for |x| < SERIES_TO, to 2^-57 of the result. @inline */
export function log1pmxSeries(x: number): DoubleDouble {
  const square = twoSquare(x);
  return fastTwoSum(-0.5 * square.hi, square.hi * x * polynomial(LOG_CUBIC, x) - 0.5 * square.lo);
}

/** ln|x|. @kernel */
export function logScaled(x: Scaled): DoubleDouble {
  return x.mantissa.hi === 0 ? pair(-Infinity) : add(logExtended(abs(x.mantissa)), mul(LN_TWO_DD, x.exponent));
}

/** ln x, for x from 0 to ∞. @kernel */
export function logSafe(x: Extended): DoubleDouble {
  if (head(x) > 0 && head(x) < Infinity) return logExtended(pair(x));
  return pair(head(x) === 0 ? -Infinity : head(x) > 0 ? Infinity : NaN);
}

/** ln(1 + t), for t from -1 to ∞. @kernel */
export function log1pSafe(t: Extended): DoubleDouble {
  return Math.abs(head(t)) < 0.5 ? log1pExtended(pair(t)) : logSafe(addSafe(t, 1));
}

/** ln(1 + t), for t ≥ 0 beyond the range of doubles too. @compact */
export function log1pScaled(t: Scaled): DoubleDouble {
  const value = toPairSafe(t);
  return value.hi < Infinity ? log1pSafe(value) : logScaled(t);
}

/** ln(a/b) for a, b > 0 of any size, with relative accuracy where they are close. @kernel */
export function logRatio(a: Extended, b: Extended): DoubleDouble {
  const excess = divSafe(subSafe(a, b), b);
  return Math.abs(excess.hi) < 0.5 ? log1pSafe(excess) : subSafe(logSafe(a), logSafe(b));
}
