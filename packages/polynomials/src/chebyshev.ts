/** Chebyshev's polynomials. Beyond the tables of their zeros they take log n steps. */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  type DoubleDouble,
  isOdd,
  ldexp,
  leadingBit,
  mul,
  mulShort,
  pair,
  rounded,
  scale,
  type Scaled,
  shortHead,
  sub,
  subShort,
} from '@sf/core/internal';
import { fromZeros, suitsZeros, trusted, type ZeroTable } from './closedForms/zeros';
import { checkedResult, isDegree, isNumber, isOddAtZero, LEAST_ARGUMENT, limitOfPower, refusal } from './degree';
import { CHEBYSHEV_T, CHEBYSHEV_U } from './generated/zeros';
import { twoToMinus, rescalingExponent, needsRescaling, lifted, orderOf } from './recurrences/rescaling';
import { combine } from './recurrences/threeTerm';

/**
 * Tₙ for kind 1, or Uₙ = Tₙ + x·Uₙ₋₁ for kind 2, for n > 0, from the power (x + w)ⁿ = Tₙ + w·Uₙ₋₁, where w² = x² - 1. A
 * large x is first divided by a power of two.
 * @kernel
 */
export function byDoubling(kind: number, n: number, argument: number): Scaled {
  const order = orderOf(argument);
  const x = ldexp(argument, -order);
  const one = ldexp(1, -order);
  const minusWSquared = mul(sub(one, x), add(one, x));
  let t = pair(x);
  let u = pair(1);
  let exponent = 0;
  for (let bit = leadingBit(n) / 2; bit >= 1; bit /= 2) {
    const doubled = combine(t, t, mul(minusWSquared, u), u);
    u = scale(mul(t, u), 2);
    t = doubled;
    exponent *= 2;
    if (isOdd(Math.floor(n / bit))) {
      const next = combine(t, pair(x), minusWSquared, u);
      u = add(t, mul(u, x));
      t = next;
    }
    for (let size = Math.abs(u.hi); size > 1 && needsRescaling(size); size = Math.abs(u.hi)) {
      t = scale(t, twoToMinus(rescalingExponent(size)));
      u = scale(u, twoToMinus(rescalingExponent(size)));
      exponent += rescalingExponent(size);
    }
  }
  return { mantissa: kind === 1 ? t : add(t, mul(u, x)), exponent: exponent + n * order };
}

/** An error is multiplied by up to n². Up to here the size of the tail shows that. */
const CHAIN_TO = 4096;

/**
 * Both kinds obey Yᵣ₊ₛ = 2Tₛ·Yᵣ - Yᵣ₋ₛ (DLMF 18.18.21). The stride s doubles at each step, and with r = n mod s the
 * chain keeps Yᵣ and Yᵣ₋ₛ. A set bit of n moves the first on by s, and a clear one moves the second back.
 * @kernel
 */
function byLucasChain(kind: number, n: number, x: number): DoubleDouble {
  let twice = shortHead(2 * x);
  let moved = pair(1);
  let kept = scale(twice, 1 - 0.5 * kind);
  let wasSet = true;
  let rest = n;
  do {
    const isSet = isOdd(rest);
    const product = mulShort(twice, isSet === wasSet ? moved : kept);
    kept = isSet === wasSet ? kept : moved;
    moved = subShort(product, kept);
    twice = subShort(mulShort(twice, twice), 2);
    wasSet = isSet;
    rest = Math.floor(0.5 * rest);
  } while (rest > 0);
  return moved;
}

/** A head and a tail, or NaN for arguments that need more care. @inline */
function usual(zeros: ZeroTable, kind: number, n: number, x: number): DoubleDouble {
  const product = suitsZeros(zeros, n, x) ? fromZeros(zeros, n, x) : pair(NaN);
  if (product.hi === product.hi) return product;
  const isInReach = isDegree(n, CHAIN_TO) && n > 0 && isNumber(x) && Math.abs(x) > LEAST_ARGUMENT;
  return isInReach ? trusted(byLucasChain(kind, n, x)) : pair(NaN);
}

/** @inline */
export function secondKind(n: number, x: number): DoubleDouble {
  return usual(CHEBYSHEV_U, 2, n, x);
}

/** @compact */
function chebyshevRare(call: Call, kind: 1 | 2, n: number, x: number): number {
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (n === 0 || Math.abs(x) === Infinity) return limitOfPower(n, x);
  return isOddAtZero(n, x)
    ? x
    : checkedResult(
        call,
        lifted(x, (n & 1) === 1, (larger) => byDoubling(kind, n, larger)),
      );
}

/**
 * The Chebyshev polynomial of the first kind Tₙ(x). Boost: `chebyshev_t`. SciPy: `eval_chebyt`. Within 2 ulp.
 *
 * @example
 * chebyshevT(3, 0.25); // -0.6875
 */
export function chebyshevT(n: number, x: number, policy?: PolicyArgument): number {
  const y = rounded(usual(CHEBYSHEV_T, 1, n, x));
  return y === y ? y : chebyshevRare(new Call('chebyshevT', [n, x], policy), 1, n, x);
}

/**
 * The Chebyshev polynomial of the second kind Uₙ(x). Boost: `chebyshev_u`. SciPy: `eval_chebyu`. Within 2 ulp.
 *
 * @example
 * chebyshevU(3, 0.25); // -0.875
 */
export function chebyshevU(n: number, x: number, policy?: PolicyArgument): number {
  const y = rounded(secondKind(n, x));
  return y === y ? y : chebyshevRare(new Call('chebyshevU', [n, x], policy), 2, n, x);
}
