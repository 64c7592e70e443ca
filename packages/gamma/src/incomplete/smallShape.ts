/**
 * Both tails for a < 1 and small x, where the upper tail may be as small as a (DLMF 8.17.7, and 8.7.1 in the limit):
 *
 *   lower = exp(L)·(1 + aΣ),   upper = -expm1(L) - exp(L)·aΣ,   L = ln(xᵃ/(a·B(a, b))),   Σ = Σ (1 - b)ₖxᵏ/(k!(a + k)).
 */
import {
  add,
  div,
  type DoubleDouble,
  expAtPrecision,
  expm1AtPrecision,
  holds,
  log1pExtended,
  logAtPrecision,
  mul,
  neg,
  newMemo,
  pair,
  recall,
  remember,
  sub,
  twoSum,
} from '@sf/core/internal';
import { logGammaSmallDelta } from '../logGamma/difference';
import { logGammaTable } from '../logGamma/logGamma';
import { logGamma1pPrecise } from '../precise/logGamma';
import { LOWER, plainTail, type Tail, UPPER } from './tail';

/** The two terms of the upper tail cancel by up to four bits where bx is this large. */
export const SMALL_SHAPE_TO = 1.25;

/** Terms below these are summed in double precision. */
const PLAIN_BELOW = 1 / 16;
const PRECISE_PLAIN_BELOW = 1e-7;

/** For b ≤ 1 and a above this share of it, the upper tail is large beside the errors of the table of ln Γ. */
const COMPARABLE_FROM = 1 / 4;

/** ln Γ(b + a) - ln Γ(b), from the values at 1 + b + a and 1 + b. @kernel */
function comparableDelta(b: number, a: number): DoubleDouble {
  return sub(sub(logGammaTable(twoSum(a, b), 1), logGammaTable(b, 1)), log1pExtended(div(a, b)));
}

/** -ln(a·B(a, b)), or -ln Γ(1 + a) for an infinite b, with an error in proportion to the upper tail. @kernel */
export function logScale(a: number, b: number, isPrecise: boolean): DoubleDouble {
  const own = isPrecise ? logGamma1pPrecise(a) : logGammaTable(a, 1);
  if (b === Infinity) return neg(own);
  const isComparable = !isPrecise && b <= 1 && a >= COMPARABLE_FROM * b;
  return sub(isComparable ? comparableDelta(b, a) : logGammaSmallDelta(b, a, isPrecise), own);
}

const lastScale = /* @__PURE__ */ newMemo();

/** @inline */
function rememberedLogScale(a: number, b: number): DoubleDouble {
  return holds(lastScale, a, b) ? recall(lastScale) : remember(lastScale, a, b, logScale(a, b, false));
}

/**
 * The smaller tail, for x ≤ ½ and z = bx < SMALL_SHAPE_TO. The gamma law has an infinite b, and z = x.
 * @kernel
 */
export function smallShapeTail(a: number, b: number, x: DoubleDouble, z: DoubleDouble, isPrecise: boolean): Tail {
  const scale = isPrecise ? logScale(a, b, true) : rememberedLogScale(a, b);
  return smallShapeSeries(a, x, b === Infinity ? pair(0) : x, z, scale, isPrecise);
}

/** The same, given `logScale`. The step is x, or 0 for the gamma law. @kernel */
export function smallShapeSeries(
  a: number,
  x: DoubleDouble,
  step: DoubleDouble,
  z: DoubleDouble,
  scale: DoubleDouble,
  isPrecise: boolean,
): Tail {
  const plainBelow = isPrecise ? PRECISE_PLAIN_BELOW : PLAIN_BELOW;
  let k = 1;
  let term = sub(step, z);
  let sum = pair(0);
  // The terms by themselves add up to yᵇ⁻¹, which the weight needs.
  let power = 1;
  for (; Math.abs(term.hi) > plainBelow; k++) {
    sum = add(sum, div(term, add(a, k)));
    power += term.hi;
    term = div(mul(term, sub(mul(step, k + 1), z)), k + 1);
  }
  let rest = 0;
  // Each term is at most 0.63 of the one before.
  for (let small = term.hi; Math.abs(small) > 1e-17 * plainBelow; k++) {
    rest += small / (a + k);
    power += small;
    small *= step.hi - z.hi / (k + 1);
  }
  const series = mul(add(sum, rest), a);
  const weight = a * power * (1 - step.hi);

  const log = add(mul(logAtPrecision(x, isPrecise), a), scale);

  const growth = expm1AtPrecision(log, isPrecise);
  const upper = neg(add(growth, mul(add(growth, 1), series)));
  if (upper.hi < 0.5) return plainTail(UPPER, upper, weight * (1 + growth.hi));
  return { side: LOWER, log, factor: expAtPrecision(log, isPrecise), ratio: add(series, 1), weight };
}
