/**
 * The Taylor series that finish Carlson's algorithms (DLMF 19.19.7, 19.36(i)), about the mean of x, y and z. X is
 * 1 - x/mean, and likewise Y, Z and P. Tₙ is the coefficient of tⁿ in 1/√Q, where
 *
 *   Q = (1 - Xt)(1 - Yt)(1 - Zt) = 1 + q₂t² + q₃t³.
 */
import { polynomial } from '@sf/core/internal';

const ORDER = 13;

/** Where the arguments differ by at most this share of the least, the series of R_F and R_D are good to 2^-61. */
export const USUAL_SPREAD = 1 / 12;

/** p may be as far from the mean as from all the others, so R_J needs this to be good to 2^-59. */
export const THIRD_KIND_SPREAD = 1 / 16;

/** The coefficient of q₂ⁱq₃ʲ in 1/√Q. @inline */
function binomial(i: number, j: number): number {
  if (i > 0) return (binomial(i - 1, j) * (0.5 - i - j)) / i;
  return j > 0 ? (binomial(0, j - 1) * (0.5 - j)) / j : 1;
}

/** The terms of R_F's series that hold q₃ʲ, from q₂ⁱ on and over both powers. @inline */
function inSecond(i: number, j: number, q2: number): number {
  const n = 2 * i + 3 * j;
  const coefficient = binomial(i, j) / (2 * n + 1);
  return n + 2 > ORDER ? coefficient : coefficient + q2 * inSecond(i + 1, j, q2);
}

/** Those from q₃ʲ on, over that power. @inline */
function inThird(j: number, q2: number, q3: number): number {
  return 3 * j + 3 > ORDER ? inSecond(0, j, q2) : inSecond(0, j, q2) + q3 * inThird(j + 1, q2, q3);
}

/** √mean·R_F - 1 = Σ Tₙ/(2n + 1), as a polynomial in q₂ and q₃. @kernel */
export function firstKindSeries(X: number, Y: number): number {
  const sum = X + Y;
  const q2 = X * Y - sum * sum;
  const q3 = X * Y * sum;
  return q2 * inSecond(1, 0, q2) + q3 * inThird(1, q2, q3);
}

/** The series of R_J starts with this multiple of P, which each caller takes as exactly as it needs. */
export const FIRST_ORDER = 3 / 5;

/** √mean·R_F - 1 and mean^(3/2)·R_J - 1 - 3P/5. @value */
export interface Series {
  readonly first: number;
  readonly third: number;
}

/** With the weight of the first Tₙ in the second sum. @value */
interface Remainder extends Series {
  readonly weight: number;
}

/**
 * The sums from this n on, given the three Tₙ before it. They obey n·Tₙ = Σ (k/2 - n)·qₖ·Tₙ₋ₖ. R_J has 1/(1 - Pt) as one
 * more factor, so there Tₙ has the weight Σ 3Pᵐ/(2n + 2m + 3).
 * @inline
 */
function remainder(n: number, q2: number, q3: number, P: number, t1: number, t2: number, t3: number): Remainder {
  const t = n === 2 ? -0.5 * q2 : n === 3 ? -0.5 * q3 : (1 / n - 1) * q2 * t2 + (1.5 / n - 1) * q3 * t3;
  const own = 3 / (2 * n + 3);
  if (n === ORDER) return { first: t * (1 / (2 * n + 1)), third: t * own, weight: own };
  const later = remainder(n + 1, q2, q3, P, t, t1, t2);
  const weight = own + P * later.weight;
  return { first: t * (1 / (2 * n + 1)) + later.first, third: t * weight + later.third, weight };
}

/** @kernel */
export function bothSeries(X: number, Y: number, P: number): Series {
  const sum = X + Y;
  const { first, third, weight } = remainder(2, X * Y - sum * sum, X * Y * sum, P, 0, 1, 0);
  return { first, third: P * P * weight + third };
}

/** Up to here in |e| the series of R_C(1, 1 + e) is good to 2^-60. */
export const RC_SERIES_TO = 1 / 64;

const ARC_TANGENT = [-1 / 3, 1 / 5, -1 / 7, 1 / 9, -1 / 11, 1 / 13, -1 / 15, 1 / 17, -1 / 19];

/** R_C(1, 1 + e) - 1, which is atan(√e)/√e - 1. @inline */
export function degenerateSeries(e: number): number {
  return e * polynomial(ARC_TANGENT, e);
}
