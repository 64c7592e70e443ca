/**
 * ln Γ(x) for x > 0, as head and tail, good to 2^-55 and relatively so next to its zeros at 1 and 2.
 *
 *   x < ½    ln Γ(1 + x) - ln x
 *   x < 64   a table
 *   beyond   Stirling's formula (DLMF 5.11.1)
 */
import {
  add,
  type DoubleDouble,
  type Extended,
  fastTwoSum,
  geometricRow,
  head,
  logUsual,
  mul,
  piecewise,
  polynomial,
  sub,
} from '@sf/core/internal';
import { LOG_GAMMA, STIRLING_CONSTANT, STIRLING_REMAINDER } from '../generated/logGamma';

export const LOG_GAMMA_FROM = 1e-290;
export const LOG_GAMMA_TO = 1e290;

export const TABLE_FROM = 0.5;
export const TABLE_TO = 64;
/** The remainder of Stirling's formula is fitted from here on. */
export const STIRLING_FROM = 8;

/** ln Γ(x) - (x - ½) ln x + x - ln √(2π), for x ≥ STIRLING_FROM. It is at most 0.0104. @inline */
export function stirlingRemainder(x: number): number {
  const inverse = 1 / x;
  return inverse * polynomial(STIRLING_REMAINDER, inverse * inverse);
}

/** (x - ½)(ln x - 1) + ln √(2π) - ½ + remainder. @inline */
function stirling(x: Extended, logX: DoubleDouble): DoubleDouble {
  const product = mul(add(x, -0.5), { hi: logX.hi - 1, lo: logX.lo });
  const sum = fastTwoSum(product.hi, STIRLING_CONSTANT.hi);
  return fastTwoSum(sum.hi, sum.lo + product.lo + STIRLING_CONSTANT.lo + stirlingRemainder(head(x)));
}

/** ln Γ(x + shift), for a sum from TABLE_FROM to TABLE_TO. @inline */
export function logGammaTable(x: Extended, shift: number): DoubleDouble {
  return piecewise(LOG_GAMMA, geometricRow(LOG_GAMMA, head(x) + shift), x, shift);
}

/** For x between LOG_GAMMA_FROM and LOG_GAMMA_TO. @kernel */
export function logGammaPositive(x: Extended): DoubleDouble {
  return logGammaInline(x);
}

/** The same, for hot callers that can afford the code. @inline @large */
export function logGammaInline(x: Extended): DoubleDouble {
  return head(x) >= TABLE_FROM && head(x) < TABLE_TO ? logGammaTable(x, 0) : logGammaOutsideTable(x);
}

/** @kernel */
export function logGammaOutsideTable(x: Extended): DoubleDouble {
  const logX = logUsual(x);
  return head(x) < TABLE_FROM ? sub(logGammaTable(x, 1), logX) : stirling(x, logX);
}
