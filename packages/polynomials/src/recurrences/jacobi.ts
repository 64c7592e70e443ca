/**
 * Jacobi's polynomials for α, β > -1. With s = α + β, e = j + s + 1 and t = 2j + s, DLMF 18.9.1 becomes
 *
 *   (j + 1)·e·t·Pⱼ₊₁ = (t + 1)(s·P₁ + 2j·e·x)·Pⱼ - (j + α)(j + β)(t + 2)·Pⱼ₋₁,
 *
 * in which nothing cancels next to x = 1 however unlike α and β are. The three factors are cubics in j, and
 * advance by their differences. Negative x goes by symmetry. `raise` is 0, or 1 to be added exactly to both parameters.
 */
import {
  add,
  addScaled,
  div,
  type DoubleDouble,
  isOdd,
  ldexp,
  mul,
  mulScaled,
  neg,
  pair,
  scale,
  type Scaled,
  signOf,
  sub,
  toPair,
  toScaled,
  twoSum,
} from '@sf/core/internal';
import { unscaled } from './classical';
import { twoToMinus, rescalingExponent, needsRescaling, lifted, orderOf, trimmed, unlessLost } from './rescaling';
import { combineLoosely } from './threeTerm';

/** A polynomial in j of degree three at most, as its value and forward differences. @value */
interface Cubic {
  readonly value: DoubleDouble;
  readonly first: DoubleDouble;
  readonly second: DoubleDouble;
  readonly third: DoubleDouble;
}

/** @inline */
function stepped({ value, first, second, third }: Cubic): Cubic {
  return { value: add(value, first), first: add(first, second), second: add(second, third), third };
}

/** @inline */
function linear(value: DoubleDouble, slope: number): Cubic {
  return { value, first: pair(slope), second: pair(0), third: pair(0) };
}

/** The product of a quadratic with a linear factor, by Leibniz's rule for differences. @kernel */
function timesLinear(f: Cubic, value: DoubleDouble, slope: number): Cubic {
  return {
    value: mul(f.value, value),
    first: add(mul(f.first, add(value, slope)), mul(f.value, slope)),
    second: add(mul(f.second, add(value, 2 * slope)), mul(f.first, 2 * slope)),
    third: mul(f.second, 3 * slope),
  };
}

/** Pₙ from P₀ = 1 and P₁, where d·Pⱼ₊₁ = a·Pⱼ - b·Pⱼ₋₁ and the factors are given at j = 1. @kernel */
function recurJacobi(n: number, start: DoubleDouble, firstA: Cubic, firstB: Cubic, firstD: Cubic): Scaled {
  let a = firstA;
  let b = firstB;
  let d = firstD;
  let previous = pair(1);
  let current = start;
  let exponent = 0;
  for (let j = 1; j < n; j++) {
    const next = div(combineLoosely(a.value, current, b.value, previous), d.value);
    previous = current;
    current = next;
    a = stepped(a);
    b = stepped(b);
    d = stepped(d);
    const size = Math.abs(current.hi) + Math.abs(previous.hi);
    if (needsRescaling(size)) {
      previous = scale(previous, twoToMinus(rescalingExponent(size)));
      current = scale(current, twoToMinus(rescalingExponent(size)));
      exponent += rescalingExponent(size);
    }
  }
  return { mantissa: current, exponent };
}

/**
 * Pₙ/Sⁿ for n > 0, given P₁/S, x/S and `damping` = 1/S². The factors that hold the greater parameter are multiplied by
 * `unit`, a power of two near its reciprocal.
 * @kernel
 */
function reduced(
  n: number,
  greater: number,
  lesser: number,
  start: DoubleDouble,
  x: number,
  unit: number,
  damping: number,
  raise: number,
): Scaled {
  const step = unlessLost(unit, 1);
  const alpha = twoSum(unlessLost(greater * unit, 1), raise * step);
  const beta = twoSum(unlessLost(lesser * unit, 1), raise * step);
  const t = add(add(alpha, step), add(beta, step));
  const slope = 2 * unlessLost(x, start.hi);
  const je = timesLinear(linear(pair(slope), slope), t, step);
  const bracket = {
    value: add(je.value, mul(add(alpha, beta), start)),
    first: je.first,
    second: je.second,
    third: je.third,
  };
  const dampedStep = unlessLost(damping, 1);
  const damped = linear(add(unlessLost(lesser * damping, 1), (1 + raise) * dampedStep), dampedStep);
  const a = timesLinear(bracket, add(t, step), 2 * step);
  const b = timesLinear(timesLinear(damped, add(alpha, step), step), add(t, 2 * step), 2 * step);
  const d = timesLinear(timesLinear(linear(pair(2), 1), t, step), t, 2 * step);
  return recurJacobi(n, start, a, b, d);
}

/** For arguments of moderate size. @kernel */
export function usualJacobi(n: number, alpha: number, beta: number, x: number, raise: number): Scaled {
  if (n === 0) return { mantissa: pair(1), exponent: 0 };
  const size = Math.abs(x);
  const first = scale(add(scale(sub(alpha, beta), signOf(x)), mul(add(add(alpha, beta), 2 + 2 * raise), size)), 0.5);
  const { mantissa, exponent } = reduced(n, alpha, beta, first, size, 1, 1, raise);
  return { mantissa: x < 0 && isOdd(n) ? neg(mantissa) : mantissa, exponent };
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

function rightHalf(n: number, alpha: number, beta: number, x: number, raise: number): Scaled {
  const first = firstDegree(alpha, beta, x, raise);
  if (n === 1) return first;
  const firstOrder = first.mantissa.hi === 0 ? 0 : first.exponent;
  const [greater, lesser] = [Math.max(alpha, beta), Math.min(alpha, beta)];
  const order = Math.max(firstOrder, orderOf(x), orderOf(lesser) >> 1);
  const start = trimmed(toPair(first, -order));
  const unit = ldexp(1, -orderOf(greater));
  return unscaled(reduced(n, greater, lesser, start, ldexp(x, -order), unit, ldexp(1, -2 * order), raise), n, order);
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
