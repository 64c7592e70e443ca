/**
 * Sine and cosine. With a = steps·π/32 from a table and |θ| ≤ π/64,
 * sin(a + θ) = sin a + θ·cos a + sin a·(cos θ - 1) + cos a·(sin θ - θ). Results are good to 2^-59, next to zeros too.
 */
import { horner } from '../approximation/horner';
import { type Extended, head, plusTail } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum, upperHalf } from '../doubleDouble/exact';
import { roundToInteger, truncate } from '../float/bits';
import { COS_CURVE, PI_PARTS, SIN_CURVE, SIN_TABLE, TRIG_STEP, TRIG_STEPS_PER_RADIAN } from '../generated/trig';
import { NEAR_ANGLE_TO, reduceAngle, type ReducedAngle } from './reduceAngle';

/** @value */
export interface SinCos {
  readonly sin: DoubleDouble;
  readonly cos: DoubleDouble;
}

export const STEPS_PER_QUARTER_TURN = 16;

/** sin(steps·π/32 + θ), where θ = upper + lower and `upper` has at most 39 bits. @inline */
function sinOfSteps(steps: number, upper: number, lower: number): DoubleDouble {
  const row = (steps & 63) << 1;
  const sinHead = SIN_TABLE[row];
  const sinTail = SIN_TABLE[row + 1];
  const cosHead = SIN_TABLE[row + 2 * STEPS_PER_QUARTER_TURN];
  const cosTail = SIN_TABLE[row + (2 * STEPS_PER_QUARTER_TURN + 1)];
  const theta = upper + lower;
  const z = theta * theta;
  const line = fastTwoSum(sinHead, cosHead * upper);
  const curve = (sinHead + sinTail) * horner(COS_CURVE, z) + (cosHead + cosTail) * theta * horner(SIN_CURVE, z);
  return fastTwoSum(line.hi, line.lo + (sinTail + cosHead * lower + cosTail * theta) + z * curve);
}

/** The sine of a reduced angle plus so many more steps. @inline */
export function sinOfReduced({ steps, rest }: ReducedAngle, moreSteps = 0): DoubleDouble {
  const upper = upperHalf(rest.hi);
  return sinOfSteps(steps + moreSteps, upper, rest.hi - upper + rest.lo);
}

/** @inline */
export function sinCosOfReduced(angle: ReducedAngle): SinCos {
  return { sin: sinOfReduced(angle), cos: sinOfReduced(angle, STEPS_PER_QUARTER_TURN) };
}

/** Of any finite angle in radians. @inline */
export function sinCosExtended(x: Extended): SinCos {
  return sinCosOfReduced(reduceAngle(x));
}

/** A result above this share of x is far enough from a zero for two parts of π/32 to do. */
const CLEAR_OF_ZERO = 1e-7;

/** sin(x + moreSteps·π/32) within 0.52 ulp, with the shortest reduction. It is NaN next to a zero, and for a large x. @inline */
export function sinUsual(x: number, moreSteps: number): number {
  const steps = roundToInteger(x * TRIG_STEPS_PER_RADIAN);
  const r = x - steps * TRIG_STEP[0];
  const upper = upperHalf(r);
  const y = sinOfSteps(truncate(steps) + moreSteps, upper, r - upper - steps * (TRIG_STEP[1] + TRIG_STEP[2])).hi;
  return Math.abs(y) > CLEAR_OF_ZERO * Math.abs(x) && Math.abs(x) < NEAR_ANGLE_TO ? y : NaN;
}

/** Within 0.52 ulp. @kernel */
export function sin(x: number): number {
  return x === 0 ? x : sinOfReduced(reduceAngle(x)).hi;
}

/** Within 0.52 ulp. @kernel */
export function cos(x: number): number {
  return sinOfReduced(reduceAngle(x), STEPS_PER_QUARTER_TURN).hi;
}

/** sin(πx + moreSteps·π/32). Every step of the reduction is exact. The tail of x, if it has one, is far below 1. @inline */
function sinOfHalfTurns(x: Extended, moreSteps: number): DoubleDouble {
  const withinTurn = head(x) - 2 * Math.trunc(0.5 * head(x));
  const steps = roundToInteger(32 * withinTurn);
  const r = withinTurn - steps * (1 / 32);
  const rUpper = upperHalf(r);
  const lower = PI_PARTS[0] * plusTail(r - rUpper, x) + PI_PARTS[1] * plusTail(r, x);
  return sinOfSteps(truncate(steps) + moreSteps, PI_PARTS[0] * rUpper, lower);
}

/** sin πx, for finite x that is zero or above 1e-290 in size. @inline */
export function sinPiExtended(x: Extended): DoubleDouble {
  return sinOfHalfTurns(x, 0);
}

/** cos πx, for finite x. @inline */
export function cosPiExtended(x: Extended): DoubleDouble {
  return sinOfHalfTurns(x, STEPS_PER_QUARTER_TURN);
}
