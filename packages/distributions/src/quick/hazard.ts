/** What the quick tiers share whose upper tail is exp(-H), for a cumulative hazard H. */
import { type DoubleDouble, expExtended, expm1Usual, logUsual, neg, pair } from '@sf/core/internal';
import { UPPER } from '../tails/logTail';
import { LEAST, LOG_RANGE, upperTail } from './arithmetic';

/** From this H on, exp(-H) is below 2^-31, and can be subtracted from 1 once it is rounded. */
const SUBTRACTED_FROM = 21.5;

/** NaN unless H is above zero and the upper tail is in range. @inline */
export function tailOfHazard(hazard: DoubleDouble, side: number): number {
  if (!(hazard.hi > LEAST && hazard.hi < LOG_RANGE)) return NaN;
  if (side !== UPPER && hazard.hi < SUBTRACTED_FROM) return -expm1Usual(neg(hazard)).hi;
  return 0.5 - 0.5 * side + side * expExtended(neg(hazard)).hi;
}

/** Up to this H, the error of the exponential that gives it is about an ulp of exp(-H). */
export const INNER_EXP_TO = 40;

/** H from its logarithm, with a NaN head beyond `reach`. @inline */
export function innerExp(logHazard: DoubleDouble, reach: number): DoubleDouble {
  const hazard = Math.abs(logHazard.hi) < LOG_RANGE ? expExtended(logHazard) : pair(NaN);
  return { hi: hazard.hi < reach ? hazard.hi : NaN, lo: hazard.lo };
}

/** The H at which the tail on this side is p. @inline */
export function hazardOfTail(p: number, side: number): DoubleDouble {
  return neg(logUsual(upperTail(p, side)));
}
