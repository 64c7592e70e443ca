/**
 * Even and odd polynomials of low degree from their exact coefficients, by Horner's rule in x² with its rounding
 * errors carried along. That takes half the steps of a recurrence. The terms
 * cancel by up to 2^38, which leaves over 60 bits.
 */
import { type DoubleDouble, hornerStep, mul, truncate, twoSquare } from '@sf/core/internal';

/** Between these no product overflows or loses its tail. */
const LEAST = 1e-100;
const GREATEST = 1e6;

/** @inline */
export function suitsPowers(x: number): boolean {
  return Number.isFinite(x) && Math.abs(x) > LEAST && Math.abs(x) < GREATEST;
}

/** @kernel */
export function fromPowers(table: Float64Array, n: number, x: number): number {
  const degree = truncate(n);
  const z = twoSquare(x);
  // Row n starts after ⌊(n + 1)²/4⌋ pairs.
  const start = (((degree + 1) * (degree + 1)) >> 2) << 1;
  const last = start + (degree & ~1);
  let sum: DoubleDouble = { hi: table[start], lo: table[start + 1] };
  for (let at = start + 2; at <= last; at += 2) sum = hornerStep(sum, z, table, at);
  // x for an odd degree and 1 for an even one, without a branch to mispredict.
  const parity = degree & 1;
  return mul(sum, parity * x + (1 - parity)).hi;
}
