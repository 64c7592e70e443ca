/** The phase of Jacobi's functions where a double-double holds too few digits of the period: in fixed point. */
import { type DoubleDouble, exponentOf, integerSqrt, reduceFixedAngle, toFixed } from '@sf/core/internal';

/** The 128 bits of a reduced angle, the 53 that 1 - k² can cancel, and room for rounding. */
const GUARD_BITS = 200;

function arithmeticGeometricMean(larger: bigint, smaller: bigint): bigint {
  let [a, b] = [larger, smaller];
  while (a - b > 4n) [a, b] = [(a + b) >> 1n, integerSqrt(a * b)];
  return a;
}

/** M·u less whole turns, where M is the mean of 1 and √(1 - k²), or for k > 1 of k and √(k² - 1). @compact */
export function farPhase(k: number, u: number): DoubleDouble {
  const bits = GUARD_BITS + Math.abs(exponentOf(u)) + (k > 1 ? exponentOf(k) : 0);
  const [larger, smaller] = [toFixed(Math.max(k, 1), bits), toFixed(Math.min(k, 1), bits)];
  const mean = arithmeticGeometricMean(larger, integerSqrt(larger * larger - smaller * smaller));
  return reduceFixedAngle((mean * toFixed(u, bits)) >> BigInt(bits), bits);
}
