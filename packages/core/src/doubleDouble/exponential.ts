/** Exponentials and logarithms to the full precision of a double-double, some 100 bits. For hard corners. */
import { EXP_REACH, expBeyondReach } from '../elementary/exp';
import { log1pExtended } from '../elementary/log';
import { roundToInteger } from '../float/bits';
import { LN_TWO_DD, SQRT_TWO } from '../generated/constants';
import { LN_TWO_PARTS } from '../generated/exp';
import { add, type Extended, head, mul, div, pair, scale, sub } from './arithmetic';
import type { DoubleDouble } from './exact';
import { type Scaled, toPair, toScaled } from './scaled';

/** Half of ln 2, and a little. */
const REDUCED_TO = 0.35;
const HALVINGS = 5;
/** Enough terms after the halvings. Their factorials are exact doubles. */
const TERMS = 13;

/** exp r - 1 for |r| < REDUCED_TO: Taylor's series at r/32, then exp 2s - 1 = (exp s - 1)(exp s + 1) five times. @kernel */
function expm1Reduced(r: DoubleDouble): DoubleDouble {
  if (Math.abs(r.hi) < 1e-40) return r;
  const s = scale(r, 1 / (1 << HALVINGS));
  let sum = s;
  let factorial = 1;
  for (let k = TERMS; k > 1; k--) {
    factorial *= k;
    sum = mul(add(sum, factorial), s);
  }
  sum = div(sum, factorial);
  for (let i = 0; i < HALVINGS; i++) sum = mul(sum, add(sum, 2));
  return sum;
}

/** exp y for any y. @compact */
export function expPrecise(y: Extended): Scaled {
  if (!(Math.abs(head(y)) < EXP_REACH)) return expBeyondReach(pair(y), expPrecise);
  const k = roundToInteger(head(y) / LN_TWO_DD.hi);
  const r = sub(sub(sub(y, k * LN_TWO_PARTS[0]), k * LN_TWO_PARTS[1]), k * LN_TWO_PARTS[2]);
  return { mantissa: add(expm1Reduced(r), 1), exponent: k };
}

/** exp y - 1, for y < 690. @compact */
export function expm1Precise(y: Extended): DoubleDouble {
  return Math.abs(head(y)) < REDUCED_TO ? expm1Reduced(pair(y)) : sub(toPair(expPrecise(y)), 1);
}

/** ln(1 + t) where that is below REDUCED_TO: one step of Newton's method from the 66-bit kernel. @compact */
function log1pReduced(t: DoubleDouble): DoubleDouble {
  const estimate = log1pExtended(t);
  return add(estimate, sub(t, expm1Reduced(estimate)).hi / (1 + t.hi));
}

/** ln(x·2^shift), for finite x > 0. @compact */
export function logPrecise(x: Extended, shift = 0): DoubleDouble {
  const { mantissa, exponent } = toScaled(x, shift);
  const carry = mantissa.hi > SQRT_TWO ? 1 : 0;
  return add(log1pReduced(sub(scale(mantissa, 1 - carry / 2), 1)), mul(LN_TWO_DD, exponent + carry));
}

/** ln(1 + t), for finite t > -1. @compact */
export function log1pPrecise(t: Extended): DoubleDouble {
  return Math.abs(head(t)) < 0.25 ? log1pReduced(pair(t)) : logPrecise(add(t, 1));
}
