/** I and K for v ≥ 0 and x > 0, both finite: the map of the quadrant. */
import {
  add,
  div,
  type DoubleDouble,
  EXP_REACH,
  expScaled,
  mul,
  mulExp,
  mulExtended,
  mulScaled,
  normalized,
  pair,
  type Scaled,
} from '@sf/core/internal';
import { debyeModified } from '../asymptotic/debye';
import { LOW_ORDER_FROM, LOW_ORDER_TO, lowOrderK, stepsFromLowOrder } from '../fits/lowOrder';
import { powerSeries } from '../series/power';
import { temme } from '../series/temme';
import { recurForward, type Neighbours, ratioOfI, derivativeOf } from './recurrence';
import { BOTH, FIRST, SECOND, type Solutions, UNUSED } from './solutions';

/** From this √(v² + x²) Debye's terms fall to 2^-56. */
const DEBYE_FROM = 27;
/** The power series of I serves while its largest term is among the first so many. Beyond, the Wronskian is quicker. */
const SERIES_PEAK = 5;

/** I and K, or their derivatives, times exp(scaling·x), for a scaling of -1, 0 or 1. @kernel */
export function modified(v: number, x: number, scaling: number, parts: number, isDerivative: boolean): Solutions {
  const isFar = parts === SECOND ? v >= DEBYE_FROM || x >= LOW_ORDER_TO : v * v + x * x >= DEBYE_FROM * DEBYE_FROM;
  if (isFar) return debyeModified(v, x, scaling, parts, isDerivative);
  const isSmall = x * x < 4 * SERIES_PEAK * (v + SERIES_PEAK);
  const first = isSmall && parts !== SECOND ? powerSeries(pair(v), x, 1, scaling, isDerivative) : UNUSED;
  if (isSmall && parts === FIRST) return { first, second: UNUSED };
  if (parts !== FIRST && x < LOW_ORDER_FROM)
    return { first, second: timesExp(temme(pair(v), x, 1, isDerivative), scaling * x) };
  const recurred = byRecurrence(v, x, scaling, parts === BOTH && isSmall ? SECOND : parts, isDerivative);
  return { first: parts === BOTH && isSmall ? first : recurred.first, second: recurred.second };
}

/** f·exp y. @inline */
function timesExp(f: Scaled, y: number): Scaled {
  return y === 0 ? f : mulScaled(f, expScaled(pair(y)));
}

/** I from I(v)·K(v + 1) + I(v + 1)·K(v) = 1/x (DLMF 10.28.2), where K is `size` times `k`. @inline */
function byWronskian(k: Neighbours, size: DoubleDouble, v: number, x: number, isDerivative: boolean): Scaled {
  const ratio = ratioOfI(v, x);
  const factor = isDerivative ? add(div(v, x), ratio) : pair(1);
  return { mantissa: div(factor, mul(mul(size, x), add(k.next, mul(k.value, ratio)))), exponent: 0 };
}

/** K upwards from the order within ½ of zero, and I from K. @inline */
function byRecurrence(v: number, x: number, scaling: number, parts: number, isDerivative: boolean): Solutions {
  const count = stepsFromLowOrder(v);
  const low = lowOrderK(v - count, x);
  const k = recurForward(low.k, v - count, count, x, 1);
  const first = parts === SECOND ? UNUSED : timesExp(byWronskian(k, low.size, v, x, isDerivative), (scaling + 1) * x);
  if (parts === FIRST) return { first, second: UNUSED };
  const mantissa = normalized(mulExtended(low.size, isDerivative ? derivativeOf(k, v, x) : k.value));
  const y = Math.max((scaling - 1) * x, -EXP_REACH);
  return { first, second: y === 0 ? { mantissa, exponent: 0 } : mulExp(mantissa, y) };
}
