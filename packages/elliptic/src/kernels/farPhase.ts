/** The phase of Jacobi's functions where a double-double holds too few digits of the period: in big fixed point. */
import { type DoubleDouble, exponentOf, ldexp, mul, scale, TWO_PI_DD, twoTo } from '@sf/core/internal';

/** The bits kept of a fraction of a turn. */
const FRACTION_BITS = 128;

/** Those, the 53 that 1 - k² can cancel, and room for rounding. */
const GUARD_BITS = 200;

/** x·2^bits, rounded down. */
function toFixed(x: number, bits: number): bigint {
  if (x === 0) return 0n;
  const exponent = exponentOf(x) - 52;
  return BigInt(ldexp(x, -exponent)) << BigInt(bits + exponent);
}

/** ⌊√n⌋ or one more, by a step of Newton's method from the root of the upper half. */
function squareRoot(n: bigint): bigint {
  if (n < 1n << 52n) return BigInt(Math.floor(Math.sqrt(Number(n))));
  const quarter = BigInt(n.toString(16).length - 2);
  const estimate = squareRoot(n >> (2n * quarter)) << quarter;
  return (estimate + n / estimate) >> 1n;
}

/** The arithmetic-geometric mean, and the sum of 2^n·cₙ² from n = 1. */
function meanAndSum(first: bigint, second: bigint): [mean: bigint, sum: bigint] {
  let [a, b, sum] = [first, second, 0n];
  for (let n = 1n; a - b > 4n; n++) {
    const c = (a - b) >> 1n;
    [a, b, sum] = [a - c, squareRoot(a * b), sum + ((c * c) << n)];
  }
  return [a, sum];
}

/** M·u less whole turns, where M is the mean of 1 and √(1 - k²), or for k > 1 of k and √(k² - 1). @compact */
export function farPhase(k: number, u: number): DoubleDouble {
  const bits = GUARD_BITS + Math.abs(exponentOf(u));
  const wide = bits + (k > 1 ? exponentOf(k) : 0);
  const [one, modulus] = [toFixed(1, wide), toFixed(k, wide)];
  const [larger, smaller] = k > 1 ? [modulus, one] : [one, modulus];
  const [mean] = meanAndSum(larger, squareRoot(larger * larger - smaller * smaller));
  // Gauss's formula for π, from the mean of 1 and √½.
  const [lemniscatic, sum] = meanAndSum(one, squareRoot((one * one) >> 1n));
  const twoPi = (8n * lemniscatic * lemniscatic * one) / (one * one - 2n * sum);
  const turns = ((mean * toFixed(u, bits)) / twoPi) >> BigInt(bits - FRACTION_BITS);
  const fraction = BigInt.asIntN(FRACTION_BITS, turns);
  const hi = Number(fraction);
  return mul(scale({ hi, lo: Number(fraction - BigInt(hi)) }, twoTo(-FRACTION_BITS)), TWO_PI_DD);
}
