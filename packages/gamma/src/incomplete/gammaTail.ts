/**
 * The map of the incomplete gamma function:
 *
 *   a < 1e-120             in proportion to a
 *   a < 1 and x < 1.25     the series for small shapes
 *   a ≥ 56, x near a       the uniform expansion
 *   x < a                  the series of P
 *   x ≥ a                  Legendre's fraction for Q
 */
import {
  add,
  addLoosely,
  type DoubleDouble,
  expExtended,
  exponentOf,
  expPrecise,
  expScaled,
  type Extended,
  head,
  ldexp,
  neg,
  pair,
  sub,
} from '@sf/core/internal';
import { betaFractionPrecise, NEARLY_INFINITE } from '../precise/fraction';
import { tailFraction } from './fractions';
import { gammaSeries } from './gammaSeries';
import { gammaDeviance, gammaLogPrefix, usualGammaLogPrefix } from './prefix';
import { SMALL_SHAPE_TO, smallShapeTail } from './smallShape';
import { LOWER, probability, rescaled, slackOf, SMALLER, type Tail, UPPER, usualProbability } from './tail';
import { isUniform, UNIFORM_FROM, uniformTail } from './uniform';

/** Below this shape the upper tail is proportional to it, and would lose bits to underflow. */
export const TINY_SHAPE = 1e-120;

/** The fraction is slow for small x. Up to here the series is quicker, where P is wanted and is not next to 1. */
const SERIES_TO = 8;

/** A tail with a smaller logarithm is zero in any precision. */
export const VANISHES_BELOW = -900;

/** @compact */
function tinyShapeTail(a: number, x: DoubleDouble, isPrecise: boolean): Tail {
  const lift = exponentOf(TINY_SHAPE) + 1 - exponentOf(a);
  return rescaled(gammaTail(ldexp(a, lift), x, UPPER, isPrecise), -lift);
}

/** @compact */
function preciseTail(a: number, x: DoubleDouble, excess: DoubleDouble): Tail {
  const log = gammaLogPrefix(a, x, true);
  if (log.hi < VANISHES_BELOW) return gammaTail(a, x, SMALLER, false);
  const ratio =
    excess.hi < 0
      ? betaFractionPrecise(a, pair(0), pair(1), x, neg(excess))
      : betaFractionPrecise(NEARLY_INFINITE, pair(1), pair(0), pair(a), excess);
  return { side: excess.hi < 0 ? LOWER : UPPER, log, factor: expPrecise(log), ratio, weight: 1 };
}

/** @kernel */
function nearlyNormalTail(a: number, x: DoubleDouble, excess: DoubleDouble, isPrecise: boolean): Tail {
  return uniformTail(1, a, gammaDeviance(a, x, excess, isPrecise), excess.hi, isPrecise);
}

/** @inline */
export function sideToSum(a: number, x: number, wanted: number): number {
  return x < a || (x < SERIES_TO && wanted === LOWER && a >= 0.5) ? LOWER : UPPER;
}

/** @inline */
function overPrefix(a: number, x: DoubleDouble, side: number, slack: number): DoubleDouble {
  return side === LOWER ? gammaSeries(a, x, slack) : tailFraction(a, pair(1), add(addLoosely(x, -a), 1), slack);
}

/** For finite a > 0 and x > 0. `wanted` is LOWER, UPPER or SMALLER. @kernel */
export function gammaTail(a: number, x: DoubleDouble, wanted: number, isPrecise: boolean): Tail {
  if (a < TINY_SHAPE) return tinyShapeTail(a, x, isPrecise);
  if (a < 1 && x.hi < SMALL_SHAPE_TO) return smallShapeTail(a, Infinity, x, x, isPrecise);
  const excess = sub(x, a);
  if (isUniform(a, excess.hi, isPrecise)) return nearlyNormalTail(a, x, excess, isPrecise);
  if (isPrecise) return preciseTail(a, x, excess);
  const log = gammaLogPrefix(a, x, false);
  const factor = expScaled(log);
  const side = sideToSum(a, x.hi, wanted);
  const slack = wanted === -side ? slackOf(factor) : 0;
  return { side, log, factor, ratio: overPrefix(a, x, side, slack), weight: 1 };
}

/** For shapes from 1 to UNIFORM_FROM and x between these, the prefix is a normal double. */
const USUAL_FROM = 1e-3;
const USUAL_TO = 650;

/**
 * The probability on one side, for finite a > 0 and x > 0. Most calls need no care about range, and go straight to
 * the series or the fraction.
 * @inline
 */
export function gammaProbability(a: number, x: Extended, wanted: number): number {
  if (!(a >= 1 && a < UNIFORM_FROM && head(x) > USUAL_FROM && head(x) < USUAL_TO)) {
    return probability(gammaTail(a, pair(x), wanted, false), wanted);
  }
  const prefix = expExtended(usualGammaLogPrefix(a, x));
  const side = sideToSum(a, head(x), wanted);
  const slack = side === wanted ? 0 : 0.5 / prefix.hi;
  return usualProbability(prefix, overPrefix(a, pair(x), side, slack), side === wanted);
}
