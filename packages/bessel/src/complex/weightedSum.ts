/** A weighted sum of I and K at an order v ≥ 0 and a w of the first quadrant, with the factor of a scaled form. */
import {
  addComplex,
  addScaledComplex,
  complexPair,
  type ComplexPair,
  type ComplexScaled,
  cosPiExtended,
  expComplex,
  expComplexPrecise,
  HALF_PI,
  hasCancelled,
  mulComplex,
  ONE_OVER_PI_DD,
  pair,
  PAIR_EXPONENT_TO,
  type PlainComplex,
  roundComplex,
  scale,
  sinCosPiPrecise,
  sinPiExtended,
  timesComplex,
  timesI,
  timesReal,
} from '@sf/core/internal';
import { withinTurn } from '../asymptotic/phase';
import { debye, suitsDebye } from './debye';
import { hankel, suitsHankel } from './hankel';
import { isAmongWaves, preciseTerms, suitsPrecise } from './precise';
import { nearTurningPoint } from './quadrant';
import type { Term, Terms } from './terms';

/** The factors of I and of K. @value */
export interface Weights {
  readonly first: ComplexPair;
  readonly second: ComplexPair;
}

/** Where the exponent of I is this far above that of K, K is negligible in any sum. */
const DOMINANT_FROM = 46;
/** A real part beyond this only has to be large. */
const FAR_RIGHT = 1e18;

/** exp(iπx). @kernel */
export function halfTurns(x: number, isPrecise: boolean): ComplexPair {
  const { sin, cos } = isPrecise ? sinCosPiPrecise(x) : { sin: sinPiExtended(x), cos: cosPiExtended(x) };
  return { re: cos, im: sin };
}

/** The factor exp(growth·Re w + i·turning·Im w). @value */
export interface Scaling {
  readonly growth: number;
  readonly turning: number;
}

/** weight·term·scaling, where the term's own exp ±w has this sign. @kernel */
function weighted(
  term: Term,
  sign: number,
  weight: ComplexPair,
  w: PlainComplex,
  scaling: Scaling,
  isPrecise: boolean,
): ComplexScaled {
  const angle = w.im < PAIR_EXPONENT_TO ? pair(w.im) : withinTurn(pair(w.im));
  const growth = (scaling.growth + sign) * Math.min(w.re, FAR_RIGHT);
  const log = addComplex(term.log, complexPair(growth, scale(angle, scaling.turning + sign)));
  const isOne = weight.re.hi === 1 && weight.re.lo === 0 && weight.im.hi === 0;
  const mantissa = isOne ? term.mantissa : mulComplex(term.mantissa, weight);
  if (log.re.hi === 0 && log.im.hi === 0) return { mantissa, exponent: 0 };
  return timesComplex(isPrecise ? expComplexPrecise(log) : expComplex(log), mantissa);
}

/** @inline */
function isNeeded(weight: ComplexPair): boolean {
  return weight.re.hi !== 0 || weight.im.hi !== 0;
}

/** By how much the exponent of I is above that of K. @inline */
function leadOf(w: PlainComplex, { first, second }: Terms): number {
  return first.log.re.hi - second.log.re.hi + 2 * w.re;
}

/** Whether w is past the Stokes line from the turning point. On that line K is negligible beside I. @inline */
function isPastStokesLine(v: number, w: PlainComplex, first: Term): boolean {
  return first.log.im.hi + w.im - HALF_PI * v > 1;
}

/** The weight of K, where I is its growing part and i·exp(iπv)·K/π (DLMF 10.40.5). @kernel */
function withStokesTerm(weights: Weights, v: number, isPrecise: boolean): ComplexPair {
  const multiple = timesReal(timesI(halfTurns(v, isPrecise)), ONE_OVER_PI_DD);
  return addComplex(weights.second, mulComplex(weights.first, multiple));
}

/** It is NaN next to a zero, where the precise sum is due. @kernel */
export function quickWeightedSum(weights: Weights, v: number, w: PlainComplex, scaling: Scaling): PlainComplex {
  const needsFirst = isNeeded(weights.first);
  const isLarge = suitsHankel(v, w);
  const isFar = isLarge || suitsDebye(v, w);
  const terms = isLarge
    ? hankel(v, w)
    : isFar
      ? debye(v, w)
      : nearTurningPoint(v, w, needsFirst, isNeeded(weights.second));
  if (!needsFirst) return roundComplex(weighted(terms.second, -1, weights.second, w, scaling, false));
  const first = weighted(terms.first, 1, weights.first, w, scaling, false);
  if (isFar && leadOf(w, terms) > DOMINANT_FROM) return roundComplex(first);
  const weight = isFar && isPastStokesLine(v, w, terms.first) ? withStokesTerm(weights, v, false) : weights.second;
  if (!isNeeded(weight)) return roundComplex(first);
  const sum = addScaledComplex(first, weighted(terms.second, -1, weight, w, scaling, false));
  return hasCancelled(sum, first) && suitsPrecise(v, w) ? { re: NaN, im: NaN } : roundComplex(sum);
}

/** @compact */
export function preciseWeightedSum(weights: Weights, v: number, w: PlainComplex, scaling: Scaling): PlainComplex {
  const { first, second } = preciseTerms(v, w);
  const weight = isAmongWaves(v, w) ? withStokesTerm(weights, v, true) : weights.second;
  const sum = weighted(first, 1, weights.first, w, scaling, true);
  return roundComplex(isNeeded(weight) ? addScaledComplex(sum, weighted(second, -1, weight, w, scaling, true)) : sum);
}
