/**
 * The map of the incomplete beta function, with y = 1 - x. Each line holds too with a, x and b, y exchanged.
 *
 *   a < 1e-120                    in proportion to a
 *   a < 1, x ≤ ½ and bx < 1.25    the series for small shapes
 *   a, b large, x near the mean   the uniform expansion
 *   x below the mean              the continued fraction
 */
import {
  abs,
  add,
  type DoubleDouble,
  expExtended,
  exponentOf,
  expPrecise,
  expScaled,
  fastTwoSum,
  ldexp,
  mulExtended,
  mulSafe,
  neg,
  pair,
  twoSum,
} from '@sf/core/internal';
import { betaFractionPrecise } from '../precise/fraction';
import { tailFraction } from './fractions';
import { TINY_SHAPE, VANISHES_BELOW } from './gammaTail';
import { betaDeviance, betaExcess, betaLogPrefix, usualBetaLogPrefix } from './prefix';
import { SMALL_SHAPE_TO, smallShapeTail } from './smallShape';
import { LOWER, mirrored, probability, rescaled, slackOf, SMALLER, type Tail, UPPER, usualProbability } from './tail';
import { isUniform, UNIFORM_FROM, uniformTail } from './uniform';

/** With both shapes below this, the law is two point masses in the ratio b : a. */
const TWO_POINTS_TO = 1e-60;

/** ab/(a + b), the size that governs how nearly normal the law is. @inline */
export function effectiveSize(a: number, b: number): number {
  return Math.min(a, b) / (1 + Math.min(a, b) / Math.max(a, b));
}

/** For a ≤ b. @compact */
function tinyShapeTail(a: number, b: number, x: DoubleDouble, y: DoubleDouble, isPrecise: boolean): Tail {
  if (b < TWO_POINTS_TO) {
    const lift = exponentOf(TWO_POINTS_TO) + 1 - exponentOf(b);
    const tail = betaTail(ldexp(a, lift), ldexp(b, lift), x, y, SMALLER, isPrecise);
    return { ...tail, weight: ldexp(tail.weight, -lift) };
  }
  const lift = exponentOf(TINY_SHAPE) + 1 - exponentOf(a);
  return rescaled(betaTail(ldexp(a, lift), b, x, y, UPPER, isPrecise), -lift);
}

/** @compact */
function eitherTinyShapeTail(a: number, b: number, x: DoubleDouble, y: DoubleDouble, isPrecise: boolean): Tail {
  return a <= b ? tinyShapeTail(a, b, x, y, isPrecise) : mirrored(tinyShapeTail(b, a, y, x, isPrecise));
}

/** @inline */
export function isSmallShape(a: number, b: number, x: DoubleDouble, y: DoubleDouble): boolean {
  return a < 1 && x.hi <= y.hi && b * x.hi < SMALL_SHAPE_TO;
}

/** @inline */
export function isNearlyNormal(a: number, b: number, excess: number, isPrecise: boolean): boolean {
  return a >= UNIFORM_FROM && b >= UNIFORM_FROM && isUniform(effectiveSize(a, b), excess, isPrecise);
}

/** @kernel */
export function nearlyNormalTail(
  a: number,
  b: number,
  x: DoubleDouble,
  y: DoubleDouble,
  excess: DoubleDouble,
  isPrecise: boolean,
): Tail {
  const deviance = betaDeviance(a, b, x, y, excess, isPrecise);
  return uniformTail(1 - 2 / (1 + b / a), effectiveSize(a, b), deviance, excess.hi, isPrecise);
}

/** @compact */
function preciseTail(a: number, b: number, x: DoubleDouble, y: DoubleDouble, excess: DoubleDouble): Tail {
  const log = betaLogPrefix(a, b, x, y, true);
  if (log.hi < VANISHES_BELOW) return betaTail(a, b, x, y, SMALLER, false);
  const ratio =
    excess.hi < 0
      ? betaFractionPrecise(a, x, y, mulSafe(b, x), neg(excess))
      : betaFractionPrecise(b, y, x, mulSafe(a, y), excess);
  return { side: excess.hi < 0 ? LOWER : UPPER, log, factor: expPrecise(log), ratio, weight: 1 };
}

/** For finite a, b > 0 and x, y > 0 with x + y = 1. `wanted` is LOWER, UPPER or SMALLER. @kernel */
export function betaTail(
  a: number,
  b: number,
  x: DoubleDouble,
  y: DoubleDouble,
  wanted: number,
  isPrecise: boolean,
): Tail {
  if (a < TINY_SHAPE || b < TINY_SHAPE) return eitherTinyShapeTail(a, b, x, y, isPrecise);
  const isSmallA = isSmallShape(a, b, x, y);
  if (isSmallA || isSmallShape(b, a, y, x)) {
    const other = isSmallA ? b : a;
    const end = isSmallA ? x : y;
    const tail = smallShapeTail(isSmallA ? a : b, other, end, mulSafe(other, end), isPrecise);
    return isSmallA ? tail : mirrored(tail);
  }
  const excess = betaExcess(a, b, x, y);
  if (isNearlyNormal(a, b, excess.hi, isPrecise)) return nearlyNormalTail(a, b, x, y, excess, isPrecise);
  if (isPrecise) return preciseTail(a, b, x, y, excess);
  const log = betaLogPrefix(a, b, x, y, false);
  const factor = expScaled(log);
  const isLeft = excess.hi < 0;
  const side = isLeft ? LOWER : UPPER;
  const near = isLeft ? x : y;
  const ratio = tailFraction(isLeft ? b : a, near, add(abs(excess), near), wanted === -side ? slackOf(factor) : 0);
  return { side, log, factor, ratio, weight: 1 };
}

/** The probability on one side by the fraction, given the prefix, which is far from underflow. @inline */
export function fractionProbability(
  a: number,
  b: number,
  x: DoubleDouble,
  y: DoubleDouble,
  excess: DoubleDouble,
  prefix: DoubleDouble,
  wanted: number,
): number {
  const isLeft = excess.hi < 0;
  const isWanted = wanted === (isLeft ? LOWER : UPPER);
  const near = isLeft ? x : y;
  const ratio = tailFraction(isLeft ? b : a, near, add(abs(excess), near), isWanted ? 0 : 0.5 / prefix.hi);
  return usualProbability(prefix, ratio, isWanted);
}

/** With x, y and both shapes above this, and the shapes below UNIFORM_FROM, the prefix is far from underflow. */
const USUAL_FROM = 1e-4;

/** The probability on one side, for finite a, b > 0 and 0 < x < 1. Most calls need no care about range. @inline */
export function betaProbability(a: number, b: number, x: number, wanted: number): number {
  const y = fastTwoSum(1, -x);
  const isInRange = a > USUAL_FROM && b > USUAL_FROM && x > USUAL_FROM && y.hi > USUAL_FROM;
  const isUsual = isInRange && a < UNIFORM_FROM && b < UNIFORM_FROM;
  if (!isUsual || isSmallShape(a, b, pair(x), y) || isSmallShape(b, a, y, pair(x)))
    return probability(betaTail(a, b, pair(x), y, wanted, false), wanted);
  const prefix = expExtended(usualBetaLogPrefix(a, b, x, y));
  return fractionProbability(a, b, pair(x), y, add(mulExtended(twoSum(a, b), x), -a), prefix, wanted);
}
