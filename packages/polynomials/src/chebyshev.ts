/** Chebyshev's polynomials as parts of a power: (x + w)ⁿ = Tₙ + w·Uₙ₋₁, where w² = x² - 1. It takes log n steps. */
import type { PolicyArgument } from '@sf/core';
import { add, Call, ldexp, mul, pair, scale, type Scaled, sub } from '@sf/core/internal';
import { checkedResult, isOddAtZero, limitOfPower, refusal } from './degree';
import { twoToMinus, rescalingExponent, needsRescaling, lifted, orderOf } from './recurrences/rescaling';
import { combine } from './recurrences/threeTerm';

/** Tₙ for kind 1, or Uₙ = Tₙ + x·Uₙ₋₁ for kind 2, for n > 0. A large x is first divided by a power of two. @kernel */
function byDoubling(kind: number, n: number, argument: number): Scaled {
  const order = orderOf(argument);
  const x = ldexp(argument, -order);
  const one = ldexp(1, -order);
  const minusWSquared = mul(sub(one, x), add(one, x));
  let t = pair(x);
  let u = pair(1);
  let exponent = 0;
  for (let bit = 30 - Math.clz32(n); bit >= 0; bit--) {
    const doubled = combine(t, t, mul(minusWSquared, u), u);
    u = scale(mul(t, u), 2);
    t = doubled;
    exponent *= 2;
    if ((n >> bit) & 1) {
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

function chebyshev(call: Call, kind: 1 | 2, n: number, x: number): number {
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
  return chebyshev(new Call('chebyshevT', [n, x], policy), 1, n, x);
}

/**
 * The Chebyshev polynomial of the second kind Uₙ(x). Boost: `chebyshev_u`. SciPy: `eval_chebyu`. Within 2 ulp.
 *
 * @example
 * chebyshevU(3, 0.25); // -0.875
 */
export function chebyshevU(n: number, x: number, policy?: PolicyArgument): number {
  return chebyshev(new Call('chebyshevU', [n, x], policy), 2, n, x);
}
