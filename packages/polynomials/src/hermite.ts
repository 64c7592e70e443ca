import type { PolicyArgument } from '@sf/core';
import { Call, rounded } from '@sf/core/internal';
import { fromZeros, suitsZeros } from './closedForms/zeros';
import { checkedResult, isOddAtZero, limitOfPower, refusal } from './degree';
import { HERMITE } from './generated/zeros';
import { anyHermite } from './recurrences/classical';
import { suitsCompensated, usualHermite } from './recurrences/compensated';

/**
 * The physicists' Hermite polynomial Hₙ(x). Boost: `hermite`. SciPy: `eval_hermite`. Within 2 ulp.
 *
 * @example
 * hermite(3, 0.5); // -5
 */
export function hermite(n: number, x: number, policy?: PolicyArgument): number {
  const product = suitsZeros(HERMITE, n, x) ? rounded(fromZeros(HERMITE, n, x)) : NaN;
  if (product === product) return product;
  const y = suitsCompensated(n, x) ? usualHermite(n, x) : NaN;
  return y === y ? y : hermiteRare(n, x, policy);
}

/** @compact */
function hermiteRare(n: number, x: number, policy?: PolicyArgument): number {
  const call = new Call('hermite', [n, x], policy);
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (Math.abs(x) === Infinity) return limitOfPower(n, x);
  return isOddAtZero(n, x) ? x : checkedResult(call, anyHermite(n, x));
}
