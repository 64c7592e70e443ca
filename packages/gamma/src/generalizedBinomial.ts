/**
 * Γ(x + 1)/(Γ(k + 1)·Γ(d + 1)), with d = x - k. A whole k or d makes it a product. Otherwise each gamma function of a
 * negative number is reflected (DLMF 5.5.3), which leaves sines and one beta function of positive numbers.
 */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  div,
  divScaled,
  type DoubleDouble,
  expExtended,
  expPrecise,
  isOdd,
  neg,
  ONE_OVER_PI_DD,
  pair,
  ratioOfProducts,
  type Scaled,
  sinCosPiPrecise,
  sub,
  subSafe,
  toNumber,
  twoSum,
} from '@sf/core/internal';
import { logGammaDelta, PLAIN_BETA_TO } from './logGamma/difference';
import { logGammaAtPrecision } from './logGamma/atPrecision';
import { logGammaPositive } from './logGamma/logGamma';
import { factorialOf, productOfProgression, quickProduct } from './products';

/** Up to so many factors, and between these sizes of x, the quick product is in range. */
const QUICK_FACTORS = 30;
const QUICK_FROM = 1e-100;
const QUICK_TO = 1e9;

/** With both of its arguments above this, a beta function is so small that no sine brings the result into range. */
const IN_RANGE_TO = 2000;

/** NaN where it needs more care. @kernel */
function usualBinomial(x: number, k: number): number {
  if (Number.isInteger(k)) {
    const isQuick = k >= 0 && k <= QUICK_FACTORS && Math.abs(x) > QUICK_FROM && Math.abs(x) < QUICK_TO;
    return isQuick ? div(quickProduct(x, -1, k), factorialOf(k)).hi + 0 : NaN;
  }
  const d = twoSum(x, -k);
  if (!(Math.min(x, Math.min(k, d.hi)) > -1 && x < PLAIN_BETA_TO)) return NaN;
  const below = add(logGammaPositive(twoSum(k, 1)), logGammaPositive(add(d, 1)));
  return expExtended(sub(logGammaPositive(twoSum(x, 1)), below)).hi;
}

/** The product of `count` factors from `top` down, over count!. @compact */
function choose(top: DoubleDouble, count: number): Scaled {
  return divScaled(productOfProgression(top, -1, count), productOfProgression(pair(1), 1, count));
}

/** For integers with k ≥ d and k ≥ 0. A negative x has (-1)ᵏ times the coefficient of k - x - 1 over -x - 1. @compact */
function ofIntegers(x: number, k: DoubleDouble, d: DoubleDouble): number {
  const top = x < 0 ? subSafe(-1, d) : pair(x);
  const count = x < 0 ? Math.min(k.hi, -x - 1) : d.hi;
  const size = count === 0 ? 1 : count < IN_RANGE_TO && top.hi < Infinity ? toNumber(choose(top, count)) : Infinity;
  return x < 0 && isOdd(k.hi) !== isOdd(k.lo) ? -size : size;
}

/** @compact */
function betaOf(p: DoubleDouble, q: DoubleDouble): Scaled {
  const [smaller, larger] = p.hi < q.hi ? [p, q] : [q, p];
  if (smaller.hi > IN_RANGE_TO) return { mantissa: pair(1), exponent: -1e6 };
  return expPrecise(sub(logGammaAtPrecision(smaller, true), logGammaDelta(larger, smaller, true)));
}

const sinPi = (x: DoubleDouble): DoubleDouble => sinCosPiPrecise(x).sin;

/** Whether Γ(x + 1) has a positive argument. */
const isAbovePoles = (x: DoubleDouble): boolean => add(x, 1).hi > 0;

/** For k ≥ d, where none of the three gamma functions has a pole. @compact */
function byReflection(x: DoubleDouble, k: DoubleDouble, d: DoubleDouble): Scaled {
  if (isAbovePoles(d)) return ratioOfProducts([], [add(x, 1), betaOf(add(k, 1), add(d, 1))]);
  if (!isAbovePoles(k))
    return ratioOfProducts([sinPi(k), neg(sinPi(d)), ONE_OVER_PI_DD, betaOf(neg(k), neg(d))], [sinPi(x)]);
  if (isAbovePoles(x)) return ratioOfProducts([neg(sinPi(d)), ONE_OVER_PI_DD, betaOf(add(x, 1), neg(d))]);
  return ratioOfProducts([sinPi(d)], [sinPi(x), neg(d), betaOf(add(k, 1), neg(x))]);
}

const isWhole = ({ hi, lo }: DoubleDouble): boolean => Number.isInteger(hi) && Number.isInteger(lo);

/**
 * The binomial coefficient Γ(x + 1)/(Γ(k + 1)·Γ(x - k + 1)), for any real x and k. SciPy: `binom`. Within 4 ulp, and
 * exact where x and k are integers and the result is a safe one. It is 0 for integers k > x ≥ 0.
 *
 * A negative integer x is a pole unless k is an integer too. The result is then the limit in x for k ≥ 0, the same with
 * x - k for k where k ≤ x, and 0 between.
 *
 * @example
 * generalizedBinomial(0.5, 3); // 0.0625
 * generalizedBinomial(-6, 8); // 1287
 */
export function generalizedBinomial(x: number, k: number, policy?: PolicyArgument): number {
  const y = Number.isFinite(x) && Number.isFinite(k) ? usualBinomial(x, k) : NaN;
  return y === y ? y : binomialRare(new Call('generalizedBinomial', [x, k], policy), x, k);
}

/** The limit where an argument is infinite, or NaN if there is none. */
function limitOf(x: number, k: number): number {
  if (Number.isFinite(x)) return x > -1 ? 0 : NaN;
  if (k === 0) return 1;
  if (!Number.isFinite(k) || (x < 0 && !Number.isInteger(k))) return NaN;
  return k < 0 ? 0 : x < 0 && isOdd(k) ? -Infinity : Infinity;
}

/** @compact */
function binomialRare(call: Call, x: number, k: number): number {
  if (call.hasNaN()) return NaN;
  if (!Number.isFinite(x) || !Number.isFinite(k)) {
    const limit = limitOf(x, k);
    return limit === limit ? limit : call.domainError('there is no limit; x and k must be finite');
  }
  const d = subSafe(x, k);
  const [greater, lesser] = k >= d.hi ? [pair(k), d] : [d, pair(k)];
  if (Number.isInteger(x) && x < 0) {
    if (!Number.isInteger(k))
      return call.poleError('this is a pole; k must be an integer where x is a negative one', NaN);
    return greater.hi < 0 ? 0 : call.checkRange(ofIntegers(x, greater, lesser));
  }
  if ((Number.isInteger(k) && k < 0) || (isWhole(d) && d.hi < 0)) return 0;
  if (Number.isInteger(x) && Number.isInteger(k)) return call.checkRange(ofIntegers(x, greater, lesser));
  return k === 0 || k === x ? 1 : call.checkRange(toNumber(byReflection(pair(x), greater, lesser)));
}
