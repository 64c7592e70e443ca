/** J and Y for v ≥ 0 and x > 0, both finite: the map of the quadrant. */
import { add, div, type DoubleDouble, mul, type Scaled, sub } from '@sf/core/internal';
import { OLVER_FROM } from '../generated/largeOrder';
import { debyeCylinder } from './debye';
import { LOW_ORDER_FROM, lowOrderWaves, wholeSteps } from './lowOrder';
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
  if (v.hi >= DEBYE_FROM) {
    const gap = Math.abs(v.hi - x + v.lo);
    if (gap * gap * (gap / v.hi) >= TURNING_WIDTH) return debyeCylinder(v, x, isSlope);
    if (v.hi >= OLVER_FROM) return olver(v, x, isSlope);
  }
  if (x * x >= SERIES_WIDTH * (v.hi + 1)) return byRecurrence(v, x, parts, isSlope);
  const first = parts & FIRST ? powerSeries(v, x, -1, 0, isSlope) : UNUSED;
  if (!(parts & SECOND)) return { first, second: UNUSED };
  return { first, second: x < LOW_ORDER_FROM ? temme(v, x, -1, isSlope) : byRecurrence(v, x, SECOND, isSlope).second };
}

/** Upwards from the order within ½ of zero. That is stable for Y, and for J as far as v = x. @kernel */
function byRecurrence(v: DoubleDouble, x: number, parts: number, isSlope: boolean): Solutions {
  const count = wholeSteps(v.hi);
  const mu = v.hi - count + v.lo;
  const low = lowOrderWaves(mu, x);
  const needsY = parts !== FIRST || x < v.hi;
  const y = needsY ? climb(low.y, mu, count, x, -1) : low.y;
  let first: Scaled = UNUSED;
  if (parts & FIRST) {
    const j = x < v.hi ? byWronskian(y, low.frequency, v, x) : climb(low.j, mu, count, x, -1);
    first = { mantissa: mul(isSlope ? slopeOf(j, v, x) : j.value, low.modulus), exponent: 0 };
  }
  if (!(parts & SECOND)) return { first, second: UNUSED };
  return { first, second: { mantissa: mul(isSlope ? slopeOf(y, v, x) : y.value, low.modulus), exponent: 0 } };
}

/** J for x < v, from J(v + 1)·Y(v) - J(v)·Y(v + 1) (DLMF 10.5.5), written so that nothing cancels. @kernel */
function byWronskian(y: Neighbours, wronskian: DoubleDouble, v: DoubleDouble, x: number): Neighbours {
  const drop = dropOfJ(v.hi - x + v.lo, x);
  const value = div(wronskian, sub(sub(y.value, y.next), mul(y.value, drop)));
  return { value, next: mul(value, add(1, -drop)) };
}
