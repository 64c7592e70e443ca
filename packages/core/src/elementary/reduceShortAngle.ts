/** A shorter reduction of an angle below NEAR_ANGLE_TO, for all but those right next to a multiple of π/2. */
import { type Extended, head, plusTail } from '../doubleDouble/arithmetic';
import { fastTwoSum } from '../doubleDouble/exact';
import { roundToInteger, truncate } from '../float/bits';
import { TRIG_STEP, TRIG_STEPS_PER_RADIAN } from '../generated/trig';
import { type ReducedAngle, reduceNearAngle } from './reduceAngle';
import { STEPS_PER_QUARTER_TURN } from './trig';

/** An error of 2^-76 of the angle is below 2^-61 of a sine or cosine that is this share of it. */
const CLEAR_OF_ZERO = 1 / 32768;

/** The tail of x is at most 2^-24 of it. That of the rest is as large, which `sinOfReduced` allows. @inline */
export function reduceShortAngle(x: Extended): ReducedAngle {
  const steps = roundToInteger(head(x) * TRIG_STEPS_PER_RADIAN);
  const lo = plusTail(steps * -(TRIG_STEP[1] + TRIG_STEP[2]), x);
  return { steps: truncate(steps), rest: { hi: head(x) - steps * TRIG_STEP[0], lo } };
}

/** Whether that reduction of x leaves too few digits for its sine or its cosine. @inline */
export function isNearAxis({ steps, rest }: ReducedAngle, x: Extended): boolean {
  const size = CLEAR_OF_ZERO * Math.abs(head(x));
  const fromAxis = ((steps + STEPS_PER_QUARTER_TURN / 2) & (STEPS_PER_QUARTER_TURN - 1)) - STEPS_PER_QUARTER_TURN / 2;
  return Math.abs(fromAxis * TRIG_STEP[0] + (rest.hi + rest.lo)) < size;
}

/** The shorter reduction where it serves, and otherwise the full one. @inline */
export function reduceUsualAngle(x: Extended): ReducedAngle {
  const angle = reduceShortAngle(x);
  return isNearAxis(angle, x) ? reduceNearAngle(typeof x === 'number' ? x : fastTwoSum(x.hi, x.lo)) : angle;
}
