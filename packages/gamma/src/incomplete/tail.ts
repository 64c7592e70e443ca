/** One tail of a gamma or beta law, in a form that neither underflows nor rounds to 1. */
import {
  add,
  type DoubleDouble,
  exp,
  LN_TWO_DD,
  log1pExtended,
  logExtended,
  mul,
  neg,
  pair,
  sub,
  times,
  toNumber,
  toPair,
  twoTo,
} from '@sf/core/internal';
import { expOf } from '../kernels/precision';
import { wideSum } from '../kernels/wide';

export const LOWER = -1;
export const UPPER = 1;
/** Asks for the smaller tail in full, whichever that is, as the logarithm of the larger one needs. */
export const SMALLER = 0;

/**
 * The probability exp(log)·ratio. A method returns the tail that was asked for, or else the other one, small and
 * accurate enough to subtract from 1.
 * @value
 */
export interface Tail {
  /** LOWER or UPPER. */
  readonly side: number;
  readonly log: DoubleDouble;
  readonly ratio: DoubleDouble;
  /** The prefix over exp(log). So weight/ratio is the rate of the tail's logarithm in ln x, or in ln(x/(1 - x)). */
  readonly weight: number;
}

/** The same tail of the law reflected about ½. @inline */
export function mirrored(tail: Tail): Tail {
  return { side: -tail.side, log: tail.log, ratio: tail.ratio, weight: tail.weight };
}

/** The tail times 2^exponent. @compact */
export function rescaled(tail: Tail, exponent: number): Tail {
  return { ...tail, log: wideSum(tail.log, mul(LN_TWO_DD, exponent)) };
}

/** A quarter to a half of exp(-log). A ratio that is only to be subtracted from 1 may err by this many ulps of 1. @inline */
export function slackOf(log: number): number {
  return twoTo((Math.min(-1.44 * log, 900) | 0) - 1);
}

/** The probability on one side, rounded to a double. @kernel */
export function probability(tail: Tail, side: number, isPrecise: boolean): number {
  const value = times(expOf(tail.log, isPrecise), tail.ratio);
  return tail.side === side ? Math.min(toNumber(value), 1) : sub(1, toPair(value)).hi;
}

/** The tail itself, or its complement in the same form. @kernel */
export function onSide(tail: Tail, side: number, isPrecise: boolean): Tail {
  if (tail.side === side) return tail;
  const factor = expOf(tail.log, isPrecise);
  const ratio = sub(1, toPair(times(factor, tail.ratio)));
  return { side, log: pair(0), ratio, weight: tail.weight * toNumber(factor) };
}

/** The logarithm of the probability on one side, from a tail that was asked for as SMALLER. @compact */
export function logProbability(tail: Tail, side: number): number {
  if (tail.side === side) return wideSum(tail.log, logExtended(tail.ratio)).hi;
  const other = exp(add(Math.abs(tail.log.hi) < 1e300 ? tail.log : -1e300, logExtended(tail.ratio)));
  return log1pExtended(neg(pair(other))).hi;
}
