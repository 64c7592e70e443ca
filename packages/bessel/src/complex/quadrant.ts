/**
 * I and K at an order v ≥ 0 and a w of the first quadrant. The first row that fits serves, and `weightedSum.ts` picks the
 * first two.
 *
 *   |w| above 20 and v²/0.6         Hankel's expansions
 *   far from the turning point iv   Debye's expansions
 *   I for |w|² < 24(v + 7)          the power series
 *   I elsewhere                     the Wronskian with K
 *   K for |w| + Re w ≤ 2            Temme's series at μ, and recurrence
 *   K for v ≤ 150                   Miller's algorithm at μ, and recurrence
 *   K elsewhere                     Debye's expansion at a lower order, and recurrence
 */
import {
  add,
  type ComplexPair,
  complexPair,
  expComplex,
  ldexp,
  ldexpComplex,
  LN_TWO_DD,
  mul,
  mulComplex,
  normPlain,
  type PlainComplex,
  scaleComplex,
  subComplex,
  timesComplex,
  toScaledComplex,
  twoSum,
  widen,
} from '@sf/core/internal';
import { stepsFromLowOrder } from '../fits/lowOrder';
import { debye, suitsDebye } from './debye';
import { lowOrderK, suitsTemme, temmeSeries } from './lowOrder';
import { byWronskian, recur, slopeAt } from './recurrence';
import { powerSeries } from './series';
import { type Neighbours, type Term, type Terms, UNUSED } from './terms';

/** Up to this order the steps from μ are quicker than two of Debye's expansions. */
const FROM_LOW_ORDER_TO = 150;
/** The power series cancels by at most exp(SERIES_LOSS). */
const SERIES_LOSS = 12;

/** K by Temme's series. Each order is scaled by one more power of two near w. @kernel */
function nextToZero(v: number, w: PlainComplex): Term {
  const count = stepsFromLowOrder(v);
  const low = temmeSeries(v - count, w, false);
  if (count === 0) return { mantissa: low.value, log: widen(w) };
  const { mantissa, exponent } = toScaledComplex(widen(w));
  const slope = slopeAt(mantissa);
  const start: Neighbours = { value: low.value, next: mulComplex(low.next, slope) };
  const reached = recur(start, twoSum(v - count, 1), 1, count - 1, slope, ldexp(1, 2 * exponent));
  return { mantissa: reached.next, log: complexPair(add(mul(LN_TWO_DD, -exponent * count), w.re), w.im) };
}

/** K at two orders, each of which is to be multiplied by exp(log - w). @value */
interface Start {
  readonly k: Neighbours;
  readonly log: ComplexPair;
  readonly order: number;
}

/** From the highest orders below v that are far enough from the turning point. @compact */
function startByDebye(v: number, w: PlainComplex): Start {
  const stride = Math.ceil(Math.sqrt(Math.sqrt(v)));
  let order = v - stride;
  while (order > stride && !(suitsDebye(order, w) && suitsDebye(order + 1, w))) order -= stride;
  const [lower, upper] = [debye(order, w).second, debye(order + 1, w).second];
  const { mantissa, exponent } = timesComplex(expComplex(subComplex(upper.log, lower.log)), upper.mantissa);
  return { k: { value: lower.mantissa, next: ldexpComplex(mantissa, exponent) }, log: lower.log, order };
}

/** @kernel */
function byRecurrence(v: number, w: PlainComplex, needsFirst: boolean): Terms {
  const slope = slopeAt(widen(w));
  const mu = v - stepsFromLowOrder(v);
  const start: Start =
    v > FROM_LOW_ORDER_TO ? startByDebye(v, w) : { k: lowOrderK(mu, w, slope), log: complexPair(0, 0), order: mu };
  const k = recur(start.k, twoSum(start.order, 1), 1, v - start.order, slope, 1);
  const first: Term = needsFirst ? { mantissa: byWronskian(k, v, slope), log: scaleComplex(start.log, -1) } : UNUSED;
  return { first, second: { mantissa: k.value, log: start.log } };
}

/** Wherever no asymptotic expansion serves. I is NaN next to its zeros. @kernel */
export function nearTurningPoint(v: number, w: PlainComplex, needsFirst: boolean, needsSecond: boolean): Terms {
  const isSmall = normPlain(w) < 2 * SERIES_LOSS * (v + 7);
  if (needsFirst && !isSmall) return byRecurrence(v, w, true);
  const first = needsFirst ? powerSeries(v, w) : UNUSED;
  if (!needsSecond) return { first, second: UNUSED };
  return { first, second: suitsTemme(w) ? nextToZero(v, w) : byRecurrence(v, w, false).second };
}
