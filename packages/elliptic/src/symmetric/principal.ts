/** Cauchy principal values for arguments of moderate size. Those of any size are in scaledDuplication.ts. */
import { add, div, mul, pair, sqrt, sub } from '@sf/core/internal';
import { CLOSE_SPREAD, elementaryRC, extendedRF, extendedRJ } from './duplication';

/** R_C(x, -q) = √(x/(x + q))·R_C(x + q, q) (DLMF 19.2.20). @kernel */
export function usualPrincipalRC(x: number, q: number): number {
  const shifted = add(x, q);
  return mul(sqrt(div(x, shifted)), elementaryRC(shifted, pair(q))).hi;
}

/** The terms of R_J's principal value are good to 2^-66, and may cancel down to this share. */
const CANCELS_TO = 1 / 1024;

/** The formula of `principalRJ` where no exponent is needed. It is NaN where it cancels. @kernel */
export function usualPrincipalRJ(x: number, y: number, z: number, q: number): number {
  const divisor = add(y, q);
  const excess = div(mul(sub(z, y), sub(y, x)), divisor);
  const p = add(excess, y);
  const product = mul(x, z);
  const shifted = add(product, mul(p, q));
  const elementary = mul(sqrt(div(mul(product, y), shifted)), extendedRF(shifted, mul(p, q), mul(p, q), CLOSE_SPREAD));
  const first = extendedRF(x, y, z, CLOSE_SPREAD);
  const sum = add(mul(excess, extendedRJ(x, y, z, p, CLOSE_SPREAD)), mul(sub(elementary, first), 3));
  return Math.abs(sum.hi) > CANCELS_TO * 3 * first.hi ? div(sum, divisor).hi : NaN;
}
