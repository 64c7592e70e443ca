/** The Taylor series that finish Carlson's algorithms. X is 1 - x/mean, and likewise Y and Z. */

/** √mean·R_F - 1, to seventh order (DLMF 19.36.1). @inline */
export function firstKindSeries(X: number, Y: number): number {
  const Z = -(X + Y);
  const e2 = X * Y - Z * Z;
  const e3 = X * Y * Z;
  const even = e2 * (-1 / 10 + e2 * (1 / 24 - (5 / 208) * e2));
  return even + e3 * (1 / 14 + (3 / 104) * e3 + e2 * (-3 / 44 + (1 / 16) * e2));
}

/** mean^(3/2)·R_J - 1, to seventh order (DLMF 19.36.2). The mean counts p twice. @inline */
export function thirdKindSeries(X: number, Y: number, Z: number): number {
  const P = -0.5 * (X + Y + Z);
  const square = P * P;
  const product = X * Y * Z;
  const e2 = X * Y + Z * (X + Y) - 3 * square;
  const e3 = product + P * (2 * e2 + 4 * square);
  const e4 = P * (2 * product + P * (e2 + 3 * square));
  const e5 = product * square;
  const withE2 = e2 * (-3 / 14 + e2 * (9 / 88 - (1 / 16) * e2));
  const withE3 = e3 * (1 / 6 + (3 / 40) * e3 - (9 / 68) * e4 + e2 * (-9 / 52 + (45 / 272) * e2));
  return withE2 + (withE3 + e4 * (-3 / 22 + (3 / 20) * e2) + e5 * (3 / 26 - (9 / 68) * e2));
}
