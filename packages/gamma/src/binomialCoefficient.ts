import type { PolicyArgument } from '@sf/core';
import { Call, div, divScaled, expScaled, mul, neg, pair, roundToInteger, toNumber } from '@sf/core/internal';
import { lopsidedLogBeta, STIRLING_BETA_TO, stirlingLogBeta } from './logGamma/difference';
import { factorialOf, productOfProgression, quickProduct } from './products';

/** Up to here the product of two factorials is exact enough, and in range. */
const TABLE_TO = 160;
/** Beyond the table, a choice of more is no safe integer. */
const PRODUCT_TO = 16;
/** Up to here n + 1 is exact, and a product of PRODUCT_TO factors is in range. */
const USUAL_TO = 1e15;
/** C(2k, k) has overflowed by here. */
const MAX_CHOSEN = 520;

/** Below this, the five roundings of a plain quotient of factorials do not reach half a unit. */
const ROUNDS_RIGHT_TO = 5e14;

/** For k ≤ n/2. @kernel */
function choose(n: number, k: number): number {
  const plain = n <= TABLE_TO ? factorialOf(n).hi / (factorialOf(k).hi * factorialOf(n - k).hi) : NaN;
  return plain < ROUNDS_RIGHT_TO ? roundToInteger(plain) : chooseMany(n, k);
}

/** The last form is 1/((n + 1)·B(k + 1, n - k + 1)). @inline */
function chooseMany(n: number, k: number): number {
  if (n <= TABLE_TO) return div(factorialOf(n), mul(factorialOf(k), factorialOf(n - k))).hi;
  if (k <= PRODUCT_TO) return div(quickProduct(n, -1, k), factorialOf(k)).hi;
  const log = n < STIRLING_BETA_TO ? stirlingLogBeta(k + 1, n - k + 1) : lopsidedLogBeta(k + 1, n - k + 1, false);
  return toNumber(divScaled(expScaled(neg(log)), n + 1));
}

/**
 * The number of ways to choose k things from n, for integers 0 ≤ k ≤ n. Boost: `binomial_coefficient`. SciPy: `comb`.
 * Within 1 ulp, and exact whenever the result is a safe integer.
 *
 * @example
 * binomialCoefficient(56, 28); // 7648690600760440
 */
export function binomialCoefficient(n: number, k: number, policy?: PolicyArgument): number {
  const isUsual = Number.isInteger(n) && Number.isInteger(k) && k >= 0 && k <= n && n < USUAL_TO;
  const y = isUsual ? choose(n, Math.min(k, n - k)) : NaN;
  return y < Infinity ? y : binomialRare(new Call('binomialCoefficient', [n, k], policy), n, k);
}

/** @compact */
function binomialRare(call: Call, n: number, k: number): number {
  if (call.hasNaN()) return NaN;
  if (!Number.isInteger(k) || Math.floor(n) !== n || k < 0 || k > n) {
    return call.domainError('n and k must be integers with 0 ≤ k ≤ n');
  }
  const chosen = Math.min(k, n - k);
  if (n === Infinity) return chosen === 0 ? 1 : Infinity;
  if (chosen > MAX_CHOSEN) return call.overflowError(Infinity);
  return call.checkRange(
    toNumber(divScaled(productOfProgression(pair(n), -1, chosen), productOfProgression(pair(1), 1, chosen))),
  );
}
