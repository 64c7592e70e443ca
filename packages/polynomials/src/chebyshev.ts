/** Chebyshev's polynomials as parts of a power: (x + w)ⁿ = Tₙ + w·Uₙ₋₁, where w² = x² - 1. It takes log n steps. */
import type { PolicyArgument } from '@sf/core';
import { add, Call, isOdd, ldexp, leadingBit, mul, pair, scale, type Scaled, sub, toNumber } from '@sf/core/internal';
import { fromPowers, suitsPowers } from './closedForms/powers';
import { checkedResult, isDegree, isOddAtZero, limitOfPower, MAX_DEGREE, refusal } from './degree';
import { CHEBYSHEV_T_POWERS, CHEBYSHEV_U_POWERS, POWERS_TO } from './generated/powers';
import { twoToMinus, rescalingExponent, needsRescaling, lifted, orderOf } from './recurrences/rescaling';
import { combine } from './recurrences/threeTerm';

/** Tₙ for kind 1, or Uₙ = Tₙ + x·Uₙ₋₁ for kind 2, for n > 0. A large x is first divided by a power of two. @kernel */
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

/** NaN for arguments that need more care. @inline */
function usual(powers: Float64Array, kind: number, n: number, x: number): number {
  if (!(isDegree(n, MAX_DEGREE) && suitsPowers(x))) return NaN;
  return n <= POWERS_TO ? fromPowers(powers, n, x) : toNumber(byDoubling(kind, n, x));
}

/** @inline */
export function secondKind(n: number, x: number): number {
  return usual(CHEBYSHEV_U_POWERS, 2, n, x);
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
  const y = usual(CHEBYSHEV_T_POWERS, 1, n, x);
  return y !== 0 && Number.isFinite(y) ? y : chebyshevRare(new Call('chebyshevT', [n, x], policy), 1, n, x);
}

/**
 * The Chebyshev polynomial of the second kind Uₙ(x). Boost: `chebyshev_u`. SciPy: `eval_chebyu`. Within 2 ulp.
 *
 * @example
 * chebyshevU(3, 0.25); // -0.875
 */
export function chebyshevU(n: number, x: number, policy?: PolicyArgument): number {
  const y = secondKind(n, x);
  return y !== 0 && Number.isFinite(y) ? y : chebyshevRare(new Call('chebyshevU', [n, x], policy), 2, n, x);
}
