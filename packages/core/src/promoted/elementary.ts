/** The elementary functions under `promoteDouble`. Each is NaN where the plain function is to go on. */
import { add, div, type Extended, pair, sqr, sqrt } from '../doubleDouble/arithmetic';
import { sinCosPiPrecise } from '../doubleDouble/circular';
import { type DoubleDouble, fastTwoSum } from '../doubleDouble/exact';
import { expm1Precise, expPrecise, log1pPrecise } from '../doubleDouble/exponential';
import { divScaled, type Scaled, toNumber } from '../doubleDouble/scaled';
import { expMiddle } from '../elementary/exp';
import { log, log1pExtended } from '../elementary/log';
import { isOdd } from '../float/bits';
import { fitOnDemand, promoted } from './fitOnDemand';
import { roundedIfWithin } from './rounding';

/** Twice the bound of `log1pExtended`, 2^-65. */
export const LOG_ERROR = 2.8e-20;

/** Outside these sizes the plain functions are their leading terms, to 2^-62. */
const LEAST = 1e-9;
const GREATEST = 1e10;

/** @kernel */
function roundedLog1p(t: Extended): number {
  const y = roundedIfWithin(log1pExtended(t), LOG_ERROR);
  return y === y ? y : log1pPrecise(t).hi;
}

export function promotedLog1p(x: number): number {
  return x > -1 && Math.abs(x) >= LEAST && x < 1e290 ? roundedLog1p(x) : NaN;
}

/** @kernel */
export function promotedAcosh(x: number): number {
  return x > 1 && x < GREATEST ? roundedLog1p(add(sqrt(add(sqr(x), -1)), x - 1)) : NaN;
}

/** @kernel */
export function promotedAsinh(x: number): number {
  const size = Math.abs(x);
  if (!(size >= LEAST && size < GREATEST)) return NaN;
  return Math.sign(x) * roundedLog1p(add(div(sqr(x), add(sqrt(add(sqr(x), 1)), 1)), size));
}

/** @kernel */
export function promotedAtanh(x: number): number {
  const size = Math.abs(x);
  return size >= LEAST && size < 1 ? 0.5 * Math.sign(x) * roundedLog1p(div(2 * size, fastTwoSum(1, -size))) : NaN;
}

/** From here on the 1 is lost in a double-double. */
const PLAIN_EXP_FROM = 100;

export const EXPM1_FIT = /* @__PURE__ */ fitOnDemand(
  (x) => (x < PLAIN_EXP_FROM ? expm1Precise(x) : expPrecise(x)),
  0.5,
);

export const promotedExpm1 = (x: number): number => (x > -PLAIN_EXP_FROM ? promoted(EXPM1_FIT, x) : NaN);

/** Beyond this size an exponential is out of range. */
const EXP_IN_RANGE_TO = 750;

/** The middle tier is within 0.501 ulp, so it needs no rounding test. @kernel */
export function promotedExp(x: number): number {
  const y = Math.abs(x) < EXP_IN_RANGE_TO ? toNumber(expMiddle(x)) : NaN;
  return y > 0 && y < Infinity ? y : NaN;
}

/** Nor does the extended logarithm. */
export const promotedLog = (x: number): number => (x > 0 ? log(x) : NaN);

/** For x > 0. @compact */
function sinhcPrecise(x: number): DoubleDouble | Scaled {
  if (x >= PLAIN_EXP_FROM) return divScaled(expPrecise(x), 2 * x);
  const growth = expm1Precise(x);
  return div(add(growth, div(growth, add(growth, 1))), 2 * x);
}

export const SINHC_FIT = /* @__PURE__ */ fitOnDemand(sinhcPrecise, 0.5);

export const promotedSinhc = (x: number): number =>
  Math.abs(x) >= LEAST && Math.abs(x) < EXP_IN_RANGE_TO ? promoted(SINHC_FIT, Math.abs(x)) : NaN;

/** Of the distance from the nearest integer. */
export const SIN_PI_FIT = /* @__PURE__ */ fitOnDemand((r) => (r > 1e-280 ? sinCosPiPrecise(r).sin : pair(NaN)));
export const COS_PI_FIT = /* @__PURE__ */ fitOnDemand((r) => sinCosPiPrecise(r).cos);

export function promotedSinPi(x: number): number {
  const whole = Math.round(x);
  return (isOdd(whole) === x < whole ? 1 : -1) * promoted(SIN_PI_FIT, Math.abs(x - whole));
}

export function promotedCosPi(x: number): number {
  const whole = Math.round(x);
  return (isOdd(whole) ? -1 : 1) * promoted(COS_PI_FIT, Math.abs(x - whole));
}
