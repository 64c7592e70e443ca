/** J and Y for v ≥ 0 and x > 0, both finite: the map of the quadrant. Where they oscillate, a low order may be negative. */
import {
  add,
  div,
  type DoubleDouble,
  isOdd,
  mul,
  mulExtended,
  neg,
  normalized,
  scale,
  type Scaled,
  signOf,
  sub,
} from '@sf/core/internal';
import { debyeCylinder } from '../asymptotic/debye';
import { olver } from '../asymptotic/olver';
import { LOW_ORDER_FROM, LOW_ORDER_TO, lowOrderCylinder, stepsFromLowOrder } from '../fits/lowOrder';
import { OLVER_FROM } from '../generated/largeOrder';
import { powerSeries } from '../series/power';
import { temme } from '../series/temme';
import { recurForward, complementOfJRatio, type Neighbours, derivativeOf } from './recurrence';
import { BOTH, FIRST, SECOND, type Solutions, UNUSED } from './solutions';

/** From this order Debye's expansions are quicker than the recurrence, which also nears overflow for a small x. */
const DEBYE_FROM = 50;
/** Where |x - v|³ is below this many times v, Debye's terms do not fall to 2^-56. */
const TURNING_WIDTH = 1400;
/** Where x² is below this many times v + 1, the terms of the power series fall from the start, and J has no zero. */
const SERIES_WIDTH = 4;

/** Whether x is beyond both the turning point and the power series, so that any solution recurs stably. @inline */
export function isPastTurning(v: number, x: number): boolean {
  return x >= v && x * x >= SERIES_WIDTH * (v + 1);
}

/** Whether `cylinder` takes this order as it is, for x > 0. @inline */
export function takesOrder(v: number, x: number): boolean {
  return v > 0 || (v > -DEBYE_FROM && x < LOW_ORDER_TO && isPastTurning(-v, x));
}

/** J and Y, or their derivatives. The order is a pair since that of a spherical function, n + ½, may need one. @kernel */
export function cylinder(v: DoubleDouble, x: number, parts: number, isDerivative: boolean): Solutions {
  if (v.hi >= DEBYE_FROM || x >= LOW_ORDER_TO) {
    const gap = Math.abs(v.hi - x + v.lo);
    if (gap * gap * (gap / TURNING_WIDTH) >= v.hi) return debyeCylinder(v, x, isDerivative);
    if (v.hi >= OLVER_FROM) return olver(v, x, isDerivative);
  }
  const isSmall = x * x < SERIES_WIDTH * (v.hi + 1);
  const first = isSmall && parts !== SECOND ? powerSeries(v, x, -1, 0, isDerivative) : UNUSED;
  if (isSmall && parts === FIRST) return { first, second: UNUSED };
  if (parts !== FIRST && x < LOW_ORDER_FROM) return { first, second: temme(v, x, -1, isDerivative) };
  const recurred = byRecurrence(v, x, parts === BOTH && isSmall ? SECOND : parts, isDerivative);
  return { first: parts === BOTH && isSmall ? first : recurred.first, second: recurred.second };
}

/** @inline */
function timesModulus(f: Neighbours, modulus: DoubleDouble, v: DoubleDouble, x: number, isDerivative: boolean): Scaled {
  return { mantissa: normalized(mulExtended(isDerivative ? derivativeOf(f, v, x) : f.value, modulus)), exponent: 0 };
}

/**
 * Upwards from the order within ½ of zero. That is stable for Y, and for J as far as v = x. A negative order turns the
 * phase by πv (DLMF 10.4.7, 10.4.8): by πμ at the start, and by a change of sign at each step.
 * @inline
 */
function byRecurrence(order: DoubleDouble, x: number, parts: number, isDerivative: boolean): Solutions {
  const turn = signOf(order.hi);
  const v = scale(order, turn);
  const count = stepsFromLowOrder(v.hi);
  const mu = v.hi - count + v.lo;
  const low = lowOrderCylinder(mu, x, turn);
  const modulus = order.hi < 0 && isOdd(count) ? neg(low.modulus) : low.modulus;
  const recursOnJ = parts !== SECOND && x >= v.hi;
  const reached = recurForward(recursOnJ ? low.j : low.y, mu, count, x, -1);
  if (parts === SECOND) return { first: UNUSED, second: timesModulus(reached, modulus, v, x, isDerivative) };
  const first = timesModulus(
    recursOnJ ? reached : byWronskian(reached, low.phaseRate, v, x),
    modulus,
    v,
    x,
    isDerivative,
  );
  if (parts === FIRST) return { first, second: UNUSED };
  return {
    first,
    second: timesModulus(recursOnJ ? recurForward(low.y, mu, count, x, -1) : reached, modulus, v, x, isDerivative),
  };
}

/** J for x < v, from J(v + 1)·Y(v) - J(v)·Y(v + 1) (DLMF 10.5.5), written so that nothing cancels. @inline */
function byWronskian(y: Neighbours, wronskian: DoubleDouble, v: DoubleDouble, x: number): Neighbours {
  const complement = complementOfJRatio(v.hi - x + v.lo, x);
  const value = div(wronskian, sub(sub(y.value, y.next), mul(y.value, complement)));
  return { value, next: mul(value, add(1, -complement)) };
}
