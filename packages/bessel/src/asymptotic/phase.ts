/** The sine and cosine of a phase in two parts, whose sum would not fit in a double-double. */
import {
  add,
  type DoubleDouble,
  mul,
  NEAR_ANGLE_TO,
  pair,
  PI_DD,
  reduceAngle,
  reduceNearAngle,
  type SinCos,
  sinCosOfReduced,
} from '@sf/core/internal';

/** Up to this size a phase or an exponent in double-double errs by less than 2^-56. */
export const DOUBLE_DOUBLE_TO = 1e13;

/** @compact */
export function withinTurn(angle: DoubleDouble): DoubleDouble {
  const { steps, rest } = reduceAngle(angle);
  return add(mul(PI_DD, (steps & 63) / 32), rest);
}

/** Of x + offset, for any finite x ≥ 0. @kernel */
export function sinCosOfSum(x: number, offset: DoubleDouble): SinCos {
  const isNear = x + Math.abs(offset.hi) < NEAR_ANGLE_TO;
  return sinCosOfReduced(reduceNearAngle(isNear ? add(x, offset) : add(withinTurn(pair(x)), withinTurn(offset))));
}
