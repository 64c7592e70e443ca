/**
 * The exponential, of a double or a double-double. With y = (64k + j)·ln 2/64 + r and |r| < 0.0055,
 * exp y = 2^k · 2^(j/64) · exp r: a power of two, a table entry and a short polynomial. Results are good to 2^-58.
 */
import { polynomial } from '../approximation/horner';
import { add, type Extended, head, mul, pair, plusTail, scale, shortHead, sub } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum } from '../doubleDouble/exact';
import { toPairSafe } from '../doubleDouble/safe';
import { type Scaled, toNumber } from '../doubleDouble/scaled';
import { roundToInteger, truncate, twoTo } from '../float/bits';
import { LN_TWO_DD } from '../generated/constants';
import { EXP_CURVE, EXP_STEP, EXP_STEPS_PER_UNIT, EXP_TABLE } from '../generated/exp';

/** The reduction is exact below this. No product of a few doubles brings such a power back into range. */
export const EXP_REACH = 90_000;

/** Up to this size of y, exp y is a normal double. */
export const NORMAL_EXP_TO = 708;

/** Between these, the head of 2^k·2^(j/64), less 1, is exact. */
export const EXPM1_FROM = -22;
export const EXPM1_TO = 36;

/** @value */
interface Reduction {
  readonly k: number;
  /** 2^(j/64) as a short head and a tail. */
  readonly power: DoubleDouble;
  /** r as an exact difference and a small rest. */
  readonly r: DoubleDouble;
}

/** @inline */
function reduce(y: Extended): Reduction {
  const steps = roundToInteger(head(y) * EXP_STEPS_PER_UNIT);
  const whole = truncate(steps);
  const row = (whole & 63) << 1;
  return {
    k: whole >> 6,
    power: { hi: EXP_TABLE[row], lo: EXP_TABLE[row + 1] },
    r: { hi: head(y) - steps * EXP_STEP[0], lo: plusTail(steps * -EXP_STEP[1], y) },
  };
}

/** power·exp r, less the head of the power. @inline */
function beyondHead(power: DoubleDouble, parts: DoubleDouble): number {
  const r = parts.hi + parts.lo;
  return power.lo + (power.hi + power.lo) * (r + r * r * polynomial(EXP_CURVE, r));
}

/** exp y with a mantissa between 0.99 and 2, for |y| < EXP_REACH. @inline @large */
export function expUsual(y: Extended): Scaled {
  const { k, power, r: parts } = reduce(y);
  return { mantissa: fastTwoSum(power.hi, beyondHead(power, parts)), exponent: k };
}

/**
 * The same to 2^-66. The head of r has an exact product with that of the power, so only terms below 2^-15 are rounded.
 * @inline
 */
export function expMiddle(y: Extended): Scaled {
  const { k, power, r: parts } = reduce(y);
  const r = parts.hi + parts.lo;
  const curve = r * r * polynomial(EXP_CURVE, r);
  const { hi, lo } = shortHead(parts);
  const line = fastTwoSum(power.hi, power.hi * hi);
  const rest = line.lo + power.lo + power.lo * (r + curve) + power.hi * (lo + curve);
  return { mantissa: fastTwoSum(line.hi, rest), exponent: k };
}

/** factor·exp y for |y| < EXP_REACH, to 2^-58. The head of the power is short, so little of the product is rounded. @inline */
export function mulExp(factor: DoubleDouble, y: Extended): Scaled {
  const { k, power, r: parts } = reduce(y);
  const { hi, lo } = shortHead(factor);
  return { mantissa: fastTwoSum(power.hi * hi, power.hi * lo + beyondHead(power, parts) * factor.hi), exponent: k };
}

/** The exponent that stands for every larger one, and leaves room for sums of a few. */
const MOST_OCTAVES = 1e300;

/** exp y beyond EXP_REACH. Past 2^53 octaves only the exponent is right, which still orders two terms. @compact */
export function expBeyondReach(y: DoubleDouble, withinReach: (rest: DoubleDouble) => Scaled): Scaled {
  if (y.hi !== y.hi) return { mantissa: pair(NaN), exponent: -MOST_OCTAVES };
  const octaves = Math.round(Math.max(-MOST_OCTAVES, Math.min(y.hi / LN_TWO_DD.hi, MOST_OCTAVES)));
  if (!Number.isSafeInteger(octaves)) return { mantissa: pair(1), exponent: octaves };
  const { mantissa, exponent } = withinReach(sub(y, mul(LN_TWO_DD, octaves)));
  return { mantissa, exponent: exponent + octaves };
}

/** exp y for any y. @inline @large */
export function expScaled(y: Extended): Scaled {
  return Math.abs(head(y)) < EXP_REACH ? expUsual(y) : expBeyondReach(pair(y), expScaled);
}

/** exp y for |y| < NORMAL_EXP_TO. @inline */
export function expExtended(y: Extended): DoubleDouble {
  const { mantissa, exponent } = expUsual(y);
  return scale(mantissa, twoTo(exponent));
}

/** exp y for any y, within 0.53 ulp. @inline */
export function exp(y: Extended): number {
  return toNumber(expScaled(y));
}

/** exp y - 1 between EXPM1_FROM and EXPM1_TO, as (p - 1) + r + (p - 1)·r + p·(exp r - 1 - r). @inline @large */
export function expm1Usual(y: Extended): DoubleDouble {
  const { k, power: unscaled, r: parts } = reduce(y);
  const power = scale(unscaled, twoTo(k));
  const r = parts.hi + parts.lo;
  const curve = parts.lo + r * r * polynomial(EXP_CURVE, r);
  const excess = power.hi - 1;
  const lead = fastTwoSum(excess, parts.hi);
  const rest = power.lo + (excess + power.lo) * parts.hi + (power.hi + power.lo) * curve;
  return fastTwoSum(lead.hi, lead.lo + rest);
}

/** exp y - 1 for y < 708. @kernel */
export function expm1Extended(y: Extended): DoubleDouble {
  if (head(y) > EXPM1_FROM && head(y) < EXPM1_TO) return expm1Usual(y);
  return head(y) < 0 ? fastTwoSum(-1, exp(y)) : add(expExtended(y), -1);
}

/** exp y - 1 for any y. @compact */
export function expm1Safe(y: Extended): DoubleDouble {
  return head(y) < 700 ? expm1Extended(pair(y)) : toPairSafe(expScaled(y));
}
