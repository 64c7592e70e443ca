/**
 * The derivative of a classical polynomial is a multiple of the one with a degree less and parameters greater by 1
 * (DLMF 18.9.15, 18.9.19, 18.9.21). Those sums may not be doubles, so the recurrences add the 1 themselves.
 */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  type DoubleDouble,
  mulScaled,
  mulShort,
  ratioOfProducts,
  rounded,
  scale,
  shortHead,
  toNumber,
  twoSum,
} from '@sf/core/internal';
import { byDoubling, secondKind } from './chebyshev';
import { checkedResult, isDegree, isOddAtZero, limitOfPower, MAX_DEGREE, refusal, suitsModerate } from './degree';
import { outsideOrthogonality } from './parameters';
import { anyGegenbauer } from './recurrences/classical';
import {
  isUsualParameter,
  legendreArgument,
  normalized,
  suitsCompensated,
  usualColumn,
  usualGegenbauer,
  usualJacobi,
} from './recurrences/compensated';
import { exactGegenbauer, exactJacobi } from './recurrences/exact';
import { anyJacobi, moderateJacobi } from './recurrences/jacobi';
import { lifted } from './recurrences/rescaling';

/** Below this size of λ a product with it may lose bits to underflow. */
const TINY = 1e-100;

/** @kernel */
function usualGegenbauerPrime(n: number, lambda: number, x: number): number {
  const lower = usualGegenbauer(Math.max(n - 1, 0), twoSum(lambda, 1), x);
  return n === 0 ? 0 : rounded(mulShort(shortHead(lower), shortHead(2 * lambda)));
}

/** @kernel */
function usualLegendrePrime(n: number, x: number): number {
  const degree = Math.max(n, 1);
  const y = rounded(normalized(usualColumn(degree, 1, legendreArgument(x)), degree - 1));
  return n === 0 ? 0 : y;
}

/** @compact */
function gegenbauerPrimeRare(call: Call, n: number, lambda: number, x: number): number {
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (n === 0 || lambda === 0) return 0;
  if (isOddAtZero(n - 1, x)) return (lambda < 0 && lambda > -1 ? -1 : 1) * x;
  if (lambda === Infinity) return lambda * (x === 0 ? limitOfPower(n >> 1, -lambda) : limitOfPower(n - 1, lambda * x));
  if (lambda <= -0.5) return outsideOrthogonality(call, 'lambda > -0.5', () => exactGegenbauer(n, lambda, x, true));
  if (n === 1) return call.checkRange(2 * lambda);
  if (Math.abs(x) === Infinity) return lambda * limitOfPower(n - 1, x);
  return checkedResult(call, ratioOfProducts([anyGegenbauer(n - 1, lambda, x, 1), lambda, 2]));
}

/**
 * The derivative of {@link legendreP} in x, for any real x. Boost: `legendre_p_prime`. Within 2 ulp.
 *
 * @example
 * legendrePPrime(3, 0.25); // -1.03125
 */
export function legendrePPrime(n: number, x: number, policy?: PolicyArgument): number {
  const y = suitsCompensated(n, x) ? usualLegendrePrime(n, x) : NaN;
  return y === y ? y : gegenbauerPrimeRare(new Call('legendrePPrime', [n, x], policy), n, 0.5, x);
}

/**
 * The derivative of {@link gegenbauer} in x, with the same limit on the degree for λ ≤ -1/2. Boost: `gegenbauer_prime`.
 * Within 2 ulp.
 *
 * @example
 * gegenbauerPrime(3, 1.5, 0.25); // -4.21875
 */
export function gegenbauerPrime(n: number, lambda: number, x: number, policy?: PolicyArgument): number {
  const isUsual = suitsCompensated(n, x) && isUsualParameter(lambda, -0.5) && Math.abs(lambda) > TINY;
  const y = isUsual ? usualGegenbauerPrime(n, lambda, x) : NaN;
  if (Number.isFinite(y)) return y;
  return gegenbauerPrimeRare(new Call('gegenbauerPrime', [n, lambda, x], policy), n, lambda, x);
}

/**
 * The derivative of {@link chebyshevT} in x. Boost: `chebyshev_t_prime`. Within 2 ulp.
 *
 * @example
 * chebyshevTPrime(3, 0.25); // -2.25
 */
export function chebyshevTPrime(n: number, x: number, policy?: PolicyArgument): number {
  const y = isDegree(n, MAX_DEGREE) ? rounded(mulShort(shortHead(secondKind(Math.max(n - 1, 0), x)), n)) : NaN;
  if (Number.isFinite(y)) return y + 0;
  return chebyshevPrimeRare(new Call('chebyshevTPrime', [n, x], policy), n, x);
}

/** @compact */
function chebyshevPrimeRare(call: Call, n: number, x: number): number {
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (n < 2) return n + 0;
  if (Math.abs(x) === Infinity) return limitOfPower(n - 1, x);
  if (isOddAtZero(n - 1, x)) return x;
  return checkedResult(
    call,
    mulScaled(
      lifted(x, n % 2 === 0, (larger) => byDoubling(2, n - 1, larger)),
      n,
    ),
  );
}

/**
 * The derivative of {@link jacobiP} in x, with the same limit on the degree if α or β is at most -1. Boost:
 * `jacobi_prime`. Within 2 ulp.
 *
 * @example
 * jacobiPPrime(3, 1, 2, 0.25); // -3.28125
 */
export function jacobiPPrime(n: number, alpha: number, beta: number, x: number, policy?: PolicyArgument): number {
  const isUsual = isUsualParameter(alpha, -1) && isUsualParameter(beta, -1);
  const quick = isUsual && suitsCompensated(n, x) ? usualJacobiPrime(n, alpha, beta, x) : NaN;
  if (quick === quick) return quick;
  const y = isUsual && suitsModerate(n, x) && n > 1 ? moderateJacobiPrime(n, alpha, beta, x) : NaN;
  if (y !== 0 && Number.isFinite(y)) return y;
  return jacobiPrimeRare(new Call('jacobiPPrime', [n, alpha, beta, x], policy), n, alpha, beta, x);
}

/** @inline */
function jacobiFactor(n: number, alpha: number, beta: number): DoubleDouble {
  return scale(add(add(alpha, beta), n + 1), 0.5);
}

/** @kernel */
function usualJacobiPrime(n: number, alpha: number, beta: number, x: number): number {
  const lower = usualJacobi(Math.max(n - 1, 0), alpha, beta, x, 1);
  return n === 0 ? 0 : rounded(mulShort(shortHead(lower), shortHead(jacobiFactor(n, alpha, beta))));
}

/** @kernel */
function moderateJacobiPrime(n: number, alpha: number, beta: number, x: number): number {
  return toNumber(mulScaled(moderateJacobi(n - 1, alpha, beta, x, 1), jacobiFactor(n, alpha, beta)));
}

/** @compact */
function jacobiPrimeRare(call: Call, n: number, alpha: number, beta: number, x: number): number {
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (n === 0) return 0;
  if (alpha === beta && isOddAtZero(n - 1, x)) return x;
  if (!(Math.min(alpha, beta) > -1 && Math.max(alpha, beta) < Infinity)) {
    return outsideOrthogonality(call, 'finite alpha and beta above -1', () => exactJacobi(n, alpha, beta, x, true));
  }
  if (n > 1 && Math.abs(x) === Infinity) return limitOfPower(n - 1, x);
  const factor = add(add(alpha / 2, 0.5), add(beta / 2, n / 2));
  return checkedResult(call, mulScaled(n > 1 ? anyJacobi(n - 1, alpha, beta, x, 1) : 1, factor));
}
