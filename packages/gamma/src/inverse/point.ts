/**
 * The point t at which a tail of a gamma or beta law is p. For a beta law t is the odds x/(1 - x), which gives both x
 * and 1 - x to full precision; for a gamma law, which has an infinite b, it is x.
 *
 * In u = ln t either law is log-concave, and the derivatives of its density are simple. So a step near the root
 * reverts the tail's Taylor series to fifth order, and one evaluation is often enough. A bracket guards the others.
 */
import {
  add,
  div,
  divScaled,
  type DoubleDouble,
  EXACT_PRODUCT_TO,
  expm1Extended,
  expScaled,
  log,
  MIN_NORMAL,
  mulScaled,
  pair,
  type Scaled,
  sub,
  toNumber,
  toPair,
  toScaled,
} from '@sf/core/internal';
import { betaTail, effectiveSize } from '../incomplete/betaTail';
import { gammaTail } from '../incomplete/gammaTail';
import { onSide, type Tail } from '../incomplete/tail';
import { excessAt, guessPoint, normalScore } from './guess';
import { logResidual, relativeResidual } from './residual';
import { afterStep, FINAL_STEP, SERIES_STEP, seriesStep } from './step';

/** From this size on, two terms of the Cornish-Fisher expansion give 2^-64. */
export const NORMAL_FROM = 1e16;

/** After so many steps only bisection is used, which ends within 64 more. */
const FREE_STEPS = 24;
const MAX_STEPS = 100;

/** @inline */
function tailAt(a: number, b: number, t: number, side: number, isPrecise: boolean): Tail {
  if (b === Infinity) return gammaTail(a, pair(t), side, isPrecise);
  const smaller: DoubleDouble = t > EXACT_PRODUCT_TO ? pair(1 / t) : div(Math.min(t, 1), add(t, 1));
  const larger = sub(1, smaller);
  return betaTail(a, b, t < 1 ? smaller : larger, t < 1 ? larger : smaller, side, isPrecise);
}

/** t·exp(step), which may be out of range. @kernel */
function moved(t: number, step: number): Scaled {
  const growth = Math.abs(step) < 1 ? { mantissa: add(expm1Extended(step), 1), exponent: 0 } : expScaled(step);
  return mulScaled(toScaled(t), growth);
}

/**
 * A step for a distant root, which takes the tail's logarithm to be an exponential in u. That is exact far out in
 * either tail. The slope and curvature are those of the density's logarithm.
 * @kernel
 */
function distantStep(residual: number, rate: number, slope: number, curvature: number): number {
  // Far out the two rates agree but for rounding, and the density's own curvature serves.
  const convexity = Math.abs(slope - rate) > 1e-6 * Math.abs(rate) ? slope - rate : curvature / slope;
  const newton = residual / rate;
  const growth = 1 + convexity * newton;
  return Math.abs(growth - 1) > 1e-3 && growth > 0 && growth < Infinity ? log(growth) / convexity : newton;
}

/** @kernel */
export function iterate(a: number, b: number, p: number, side: number, start: number, isPrecise: boolean): Scaled {
  let below = 0;
  let above = Infinity;
  let t = Math.min(Math.max(start, Number.MIN_VALUE), Number.MAX_VALUE);
  for (let count = 0; count < MAX_STEPS; count++) {
    const tail = onSide(tailAt(a, b, t, side, isPrecise), side);
    const relative = relativeResidual(tail, p);
    const rate = (-side * tail.weight) / tail.ratio.hi;
    const newton = relative === 0 ? 0 : relative / rate;

    const series = seriesStep(a, b, t, newton);
    const { size, slope, curvature } = series;
    const step = size < SERIES_STEP ? series.step : distantStep(logResidual(tail, p, relative), rate, slope, curvature);

    const isPlain = size < SERIES_STEP && t > 1 / EXACT_PRODUCT_TO && t < EXACT_PRODUCT_TO;
    const reached = isPlain ? { mantissa: afterStep(t, step), exponent: 0 } : moved(t, step);
    if (size < FINAL_STEP) return reached;
    const isShort = relative * side < 0;
    if (isShort) below = t;
    else above = t;
    if (t === (isShort ? Number.MAX_VALUE : Number.MIN_VALUE)) return moved(t, step === step ? step : -side * relative);

    let next = Math.min(Math.max(toNumber(reached), Number.MIN_VALUE), Number.MAX_VALUE);
    if (next === t && t < MIN_NORMAL && size < Infinity) return reached;
    if (!(next > below && next < above) || count >= FREE_STEPS) {
      next = below === 0 ? Number.MIN_VALUE : Math.min(Math.sqrt(below) * Math.sqrt(above), Number.MAX_VALUE);
      if (!(next > below && next < above)) return toScaled(t);
    }
    t = next;
  }
  return toScaled(NaN);
}

/** @compact */
function nearlyNormalPoint(a: number, b: number, p: number, side: number): Scaled {
  const size = effectiveSize(a, b);
  const excess = excessAt(normalScore(p, side), size, size / a - size / b);
  const count = toScaled(add(a, excess));
  return b === Infinity ? count : divScaled(count, toScaled(sub(b, excess)));
}

/**
 * The point where the tail on this side is p, for finite a > 0, b > 0 and 0 < p < 1. Its mantissa is NaN if the
 * iteration failed. Beyond the range of doubles it follows the leading term of the tail.
 * @kernel
 */
export function invertTail(a: number, b: number, anyP: number, anySide: number): Scaled {
  const p = Math.min(anyP, 1 - anyP);
  const side = anyP > 0.5 ? -anySide : anySide;
  if (Math.min(a, b) > NORMAL_FROM) return nearlyNormalPoint(a, b, p, side);
  return iterate(a, b, p, side, guessPoint(a, b, p, side), false);
}

/** x = t/(1 + t), from the odds. @kernel */
export function shareOfOdds(t: Scaled): number {
  if (t.exponent === 0) return div(t.mantissa, add(t.mantissa, 1)).hi;
  const size = toNumber(t);
  if (!(size > 1e-40 && size < 1e40)) return Math.min(size, 1);
  const odds = toPair(t);
  return div(odds, add(odds, 1)).hi;
}
