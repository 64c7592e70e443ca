/**
 * The incomplete beta function for a caller that keeps what depends on the shapes alone. It follows the map in
 * `betaTail.ts`, without the care about range.
 */
import { add, type DoubleDouble, expExtended, logExtended, mul, pair, sub } from '@sf/core/internal';
import { betaTail, fractionProbability, isNearlyNormal, isSmallShape, nearlyNormalTail } from './betaTail';
import { betaExcess, betaLogPrefix } from './prefix';
import { logScale, smallShapeSeries } from './smallShape';
import { LOWER, probability, UPPER } from './tail';

/** Up to here, a shape times the error of `logExtended` is below 2^-57, and the prefix has its plain formula. */
export const PLAIN_SHAPES_TO = 1e5;

/** Above this logarithm, the prefix and its tail are normal doubles. */
const USUAL_LOG_FROM = -650;

/** @value */
export interface BetaConstants {
  /** -ln B(a, b). */
  readonly logFactor: DoubleDouble;
  /** `logScale` of each shape that is below 1. */
  readonly scaleOfA: DoubleDouble;
  readonly scaleOfB: DoubleDouble;
}

/** ln(xᵃyᵇ). @inline */
function logPowers(a: number, b: number, x: DoubleDouble, y: DoubleDouble): DoubleDouble {
  return add(mul(logExtended(x), a), mul(logExtended(y), b));
}

/** For moderate shapes. The factor is taken from the prefix next to its peak, where that is most accurate. @compact */
export function betaConstants(a: number, b: number): BetaConstants {
  const x = pair((a + 1) / (a + b + 2));
  const y = sub(1, x);
  return {
    logFactor: sub(betaLogPrefix(a, b, x, y, false), logPowers(a, b, x, y)),
    scaleOfA: a < 1 ? logScale(a, b, false) : pair(0),
    scaleOfB: b < 1 ? logScale(b, a, false) : pair(0),
  };
}

/** @kernel @scalar */
function anyBetaProbability(a: number, b: number, x: DoubleDouble, y: DoubleDouble, wanted: number): number {
  return probability(betaTail(a, b, x, y, wanted, false), wanted);
}

/** The probability on one side, for moderate shapes and x + y = 1. It may be NaN where the prefix underflows. @kernel */
export function usualBetaProbability(
  a: number,
  b: number,
  constants: BetaConstants,
  x: DoubleDouble,
  y: DoubleDouble,
  wanted: number,
): number {
  if (a + b > PLAIN_SHAPES_TO) return anyBetaProbability(a, b, x, y, wanted);
  const isSmallA = isSmallShape(a, b, x, y);
  if (isSmallA || isSmallShape(b, a, y, x)) {
    const end = isSmallA ? x : y;
    const other = isSmallA ? b : a;
    const log = isSmallA ? constants.scaleOfA : constants.scaleOfB;
    const tail = smallShapeSeries(isSmallA ? a : b, end, end, mul(end, other), log, false);
    return probability(tail, isSmallA ? wanted : -wanted);
  }
  const excess = betaExcess(a, b, x, y);
  if (isNearlyNormal(a, b, excess.hi, false)) return probability(nearlyNormalTail(a, b, x, y, excess, false), wanted);
  const log = add(logPowers(a, b, x, y), constants.logFactor);
  if (!(log.hi > USUAL_LOG_FROM)) return wanted === (excess.hi < 0 ? LOWER : UPPER) ? NaN : 1;
  return fractionProbability(a, b, x, y, excess, expExtended(log), wanted);
}
