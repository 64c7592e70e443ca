/** The inverse error function, from a table in its argument and, for the far tail, one in the logarithm. */
import { type DoubleDouble, geometricRow, logExtended, neg, piecewise, sqrt } from '@sf/core/internal';
import { ERF_INV, ERFC_INV_TAIL } from '../generated/erfInv';

/** Below this q, the inverse of erfc is tabulated in √(-ln q), in which it is nearly linear. */
const TAIL_TO = 1 / 16;

/**
 * The x ≥ 0 with erf x = p + shift and erfc x = q, for q > 0. A caller with an exact q passes p = -q and a shift of 1;
 * one with an exact p has an exact q wherever that is small.
 * @inline @large
 */
export function erfInvPositive(p: number, shift: number, q: number): DoubleDouble {
  if (q > TAIL_TO) return piecewise(ERF_INV, geometricRow(ERF_INV, q), p, shift);
  const w = sqrt(neg(logExtended(q)));
  return piecewise(ERFC_INV_TAIL, geometricRow(ERFC_INV_TAIL, w.hi), w);
}
