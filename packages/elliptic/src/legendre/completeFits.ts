/** K, E and D for 0 ≤ k < 1: from tables, and next to k = 1 as a regular part and a multiple of ln k′² (DLMF 19.12). */
import {
  add,
  type DoubleDouble,
  geometricRow,
  horner,
  LN_TWO_DD,
  logUsual,
  piecewise,
  scale,
  sub,
  twoSquare,
} from '@sf/core/internal';
import {
  D_REGULAR,
  D_TABLE,
  D_WEIGHT,
  E_REGULAR,
  E_TABLE,
  E_WEIGHT,
  K_REGULAR,
  K_TABLE,
  K_WEIGHT,
  TABLES_FROM,
} from '../generated/complete';

/** k′² = 1 - k², without cancellation. @inline */
export function complementSquared(k: number): DoubleDouble {
  const square = twoSquare(k);
  return sub(sub(1, square.hi), square.lo);
}

/** What vanishes at k = 1. @inline */
function vanishing(regular: readonly number[], weight: readonly number[], z: number, logZ: number): number {
  return z * (horner(regular, z) - logZ * horner(weight, z));
}

/** ln(4/k′) and the vanishing part. @inline */
function logarithmic(regular: readonly number[], weight: readonly number[], k: number): DoubleDouble {
  const z = complementSquared(k);
  const logZ = logUsual(z);
  return add(sub(scale(LN_TWO_DD, 2), scale(logZ, 0.5)), vanishing(regular, weight, z.hi, logZ.hi));
}

/** @inline */
export function completeK(k: number): DoubleDouble {
  if (1 - k >= TABLES_FROM) return piecewise(K_TABLE, geometricRow(K_TABLE, 1 - k), k);
  return logarithmic(K_REGULAR, K_WEIGHT, k);
}

/** @kernel */
export function extendedK(k: number): DoubleDouble {
  return completeK(Math.abs(k));
}

/** @inline */
export function completeE(k: number): DoubleDouble {
  if (1 - k >= TABLES_FROM) return piecewise(E_TABLE, geometricRow(E_TABLE, 1 - k), k);
  const z = (1 - k) * (1 + k);
  return add(1, vanishing(E_REGULAR, E_WEIGHT, z, logUsual(z).hi));
}

/** @kernel */
export function completeD(k: number): DoubleDouble {
  if (1 - k >= TABLES_FROM) return piecewise(D_TABLE, geometricRow(D_TABLE, 1 - k), k);
  return sub(logarithmic(D_REGULAR, D_WEIGHT, k), 1);
}
