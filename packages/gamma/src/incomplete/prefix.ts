/**
 * The logarithms of the prefixes xᵃe⁻ˣ/Γ(a) and xᵃyᵇ/B(a, b), where y = 1 - x. For large parameters the terms of the
 * plain formula cancel, so it is regrouped as a peak less deviances (Loader, "Fast and accurate computation of binomial
 * probabilities", 2000).
 */
import {
  add,
  addLoosely,
  addSafe,
  div,
  type DoubleDouble,
  EXACT_PRODUCT_TO,
  type Extended,
  holds,
  LN_SQRT_TWO_PI_DD,
  LN_TWO_DD,
  LOG_USUAL_FROM,
  log1pAtPrecision,
  logAtPrecision,
  logUsual,
  mul,
  mulExtended,
  mulSafe,
  neg,
  newMemo,
  polynomial,
  recall,
  remember,
  scale,
  shrinkFor,
  sqr,
  sub,
  twoProduct,
  twoSum,
  unshrunk,
} from '@sf/core/internal';
import { ATANH_FROM_FIFTH } from '../generated/deviance';
import { logGammaAtPrecision, logOfPart, stirlingRemainderAtPrecision } from '../logGamma/atPrecision';
import { logBeta, plainLogBeta } from '../logGamma/difference';
import { LOG_GAMMA_FROM, logGammaInline } from '../logGamma/logGamma';

/** Below this, a times the error of `logUsual` is negligible, and the plain formula serves. */
const PLAIN_TO = 128;

/** Where the series of the deviance is used, the part summed in double precision is small enough. */
const SERIES_TO = 0.1;
const PRECISE_SERIES_TO = 0.002;

/**
 * The deviance a·ln(a/m) + m - a of a mean m = n·x from a count a, given the excess m - a and half of n.
 * With s = (m - a)/(m + a) it is (m - a)s - 2a(s³/3 + s⁵/5 + …).
 * @kernel
 */
export function deviance(
  a: number,
  excess: DoubleDouble,
  x: DoubleDouble,
  halfN: DoubleDouble,
  isPrecise: boolean,
): DoubleDouble {
  const shrink = shrinkFor(Math.max(a, excess.hi));
  const count = a * shrink;
  const d = scale(excess, shrink);
  const s = div(d, add(d, 2 * count));
  if (Math.abs(s.hi) < (isPrecise ? PRECISE_SERIES_TO : SERIES_TO)) {
    const square = sqr(s);
    const curve = add(div(square, 3), square.hi * square.hi * polynomial(ATANH_FROM_FIFTH, square.hi));
    return unshrunk(mul(s, sub(d, mul(curve, 2 * count))), shrink);
  }
  const logRatio =
    Math.abs(s.hi) < 0.5 ? log1pAtPrecision(div(d, count), isPrecise) : logOfMeanOverCount(a, x, halfN, isPrecise);
  return unshrunk(sub(d, mul(logRatio, count)), shrink);
}

/** From the factors, as the product may be out of range. @kernel */
function logOfMeanOverCount(a: number, x: DoubleDouble, halfN: DoubleDouble, isPrecise: boolean): DoubleDouble {
  return add(
    sub(logAtPrecision(x, isPrecise), logAtPrecision(a, isPrecise)),
    add(logAtPrecision(halfN, isPrecise), LN_TWO_DD),
  );
}

/** @inline */
export function gammaDeviance(a: number, x: DoubleDouble, excess: DoubleDouble, isPrecise: boolean): DoubleDouble {
  return deviance(a, excess, x, { hi: 0.5, lo: 0 }, isPrecise);
}

/** The sum of the deviances of (a + b)x from a and of (a + b)y from b. @kernel */
export function betaDeviance(
  a: number,
  b: number,
  x: DoubleDouble,
  y: DoubleDouble,
  excess: DoubleDouble,
  isPrecise: boolean,
): DoubleDouble {
  const halfN = twoSum(a / 2, b / 2);
  return addSafe(deviance(a, excess, x, halfN, isPrecise), deviance(b, neg(excess), y, halfN, isPrecise));
}

/** (a + b)x - a, where every partial product is exact, so that it is right however nearly x is the mean. @kernel */
function excessOverMean(a: number, b: number, x: DoubleDouble): DoubleDouble {
  const shrink = shrinkFor(Math.max(a, b));
  const n = twoSum(a * shrink, b * shrink);
  const lead = twoProduct(n.hi, x.hi);
  const first = add(twoSum(lead.hi, -a * shrink), lead.lo);
  return scale(add(first, add(twoProduct(n.lo, x.hi), x.lo * n.hi)), 1 / shrink);
}

/** (a + b)x - a = b - (a + b)y, from the smaller of x and y. @inline */
export function betaExcess(a: number, b: number, x: DoubleDouble, y: DoubleDouble): DoubleDouble {
  const isLeft = x.hi <= y.hi;
  return scale(excessOverMean(isLeft ? a : b, isLeft ? b : a, isLeft ? x : y), isLeft ? 1 : -1);
}

/** ln(aᵃe⁻ᵃ/Γ(a)) + ln √(2π), for a ≥ 30. @kernel */
function logPeak(a: DoubleDouble, isPrecise: boolean): DoubleDouble {
  return sub(scale(logAtPrecision(a, isPrecise), 0.5), stirlingRemainderAtPrecision(a, isPrecise));
}

/** @kernel */
function gammaPeak(a: number, isPrecise: boolean): DoubleDouble {
  return sub(logPeak({ hi: a, lo: 0 }, isPrecise), LN_SQRT_TWO_PI_DD);
}

/** The term of the prefix's logarithm that does not depend on x. @kernel */
function gammaConstant(a: number, isPrecise: boolean): DoubleDouble {
  return a < PLAIN_TO ? neg(logGammaAtPrecision(a, isPrecise)) : gammaPeak(a, isPrecise);
}

/** @kernel */
function betaPeak(a: number, b: number, isPrecise: boolean): DoubleDouble {
  const halfN = twoSum(a / 2, b / 2);
  const logRootN = scale(add(logAtPrecision(halfN, isPrecise), LN_TWO_DD), 0.5);
  const peaks = add(gammaPeak(a, isPrecise), logPeak({ hi: b, lo: 0 }, isPrecise));
  return add(sub(peaks, logRootN), stirlingRemainderAtPrecision(scale(halfN, 2), isPrecise));
}

/** @inline */
function betaConstant(a: number, b: number, isPrecise: boolean): DoubleDouble {
  return Math.min(a, b) < PLAIN_TO ? neg(logBeta(a, b, isPrecise)) : betaPeak(a, b, isPrecise);
}

const lastGamma = /* @__PURE__ */ newMemo();
const lastBeta = /* @__PURE__ */ newMemo();

/** @kernel */
function gammaVariable(a: number, x: DoubleDouble, isPrecise: boolean): DoubleDouble {
  if (a < PLAIN_TO) return addSafe(mul(logAtPrecision(x, isPrecise), a), neg(x));
  return neg(gammaDeviance(a, x, sub(x, a), isPrecise));
}

/** The logarithm of the prefix for a < PLAIN_TO, and x in the range of `logUsual` and of exact products. @inline */
export function usualGammaLogPrefix(a: number, x: Extended): DoubleDouble {
  const constant = holds(lastGamma, a, 0) ? recall(lastGamma) : remember(lastGamma, a, 0, neg(logGammaInline(a)));
  return add(addLoosely(constant, typeof x === 'number' ? -x : neg(x)), mulExtended(logUsual(x), a));
}

/** ln(xᵃe⁻ˣ/Γ(a)), for finite a > 0 and x > 0. It is -∞ where it overflows. @kernel */
export function gammaLogPrefix(a: number, x: DoubleDouble, isPrecise: boolean): DoubleDouble {
  if (isPrecise) return addSafe(gammaVariable(a, x, true), gammaConstant(a, true));
  if (a < PLAIN_TO && Math.min(a, x.hi) > LOG_GAMMA_FROM && x.hi < EXACT_PRODUCT_TO) return usualGammaLogPrefix(a, x);
  const constant = holds(lastGamma, a, 0) ? recall(lastGamma) : remember(lastGamma, a, 0, gammaConstant(a, false));
  return addSafe(gammaVariable(a, x, false), constant);
}

/** @kernel */
function betaVariable(a: number, b: number, x: DoubleDouble, y: DoubleDouble, isPrecise: boolean): DoubleDouble {
  if (Math.min(a, b) >= PLAIN_TO) return neg(betaDeviance(a, b, x, y, betaExcess(a, b, x, y), isPrecise));
  return addSafe(mulSafe(a, logOfPart(x, y, isPrecise)), mulSafe(b, logOfPart(y, x, isPrecise)));
}

/** @inline */
function plusLogPowers(constant: DoubleDouble, a: number, b: number, x: Extended, y: DoubleDouble): DoubleDouble {
  return add(addLoosely(mulExtended(logUsual(x), a), mulExtended(logUsual(y), b)), constant);
}

/** The logarithm of the prefix for shapes between LOG_GAMMA_FROM and PLAIN_TO, in the range of `logUsual`. @inline */
export function usualBetaLogPrefix(a: number, b: number, x: number, y: DoubleDouble): DoubleDouble {
  const constant = holds(lastBeta, a, b) ? recall(lastBeta) : remember(lastBeta, a, b, neg(plainLogBeta(a, b)));
  return plusLogPowers(constant, a, b, x, y);
}

/** ln(xᵃyᵇ/B(a, b)), for finite a, b > 0 and x, y > 0 with x + y = 1. It is -∞ where it overflows. @kernel */
export function betaLogPrefix(
  a: number,
  b: number,
  x: DoubleDouble,
  y: DoubleDouble,
  isPrecise: boolean,
): DoubleDouble {
  if (isPrecise) return addSafe(betaVariable(a, b, x, y, true), betaConstant(a, b, true));
  const constant = holds(lastBeta, a, b) ? recall(lastBeta) : remember(lastBeta, a, b, betaConstant(a, b, false));
  if (a < PLAIN_TO && b < PLAIN_TO && Math.min(x.hi, y.hi) > LOG_USUAL_FROM) return plusLogPowers(constant, a, b, x, y);
  return addSafe(betaVariable(a, b, x, y, false), constant);
}
