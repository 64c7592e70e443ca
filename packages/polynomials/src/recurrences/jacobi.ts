/**
 * Jacobi's polynomials for α, β > -1, through their derivatives from the highest down. That recurrence is Jacobi's
 * equation (DLMF 18.8.1). It is stable, and has simpler factors than the one in the degree. With k = n - j,
 * Rⱼ = j!·Pⱼ^(α + k, β + k) obeys
 *
 *   Rⱼ₊₁ = ((α - β)/2 + (α + β)x/2 + kx)·Rⱼ - j(α + β + n + 1 + k)(1 - x²)/4·Rⱼ₋₁.
 *
 * The factors are counted back from the last step, where the first is P₁ and may be small. `raise` is 0, or 1 to be added
 * exactly to both parameters.
 */
import {
  add,
  addScaled,
  div,
  type DoubleDouble,
  exponentOf,
  isOdd,
  ldexp,
  mul,
  mulScaled,
  neg,
  pair,
  ratioOfProducts,
  scale,
  type Scaled,
  sub,
  subScaled,
  toPair,
  toScaled,
} from '@sf/core/internal';
import { unscaled } from './classical';
import { twoToMinus, rescalingExponent, needsRescaling, lifted, orderOf, trimmed, unlessLost } from './rescaling';
import { combine } from './threeTerm';

/**
 * Rₙ/n! for n > 0. With i steps to go after it, a step has the factors first + i·x and j·(weight + i·slope). The terms are
 * divided by j! as they come.
 * @kernel
 */
function recurJacobi(n: number, first: DoubleDouble, x: number, weight: DoubleDouble, slope: DoubleDouble): Scaled {
  let previous = pair(1);
  let current = add(first, mul(x, n - 1));
  let exponent = 0;
  for (let j = 1; j < n; j++) {
    const i = n - 1 - j;
    const next = div(combine(add(first, mul(x, i)), current, add(weight, mul(slope, i)), previous), j + 1);
    previous = current;
    current = next;
    const size = Math.abs(current.hi) + Math.abs(previous.hi);
    if (needsRescaling(size)) {
      previous = scale(previous, twoToMinus(rescalingExponent(size)));
      current = scale(current, twoToMinus(rescalingExponent(size)));
      exponent += rescalingExponent(size);
    }
  }
  return { mantissa: current, exponent };
}

/** For n > 0 and arguments of moderate size. @kernel */
export function moderateJacobi(n: number, alpha: number, beta: number, x: number, raise: number): Scaled {
  const sum = add(add(alpha, beta), 2 + 2 * raise);
  const slope = scale(mul(sub(1, x), add(1, x)), 0.25);
  return recurJacobi(n, scale(add(sub(alpha, beta), mul(sum, x)), 0.5), x, mul(slope, add(sum, n)), slope);
}

/** P₁ for x ≥ 0, expanded about the nearer of 0 and 1. @compact */
function firstDegree(alpha: number, beta: number, x: number, raise: number): Scaled {
  const slope = toScaled(add(add(0.25 * alpha, 0.25 * (1 + raise)), add(0.25 * beta, 0.25 * (1 + raise))), 1);
  const start =
    x < 0.5 ? addScaled(toScaled(alpha, -1), toScaled(-beta, -1)) : addScaled(toScaled(alpha), toScaled(1 + raise));
  const step = x < 0.5 ? toScaled(x) : addScaled(toScaled(x), toScaled(-1));
  const { mantissa, exponent } = addScaled(start, mulScaled(slope, step));
  return toScaled(mantissa, exponent);
}

/** The exponent of the larger of |x| and 1. */
function magnitude({ mantissa, exponent }: Scaled): number {
  return mantissa.hi === 0 ? 0 : Math.max(0, exponent + exponentOf(mantissa.hi));
}

/** For x ≥ 0. The term of degree j is divided by Sʲ, for a power of two S = 2^order near the growth of one step. @compact */
function rightHalf(n: number, alpha: number, beta: number, x: number, raise: number): Scaled {
  const first = firstDegree(alpha, beta, x, raise);
  if (n === 1) return first;
  const slope = ratioOfProducts([subScaled(1, x), addScaled(1, x)], [4]);
  const weight = mulScaled(slope, addScaled(addScaled(alpha, beta), n + 2 + 2 * raise));
  const order = Math.max(orderOf(x), magnitude(first), magnitude(weight) >> 1);
  const start = trimmed(toPair(first, -order));
  const [last, step] = [weight, slope].map((part) => trimmed(toPair(part, -2 * order)));
  const isWeightLost = unlessLost(last.hi, 1) === 0;
  const isStepLost = isWeightLost || unlessLost(step.hi, last.hi) === 0;
  const reduced = unlessLost(ldexp(x, -order), start.hi);
  return unscaled(recurJacobi(n, start, reduced, isWeightLost ? pair(0) : last, isStepLost ? pair(0) : step), n, order);
}

/** For n > 0 and finite arguments. */
export function anyJacobi(n: number, alpha: number, beta: number, x: number, raise: 0 | 1 = 0): Scaled {
  if (x < 0) {
    const { mantissa, exponent } = anyJacobi(n, beta, alpha, -x, raise);
    return { mantissa: n & 1 ? neg(mantissa) : mantissa, exponent };
  }
  if (alpha === beta)
    return lifted(x, isOdd(n), (larger) => rightHalf(n, alpha, beta, larger, raise), orderOf(alpha) >> 1);
  // Where all three are tiny, an odd degree is linear in them together.
  const size = Math.max(Math.abs(alpha), Math.abs(beta), x);
  return lifted(size, isOdd(n), (_, lift) =>
    rightHalf(n, ldexp(alpha, lift), ldexp(beta, lift), ldexp(x, lift), raise),
  );
}
