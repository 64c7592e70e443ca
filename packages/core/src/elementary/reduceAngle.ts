/** Writes an angle as a whole number of steps of π/32 and a small rest, with no digit lost at any size. */
import { add, type Extended, head, mul, pair } from '../doubleDouble/arithmetic';
import { type DoubleDouble, twoSum } from '../doubleDouble/exact';
import { fromFixed, toFixed } from '../fixedPoint/convert';
import { exponentOf, roundToInteger, truncate } from '../float/bits';
import { TWO_PI_DD } from '../generated/constants';
import { TRIG_STEP, TRIG_STEPS_PER_RADIAN, TURN_BITS, TURNS_PER_RADIAN } from '../generated/trig';

/** The angle steps·π/32 + rest, up to whole turns. @value */
export interface ReducedAngle {
  readonly steps: number;
  readonly rest: DoubleDouble;
}

/** Below this there are fewer than 2^25 steps, so their products with the parts of π/32 are exact. */
export const NEAR_ANGLE_TO = 3e6;

/** The bits kept of a fraction of a turn: 106, and the 62 that can cancel, with room to spare. */
const FRACTION_BITS = 200;

/** Cody and Waite's reduction, for |x| < NEAR_ANGLE_TO. @inline */
export function reduceNearAngle(x: Extended): ReducedAngle {
  const steps = roundToInteger(head(x) * TRIG_STEPS_PER_RADIAN);
  const first = twoSum(head(x) - steps * TRIG_STEP[0], steps * -TRIG_STEP[1]);
  const rest = add(first, { hi: steps * -TRIG_STEP[2], lo: steps * -TRIG_STEP[3] });
  return { steps: truncate(steps), rest: typeof x === 'number' ? rest : add(rest, x.lo) };
}

/** x/(2π) in fixed point. */
function turns(x: number): bigint {
  const bits = x === 0 ? 0 : 52 - exponentOf(x);
  return (toFixed(x, bits) * TURNS_PER_RADIAN) >> BigInt(TURN_BITS + bits - FRACTION_BITS);
}

/** Payne and Hanek's reduction: only the bits of x/(2π) after the point matter. @compact */
export function reduceFarAngle(x: DoubleDouble): ReducedAngle {
  if (!Number.isFinite(x.hi + x.lo)) return { steps: 0, rest: pair(NaN) };
  const fraction = BigInt.asUintN(FRACTION_BITS, turns(x.hi) + turns(x.lo));
  const rest = BigInt.asIntN(FRACTION_BITS - 6, fraction);
  const steps = Number((fraction - rest) >> BigInt(FRACTION_BITS - 6));
  return { steps, rest: mul(fromFixed(rest, FRACTION_BITS), TWO_PI_DD) };
}

/** @inline */
export function reduceAngle(x: Extended): ReducedAngle {
  return Math.abs(head(x)) < NEAR_ANGLE_TO ? reduceNearAngle(x) : reduceFarAngle(pair(x));
}
