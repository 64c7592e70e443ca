import type { PolicyArgument } from '@sf/core';
import { Call } from '@sf/core/internal';
import { fromPowers, suitsPowers } from './closedForms/powers';
import { checkedResult, isDegree, isOddAtZero, limitOfPower, refusal } from './degree';
import { HERMITE_POWERS, POWERS_TO } from './generated/powers';
import { anyHermite } from './recurrences/classical';

/**
 * The physicists' Hermite polynomial Hₙ(x). Boost: `hermite`. SciPy: `eval_hermite`. Within 2 ulp.
 *
 * @example
 * hermite(3, 0.5); // -5
 */
export function hermite(n: number, x: number, policy?: PolicyArgument): number {
  return isDegree(n, POWERS_TO) && suitsPowers(x) ? fromPowers(HERMITE_POWERS, n, x) : hermiteRare(n, x, policy);
}

function hermiteRare(n: number, x: number, policy?: PolicyArgument): number {
  const call = new Call('hermite', [n, x], policy);
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (Math.abs(x) === Infinity) return limitOfPower(n, x);
  return isOddAtZero(n, x) ? x : checkedResult(call, anyHermite(n, x));
}
