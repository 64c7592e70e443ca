import type { PolicyArgument } from '@sf/core';
import { Call, rounded, toNumber } from '@sf/core/internal';
import { checkedResult, isOddAtZero, limitOfPower, refusal, suitsModerate } from './degree';
import { outsideOrthogonality } from './parameters';
import { isUsualParameter, suitsCompensated, usualJacobi } from './recurrences/compensated';
import { exactJacobi } from './recurrences/exact';
import { anyJacobi, moderateJacobi } from './recurrences/jacobi';

/**
 * The Jacobi polynomial Pₙ^(α, β)(x), for any real α and β. If either is at most -1 the degree is limited to some
 * hundreds. Boost: `jacobi`. SciPy: `eval_jacobi`. Within 2 ulp.
 *
 * @example
 * jacobiP(3, 1, 2, 0.25); // -0.4296875
 */
export function jacobiP(n: number, alpha: number, beta: number, x: number, policy?: PolicyArgument): number {
  const isUsual = isUsualParameter(alpha, -1) && isUsualParameter(beta, -1);
  const quick = isUsual && suitsCompensated(n, x) ? rounded(usualJacobi(n, alpha, beta, x, 0)) : NaN;
  if (quick === quick) return quick;
  const y = isUsual && suitsModerate(n, x) && n > 0 ? toNumber(moderateJacobi(n, alpha, beta, x, 0)) : NaN;
  return y !== 0 && Number.isFinite(y)
    ? y
    : jacobiRare(new Call('jacobiP', [n, alpha, beta, x], policy), n, alpha, beta, x);
}

/** @compact */
function jacobiRare(call: Call, n: number, alpha: number, beta: number, x: number): number {
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (n === 0) return 1;
  if (alpha === beta && isOddAtZero(n, x)) return x;
  if (!(Math.min(alpha, beta) > -1 && Math.max(alpha, beta) < Infinity)) {
    return outsideOrthogonality(call, 'finite alpha and beta above -1', () => exactJacobi(n, alpha, beta, x));
  }
  return Math.abs(x) === Infinity ? limitOfPower(n, x) : checkedResult(call, anyJacobi(n, alpha, beta, x));
}
