import type { PolicyArgument } from '@sf/core';
import { Call, pair } from '@sf/core/internal';
import { fromPowers, suitsPowers } from './closedForms/powers';
import { checkedResult, isDegree, isOddAtZero, limitOfPower, refusal } from './degree';
import { HERMITE_POWERS, POWERS_TO } from './generated/powers';
import { anyHermite } from './recurrences/classical';
import { recurCompensated, suitsCompensated } from './recurrences/compensated';

/** Hⱼ₊₁ = 2x·Hⱼ - 2j·Hⱼ₋₁. @kernel */
function byRecurrence(n: number, x: number): number {
  return recurCompensated(n, pair(1), pair(2 * x), pair(2 * x), 0, pair(2), 0).hi;
}

/**
 * The physicists' Hermite polynomial Hₙ(x). Boost: `hermite`. SciPy: `eval_hermite`. Within 2 ulp.
 *
 * @example
 * hermite(3, 0.5); // -5
 */
export function hermite(n: number, x: number, policy?: PolicyArgument): number {
  if (isDegree(n, POWERS_TO) && suitsPowers(x)) return fromPowers(HERMITE_POWERS, n, x);
  const y = suitsCompensated(n, x) ? byRecurrence(n, x) : NaN;
  return Math.abs(y) > 0 && Math.abs(y) < Infinity ? y : hermiteRare(n, x, policy);
}

/** @compact */
function hermiteRare(n: number, x: number, policy?: PolicyArgument): number {
  const call = new Call('hermite', [n, x], policy);
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (Math.abs(x) === Infinity) return limitOfPower(n, x);
  return isOddAtZero(n, x) ? x : checkedResult(call, anyHermite(n, x));
}
