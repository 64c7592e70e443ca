import type { Policy, PolicyArgument } from '@sf/core';
import { Call } from '@sf/core/internal';
import { checkedResult, limitOfPower, refusal } from './degree';
import { outsideOrthogonality } from './parameters';
import { anyLaguerre } from './recurrences/classical';
import { isUsualParameter, suitsLaguerre, usualLaguerre } from './recurrences/compensated';
import { exactLaguerre } from './recurrences/exact';

/** @compact */
function generalised(call: Call, n: number, alpha: number, x: number): number {
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (n === 0) return 1;
  if (!(Number.isFinite(alpha) && Number.isFinite(x)) && alpha !== x) return limitOfPower(n, alpha - x);
  if (alpha > -1 && alpha < Infinity) return checkedResult(call, anyLaguerre(n, alpha, x));
  return outsideOrthogonality(call, 'alpha > -1', () => exactLaguerre(n, alpha, x));
}

/**
 * The Laguerre polynomial Lₙ(x). Boost: `laguerre(n, x)`. SciPy: `eval_laguerre`. Within 2 ulp.
 *
 * @example
 * laguerre(3, 0.5); // -0.14583333333333334
 */
export function laguerre(n: number, x: number, policy?: Policy): number;
/** @deprecated A third number is ignored. Boost's `laguerre(n, m, x)` is `assocLaguerre`. */
export function laguerre(n: number, m: number, x: number): number;
/** The form that serves as a callback. */
export function laguerre(n: number, x: number, policy?: PolicyArgument): number;
export function laguerre(n: number, x: number, policy?: PolicyArgument): number {
  const y = suitsLaguerre(n, x) ? usualLaguerre(n, 0, x) : NaN;
  return y === y ? y : generalised(new Call('laguerre', [n, x], policy), n, 0, x);
}

/**
 * The associated, or generalised, Laguerre polynomial Lₙ^(α)(x), for any real α. For α ≤ -1 the degree is limited to
 * some hundreds. Boost: `laguerre(n, α, x)`. SciPy: `eval_genlaguerre`. Within 2 ulp.
 *
 * @example
 * assocLaguerre(3, 2, 0.5); // 5.604166666666667
 */
export function assocLaguerre(n: number, alpha: number, x: number, policy?: PolicyArgument): number {
  const y = suitsLaguerre(n, x) && isUsualParameter(alpha, -1) ? usualLaguerre(n, alpha, x) : NaN;
  return y === y ? y : generalised(new Call('assocLaguerre', [n, alpha, x], policy), n, alpha, x);
}
