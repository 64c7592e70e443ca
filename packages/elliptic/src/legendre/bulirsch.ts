/** Bulirsch's general complete integral (DLMF 19.2.11), by Bartky's transformation (Numer. Math. 13, 1969). */
import {
  addShort,
  divShort,
  type DoubleDouble,
  fastTwoSum,
  HALF_PI_DD,
  mulShort,
  pair,
  rounded,
  scale,
  shortHead,
  sqrtShort,
  sub,
} from '@sf/core/internal';
import { complementSquared } from './completeFits';

/** Convergence is quadratic, so means that agree this well leave an error of 2^-66. */
const MEANS_MEET_AT = 1e-10;

/** The modulus next to 1 needs nine. */
const MAX_STEPS = 12;

/**
 * ∫ (a·cos²θ + sin²θ)/((cos²θ + p·sin²θ)·Δ) dθ from 0 to π/2, for |k| < 1, p > 0 and a ≥ 0. Every term is positive,
 * so short heads serve, and the result has one. With a = 1 it is Π(1 - p, k), and with a = 0 it is R_J(0, k′², 1, p)/3.
 * @kernel
 */
export function generalComplete(k: number, p: DoubleDouble, firstA: number): DoubleDouble {
  let arithmetic = pair(1);
  let geometric = sqrtShort(complementSquared(k));
  // A quarter of p keeps the square of the root in range.
  let r = scale(sqrtShort(scale(p, 0.25)), 2);
  let a = pair(firstA);
  let b = divShort(1, r);
  for (let step = 0; step < MAX_STEPS; step++) {
    const product = mulShort(arithmetic, geometric);
    const g = divShort(product, r);
    const nextA = addShort(a, divShort(b, r));
    b = scale(addShort(b, mulShort(a, g)), 2);
    a = nextA;
    r = addShort(r, g);
    const haveMet = rounded(arithmetic) - rounded(geometric) < MEANS_MEET_AT * arithmetic.hi;
    arithmetic = addShort(arithmetic, geometric);
    if (haveMet) break;
    geometric = scale(sqrtShort(product), 2);
  }
  const numerator = mulShort(shortHead(HALF_PI_DD), addShort(b, mulShort(a, arithmetic)));
  return divShort(numerator, shortHead(mulShort(arithmetic, addShort(arithmetic, r))));
}

/** Π(n, k), for |k| < 1 and finite n < 1. @inline */
export function completePi(k: number, n: number): DoubleDouble {
  const { hi, lo } = generalComplete(k, sub(1, n), 1);
  return fastTwoSum(hi, lo);
}
