/** One tail of a gamma or beta law, in a form that neither underflows nor rounds to 1. */
import {
  addSafe,
  type DoubleDouble,
  fastTwoSum,
  LN_TWO_DD,
  log1pExtended,
  logExtended,
  mul,
  mulExtended,
  mulScaled,
  neg,
  pair,
  type Scaled,
  sub,
  toNumber,
  toPair,
  twoTo,
} from '@sf/core/internal';

export const LOWER = -1;
export const UPPER = 1;
/** Asks for the smaller tail in full, whichever that is, as the logarithm of the larger one needs. */
export const SMALLER = 0;

/**
 * The probability factor·ratio. A method returns the tail that was asked for, or else the other one, small and
 * accurate enough to subtract from 1.
 * @value
 */
export interface Tail {
  /** LOWER or UPPER. */
  readonly side: number;
  readonly log: DoubleDouble;
  /** exp(log). A method works it out before its loop, so that the two overlap in the processor. */
  readonly factor: Scaled;
  readonly ratio: DoubleDouble;
  /** The prefix over the factor. So weight/ratio is the rate of the tail's logarithm in ln x, or in ln(x/(1 - x)). */
  readonly weight: number;
}

/** The same tail of the law reflected about ½. @inline */
export function mirrored(tail: Tail): Tail {
  return { side: -tail.side, log: tail.log, factor: tail.factor, ratio: tail.ratio, weight: tail.weight };
}

/** The tail times 2^exponent. @compact */
export function rescaled(tail: Tail, exponent: number): Tail {
  const factor = { ...tail.factor, exponent: tail.factor.exponent + exponent };
  return { ...tail, log: addSafe(tail.log, mul(LN_TWO_DD, exponent)), factor };
}

/** A tail that is a ratio alone. @inline */
export function plainTail(side: number, ratio: DoubleDouble, weight: number): Tail {
  return { side, log: pair(0), factor: { mantissa: pair(1), exponent: 0 }, ratio, weight };
}

/** At most 1/(2·factor). A ratio that is only to be subtracted from 1 may err by this many ulps of 1. @inline */
export function slackOf(factor: Scaled): number {
  return twoTo(Math.min(-2 - factor.exponent, 900) | 0);
}

/** The probability on one side, rounded to a double. @inline */
export function probability(tail: Tail, side: number): number {
  const value = mulScaled(tail.factor, tail.ratio);
  return tail.side === side ? Math.min(toNumber(value), 1) : sub(1, toPair(value)).hi;
}

/** The same where prefix·ratio is far from underflow. @inline */
export function usualProbability(prefix: DoubleDouble, ratio: DoubleDouble, isWanted: boolean): number {
  const { hi, lo } = mulExtended(prefix, ratio);
  const complement = fastTwoSum(1, -hi);
  return isWanted ? hi + lo : complement.hi + (complement.lo - lo);
}

/** The tail itself, or its complement in the same form. @inline */
export function onSide(tail: Tail, side: number): Tail {
  if (tail.side === side) return tail;
  return plainTail(side, sub(1, toPair(mulScaled(tail.factor, tail.ratio))), tail.weight * toNumber(tail.factor));
}

/** The logarithm of the probability on one side, from a tail that was asked for as SMALLER. @inline */
export function logProbability(tail: Tail, side: number): number {
  if (tail.side === side) return addSafe(tail.log, logExtended(tail.ratio)).hi;
  return log1pExtended(neg(toPair(mulScaled(tail.factor, tail.ratio)))).hi;
}
