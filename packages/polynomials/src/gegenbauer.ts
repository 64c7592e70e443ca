import type { PolicyArgument } from '@sf/core';
import { Call, rounded } from '@sf/core/internal';
import { checkedResult, isOddAtZero, limitOfPower, refusal } from './degree';
import { outsideOrthogonality } from './parameters';
import { anyGegenbauer } from './recurrences/classical';
import { isUsualParameter, suitsCompensated, usualGegenbauer } from './recurrences/compensated';
import { exactGegenbauer } from './recurrences/exact';

/** For a smaller λ, the head of 2λ + j - 1 would hold none of it at j = 1. */
const SMALL = 1 / 16;

/**
 * The Gegenbauer, or ultraspherical, polynomial Cₙ^(λ)(x), for any real λ. For λ ≤ -1/2 the degree is limited to some
 * hundreds. At λ = 0 it vanishes for n > 0. Boost: `gegenbauer`. SciPy: `eval_gegenbauer`. Within 2 ulp.
 *
 * @example
 * gegenbauer(3, 1.5, 0.25); // -1.6015625
 */
export function gegenbauer(n: number, lambda: number, x: number, policy?: PolicyArgument): number {
  const y =
    suitsCompensated(n, x) && isUsualParameter(lambda, -0.5) && Math.abs(lambda) > SMALL
      ? rounded(usualGegenbauer(n, lambda, x))
      : NaN;
  return y === y ? y : gegenbauerRare(new Call('gegenbauer', [n, lambda, x], policy), n, lambda, x);
}

/** @compact */
function gegenbauerRare(call: Call, n: number, lambda: number, x: number): number {
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (n === 0) return 1;
  if (lambda === 0) return 0;
  if (isOddAtZero(n, x)) return x;
  if (lambda === Infinity) return x === 0 ? limitOfPower(n >> 1, -lambda) : limitOfPower(n, lambda * x);
  if (lambda <= -0.5) return outsideOrthogonality(call, 'lambda > -0.5', () => exactGegenbauer(n, lambda, x));
  return Math.abs(x) === Infinity ? lambda * limitOfPower(n, x) : checkedResult(call, anyGegenbauer(n, lambda, x));
}
