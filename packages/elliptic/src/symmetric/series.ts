/** The Taylor series that finish Carlson's algorithms (DLMF 19.19.7, 19.36(i)). X is 1 - x/mean, and likewise Y and Z. */
import { polynomial } from '@sf/core/internal';

const ORDER = 13;

/** Where the arguments differ by at most this share of the least, the series are good to 2^-58. */
export const USUAL_SPREAD = 1 / 12;

/** The coefficients of t² to t⁵ in Q(t) = ∏(1 - Xt), over all the arguments. That of t is zero. @value */
interface Product {
  readonly count: number;
  readonly q2: number;
  readonly q3: number;
  readonly q4: number;
  readonly q5: number;
}

/**
 * Σ a·Tₙ/(a + n) from this n on, where Tₙ is the coefficient of tⁿ in 1/√Q and t1, t2, … are those before it.
 * They obey n·Tₙ = Σ (k/2 - n)·qₖ·Tₙ₋ₖ.
 * @inline
 */
function sumFrom(n: number, a: number, q: Product, t1: number, t2: number, t3: number, t4: number, t5: number): number {
  const near = (1 / n - 1) * q.q2 * t2 + (1.5 / n - 1) * q.q3 * t3;
  const t = q.count === 3 ? near : near + ((2 / n - 1) * q.q4 * t4 + (2.5 / n - 1) * q.q5 * t5);
  return n === ORDER ? (a / (a + n)) * t : (a / (a + n)) * t + sumFrom(n + 1, a, q, t, t1, t2, t3, t4);
}

/** @inline */
function series(a: number, q: Product): number {
  const t2 = -0.5 * q.q2;
  const t3 = -0.5 * q.q3;
  return (a / (a + 2)) * t2 + ((a / (a + 3)) * t3 + sumFrom(4, a, q, t3, t2, 0, 1, 0));
}

/** √mean·R_F - 1. @kernel */
export function firstKindSeries(X: number, Y: number): number {
  const sum = X + Y;
  return series(0.5, { count: 3, q2: X * Y - sum * sum, q3: X * Y * sum, q4: 0, q5: 0 });
}

/** mean^(3/2)·R_J - 1. The mean counts p twice. @kernel */
export function thirdKindSeries(X: number, Y: number, Z: number): number {
  const P = -0.5 * (X + Y + Z);
  const square = P * P;
  const product = X * Y * Z;
  const q2 = X * Y + Z * (X + Y) - 3 * square;
  const q3 = -product - P * (2 * q2 + 4 * square);
  return series(1.5, { count: 5, q2, q3, q4: P * (2 * product + P * (q2 + 3 * square)), q5: -product * square });
}

/** Up to here in |e| the series of R_C(1, 1 + e) is good to 2^-58. */
export const RC_SERIES_TO = 1 / 64;

const ARC_TANGENT = [-1 / 3, 1 / 5, -1 / 7, 1 / 9, -1 / 11, 1 / 13, -1 / 15, 1 / 17];

/** R_C(1, 1 + e) - 1, which is atan(√e)/√e - 1. @inline */
export function degenerateSeries(e: number): number {
  return e * polynomial(ARC_TANGENT, e);
}
