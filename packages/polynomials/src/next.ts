/** Single steps of the recurrences, for callers who want every degree in turn. Each rounds once. */
import type { Policy, PolicyArgument } from '@sf/core';
import {
  add,
  addScaled,
  Call,
  div,
  divScaled,
  divShort,
  type DoubleDouble,
  type Extended,
  head,
  mul,
  mulScaled,
  mulShort,
  pair,
  rounded,
  shortHead,
  subShort,
  twoSum,
} from '@sf/core/internal';
import { checkedResult, isDegree, isNumber, refusal } from './degree';
import { combine } from './recurrences/threeTerm';

/** Up to here 2n + 1 is exact. */
const MAX_STEP = 1e15;

/** The step ((slope·x + constant)·current - weight·previous)/divisor. @value */
interface Step {
  readonly slope: number;
  readonly constant: number;
  readonly weight: number;
  readonly divisor: number;
}

const hermiteStep = (n: number): Step => ({ slope: 2, constant: 0, weight: 2 * n, divisor: 1 });
const legendreStep = (n: number): Step => ({ slope: 2 * n + 1, constant: 0, weight: n, divisor: n + 1 });
const laguerreStep = (n: number): Step => ({ slope: -1, constant: 2 * n + 1, weight: n, divisor: n + 1 });
const chebyshevStep = (): Step => ({ slope: 2, constant: 0, weight: 1, divisor: 1 });

/** Up to here 2n + 1 is short. */
const SHORT_STEP_TO = 1e7;

/** The terms are good to 2^-77, and may cancel down to this share. */
const CANCELS_TO = 1 / 65536;

/** Above this size no tail that counts underflows. */
const LEAST = 1e-250;

/** factor·current - second, where the factor has a short head. NaN where that cancels or leaves the range. @inline */
function difference(factor: DoubleDouble, current: number, second: Extended): DoubleDouble {
  const first = mulShort(factor, shortHead(current));
  const estimate = first.hi - head(second);
  const isClear = Math.abs(estimate) > CANCELS_TO * Math.abs(first.hi) + LEAST;
  return subShort(first, second, isClear ? estimate : NaN);
}

/** (factor·current - n·previous)/(n + 1). @inline */
function quotient(n: number, factor: DoubleDouble, current: number, previous: number): number {
  return rounded(divShort(difference(shortHead(factor), current, mulShort(shortHead(previous), n)), n + 1));
}

/** @inline */
function isUsual(n: number, x: number, current: number, previous: number): boolean {
  return isDegree(n, SHORT_STEP_TO) && isNumber(x) && isNumber(current) && isNumber(previous);
}

/** Whether products of such numbers keep their tails. @inline */
function isModerate(x: number): boolean {
  return Math.abs(x) < 1e80 && (Math.abs(x) > 1e-80 || x === 0);
}

/** The step in double-double, for moderate arguments. @kernel */
function moderateStep(step: Step, x: number, current: number, previous: number): number {
  const factor = add(mul(step.slope, x), step.constant);
  return div(combine(factor, pair(current), step.weight, pair(previous)), step.divisor).hi;
}

/** @compact */
function rareStep(call: Call, stepAt: (n: number) => Step): number {
  const [n, x, current, previous] = call.args as number[];
  const refused = refusal(call, n, MAX_STEP);
  if (refused !== undefined) return refused;
  const step = stepAt(n);
  if (isModerate(x) && isModerate(current) && isModerate(previous)) return moderateStep(step, x, current, previous);
  const { slope, constant, weight, divisor } = step;
  if (![x, current, previous].every(Number.isFinite)) {
    const isFirstFinite = Number.isFinite(x) && Number.isFinite(current);
    const first = isFirstFinite ? 0 : (x * slope + constant) * current;
    const limit = first - (Number.isFinite(previous) ? 0 : weight * previous);
    return limit === limit ? limit : call.domainError('the infinite arguments leave the result undefined');
  }
  const factor = addScaled(mulScaled(slope, x), constant);
  const numerator = addScaled(mulScaled(factor, current), mulScaled(-weight, previous));
  return checkedResult(call, divScaled(numerator, divisor));
}

/**
 * Hₙ₊₁(x) = 2x·Hₙ - 2n·Hₙ₋₁. Boost: `hermite_next`. Within 1 ulp for the given values.
 *
 * @example
 * hermiteNext(2, 0.5, -1, 1); // -5
 */
export function hermiteNext(n: number, x: number, hn: number, hnMinus1: number, policy?: PolicyArgument): number {
  const y = isUsual(n, x, hn, hnMinus1)
    ? 2 * rounded(difference(shortHead(x), hn, mulShort(shortHead(hnMinus1), n)))
    : NaN;
  return Number.isFinite(y) ? y : rareStep(new Call('hermiteNext', [n, x, hn, hnMinus1], policy), hermiteStep);
}

/**
 * Pₙ₊₁(x) = ((2n + 1)x·Pₙ - n·Pₙ₋₁)/(n + 1). It serves Qₙ too. Boost: `legendre_next`. Within 1 ulp
 * for the given values.
 *
 * @example
 * legendreNext(2, 0.5, -0.125, 0.5); // -0.4375
 */
export function legendreNext(n: number, x: number, pn: number, pnMinus1: number, policy?: Policy): number;
/** @deprecated A fifth number is ignored. Boost's `legendre_next` with an order m gives `assocLegendreP(n + 1, m, x)`. */
export function legendreNext(n: number, m: number, x: number, pn: number, pnMinus1: number): number;
/** The form that serves as a callback. */
export function legendreNext(n: number, x: number, pn: number, pnMinus1: number, policy?: PolicyArgument): number;
export function legendreNext(n: number, x: number, pn: number, pnMinus1: number, policy?: PolicyArgument): number {
  const y = isUsual(n, x, pn, pnMinus1) ? quotient(n, mulShort(shortHead(x), 2 * n + 1), pn, pnMinus1) : NaN;
  return y === y ? y : rareStep(new Call('legendreNext', [n, x, pn, pnMinus1], policy), legendreStep);
}

/**
 * Lₙ₊₁(x) = ((2n + 1 - x)·Lₙ - n·Lₙ₋₁)/(n + 1). Boost: `laguerre_next`. Within 1 ulp for the given values.
 *
 * @example
 * laguerreNext(1, 0.5, 0.5, 1); // 0.125
 */
export function laguerreNext(n: number, x: number, ln: number, lnMinus1: number, policy?: Policy): number;
/** @deprecated A fifth number is ignored. Boost's `laguerre_next` with an order m gives `assocLaguerre(n + 1, m, x)`. */
export function laguerreNext(n: number, m: number, x: number, ln: number, lnMinus1: number): number;
/** The form that serves as a callback. */
export function laguerreNext(n: number, x: number, ln: number, lnMinus1: number, policy?: PolicyArgument): number;
export function laguerreNext(n: number, x: number, ln: number, lnMinus1: number, policy?: PolicyArgument): number {
  const y = isUsual(n, x, ln, lnMinus1) ? quotient(n, twoSum(2 * n + 1, -x), ln, lnMinus1) : NaN;
  return y === y ? y : rareStep(new Call('laguerreNext', [n, x, ln, lnMinus1], policy), laguerreStep);
}

/**
 * Tₙ₊₁(x) = 2x·Tₙ - Tₙ₋₁. It serves Uₙ too. It takes the degree like the other steps, though the result does not
 * depend on it; Boost's `chebyshev_next(x, Tn, Tn_1)` leaves it out. Within 1 ulp for the given values.
 *
 * @example
 * chebyshevNext(1, 0.25, 0.25, 1); // -0.875
 */
export function chebyshevNext(n: number, x: number, tn: number, tnMinus1: number, policy?: PolicyArgument): number {
  const y = isUsual(n, x, tn, tnMinus1) ? rounded(difference(shortHead(2 * x), tn, tnMinus1)) : NaN;
  return y === y ? y : rareStep(new Call('chebyshevNext', [n, x, tn, tnMinus1], policy), chebyshevStep);
}
