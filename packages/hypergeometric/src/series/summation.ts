/** Sums a truncated series in double-double, or in big integers at any precision. */
import { add, divScaled, mulScaled, pair, type Scaled, toPair } from '@sf/core/internal';
import { type Dyadic, dyadic, dyadicOfScaled, fixed, log2, quotient, sizeOf } from '../exact/dyadic';
import { factorSize, type Parameter, type Series } from './series';
import type { Truncation } from './truncation';

export interface Estimate {
  readonly value: Dyadic;
  /** log₂ of a bound on the absolute error. */
  readonly error: number;
}

/** What is left of a double-double's bits after the operations on one factor. */
export const PAIR_PRECISION = 102;

/** @inline */
function factorAt(x: Parameter, k: number): Scaled {
  return k === x.leastAt ? x.least : { mantissa: add(x.value, k), exponent: 0 };
}

/** The work of `sumInPairs`, in the units of a `Budget`. */
export const workInPairs = ({ upper, lower }: Series, terms: number): number =>
  120 * terms * (upper.length + lower.length);

export function sumInPairs(series: Series, { sizes, peak, remainder }: Truncation): Estimate {
  const { upper, lower, scaledZ } = series;
  const exponent = Math.round(peak);
  let term: Scaled = { mantissa: pair(1), exponent: 0 };
  let total = pair(0);
  let absoluteTotal = 0;
  for (let k = 0; k < sizes.length; k++) {
    const shifted = toPair(term, -exponent);
    total = add(total, shifted);
    absoluteTotal += Math.abs(shifted.hi);
    if (k + 1 === sizes.length) break;
    term = mulScaled(term, scaledZ);
    for (let i = 0; i < upper.length; i++) term = mulScaled(term, factorAt(upper[i], k));
    for (let i = 0; i < lower.length; i++) term = divScaled(term, factorAt(lower[i], k));
  }
  if (!Number.isFinite(total.hi + total.lo)) return { value: dyadic(0), error: Infinity };
  const operations = sizes.length * (upper.length + lower.length + 2);
  const rounding = exponent + log2(absoluteTotal * operations) - PAIR_PRECISION;
  return { value: dyadicOfScaled({ mantissa: total, exponent }), error: Math.max(rounding, remainder) + 1 };
}

/** The bits that a parameter has after the point. */
const pointOf = (x: Parameter): number => Math.max(0, -dyadic(x.exact).exponent);

const totalPoint = (parameters: Parameter[]): number => parameters.reduce((total, x) => total + pointOf(x), 0);

/** Gives constant·Π(x + k) as an integer, for k from `from` - 1 downwards. */
function descendingProducts(constant: bigint, parameters: Parameter[], from: number): () => bigint {
  const steps = parameters.map((x) => fixed(1, pointOf(x)));
  const factors = parameters.map((x, i) => fixed(x.exact, pointOf(x)) + BigInt(from) * steps[i]);
  return () => {
    let result = constant;
    for (let i = 0; i < factors.length; i++) result *= factors[i] -= steps[i];
    return result;
  };
}

/** The integers may grow by this many bits between two roundings. */
const SLACK = 384;

/** The work of `sumInIntegers`, in the units of a `Budget`. */
export function workInIntegers({ upper, lower, z }: Series, terms: number, bits: number): number {
  const [top, bottom] = z.map((x) => sizeOf(x) - dyadic(x).exponent);
  const factorBits = totalPoint(upper) + totalPoint(lower) + top + bottom + 64 * (upper.length + lower.length);
  return terms * (900 + ((bits + factorBits) * factorBits) / 1000);
}

/**
 * Horner's rule, S ← 1 + S·p/q, on a fraction of two integers, which takes no division. They are rounded to the bits
 * that the terms summed so far need, for an error so many bits below the greatest term. A short polynomial is exact.
 */
export function sumInIntegers(series: Series, { sizes, peak, remainder }: Truncation, bits: number): Estimate {
  const { upper, lower } = series;
  if (sizes.length === 0) return { value: dyadic(0), error: remainder };
  const [top, bottom] = series.z.map(dyadic);
  const shift = top.exponent - bottom.exponent + totalPoint(lower) - totalPoint(upper);
  const constant = bottom.integer << BigInt(Math.max(0, -shift));
  const nextP = descendingProducts(top.integer << BigInt(Math.max(0, shift)), upper, sizes.length - 1);
  const nextQ = descendingProducts(constant, lower, sizes.length - 1);
  const constantSize = sizeOf({ integer: constant, exponent: totalPoint(lower) });
  const guard = 2 * log2(sizes.length) + 4;

  let [numerator, denominator] = [1n, 1n];
  let [length, greatest, isRounded] = [0, sizes[sizes.length - 1], false];
  for (let k = sizes.length - 2; k >= 0; k--) {
    denominator *= nextQ();
    numerator = numerator * nextP() + denominator;
    length += constantSize;
    for (const x of lower) length += factorSize(x, k);
    greatest = Math.max(greatest, sizes[k]);
    const excess = Math.floor(length - guard - Math.max(64, bits - (peak - greatest)));
    if (excess < SLACK) continue;
    const dropped = BigInt(excess);
    numerator >>= dropped;
    denominator >>= dropped;
    length -= excess;
    isRounded = true;
  }
  const value = quotient(
    { integer: numerator, exponent: 0 },
    { integer: denominator, exponent: 0 },
    (bits + guard) | 0,
  );
  const rounding = isRounded || numerator !== 0n ? peak - bits : -Infinity;
  return { value, error: Math.max(rounding, remainder) + 1 };
}
