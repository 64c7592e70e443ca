/** J and Y for v ≥ 0 and x > 0, both finite: the map of the quadrant. */
import { add, div, type DoubleDouble, mul, type Scaled, sub } from '@sf/core/internal';
import { OLVER_FROM } from '../generated/largeOrder';
import { debyeCylinder } from './debye';
import { LOW_ORDER_FROM, LOW_ORDER_TO, lowOrderWaves, wholeSteps } from './lowOrder';
import { olver } from './olver';
import { climb, dropOfJ, type Neighbours, slopeOf } from './recurrence';
import { powerSeries } from './series';
import { FIRST, SECOND, type Solutions, UNUSED } from './solutions';
import { temme } from './temme';

/** From this order Debye's expansions are quicker than the recurrence, which also nears overflow for a small x. */
const DEBYE_FROM = 50;
/** Where |x - v|³ is below this many times v, Debye's terms do not fall to 2^-56. */
const TURNING_WIDTH = 1400;
/** Where x² is below this many times v + 1, the power series of J loses less than two bits. */
const SERIES_WIDTH = 2;

/** J and Y, or their derivatives. The order is a pair since that of a spherical function, n + ½, may need one. @kernel */
export function cylinder(v: DoubleDouble, x: number, parts: number, isSlope: boolean): Solutions {
  if (v.hi >= DEBYE_FROM || x >= LOW_ORDER_TO) {
    const gap = Math.abs(v.hi - x + v.lo);
    if (gap * gap * (gap / TURNING_WIDTH) >= v.hi) return debyeCylinder(v, x, isSlope);
    if (v.hi >= OLVER_FROM) return olver(v, x, isSlope);
  }
  const isSmall = x < LOW_ORDER_FROM || (x < v.hi && x * x < SERIES_WIDTH * (v.hi + 1));
  const first = isSmall && parts & FIRST ? powerSeries(v, x, -1, 0, isSlope) : UNUSED;
  const left = isSmall ? parts & SECOND : parts;
  if (left === 0) return { first, second: UNUSED };
  if (x < LOW_ORDER_FROM) return { first, second: temme(v, x, -1, isSlope) };
  const climbed = byRecurrence(v, x, left, isSlope);
  return { first: isSmall ? first : climbed.first, second: climbed.second };
}

/** @inline */
function restored(f: Neighbours, modulus: DoubleDouble, v: DoubleDouble, x: number, isSlope: boolean): Scaled {
  return { mantissa: mul(isSlope ? slopeOf(f, v, x) : f.value, modulus), exponent: 0 };
}

/** Upwards from the order within ½ of zero. That is stable for Y, and for J as far as v = x. @inline */
function byRecurrence(v: DoubleDouble, x: number, parts: number, isSlope: boolean): Solutions {
  const count = wholeSteps(v.hi);
  const mu = v.hi - count + v.lo;
  const low = lowOrderWaves(mu, x);
  const climbsJ = parts !== SECOND && x >= v.hi;
  const reached = climb(climbsJ ? low.j : low.y, mu, count, x, -1);
  if (parts === SECOND) return { first: UNUSED, second: restored(reached, low.modulus, v, x, isSlope) };
  const first = restored(climbsJ ? reached : byWronskian(reached, low.frequency, v, x), low.modulus, v, x, isSlope);
  if (parts === FIRST) return { first, second: UNUSED };
  return { first, second: restored(climbsJ ? climb(low.y, mu, count, x, -1) : reached, low.modulus, v, x, isSlope) };
}

/** J for x < v, from J(v + 1)·Y(v) - J(v)·Y(v + 1) (DLMF 10.5.5), written so that nothing cancels. @inline */
function byWronskian(y: Neighbours, wronskian: DoubleDouble, v: DoubleDouble, x: number): Neighbours {
  const drop = dropOfJ(v.hi - x + v.lo, x);
  const value = div(wronskian, sub(sub(y.value, y.next), mul(y.value, drop)));
  return { value, next: mul(value, add(1, -drop)) };
}
