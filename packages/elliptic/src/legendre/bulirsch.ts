/** Bulirsch's general complete integral (DLMF 19.2.11), by Bartky's transformation (Numer. Math. 13, 1969). */
import { add, div, type DoubleDouble, HALF_PI_DD, mul, pair, scale, sqrt, sub } from '@sf/core/internal';
import { complementSquared } from './completeFits';

/** Convergence is quadratic, so means that agree this well leave an error of 2^-66. */
const MEANS_MEET_AT = 1e-10;

/** The modulus next to 1 needs nine. */
const MAX_STEPS = 12;

/**
 * ∫ (a·cos²θ + sin²θ)/((cos²θ + p·sin²θ)·Δ) dθ from 0 to π/2, for |k| < 1, p > 0 and a ≥ 0. Every term is positive.
 * With a = 1 it is Π(1 - p, k), and with a = 0 it is R_J(0, k′², 1, p)/3.
 * @kernel
 */
export function generalComplete(k: number, p: DoubleDouble, firstA: number): DoubleDouble {
  let arithmetic = pair(1);
  let geometric = sqrt(complementSquared(k));
  // A quarter of p keeps the square of the root in range.
  let r = scale(sqrt(scale(p, 0.25)), 2);
  let a = pair(firstA);
  let b = div(1, r);
  for (let step = 0; step < MAX_STEPS; step++) {
    const product = mul(arithmetic, geometric);
    const g = div(product, r);
    const nextA = add(a, div(b, r));
    b = scale(add(b, mul(a, g)), 2);
    a = nextA;
    r = add(r, g);
    const haveMet = arithmetic.hi - geometric.hi < MEANS_MEET_AT * arithmetic.hi;
    arithmetic = add(arithmetic, geometric);
    if (haveMet) break;
    geometric = scale(sqrt(product), 2);
  }
  return div(mul(HALF_PI_DD, add(b, mul(a, arithmetic))), mul(arithmetic, add(arithmetic, r)));
}

/** Π(n, k), for |k| < 1 and finite n < 1. @inline */
export function completePi(k: number, n: number): DoubleDouble {
  return generalComplete(k, sub(1, n), 1);
}
