/**
 * The map of the incomplete gamma function:
 *
 *   a < 1e-120             in proportion to a
 *   a < 1 and x < 1.25     the series for small shapes
 *   a ≥ 40, x near a       the uniform expansion
 *   x < a                  the series of P
 *   x ≥ a                  Legendre's fraction for Q
 */
import { add, type DoubleDouble, exponentOf, ldexp, neg, pair, sub } from '@sf/core/internal';
import { ddBetaFraction, NEARLY_INFINITE } from '../promoted/fraction';
import { gammaFraction, gammaSeries } from './fractions';
import { gammaDeviance, gammaLogPrefix } from './prefix';
import { SMALL_SHAPE_TO, smallShapeTail } from './smallShape';
import { LOWER, rescaled, slackOf, type Tail, UPPER } from './tail';
import { isUniform, uniformTail } from './uniform';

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
function preciseTail(a: number, x: DoubleDouble, log: DoubleDouble, excess: DoubleDouble): Tail {
  if (excess.hi < 0) return { side: LOWER, log, ratio: ddBetaFraction(a, pair(0), pair(1), x, neg(excess)), weight: 1 };
  return { side: UPPER, log, ratio: ddBetaFraction(NEARLY_INFINITE, pair(1), pair(0), pair(a), excess), weight: 1 };
}

/** For finite a > 0 and x > 0. `wanted` is LOWER, UPPER or SMALLER. @kernel */
export function gammaTail(a: number, x: DoubleDouble, wanted: number, isPrecise: boolean): Tail {
  if (a < TINY_SHAPE) return tinyShapeTail(a, x, isPrecise);
  if (a < 1 && x.hi < SMALL_SHAPE_TO) return smallShapeTail(a, Infinity, x, x, isPrecise);
  const excess = sub(x, a);
  if (isUniform(a, excess.hi, isPrecise)) {
    return uniformTail(0, a, gammaDeviance(a, x, excess, isPrecise), excess.hi, isPrecise);
  }
  const log = gammaLogPrefix(a, x, isPrecise);
  if (isPrecise) return log.hi < VANISHES_BELOW ? gammaTail(a, x, wanted, false) : preciseTail(a, x, log, excess);
  if (excess.hi < 0 || (wanted === LOWER && x.hi < SERIES_TO && a >= 0.5)) {
    return { side: LOWER, log, ratio: pair(gammaSeries(a, x.hi, wanted === UPPER ? slackOf(log.hi) : 0)), weight: 1 };
  }
  const ratio = gammaFraction(a, add(excess, 1).hi, wanted === LOWER ? slackOf(log.hi) : 0);
  return { side: UPPER, log, ratio: pair(ratio), weight: 1 };
}
