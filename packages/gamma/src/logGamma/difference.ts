/** Differences of ln Γ that do not cancel: ln Γ(b + a) - ln Γ(b), and ln B(a, b). */
import {
  add,
  addLoosely,
  div,
  type DoubleDouble,
  type Extended,
  fastTwoSum,
  head,
  LN_SQRT_TWO_PI_DD,
  log1pAtPrecision,
  logAtPrecision,
  logExtended,
  mul,
  mulExtended,
  neg,
  pair,
  scale,
  STIRLING_SERIES,
  sub,
  twoSum,
} from '@sf/core/internal';
import { PRECISE_STIRLING_FROM } from '../precise/logGamma';
import { logGammaAtPrecision, stirlingRemainderAtPrecision } from './atPrecision';
import { LOG_GAMMA_FROM, logGammaInline, STIRLING_FROM, stirlingRemainder, TABLE_TO } from './logGamma';

/** Where b is this much more than both a and 1, the difference is a·ln b. */
const LOPSIDED_FROM = 1e30;

/** δ(b + a) - δ(b) for the remainder δ of Stirling's formula, by a divided difference of its series. @kernel */
function remainderDelta(b: number, a: number): number {
  const u = 1 / b;
  const v = 1 / (b + a);
  let value = 0;
  let slope = 0;
  for (let k = STIRLING_SERIES.length - 1; k >= 0; k--) {
    slope = value + u * u * slope;
    value = STIRLING_SERIES[k] + v * v * value;
  }
  return -a * u * v * (value + u * (u + v) * slope);
}

/** (b - ½) ln(1 + a/b) + a (ln(b + a) - 1) and the remainders, for b ≥ STIRLING_FROM, or 30 if precise. @kernel */
function stirlingDelta(b: Extended, a: Extended, isPrecise: boolean): DoubleDouble {
  if (head(b) > LOPSIDED_FROM * Math.max(head(a), 1)) return mul(a, logAtPrecision(b, isPrecise));
  const sum = add(b, a);
  const main = add(
    mul(sub(b, 0.5), log1pAtPrecision(div(a, b), isPrecise)),
    mul(a, sub(logAtPrecision(sum, isPrecise), 1)),
  );
  if (!isPrecise || head(a) < 1e-3 * head(b)) return add(main, remainderDelta(head(b), head(a)));
  return add(main, sub(stirlingRemainderAtPrecision(sum, true), stirlingRemainderAtPrecision(b, true)));
}

/** ln Γ(b + a) - ln Γ(b), for b > 0 and 0 ≤ a < 1e250. @kernel */
export function logGammaDelta(b: Extended, a: Extended, isPrecise: boolean): DoubleDouble {
  if (head(b) >= TABLE_TO) return stirlingDelta(b, a, isPrecise);
  return sub(logGammaAtPrecision(add(b, a), isPrecise), logGammaAtPrecision(b, isPrecise));
}

/** The same for a < 1, with an error in proportion to a: the recurrence raises b to where Stirling's formula holds. @kernel */
export function logGammaSmallDelta(b: number, a: number, isPrecise: boolean): DoubleDouble {
  const from = isPrecise ? PRECISE_STIRLING_FROM : STIRLING_FROM;
  // The product of the factors 1 + a/(b + k), less 1.
  let excess = pair(0);
  let k = 0;
  for (; b + k < from; k++) {
    const step = div(a, add(b, k));
    excess = add(excess, add(step, mul(step, excess)));
  }
  return sub(stirlingDelta(add(b, k), a, isPrecise), log1pAtPrecision(excess, isPrecise));
}

/** Up to here in both arguments, the three logarithms of ln B may simply be added. */
export const PLAIN_BETA_TO = 128;

/** For arguments between LOG_GAMMA_FROM and PLAIN_BETA_TO. @inline */
export function plainLogBeta(a: number, b: number): DoubleDouble {
  return sub(addLoosely(logGammaInline(a), logGammaInline(b)), logGammaInline(twoSum(a, b)));
}

/** Only a precise call or a tiny argument comes here, so the vector path need not follow. @compact */
function rareDelta(b: number, a: number, isPrecise: boolean): DoubleDouble {
  return logGammaDelta(b, a, isPrecise);
}

/** ln B(a, b), where the smaller argument is below 1e250. @kernel */
export function logBeta(a: number, b: number, isPrecise: boolean): DoubleDouble {
  if (!isPrecise && a < PLAIN_BETA_TO && b < PLAIN_BETA_TO && a > LOG_GAMMA_FROM && b > LOG_GAMMA_FROM)
    return plainLogBeta(a, b);
  return lopsidedLogBeta(a, b, isPrecise);
}

/** The same from the difference at the larger argument, which does not cancel. @kernel */
export function lopsidedLogBeta(a: number, b: number, isPrecise: boolean): DoubleDouble {
  const smaller = Math.min(a, b);
  const larger = Math.max(a, b);
  const delta = larger >= TABLE_TO ? stirlingDelta(larger, smaller, isPrecise) : rareDelta(larger, smaller, isPrecise);
  return sub(logGammaAtPrecision(smaller, isPrecise), delta);
}

/** Below this in both arguments, `stirlingLogBeta` errs by 2^-59. */
export const STIRLING_BETA_TO = 16384;

/**
 * ln B(a, b) from Stirling's formula for each factor, for arguments from STIRLING_FROM to 1e15. With n = a + b it is
 * (a - ½) ln(a/n) + (b - ½) ln(b/n) + ln √(2π/n) and the remainders. It errs by n·2^-74.
 * @kernel
 */
export function stirlingLogBeta(a: number, b: number): DoubleDouble {
  const n = twoSum(a, b);
  const logInverse = neg(logExtended(n));
  const first = mulExtended(add(logExtended(a), logInverse), a - 0.5);
  const second = mulExtended(add(logExtended(b), logInverse), b - 0.5);
  const { hi, lo } = addLoosely(addLoosely(first, second), addLoosely(scale(logInverse, 0.5), LN_SQRT_TWO_PI_DD));
  return fastTwoSum(hi, lo + (stirlingRemainder(a) + stirlingRemainder(b) - stirlingRemainder(n.hi)));
}
