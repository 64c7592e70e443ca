/** The error function and its scaled complement, from tables. Results are good to 2^-55. */
import {
  add,
  div,
  type DoubleDouble,
  type Extended,
  geometricRow,
  head,
  horner,
  mul,
  ONE_OVER_SQRT_PI_DD,
  piecewise,
  uniformRow,
} from '@sf/core/internal';
import { ERF, ERFCX, ERFCX_ASYMPTOTIC, LOG_ERFC } from '../generated/erf';

/** From here on erf x rounds to 1. */
export const ERF_SATURATES_AT = 6;

/** erfc x has rounded to zero by here. */
export const LOG_ERFC_TABLE_TO = 27.5;

/** Where the table of erfcx gives way to its asymptotic form. */
export const ERFCX_TABLE_TO = 28;

/** erf x for 0 ≤ x ≤ ERF_SATURATES_AT. @inline */
export function erfTable(x: Extended): DoubleDouble {
  return piecewise(ERF, uniformRow(ERF, head(x), 8), x);
}

/** ln erfc x from -ERF_SATURATES_AT to LOG_ERFC_TABLE_TO, to 2^-57 of 1. @inline */
export function logErfcTable(x: Extended): DoubleDouble {
  return piecewise(LOG_ERFC, uniformRow(LOG_ERFC, head(x) + ERF_SATURATES_AT, 8), x);
}

/** exp(x²) erfc x for 0 ≤ x ≤ ERFCX_TABLE_TO. @inline */
export function erfcxTable(x: Extended): DoubleDouble {
  return piecewise(ERFCX, geometricRow(ERFCX, head(x) + 1), x);
}

/** exp(x²) erfc x for 0 ≤ x < 1e290. @kernel */
export function erfcxExtended(x: Extended): DoubleDouble {
  if (head(x) < ERFCX_TABLE_TO) return erfcxTable(x);
  const z = 1 / (head(x) * head(x));
  return mul(div(ONE_OVER_SQRT_PI_DD, x), add(1, z * horner(ERFCX_ASYMPTOTIC, z)));
}
