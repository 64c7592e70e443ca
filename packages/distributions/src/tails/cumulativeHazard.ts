/** The laws whose upper tail is exp(-H), for a cumulative hazard H that has a formula. */
import {
  type DoubleDouble,
  expPrecise,
  expScaled,
  log1pSafe,
  logSafe,
  logScaled,
  neg,
  type Scaled,
  subSafe,
  toPairSafe,
} from '@sf/core/internal';
import { logTail, type LogTail, LOWER, type Side, UPPER } from './logTail';

/** Below this, 1 - exp(-H) is H. */
const LINEAR_TO = 1e-20;
const LOG_LINEAR_TO = -46;

/** The upper tail exp(-H) of a cumulative hazard H. */
export function tailOfHazard(hazard: Scaled): LogTail {
  const value = toPairSafe(hazard);
  return value.hi > LINEAR_TO ? logTail(UPPER, neg(value)) : logTail(LOWER, logScaled(hazard));
}

/** The same from ln H. */
export function tailOfLogHazard(logHazard: DoubleDouble): LogTail {
  return logHazard.hi > LOG_LINEAR_TO ? logTail(UPPER, neg(innerExp(logHazard))) : logTail(LOWER, logHazard);
}

/** The cumulative hazard at which the tail on this side is p. */
export function hazardOfTail(p: number, side: Side): DoubleDouble {
  return neg(side === LOWER ? log1pSafe(-p) : logSafe(p));
}

/** ln(H·exp(-H)), the density in ln H. */
export function logDensityOfLogHazard(logHazard: DoubleDouble): DoubleDouble {
  return logHazard.hi === Infinity ? neg(logHazard) : subSafe(logHazard, innerExp(logHazard));
}

/** Above this, the error of `expScaled` would show in the exponential of its result. */
const PRECISE_FROM = 1.5;

/** The inner exponential of exp(-exp y). */
export function innerExp(y: DoubleDouble): DoubleDouble {
  return toPairSafe(y.hi > PRECISE_FROM ? expPrecise(y) : expScaled(y));
}
