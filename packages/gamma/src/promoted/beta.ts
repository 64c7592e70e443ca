import { expMiddle, roundedIfWithin, toPair } from '@sf/core/internal';
import { logBetaMiddle, MIDDLE_FROM, MIDDLE_TO } from '../logGamma/middle';

/** Three logarithms of Γ and the exponential, good to 2^-65 and 2^-66, err by less than 2^-63. */
export const BETA_ERROR = 1.1e-19;

/** The middle tier of `promoteDouble`. It is NaN where the slow path is to go on. @kernel */
export function promotedBeta(a: number, b: number): number {
  if (!(a > MIDDLE_FROM && a < MIDDLE_TO && b > MIDDLE_FROM && b < MIDDLE_TO)) return NaN;
  return roundedIfWithin(toPair(expMiddle(logBetaMiddle(a, b))), BETA_ERROR);
}
