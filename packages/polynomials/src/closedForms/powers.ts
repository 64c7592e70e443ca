/**
 * Even and odd polynomials of low degree from their exact coefficients, by Horner's rule in x² with its rounding
 * errors carried along (Graillat, Langlois and Louvet, 2005). That takes half the steps of a recurrence. The terms
 * cancel by up to 2^38, which leaves over 60 bits.
 */
import { mul, truncate, twoProduct, twoSquare, twoSum } from '@sf/core/internal';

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
  let sum = table[start];
  let error = table[start + 1];
  for (let at = start + 2; at <= last; at += 2) {
    const product = twoProduct(sum, z.hi);
    const next = twoSum(product.hi, table[at]);
    error = error * z.hi + (product.lo + sum * z.lo + (next.lo + table[at + 1]));
    sum = next.hi;
  }
  // x for an odd degree and 1 for an even one, without a branch to mispredict.
  const parity = degree & 1;
  return mul({ hi: sum, lo: error }, parity * x + (1 - parity)).hi;
}
