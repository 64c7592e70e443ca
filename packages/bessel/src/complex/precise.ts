/**
 * I and K to about 2^-92, for a sum that cancels next to one of its zeros. The methods are those of the quick path in
 * plain double-double, without Debye's expansions: K by recurrence from μ, and I by its series, by the Wronskian, or far
 * above the turning point from K at ±w.
 */
import {
  add,
  addComplex,
  complexPair,
  type ComplexPair,
  div,
  divComplex,
  type DoubleDouble,
  expComplexPrecise,
  exponentOf,
  heads,
  ldexpComplex,
  LN_TWO_DD,
  logComplex,
  mul,
  mulComplex,
  neg,
  ONE_OVER_PI_DD,
  overReal,
  pair,
  type PlainComplex,
  plusReal,
  reciprocalSqrtComplex,
  scale,
  scaleComplex,
  sizePlain,
  sqr,
  SQRT_HALF_PI_DD,
  sub,
  subComplex,
  timesI,
  timesReal,
  toScaledComplex,
  twoSum,
  widen,
} from '@sf/core/internal';
import { logGammaPrecise } from '@sf/gamma/internal';
import { stepsFromLowOrder } from '../fits/lowOrder';
import { millerTerms, suitsTemme, temmeSeries } from './lowOrder';
import { depthsAbove, fromWronskian, slopeAt } from './recurrence';
import { type Neighbours, PRECISE_ORDER_TO, type Term, type Terms } from './terms';

const NEGLIGIBLE = 1e-32;
const NEGLIGIBLE_LOG = 70;
const CONVERGED_NORM = 1e34;
/** This far above the turning point, the ratio of I takes too many steps. */
const WAVES_FROM = 100;
/** Between these sizes of w, the steps between two rescalings stay in range, and the phase keeps its last digits. */
const SIZE_FROM = 1e-30;
const SIZE_TO = 1e13;
/** The recurrence takes out a power of two after so many steps. */
const RESCALE_EVERY = 4;

/** Σ yᵏ/(k!(v + 1)ₖ). @kernel */
export function preciseSum(v: DoubleDouble, y: ComplexPair): ComplexPair {
  let term = complexPair(1, 0);
  let sum = term;
  for (let k = 1; sizePlain(heads(term)) > NEGLIGIBLE; k++) {
    term = mulComplex(term, overReal(y, mul(add(v, k), k)));
    sum = addComplex(sum, term);
  }
  return sum;
}

/** √(2w/π)·exp w times K(μ) and K(μ + 1), by Miller's algorithm. @kernel */
export function preciseMiller(mu: DoubleDouble, w: ComplexPair): Neighbours {
  let above = complexPair(0, 0);
  let term = complexPair(1, 0);
  let sum = term;
  for (let n = millerTerms(heads(w), NEGLIGIBLE_LOG); n > 1; n--) {
    const difference = subComplex(mulComplex(scaleComplex(plusReal(w, n), 2), term), timesReal(above, n + 1));
    above = term;
    term = timesReal(difference, div(n, sub((n - 0.5) * (n - 0.5), sqr(mu))));
    sum = addComplex(sum, term);
  }
  // The sums are brought to a size whose square is in range.
  const { mantissa: first, exponent } = toScaledComplex(subComplex(mulComplex(plusReal(w, 1), term), above));
  const weight = scale(sub(0.25, sqr(mu)), 0.5);
  const value = divComplex(first, addComplex(first, timesReal(ldexpComplex(sum, -exponent), weight)));
  const deficit = divComplex(timesReal(ldexpComplex(term, -exponent), weight), first);
  const rise = divComplex(subComplex(complexPair(add(mu, 0.5), 0), deficit), w);
  return { value, next: mulComplex(value, plusReal(rise, 1)) };
}

/** Neighbours times 2^exponent. @value */
interface ScaledNeighbours {
  readonly f: Neighbours;
  readonly exponent: number;
}

/** So many steps of f₊ = order·slope·f + f₋, as `recur` takes them. @kernel */
function recurPrecisely(
  start: Neighbours,
  order: DoubleDouble,
  direction: number,
  count: number,
  slope: ComplexPair,
): ScaledNeighbours {
  let before = start.value;
  let last = start.next;
  let exponent = 0;
  for (let k = 0; k < count; k++) {
    const next = addComplex(mulComplex(timesReal(slope, add(order, direction * k)), last), before);
    const shift = k % RESCALE_EVERY === 0 ? exponentOf(sizePlain(heads(next)) + sizePlain(heads(last))) : 0;
    before = shift === 0 ? last : ldexpComplex(last, -shift);
    last = shift === 0 ? next : ldexpComplex(next, -shift);
    exponent += shift;
  }
  return { f: { value: before, next: last }, exponent };
}

/** K(μ), and w/2 times K(μ + 1), each times exp w. @compact */
function atLowOrder(mu: number, w: PlainComplex): Neighbours {
  if (suitsTemme(w)) {
    const { value, next } = temmeSeries(mu, w, true);
    const { mantissa, exponent } = expComplexPrecise(widen(w));
    const growth = ldexpComplex(mantissa, exponent);
    return { value: mulComplex(value, growth), next: mulComplex(next, growth) };
  }
  const { value, next } = preciseMiller(pair(mu), widen(w));
  const lead = timesReal(reciprocalSqrtComplex(widen(w)), SQRT_HALF_PI_DD);
  return { value: mulComplex(value, lead), next: mulComplex(next, mulComplex(lead, scaleComplex(widen(w), 0.5))) };
}

/** exp w times K(v) and K(v + 1). @compact */
function preciseK(v: number, w: PlainComplex): ScaledNeighbours {
  const count = stepsFromLowOrder(v);
  const slope = slopeAt(widen(w));
  const { value, next } = atLowOrder(v - count, w);
  return recurPrecisely({ value, next: mulComplex(next, slope) }, twoSum(v - count, 1), 1, count, slope);
}

/** @compact */
function termOf(mantissa: ComplexPair, exponent: number): Term {
  return { mantissa, log: complexPair(mul(LN_TWO_DD, exponent), 0) };
}

/** @compact */
function bySeries(v: number, w: ComplexPair): Term {
  const logPower = timesReal(plusReal(logComplex(w, true), neg(LN_TWO_DD)), v);
  const log = subComplex(plusReal(logPower, neg(logGammaPrecise(add(v, 1)))), w);
  return { mantissa: preciseSum(pair(v), scaleComplex(mulComplex(w, w), 0.25)), log };
}

/** Whether `preciseTerms` gives only the part of I that grows to the right, as Debye's expansion does. */
export const isAmongWaves = (v: number, w: PlainComplex): boolean => w.im > v + WAVES_FROM && w.re < WAVES_FROM;

/** Whether the sizes on the way are in range, and the work is bounded. */
export function suitsPrecise(v: number, w: PlainComplex): boolean {
  const size = sizePlain(w);
  return v <= PRECISE_ORDER_TO && size > SIZE_FROM && size < (isAmongWaves(v, w) ? SIZE_TO : 2 * v + 4 * WAVES_FROM);
}

/** @compact */
export function preciseTerms(v: number, w: PlainComplex): Terms {
  const k = preciseK(v, w);
  const second = termOf(k.f.value, k.exponent);
  if (suitsTemme(w)) return { first: bySeries(v, widen(w)), second };
  if (isAmongWaves(v, w)) {
    // DLMF 10.34.3.
    const { f, exponent } = preciseK(v, { re: -w.re, im: -w.im });
    return { first: termOf(timesReal(timesI(f.value), neg(ONE_OVER_PI_DD)), exponent), second };
  }
  const slope = slopeAt(widen(w));
  const { top } = depthsAbove(v, heads(slope), CONVERGED_NORM);
  const start: Neighbours = { value: complexPair(0, 0), next: complexPair(1, 0) };
  const { f } = recurPrecisely(start, twoSum(v, top), -1, top, slope);
  return { first: termOf(fromWronskian(k.f, f, slope), -k.exponent), second };
}
