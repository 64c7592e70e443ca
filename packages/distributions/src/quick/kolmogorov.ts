/**
 * The quick tier of Kolmogorov's law, at t = x·√n. Each tail is a theta series in q = exp(-H), where H is π²/8t² for the
 * lower one and 2t² for the upper one.
 */
import {
  add,
  div,
  type DoubleDouble,
  expExtended,
  fastTwoSum,
  isModerate,
  mul,
  neg,
  pair,
  QUARTER_PI_DD,
  rounded,
  scale,
  sqr,
  sqrt,
  SQRT_HALF_PI_DD,
  sub,
  vectorize,
} from '@sf/core/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { POINT } from '../generated/kolmogorov';
import type { Side } from '../tails/logTail';
import { divByConstant, factor, type Factor, logOfUsual, mulByConstant, onSide } from './arithmetic';
import { isTabulated, tabulatedPoint } from './pointTable';

/** The median, roughly. Below it the lower series is taken. */
export const MIDDLE = 0.83;

/** What the lower tail has beyond 1, once its leading term √(2π)·q/t is divided out. @inline */
export function lowerTailRest(q: number): number {
  const q4 = q * q * (q * q);
  return q4 * q4;
}

/** What the density has beyond 2H - 1, once √(2π)·q/t² is divided out. @inline */
export function lowerDensityRest(q: number, exponent: number): number {
  const q8 = lowerTailRest(q);
  return q8 * (18 * exponent - 1 + q8 * q8 * 50 * exponent);
}

/** Σ (-1)ᵏ⁻¹·k^power·q^(k² - 1) from k = 2, where the power is 0 for the upper tail and 2 for the density. @inline */
export function upperRest(q: number, isDensity: boolean): number {
  const q2 = q * q;
  const q3 = q2 * q;
  const q5 = q3 * q2;
  const q7 = q5 * q2;
  const q9 = q7 * q2;
  if (isDensity) return -q3 * (4 - q5 * (9 - q7 * (16 - q9 * (25 - 36 * q9 * q2))));
  return -q3 * (1 - q5 * (1 - q7 * (1 - q9)));
}

/** Between these values of t, a density in any usual unit is a normal double. */
const USUAL_FROM = 0.05;
const USUAL_TO = 16;

/** @value */
interface Kolmogorov {
  /** √n. */
  readonly root: Factor;
}

/** √(π/2)/t, whose square times π/4 is the lower H. @inline */
function lowerFactor(t: DoubleDouble): DoubleDouble {
  return div(SQRT_HALF_PI_DD, t);
}

/** @inline */
function standardAt(x: number, law: Kolmogorov): DoubleDouble {
  const t = mulByConstant(x, law.root);
  return fastTwoSum(t.hi, t.lo);
}

/** @inline */
function lowerDensity(t: DoubleDouble): DoubleDouble {
  const size = sqr(lowerFactor(t));
  const exponent = mul(size, QUARTER_PI_DD);
  const q = expExtended(neg(exponent));
  const series = add(sub(scale(exponent, 2), 1), lowerDensityRest(q.hi, exponent.hi));
  return mul(mul(q, series), div(scale(size, 2), SQRT_HALF_PI_DD));
}

/** @inline */
function upperDensity(t: DoubleDouble): DoubleDouble {
  const q = expExtended(scale(sqr(t), -2));
  return mul(add(q, q.hi * upperRest(q.hi, true)), scale(t, 8));
}

/** @inline */
function densityAt(x: number, law: Kolmogorov): DoubleDouble {
  const t = standardAt(x, law);
  if (!(t.hi > USUAL_FROM && t.hi < USUAL_TO)) return pair(NaN);
  const density = mulByConstant(t.hi < MIDDLE ? lowerDensity(t) : upperDensity(t), law.root);
  return fastTwoSum(density.hi, density.lo);
}

/** @kernel */
function kolmogorovDensity(x: number, law: Kolmogorov): number {
  return densityAt(x, law).hi;
}

/** @kernel */
function kolmogorovLogDensity(x: number, law: Kolmogorov): number {
  return logOfUsual(densityAt(x, law).hi);
}

/** @inline */
function lowerTail(t: DoubleDouble): DoubleDouble {
  const half = lowerFactor(t);
  const q = expExtended(neg(mul(sqr(half), QUARTER_PI_DD)));
  return mul(add(q, q.hi * lowerTailRest(q.hi)), scale(half, 2));
}

/** @inline */
function upperTail(t: DoubleDouble): DoubleDouble {
  const q = expExtended(scale(sqr(t), -2));
  return scale(add(q, q.hi * upperRest(q.hi, false)), 2);
}

/** @kernel */
function kolmogorovTail(x: number, law: Kolmogorov, side: Side): number {
  const t = standardAt(x, law);
  if (!(t.hi > USUAL_FROM && t.hi < USUAL_TO)) return NaN;
  return t.hi < MIDDLE ? onSide(lowerTail(t), -side) : onSide(upperTail(t), side);
}

/** @kernel */
function kolmogorovPoint(p: number, law: Kolmogorov, side: Side): number {
  return isTabulated(p) ? rounded(divByConstant(tabulatedPoint(POINT, p, side), law.root)) : NaN;
}

const KOLMOGOROV: Kernels<Kolmogorov> = {
  density: { at: kolmogorovDensity, code: vectorize(kolmogorovDensity) },
  logDensity: { at: kolmogorovLogDensity, code: vectorize(kolmogorovLogDensity) },
  tail: { at: kolmogorovTail, code: vectorize(kolmogorovTail) },
  point: { at: kolmogorovPoint, code: vectorize(kolmogorovPoint) },
};

export const kolmogorovTier = (n: number): Tier | undefined =>
  isModerate(n) ? tierOf(KOLMOGOROV, { root: factor(sqrt(n)) }) : undefined;
