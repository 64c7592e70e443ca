/** Clenshaw's recurrence bₖ = cₖ + 2x·bₖ₊₁ - bₖ₊₂, which ends in c₀ + x·b₁ - b₂ (DLMF 3.11.15). */
import type { PolicyArgument } from '@sf/core';
import {
  addScaled,
  Call,
  type DoubleDouble,
  type Finite,
  mulScaled,
  pair,
  readCoefficients,
  type Scaled,
  show,
  subScaled,
  toScaled,
  twoProduct,
  twoSum,
} from '@sf/core/internal';
import { checkedResult, limitOfPower } from './degree';

/** Below this size a result may have lost bits to underflow on the way. */
const LEAST = 1e-250;

/** c + factor·current - previous. The heads are the plain recurrence, and the tails its rounding errors. @inline */
function step(c: number, factor: number, current: DoubleDouble, previous: DoubleDouble): DoubleDouble {
  const product = twoProduct(factor, current.hi);
  const rest = twoSum(c, -previous.hi);
  const sum = twoSum(product.hi, rest.hi);
  return { hi: sum.hi, lo: factor * current.lo + (product.lo + rest.lo + sum.lo - previous.lo) };
}

/** Anything but numbers gives NaN, and so leads to the careful path. */
function compensated(coefficients: ArrayLike<number>, x: number): number {
  let current = pair(0);
  let previous = pair(0);
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const c = coefficients[k];
    if (typeof c !== 'number') return NaN;
    const next = step(c, k > 0 ? 2 * x : x, current, previous);
    previous = current;
    current = next;
  }
  return current.hi + current.lo;
}

/** For finite numbers of any size. @compact */
function unbounded(coefficients: readonly number[], x: number): Scaled {
  let [current, previous]: [Scaled, Finite] = [toScaled(0), 0];
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const product = mulScaled(toScaled(x, k > 0 ? 1 : 0), current);
    [current, previous] = [addScaled(subScaled(product, previous), coefficients[k]), current];
  }
  return current;
}

/**
 * The series c₀T₀(x) + c₁T₁(x) + … of any length, in which c₀ is not halved. NumPy: `chebval(x, c)`. Boost's
 * `chebyshev_clenshaw_recurrence` halves c₀. It is as accurate as if it were summed in twice the precision.
 *
 * @example
 * chebyshevSeries([1, 2, 3], 0.25); // -1.125
 */
export function chebyshevSeries(coefficients: ArrayLike<number>, x: number, policy?: PolicyArgument): number {
  const isUsual = Number.isFinite(x) && typeof coefficients === 'object' && coefficients !== null;
  const y = isUsual ? compensated(coefficients, x) : NaN;
  return Math.abs(y) > LEAST && Math.abs(y) < Infinity ? y : seriesRare(coefficients, x, policy);
}

/** @compact */
function seriesRare(given: ArrayLike<number>, x: number, policy?: PolicyArgument): number {
  const call = new Call('chebyshevSeries', [given, x], policy);
  const coefficients = readCoefficients(call.name, 'coefficients', given);
  if (typeof x !== 'number') throw new TypeError(`chebyshevSeries: x must be a number, not ${show(x)}`);
  if (x !== x || coefficients.includes(NaN)) return NaN;
  if (!coefficients.every(Number.isFinite)) return call.domainError('the coefficients must be finite');
  if (Number.isFinite(x)) return checkedResult(call, unbounded(coefficients, x));
  const degree = coefficients.reduce((last, c, k) => (c === 0 ? last : k), 0);
  return (coefficients[degree] ?? 0) * limitOfPower(degree, x);
}
