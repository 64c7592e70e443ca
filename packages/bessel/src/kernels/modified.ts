/** I and K for v ≥ 0 and x > 0, both finite: the map of the quadrant. */
import { add, div, type DoubleDouble, mul, mulScaled, pair, type Scaled, times } from '@sf/core/internal';
import { debyeModified } from './debye';
import { LOW_ORDER_FROM, lowOrderDecay, wholeSteps } from './lowOrder';
import { climb, ratioOfI, slopeOf } from './recurrence';
import { powerSeries } from './series';
import { exponential, FIRST, SECOND, type Solutions, UNUSED } from './solutions';
import { temme } from './temme';

/** From this √(v² + x²) Debye's terms fall to 2^-56. */
const DEBYE_FROM = 27;
/** The power series of I serves while its largest term is among the first so many. Later ones gather rounding. */
const SERIES_PEAK = 5;

/** I and K, or their derivatives, times exp(tilt·x), for a tilt of -1, 0 or 1. @kernel */
export function modified(v: number, x: number, tilt: number, parts: number, isSlope: boolean): Solutions {
  const isFar = parts === SECOND ? v >= DEBYE_FROM : v * v + x * x >= DEBYE_FROM * DEBYE_FROM;
  if (isFar) return debyeModified(v, x, tilt, parts, isSlope);
  if (x * x >= 4 * SERIES_PEAK * (v + SERIES_PEAK)) return byRecurrence(v, x, tilt, parts, isSlope);
  const first = parts & FIRST ? powerSeries(pair(v), x, 1, tilt, isSlope) : UNUSED;
  if (!(parts & SECOND)) return { first, second: UNUSED };
  if (x >= LOW_ORDER_FROM) return { first, second: byRecurrence(v, x, tilt, SECOND, isSlope).second };
  return { first, second: tilted(temme(pair(v), x, 1, isSlope), tilt * x) };
}

/** f·exp y. @kernel */
function tilted(f: Scaled, y: number): Scaled {
  return y === 0 ? f : mulScaled(f, exponential(pair(y)));
}

/** K upwards from the order within ½ of zero, and I from I(v)·K(v + 1) + I(v + 1)·K(v) = 1/x (DLMF 10.28.2). @kernel */
function byRecurrence(v: number, x: number, tilt: number, parts: number, isSlope: boolean): Solutions {
  const count = wholeSteps(v);
  const low = lowOrderDecay(v - count, x);
  const k = climb(low.k, v - count, count, x, 1);
  let first: Scaled = UNUSED;
  if (parts & FIRST) {
    const ratio = ratioOfI(v, x);
    const factor: DoubleDouble = isSlope ? add(div(v, x), ratio) : pair(1);
    const mantissa = div(factor, mul(mul(low.size, x), add(k.next, mul(k.value, ratio))));
    first = tilted({ mantissa, exponent: 0 }, (tilt + 1) * x);
  }
  if (!(parts & SECOND)) return { first, second: UNUSED };
  const second = times({ mantissa: low.size, exponent: 0 }, isSlope ? slopeOf(k, v, x) : k.value);
  return { first, second: tilted(second, (tilt - 1) * x) };
}
