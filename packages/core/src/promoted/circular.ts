/** Sine and cosine under `promoteDouble`: the plain kernel is its own middle tier. Each is NaN where the plain function is to go on. */
import { div } from '../doubleDouble/arithmetic';
import { sinCosPrecise } from '../doubleDouble/circular';
import { divScaled, toNumber } from '../doubleDouble/scaled';
import { reduceAngle } from '../elementary/reduceAngle';
import { sinOfReduced, STEPS_PER_QUARTER_TURN } from '../elementary/trig';
import { roundedIfWithin } from './rounding';

/** Twice the bound of `sinOfReduced`, 2^-58. */
export const SINE_ERROR = 3.5e-18;

/** Below this size the plain functions are their leading terms, to 2^-62. */
const LEAST = 1e-9;
/** Up to here a quotient by x keeps its tail. */
const GREATEST = 1e250;

/** @kernel */
export function promotedSin(x: number): number {
  if (Math.abs(x) < LEAST) return NaN;
  return roundedIfWithin(sinOfReduced(reduceAngle(x)), SINE_ERROR) || sinCosPrecise(x).sin.hi;
}

/** @kernel */
export function promotedCos(x: number): number {
  return roundedIfWithin(sinOfReduced(reduceAngle(x), STEPS_PER_QUARTER_TURN), SINE_ERROR) || sinCosPrecise(x).cos.hi;
}

/** @compact */
function slowSinc(x: number): number {
  return toNumber(divScaled(sinCosPrecise(x).sin, x));
}

/** @kernel */
export function promotedSinc(x: number): number {
  if (Math.abs(x) < LEAST) return NaN;
  return (Math.abs(x) < GREATEST && roundedIfWithin(div(sinOfReduced(reduceAngle(x)), x), SINE_ERROR)) || slowSinc(x);
}
