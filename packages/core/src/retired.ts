/**
 * What `@sf/core/internal` resolves to in the built package. Siblings of version 0.1.0 load that entry and read its data
 * by layout, so they are refused. The names are those that they import: without them an ES module would fail to link,
 * with a message that does not say what to do.
 */
import { refuseOldSiblings } from './oldSiblings';

// prettier-ignore
export const {
  BITS, Call, EULER_GAMMA_DD, EXP_TABLE, HALF_PI, HALF_PI_DD, LN_PI_DD, LN_SQRT_TWO_PI_DD, LN_TWO_DD, LOG_TABLE,
  ONE_OVER_PI_DD, ONE_OVER_SQRT_PI_DD, PI, PI_DD, POWERS_OF_TWO, SIN_TABLE, SQRT_HALF_DD, SQRT_PI, SQRT_PI_DD,
  SQRT_TWO_DD, TWO_OVER_PI_DD, TWO_PI_DD, add, addScaled, atIndex, atan, atan2Extended, atan2Extended$body,
  atan2Extended$registers, branded, checkFunction, checkInteger, checkNumber, checkOptions, cos, cosPiExtended,
  createBatch, ddAtan2, ddExp, ddExpm1, ddLog, ddLog1p, ddSinCos, ddSinCosPi, div, divScaled, exp, expScaled,
  expm1Extended, expm1Extended$body, expm1Extended$registers, exponentOf, fastTwoSum, head, horner, hypot, ieee,
  isList, ldexp, log, log$body, log$registers, log1pExtended, log1pExtended$body, log1pExtended$registers,
  logExtended, logScaled, logScaled$body, logScaled$registers, mul, mulScaled, neg, newMemo, nextAfter, pair, pow,
  pow$body, pow$registers, promotes, reduceAngle, reduceFarAngle, roundAtEdge, runBatch, scale, show, showCall,
  signOf, sinCosExtended, sinPiExtended, sqr, sqrt, storeAt, sub, times, toNumber, toPair, toScaled, toScaled$body,
  toScaled$registers, toms748, twoSum, twoTo,
} = refuseOldSiblings('@sf/core');
