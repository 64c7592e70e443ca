/**
 * Three-term recurrences in double-double, with a separate exponent. They are multiplied through by a factorial, so
 * that no step divides.
 */
import {
  add,
  type DoubleDouble,
  type Extended,
  fastTwoSum,
  head,
  isOdd,
  leadingBit,
  mul,
  pair,
  plusTailTimes,
  scale,
  type Scaled,
  twoProduct,
  twoSum,
  upperHalf,
} from '@sf/core/internal';
import { twoToMinus, rescalingExponent, needsRescaling, trimmed, unlessLost } from './rescaling';

/** a·x - b·y as a sum of two doubles, of which the second may be the larger where the terms cancel. @inline */
function combineLoosely(a: DoubleDouble, x: DoubleDouble, b: Extended, y: DoubleDouble): DoubleDouble {
  const first = twoProduct(a.hi, x.hi);
  const second = twoProduct(head(b), y.hi);
  const lead = twoSum(first.hi, -second.hi);
  const tails = a.hi * x.lo + a.lo * x.hi - plusTailTimes(head(b) * y.lo, b, y.hi);
  return { hi: lead.hi, lo: lead.lo + tails + (first.lo - second.lo) };
}

/** a·x - b·y. @inline */
export function combine(a: DoubleDouble, x: DoubleDouble, b: Extended, y: DoubleDouble): DoubleDouble {
  const { hi, lo } = combineLoosely(a, x, b, y);
  return fastTwoSum(hi, lo);
}

/** The function constant + slope·j of the step j. @value */
export interface Line {
  readonly constant: DoubleDouble;
  readonly slope: number;
}

/** @inline */
function at(line: Line, j: number): DoubleDouble {
  return add(line.constant, mul(line.slope, j));
}

/** @inline */
function withoutLostParts(line: Line): Line {
  return { constant: trimmed(line.constant), slope: unlessLost(line.slope, line.constant.hi) };
}

/** Rₙ, where R₀ = 1 and Rⱼ₊₁ = a(j)·Rⱼ - j·b(j - 1)·Rⱼ₋₁. The larger factor is of moderate size. @kernel */
export function recur(n: number, first: Line, second: Line): Scaled {
  const a = withoutLostParts(first);
  const isSecondLost = unlessLost(Math.abs(second.constant.hi) + second.slope, 1) === 0;
  const b = isSecondLost ? { constant: pair(0), slope: 0 } : withoutLostParts(second);
  let previous = pair(1);
  let current = n === 0 ? previous : a.constant;
  let exponent = 0;
  for (let j = 1; j < n; j++) {
    const next = combine(at(a, j), current, mul(at(b, j - 1), j), previous);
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

/** x·y, with a tail that may exceed half an ulp of the head. The next product can then start at once. @inline */
export function mulLoosely(x: DoubleDouble, y: DoubleDouble): DoubleDouble {
  const product = twoProduct(x.hi, y.hi);
  return { hi: product.hi, lo: product.lo + (x.hi * y.lo + x.lo * y.hi) };
}

/** x times an integer below 2^26, which needs no splitting. @inline */
function timesShort(x: DoubleDouble, whole: number): DoubleDouble {
  const upper = upperHalf(x.hi);
  const hi = x.hi * whole;
  return { hi, lo: upper * whole - hi + (x.hi - upper) * whole + x.lo * whole };
}

/** A term in standard form, with a power of two taken out. @inline */
export function rescaled(term: DoubleDouble, shift: number): DoubleDouble {
  return scale(twoSum(term.hi, term.lo), twoToMinus(shift));
}

/**
 * Rₗ₊₁ = (2l + 1)x·Rₗ - (l² - m²)·Rₗ₋₁, which (l - m)! times a Legendre function obeys (DLMF 14.10.3). The heads are
 * the plain recurrence and the tails its errors. The terms grow so fast that they are `rescaled` while those are small.
 * @inline
 */
export function legendreStep(
  l: number,
  m: number,
  x: DoubleDouble,
  current: DoubleDouble,
  previous: DoubleDouble,
): DoubleDouble {
  return combineLoosely(timesShort(x, 2 * l + 1), current, (l - m) * (l + m), previous);
}

/** Rₙ of that recurrence for |x| ≤ 1 and n > m, from Rₘ and Rₘ₊₁. @kernel */
export function recurLegendre(
  n: number,
  m: number,
  x: DoubleDouble,
  first: DoubleDouble,
  second: DoubleDouble,
): Scaled {
  let previous = first;
  let current = second;
  let exponent = 0;
  for (let l = m + 1; l < n; l++) {
    const next = legendreStep(l, m, x, current, previous);
    previous = current;
    current = next;
    const size = Math.abs(current.hi) + Math.abs(previous.hi);
    if (needsRescaling(size)) {
      previous = rescaled(previous, rescalingExponent(size));
      current = rescaled(current, rescalingExponent(size));
      exponent += rescalingExponent(size);
    }
  }
  return { mantissa: twoSum(current.hi, current.lo), exponent };
}

/** Rₙ from Rₘ = 1: the polynomial part of (n - m)!·Pₙᵐ(x)/(2m - 1)!!. @inline */
export function legendreColumn(n: number, m: number, x: DoubleDouble): Scaled {
  return n === m ? { mantissa: pair(1), exponent: 0 } : recurLegendre(n, m, x, pair(1), timesShort(x, 2 * m + 1));
}

/** xᵐ by repeated squaring, for an integer m from 0 up and a mantissa from 1e-45 to 2. @kernel */
export function power(x: Scaled, m: number): Scaled {
  let result = m === 0 ? pair(1) : x.mantissa;
  let exponent = 0;
  for (let bit = leadingBit(m + 0.5) / 2; bit >= 1; bit /= 2) {
    result = mul(result, result);
    exponent *= 2;
    if (isOdd(Math.floor(m / bit))) result = mulLoosely(result, x.mantissa);
    for (let size = Math.abs(result.hi); size > 0 && needsRescaling(size); size = Math.abs(result.hi)) {
      result = scale(result, twoToMinus(rescalingExponent(size)));
      exponent += rescalingExponent(size);
    }
  }
  return { mantissa: fastTwoSum(result.hi, result.lo), exponent: exponent + m * x.exponent };
}
