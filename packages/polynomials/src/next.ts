/** Single steps of the recurrences, for callers who want every degree in turn. Each rounds once. */
import type { Policy, PolicyArgument } from '@sf/core';
import { add, addScaled, Call, div, divScaled, mul, mulScaled, pair } from '@sf/core/internal';
import { checkedResult, isDegree, refusal } from './degree';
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

/** Whether products of such numbers keep their tails. @inline */
function isModerate(x: number): boolean {
  return Number.isFinite(x) && Math.abs(x) < 1e80 && (Math.abs(x) > 1e-80 || x === 0);
}

/** The step, or NaN if an argument needs more care. @inline */
function usualStep(step: Step, n: number, x: number, current: number, previous: number): number {
  if (!(isDegree(n, MAX_STEP) && isModerate(x) && isModerate(current) && isModerate(previous))) return NaN;
  return stepKernel(step, x, current, previous);
}

/** @kernel */
function stepKernel(step: Step, x: number, current: number, previous: number): number {
  const factor = add(mul(step.slope, x), step.constant);
  return div(combine(factor, pair(current), step.weight, pair(previous)), step.divisor).hi;
}

/** @compact */
function rareStep(call: Call, { slope, constant, weight, divisor }: Step): number {
  const [n, x, current, previous] = call.args as number[];
  const refused = refusal(call, n, MAX_STEP);
  if (refused !== undefined) return refused;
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

/** @inline */
function next(
  name: string,
  step: Step,
  n: number,
  x: number,
  current: number,
  previous: number,
  policy?: PolicyArgument,
): number {
  const y = usualStep(step, n, x, current, previous);
  return y === y ? y : rareStep(new Call(name, [n, x, current, previous], policy), step);
}

/** The degree as a factor. What is not a number is reported later, by name. @inline */
function asNumber(n: number): number {
  return Number.isFinite(n) ? n : NaN;
}

/**
 * Hₙ₊₁(x) = 2x·Hₙ - 2n·Hₙ₋₁. Boost: `hermite_next`. Within 1 ulp for the given values.
 *
 * @example
 * hermiteNext(2, 0.5, -1, 1); // -5
 */
export function hermiteNext(n: number, x: number, hn: number, hnMinus1: number, policy?: PolicyArgument): number {
  const j = asNumber(n);
  return next('hermiteNext', { slope: 2, constant: 0, weight: 2 * j, divisor: 1 }, n, x, hn, hnMinus1, policy);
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
  const j = asNumber(n);
  return next('legendreNext', { slope: 2 * j + 1, constant: 0, weight: j, divisor: j + 1 }, n, x, pn, pnMinus1, policy);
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
  const j = asNumber(n);
  return next(
    'laguerreNext',
    { slope: -1, constant: 2 * j + 1, weight: j, divisor: j + 1 },
    n,
    x,
    ln,
    lnMinus1,
    policy,
  );
}

/**
 * Tₙ₊₁(x) = 2x·Tₙ - Tₙ₋₁. It serves Uₙ too. It takes the degree like the other steps, though the result does not
 * depend on it; Boost's `chebyshev_next(x, Tn, Tn_1)` leaves it out. Within 1 ulp for the given values.
 *
 * @example
 * chebyshevNext(1, 0.25, 0.25, 1); // -0.875
 */
export function chebyshevNext(n: number, x: number, tn: number, tnMinus1: number, policy?: PolicyArgument): number {
  return next('chebyshevNext', { slope: 2, constant: 0, weight: 1, divisor: 1 }, n, x, tn, tnMinus1, policy);
}
