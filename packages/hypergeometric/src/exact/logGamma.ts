/** ln|Γ| at any precision. */
import { bitLength } from '@sf/core/internal';
import { dyadic, type Exact, fixed, numberOf, product, quotient, sum } from './dyadic';
import { lnSqrtTwoPiFixed, logFixed } from './elementary';

let tangentNumbers: bigint[] = [];

/** The k-th of 1, 2, 16, 272, …, by the recurrence of Knuth and Buckholtz (Math. Comp. 21, 1967). */
function tangentNumber(k: number): bigint {
  if (k > tangentNumbers.length) {
    const numbers = [1n];
    const count = Math.ceil(1.5 * k) + 16;
    for (let j = 1; j < count; j++) numbers.push(BigInt(j) * numbers[j - 1]);
    for (let i = 1; i < count; i++) {
      for (let j = i; j < count; j++) numbers[j] = BigInt(j - i) * numbers[j - 1] + BigInt(j - i + 2) * numbers[j];
    }
    tangentNumbers = numbers;
  }
  return tangentNumbers[k - 1];
}

/** DLMF 5.11.1, in fixed point. The k-th coefficient is ±Tₖ/((2k - 1)·4ᵏ·(4ᵏ - 1)), by DLMF 24.15.4. */
function stirlingSeries(x: Exact, bits: number): bigint {
  const inverseSquare = quotient(1, product(x, x), bits);
  const { integer, exponent } = product(sum(x, -0.5), { integer: logFixed(x, bits), exponent: 0 });
  let total = (integer << BigInt(exponent)) - fixed(x, bits) + lnSqrtTwoPiFixed(bits);
  let power = quotient(1, x, bits);
  for (let k = 1; ; k++) {
    const numerator = fixed(product(power, { integer: tangentNumber(k), exponent: -2 * k }), bits);
    const term = numerator / (BigInt(2 * k - 1) * (fixed(1, 2 * k) - 1n));
    if (term === 0n) return total;
    total += k % 2 === 1 ? term : -term;
    const next = product(power, inverseSquare);
    const excess = Math.max(0, bitLength(next.integer) - bits - 16);
    power = { integer: next.integer >> BigInt(excess), exponent: next.exponent + excess };
  }
}

/** The steps of the recurrence that bring x to where Stirling's series needs fewer than bits/10 terms. */
export const stepsToStirling = (x: Exact, bits: number): number => Math.max(0, Math.ceil(bits / 2 - numberOf(x)));

/** Factors between two roundings of a product. */
const RUN = 16;

/** The rising factorial (x)ₙ, to so many bits. */
function risingFactorial(x: Exact, n: number, bits: number): Exact {
  const point = Math.max(0, -dyadic(x).exponent);
  const one = fixed(1, point);
  let [factor, integer, exponent] = [fixed(x, point), 1n, -n * point];
  for (let k = 1; k <= n; k++, factor += one) {
    integer *= factor;
    if (k % RUN !== 0 && point < bits / 4) continue;
    const excess = Math.max(0, bitLength(integer) - bits - 16);
    integer >>= BigInt(excess);
    exponent += excess;
  }
  return { integer, exponent };
}

/** ln|Γ(x)| in fixed point, away from the poles. It loses 32 bits, and as many as x has before the point. */
export function logGammaFixed(x: Exact, bits: number): bigint {
  const steps = stepsToStirling(x, bits);
  return stirlingSeries(sum(x, steps), bits) - logFixed(risingFactorial(x, steps, bits), bits);
}
