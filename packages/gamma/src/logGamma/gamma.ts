/** Γ(x) with an exponent of its own, on both sides of zero. */
import {
  div,
  type DoubleDouble,
  expScaled,
  isOdd,
  logUsual,
  mul,
  mulScaled,
  neg,
  PI_DD,
  scale,
  type Scaled,
  signOf,
  sinPiExtended,
  sub,
} from '@sf/core/internal';
import { logGammaPositive } from './logGamma';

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

/** Γ(x)·Γ(-x) = -π/(x sin πx) (DLMF 5.5.3), for x above SIMPLE_POLE_TO in size. It is NaN at a pole. @kernel */
export function reflection(x: number): DoubleDouble {
  return div(PI_DD, mul(sinPiExtended(x), -x));
}

/** Γ(x) from ln Γ(|x|), away from poles and for x above SIMPLE_POLE_TO in size. @compact */
export function gammaFromLog(x: number, log: DoubleDouble): Scaled {
  return x > 0 ? expScaled(log) : mulScaled(expScaled(neg(log)), reflection(x));
}

/** ln|Γ(x)| for a non-integer x < -SIMPLE_POLE_TO. @kernel */
export function logGammaNegative(x: number): DoubleDouble {
  const factor = reflection(x);
  return sub(logUsual(scale(factor, signOf(factor.hi))), logGammaPositive(-x));
}
