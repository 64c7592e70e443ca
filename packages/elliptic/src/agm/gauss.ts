/**
 * Jacobi's functions by Gauss's transformation (DLMF 22.7(i)). The arithmetic-geometric mean M of 1 and k′ descends
 * to modulus 0, where the functions are the sine and cosine of the phase M·u. Backward recurrences then return to k.
 */
import {
  add,
  div,
  type DoubleDouble,
  fastTwoSum,
  mul,
  pair,
  reduceAngle,
  type SinCos,
  sinCosExtended,
  sinOfReduced,
  sqr,
  sqrt,
  twoProduct,
  twoSquare,
} from '@sf/core/internal';

/** Below this modulus the functions are circular to 2^-59, and one more term gives the mean to every bit. */
const CIRCULAR_BELOW = 2e-9;

/** The modulus next to 1 needs nine levels. */
const MAX_LEVELS = 10;

/** Few moduli need fewer, so these take no test. */
const LEAST_LEVELS = 4;

/** One step of the iteration, from aₙ and bₙ². @value */
interface Step {
  readonly b: DoubleDouble;
  /** (aₙ - bₙ)/2. */
  readonly c: number;
  /** aₙ₊₁. */
  readonly mean: DoubleDouble;
  readonly isLast: boolean;
}

/** The heads are the plain iteration, and the tails follow without holding it up, so one may reach a few ulps. @inline */
function stepFrom(level: number, a: DoubleDouble, square: DoubleDouble): Step {
  const root = Math.sqrt(square.hi);
  const back = twoSquare(root);
  const b: DoubleDouble = { hi: root, lo: (square.hi - back.hi - back.lo + square.lo) * (0.5 / root) };
  const c = 0.5 * (a.hi - b.hi + (a.lo - b.lo));
  const sum = fastTwoSum(a.hi, b.hi);
  const isLast = level >= LEAST_LEVELS && (level === MAX_LEVELS || a.hi - b.hi < CIRCULAR_BELOW * sum.hi);
  return { b, c, mean: { hi: 0.5 * sum.hi, lo: 0.5 * (sum.lo + a.lo + b.lo) }, isLast };
}

/** @inline */
function limitOf({ c, mean }: Step): DoubleDouble {
  return { hi: mean.hi, lo: mean.lo - c * c * (0.25 / mean.hi) };
}

/** bₙ₊₁². @inline */
function productOf(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const { hi, lo } = twoProduct(a.hi, b.hi);
  return { hi, lo: lo + a.hi * b.lo + a.lo * b.hi };
}

/** The argument u; or for one so large that M·u needs more bits, that phase. @value */
export interface Argument {
  readonly value: DoubleDouble;
  /** 1 for a phase, and otherwise 0. */
  readonly isPhase: number;
}

/** @inline */
function phaseOf(mean: DoubleDouble, { value, isPhase }: Argument): DoubleDouble {
  return isPhase > 0 ? value : mul(mean, value);
}

/** yₙ = aₙ/snₙ, as its value at the last level and what the others add. @value */
interface Reciprocal {
  readonly top: DoubleDouble;
  readonly rest: number;
}

/** yₙ = yₙ₊₁ + (aₙ² - bₙ²)/(4yₙ₊₁), which damps errors, so doubles suffice. @kernel */
function reciprocalAt(level: number, a: DoubleDouble, square: DoubleDouble, u: Argument): Reciprocal {
  const step = stepFrom(level, a, square);
  const below = step.isLast
    ? circularReciprocal(limitOf(step), u)
    : reciprocalAt(level + 1, step.mean, productOf(a, step.b), u);
  return { top: below.top, rest: below.rest + (step.c * (step.mean.hi + step.mean.lo)) / (below.top.hi + below.rest) };
}

/** @inline */
function circularReciprocal(mean: DoubleDouble, u: Argument): Reciprocal {
  return { top: div(mean, sinOfReduced(reduceAngle(phaseOf(mean, u)))), rest: 0 };
}

/** sn alone, from k′² > 0. @inline */
export function snByGauss(complementSquared: DoubleDouble, u: Argument): number {
  const { top, rest } = reciprocalAt(1, pair(1), complementSquared, u);
  return Math.max(-1, Math.min(1, 1 / (top.hi + (top.lo + rest))));
}

/** wₙ = aₙ·csₙ and dnₙ, and what holds at the last level. @value */
interface Level {
  readonly w: DoubleDouble;
  readonly dn: DoubleDouble;
  readonly mean: DoubleDouble;
  readonly circular: SinCos;
}

/** @inline */
function circularLevel(mean: DoubleDouble, u: Argument): Level {
  const circular = sinCosExtended(phaseOf(mean, u));
  return { w: mul(mean, div(circular.cos, circular.sin)), dn: pair(1), mean, circular };
}

/**
 * Bulirsch's recurrence (Numer. Math. 7, 1965): with t = wₙ₊₁²/aₙ₊₁, wₙ = wₙ₊₁·dnₙ₊₁ and dnₙ = (bₙ + t)/(aₙ + t). Nothing
 * cancels, but next to k = 1 each level doubles an error, hence double-double.
 * @kernel
 */
function levelAt(level: number, a: DoubleDouble, square: DoubleDouble, u: Argument): Level {
  const step = stepFrom(level, a, square);
  const { w, dn, mean, circular } = step.isLast
    ? circularLevel(limitOf(step), u)
    : levelAt(level + 1, step.mean, productOf(a, step.b), u);
  const t = div(sqr(w), step.mean);
  return { w: mul(w, dn), dn: div(add(step.b, t), add(a, t)), mean, circular };
}

/** With the mean M, and the sine and cosine of the phase. @value */
export interface Triple {
  readonly sn: DoubleDouble;
  readonly cn: DoubleDouble;
  readonly dn: DoubleDouble;
  readonly mean: DoubleDouble;
  readonly circular: SinCos;
}

/** All three, from k′² > 0. @kernel */
export function tripleByGauss(complementSquared: DoubleDouble, u: Argument): Triple {
  const { w, dn, mean, circular } = levelAt(1, pair(1), complementSquared, u);
  const sn = div(circular.sin.hi < 0 ? -1 : 1, sqrt(add(sqr(w), 1)));
  return { sn, cn: mul(w, sn), dn, mean, circular };
}
