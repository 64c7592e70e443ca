/** Γ(x) with an exponent of its own, on both sides of zero. */
import {
  div,
  type DoubleDouble,
  expScaled,
  isOdd,
  mulExtended,
  mulScaled,
  neg,
  normalized,
  PI_DD,
  type Scaled,
  sinPiExtended,
} from '@sf/core/internal';

/** Below this size Γ(x) is 1/x, and ψ(x) is -1/x, to a thousandth of an ulp. */
export const SIMPLE_POLE_TO = 1e-20;

/** Beyond this size Γ(x) is out of range on either side, even next to a pole. */
export const IN_RANGE_TO = 200;

export function isPole(x: number): boolean {
  return x <= 0 && Number.isInteger(x);
}

/** The sign of Γ(x), away from its poles. */
export function signOfGamma(x: number): number {
  return x < 0 && isOdd(Math.floor(x)) ? -1 : 1;
}

/** π/(Γ(x)·Γ(-x)) = -x sin πx (DLMF 5.5.3), for x above SIMPLE_POLE_TO in size. Its tail is long. @inline */
export function reflection(x: number): DoubleDouble {
  return mulExtended(sinPiExtended(x), -x);
}

/** Γ(x) from ln Γ(|x|), away from poles and for x above SIMPLE_POLE_TO in size. @compact */
export function gammaFromLog(x: number, log: DoubleDouble): Scaled {
  return x > 0 ? expScaled(log) : mulScaled(expScaled(neg(log)), div(PI_DD, normalized(reflection(x))));
}
