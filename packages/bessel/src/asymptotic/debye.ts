/** Debye's expansions, for a large √|v² ± x²| away from the turning point (DLMF 10.19(ii), 10.41(ii)). */
import {
  add,
  atan2Extended,
  atan2Precise,
  div,
  type DoubleDouble,
  HALF_PI_DD,
  log1pExtended,
  log1pPrecise,
  logExtended,
  mul,
  mulScaled,
  neg,
  ONE_OVER_PI_DD,
  PI_DD,
  polynomialAt,
  rootOfRatio,
  scale,
  type Scaled,
  type SinCos,
  sqr,
  sqrt,
  sub,
  twoTo,
} from '@sf/core/internal';
import { DEBYE_TERMS, DEBYE_U, DEBYE_V } from '../generated/largeOrder';
import { FIRST, monotonic, oscillating, SECOND, type Solutions, type Sums, UNUSED } from '../regions/solutions';
import { exactBesselPhase, exactExponent } from './hugePhase';
import { zetaRatio } from './olver';
import { DOUBLE_DOUBLE_TO, sinCosOfSum } from './phase';

/** Arguments above this are taken in units of 2^HUGE_SHIFT, so that their squares fit. */
const HUGE = 1e90;
const HUGE_SHIFT = 600;
/** Below this x/v every result is out of range, as it is here: a derivative too, and K times the least sin πv. */
const LEAST_RATIO = 1e-13;
/** Up to these, v times the error of core's quick logarithm and arc tangent is below 2^-56. */
const QUICK_LOG_TO = 65536;
const QUICK_ANGLE_TO = 512;
/** An exponent that keeps more than this share of a huge order is far out of range. */
const CANCELLED_TO = 1e-6;
/** Below this (1 + 4|q|)/w the first SHORT_TERMS terms are enough. */
const SHORT_TO = 1 / 120;
const SHORT_TERMS = 8;

/** Terms k, k + 2, … up to `last`. Row k of the table starts at (k - 1)(k + 2)/2. @inline @compact */
function alternateTerms(table: Float64Array, k: number, last: number, q: number, z: number): number {
  const term = polynomialAt(table, ((k - 1) * (k + 2)) / 2, k, q);
  return k + 2 > last ? term : term + z * alternateTerms(table, k + 2, last, q, z);
}

/** @inline @compact */
function sumsOf(table: Float64Array, q: number, s: number, z: number): Sums {
  const even = alternateTerms(table, 2, SHORT_TERMS, q, z);
  const odd = alternateTerms(table, 1, SHORT_TERMS, q, z);
  if ((1 + 4 * Math.abs(q)) * s < SHORT_TO) return { even: z * even, odd: s * odd };
  const z4 = z * z * (z * z);
  return {
    even: z * (even + z4 * alternateTerms(table, SHORT_TERMS + 2, DEBYE_TERMS, q, z)),
    odd: s * (odd + z4 * alternateTerms(table, SHORT_TERMS + 1, DEBYE_TERMS, q, z)),
  };
}

/** Σ Uₖ(p)/vᵏ, or Σ Vₖ(p)/vᵏ, with p = v/w and s = 1/w. A sign of -1 makes w imaginary. @kernel */
function debyeSums(p: number, s: number, sign: number, isDerivative: boolean): Sums {
  const q = sign * p * p;
  const z = sign * s * s;
  return isDerivative ? sumsOf(DEBYE_V, q, s, z) : sumsOf(DEBYE_U, q, s, z);
}

/** 1/√(2πw), times w/x for a derivative. Both are given in units of 2^shift. @inline */
function amplitudeOf(w: DoubleDouble, x: number, shift: number, isDerivative: boolean): Scaled {
  const size = rootOfRatio(scale(ONE_OVER_PI_DD, 0.5), w, 0);
  return { mantissa: isDerivative ? mul(size, div(w, x)) : size, exponent: -shift / 2 };
}

/** Of w - v·atan(w/v) - π/4, as x - (v + ½)π/2 + v·atan(v/w) - v²/(x + w), so that x is reduced by itself. @kernel */
function phaseOf(v: DoubleDouble, x: number, w: DoubleDouble, shift: number): SinCos {
  if (v.hi > DOUBLE_DOUBLE_TO) return sinCosOfSum(0, exactBesselPhase(v, x));
  const shiftByOrder = mul(HALF_PI_DD, add(add(v.hi - 4 * Math.floor(v.hi / 4), v.lo), 0.5));
  if (shift > 0) return sinCosOfSum(x, neg(shiftByOrder));
  const isQuick = v.hi < QUICK_ANGLE_TO || v.hi * v.hi < 16 * x;
  const angle = isQuick ? atan2Extended(v, w) : atan2Precise(v, w);
  return sinCosOfSum(x, sub(mul(sub(angle, div(v, add(w, x))), v), shiftByOrder));
}

/** v·acosh(v/x) - w. For a large order the terms cancel wherever the result is in range, and Olver's ζ serves. @kernel */
function cylinderExponent(v: DoubleDouble, x: number, w: DoubleDouble, isLarge: boolean): DoubleDouble {
  if (!isLarge || x < 0.5 * v.hi) return sub(mul(logExtended(div(add(v, w), x)), v), w);
  const zeta = mul(div(sub(v, x), v), zetaRatio(div(x, v)));
  return div(mul(mul(zeta, sqrt(zeta)), v), 1.5);
}

/** J and Y, or their derivatives. @kernel */
export function debyeCylinder(order: DoubleDouble, argument: number, isDerivative: boolean): Solutions {
  const shift = Math.max(order.hi, argument) > HUGE ? HUGE_SHIFT : 0;
  const unit = twoTo(-shift);
  const v = scale(order, unit);
  const x = Math.max(argument, LEAST_RATIO * order.hi) * unit;
  const gap = sub(v, x);
  const side = gap.hi > 0 ? 1 : -1;
  const w = sqrt(mul(scale(gap, side), add(v, x)));
  const sums = debyeSums(v.hi / w.hi, unit / w.hi, side, isDerivative);
  const amplitude = amplitudeOf(w, x, shift, isDerivative);
  if (side < 0) return oscillating(mulScaled(amplitude, 2), phaseOf(order, argument, w, shift), sums, isDerivative);
  const exponent = scale(cylinderExponent(v, x, w, order.hi > QUICK_LOG_TO), 1 / unit);
  return {
    first: monotonic(amplitude, neg(exponent), sums.even + sums.odd),
    second: monotonic(mulScaled(amplitude, isDerivative ? 2 : -2), exponent, sums.even - sums.odd),
  };
}

/** `modifiedExponent` for a large order or argument, where its terms may cancel to any depth. @compact */
function cancellingExponent(v: number, x: number, r: DoubleDouble, scaling: number, unit: number): DoubleDouble {
  const excess = div(sqr(v), add(r, x));
  const growth = div(add(excess, v), x);
  // For a scaling of -1 the terms cancel by half at most.
  const angle = scaling < 0 ? log1pExtended(growth) : log1pPrecise(growth);
  const exponent = add(sub(excess, mul(angle, v)), (1 + scaling) * x);
  const isLost = scaling >= 0 && v / unit > DOUBLE_DOUBLE_TO && Math.abs(exponent.hi) < CANCELLED_TO * v;
  return isLost ? exactExponent(v / unit, x / unit, scaling) : scale(exponent, 1 / unit);
}

/** r - v·asinh(v/x) + scaling·x, the exponent of I·exp(scaling·x). The arguments are times `unit`. @kernel */
function modifiedExponent(v: number, x: number, r: DoubleDouble, scaling: number, unit: number): DoubleDouble {
  if (v > QUICK_LOG_TO || x > DOUBLE_DOUBLE_TO || unit < 1) return cancellingExponent(v, x, r, scaling, unit);
  return sub(add(r, scaling * x), mul(logExtended(div(add(r, v), x)), v));
}

/** I and K, or their derivatives, times exp(scaling·x). @kernel */
export function debyeModified(
  order: number,
  argument: number,
  scaling: number,
  parts: number,
  isDerivative: boolean,
): Solutions {
  const shift = Math.max(order, argument) > HUGE ? HUGE_SHIFT : 0;
  const unit = twoTo(-shift);
  const v = order * unit;
  const x = Math.max(argument, LEAST_RATIO * order) * unit;
  const r = sqrt(add(sqr(v), sqr(x)));
  const { even, odd } = debyeSums(v / r.hi, unit / r.hi, 1, isDerivative);
  const amplitude = amplitudeOf(r, x, shift, isDerivative);
  const first = parts & FIRST ? monotonic(amplitude, modifiedExponent(v, x, r, scaling, unit), even + odd) : UNUSED;
  if (!(parts & SECOND)) return { first, second: UNUSED };
  const size = mulScaled(amplitude, scale(PI_DD, isDerivative ? -1 : 1));
  return { first, second: monotonic(size, neg(modifiedExponent(v, x, r, -scaling, unit)), even - odd) };
}
