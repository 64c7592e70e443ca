/**
 * The cumulants of the noncentral beta law. With n = a + b and a Poisson count J, the raw moments of 1 - X are
 * (b)ₖ·E[1/(n + J)ₖ], which are differences of E[1/(n + J)] in n. Those differences and the cumulants cancel by powers
 * of the parameters, far beyond double-double, so all is done in fixed point.
 */
import { exponentOf, fromFixedScaled, type Scaled, toFixed } from '@sf/core/internal';
import type { Cumulants } from './cumulants';

const GUARD_BITS = 160;

/**
 * E[1/(n + J)] = 1/(n + μ - μ/(n + μ + 1 - 2μ/(n + μ + 2 - …))), the continued fraction of the Charlier polynomials.
 * It is summed as the series of the differences of its convergents. They are positive, and in the end fall as 1/k!.
 */
function meanReciprocal(n: bigint, mean: bigint, bits: bigint): bigint {
  const one = 1n << bits;
  let denominator = n + mean;
  let term = (one << bits) / denominator;
  let sum = term;
  for (let k = 1n; term > 0n; k++) {
    const ratio = ((k * mean) << bits) / denominator;
    denominator = n + mean + k * one - ratio;
    term = (term * ratio) / denominator;
    sum += term;
  }
  return sum;
}

export function noncentralBetaCumulants(a: number, b: number, lambda: number): Cumulants {
  // The fourth cumulant is at least the least parameter over the eighth power of the greatest, times a constant.
  // The recurrence may lose three more powers. With equal shapes, the third cumulant is in proportion to a small λ.
  const [above, below] = [Math.max(a, b, lambda, 1), Math.min(a, b, 1)].map(exponentOf);
  const precision = GUARD_BITS + 11 * above - below - (a === b ? Math.min(exponentOf(lambda), 0) : 0);
  const bits = BigInt(precision);
  const [one, beta, mean] = [1n << bits, toFixed(b, precision), toFixed(lambda, precision - 1)];
  const n = toFixed(a, precision) + beta;
  const times = (x: bigint, y: bigint): bigint => (x * y) >> bits;

  // n·E[1/(n + J)] + μ·E[1/(n + 1 + J)] = 1.
  let differences = [meanReciprocal(n + 3n * one, mean, bits)];
  for (const i of [2n, 1n, 0n]) differences.unshift(((one << bits) - mean * differences[0]) / (n + i * one));
  let rising = one;
  const [m1, m2, m3, m4] = [1n, 2n, 3n, 4n].map((k) => {
    rising = times(rising, beta + (k - 1n) * one);
    const raw = times(rising, differences[0]);
    differences = differences.slice(1).map((next, i) => (differences[i] - next) / k);
    return raw;
  });
  const second = m2 - times(m1, m1);
  const third = m3 - 2n * times(m1, second) - times(m2, m1);
  const fourth = m4 - 3n * (times(m1, third) + times(m2, second)) - times(m3, m1);
  const scaled = (x: bigint): Scaled => fromFixedScaled(x, precision);
  return [scaled(one - m1), scaled(second), scaled(-third), scaled(fourth)];
}
