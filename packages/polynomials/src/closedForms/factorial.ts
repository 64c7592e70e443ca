/** The factors that turn the recurrences' terms into the standard functions, with separate exponents. */
import {
  add,
  div,
  divScaled,
  type DoubleDouble,
  expPrecise,
  horner,
  LN_SQRT_TWO_PI_DD,
  LN_TWO_DD,
  logPrecise,
  mul,
  mulScaled,
  ONE_OVER_PI_DD,
  scale,
  type Scaled,
  sqr,
  sqrt,
  STIRLING_SERIES,
  sub,
  toScaled,
} from '@sf/core/internal';
import { FACTORIALS_TO, INVERSE_ROOT_FACTORIALS, ODD_PRODUCTS, ZONAL_NORMS } from '../generated/factorial';

/** @inline */
export function entry(table: Float64Array, row: number): DoubleDouble {
  return { hi: table[2 * row], lo: table[2 * row + 1] };
}

/** 1/√n! beyond the table, by Stirling's series (DLMF 5.11.1), to 2^-75. @compact */
function stirling(n: number): Scaled {
  const z = 1 / (n * n);
  const series = add(div(1, 12 * n), (z / n) * horner(STIRLING_SERIES, z, 1));
  const log = scale(add(add(sub(mul(logPrecise(n), n + 0.5), n), LN_SQRT_TWO_PI_DD), series), -0.5);
  const whole = Math.round(log.hi / LN_TWO_DD.hi);
  const { mantissa, exponent } = expPrecise(sub(log, mul(LN_TWO_DD, whole)));
  return { mantissa, exponent: exponent + whole };
}

/** 1/√n!, with a mantissa from 1e-79 to 2. @inline */
export function inverseRootFactorial(n: number): Scaled {
  return n <= FACTORIALS_TO ? { mantissa: entry(INVERSE_ROOT_FACTORIALS, n | 0), exponent: 0 } : stirling(n);
}

/** 1/n!, with a mantissa from 1e-158 to 4. @kernel */
export function inverseFactorial(n: number): Scaled {
  const { mantissa, exponent } = inverseRootFactorial(n);
  return { mantissa: sqr(mantissa), exponent: 2 * exponent };
}

/** x/n!. @kernel */
export function overFactorial(x: Scaled, n: number): Scaled {
  const factor = inverseFactorial(n);
  return mulScaled(toScaled(x.mantissa, x.exponent), factor);
}

/** @compact */
function largeOddProduct(m: number): Scaled {
  const { mantissa, exponent } = divScaled(inverseFactorial(m), inverseFactorial(2 * m));
  return toScaled(mantissa, exponent - m);
}

/** (2m - 1)!!, with a mantissa from 1 to 1e79. @inline */
export function oddProduct(m: number): Scaled {
  return 2 * m <= FACTORIALS_TO ? { mantissa: entry(ODD_PRODUCTS, m | 0), exponent: 0 } : largeOddProduct(m);
}

/** @compact */
function largeZonalNorm(n: number): DoubleDouble {
  return sqrt(mul(ONE_OVER_PI_DD, 0.5 * n + 0.25));
}

/** √((2n + 1)/(4π)). @inline */
export function zonalNorm(n: number): DoubleDouble {
  return 2 * n <= FACTORIALS_TO ? entry(ZONAL_NORMS, n | 0) : largeZonalNorm(n);
}
