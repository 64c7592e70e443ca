/**
 * Jacobi's functions by Gauss's transformation (DLMF 22.7(i)). The arithmetic-geometric mean M of 1 and k′ descends
 * to modulus 0, where the functions are the sine and cosine of the phase M·u. Backward recurrences then return to k.
 */
import {
  add,
  div,
  type DoubleDouble,
  fastTwoSum,
  holds,
  mul,
  newMemo,
  pair,
  recall,
  remember,
  type SinCos,
  sqr,
  sqrt,
  twoProduct,
  twoSquare,
} from '@sf/core/internal';

/** Below this modulus the functions are circular to 2^-59, and one more term gives the mean to every bit. */
const CIRCULAR_BELOW = 2e-9;

/** The modulus next to 1 needs nine levels. */
const MAX_LEVELS = 12;
const ROW = 5;

/** From the latest iteration: aₙ and bₙ as head and tail, and (aₙ² - bₙ²)/4, a level a row. */
const MEANS = /* @__PURE__ */ new Float64Array(ROW * MAX_LEVELS);
const lastMean = /* @__PURE__ */ newMemo();
let lastLevels = 0;

/** @value */
export interface Agm {
  readonly mean: DoubleDouble;
  readonly levels: number;
}

/** @value */
export interface Triple {
  readonly sn: DoubleDouble;
  readonly cn: DoubleDouble;
  readonly dn: DoubleDouble;
}

/** @inline */
function meanAt(at: number): DoubleDouble {
  return { hi: MEANS[at], lo: MEANS[at + 1] };
}

/**
 * The mean from k′² > 0. It leaves MEANS for `recurSn` and `recurTriple`, which must run before it is called with
 * another modulus. The heads are the plain iteration, and the tails follow without holding it up, so a tail may reach a
 * few ulps of its head.
 * @kernel
 */
export function iterateAgm(complementSquared: DoubleDouble): Agm {
  if (holds(lastMean, complementSquared.hi, complementSquared.lo))
    return { mean: recall(lastMean), levels: lastLevels };
  let a = pair(1);
  let square = complementSquared;
  for (let levels = 1; ; levels++) {
    const root = Math.sqrt(square.hi);
    const back = twoSquare(root);
    const b = { hi: root, lo: (square.hi - back.hi - back.lo + square.lo) * (0.5 / root) };
    const c = 0.5 * (a.hi - b.hi + (a.lo - b.lo));
    const sum = fastTwoSum(a.hi, b.hi);
    const mean = { hi: 0.5 * sum.hi, lo: 0.5 * (sum.lo + a.lo + b.lo) };
    const row = ROW * (levels - 1);
    MEANS[row] = a.hi;
    MEANS[row + 1] = a.lo;
    MEANS[row + 2] = b.hi;
    MEANS[row + 3] = b.lo;
    MEANS[row + 4] = c * (mean.hi + mean.lo);
    if (a.hi - b.hi < CIRCULAR_BELOW * sum.hi || levels === MAX_LEVELS) {
      const limit: DoubleDouble = { hi: mean.hi, lo: mean.lo - c * c * (0.25 / mean.hi) };
      lastLevels = levels;
      return { mean: remember(lastMean, complementSquared.hi, complementSquared.lo, limit), levels };
    }
    const product = twoProduct(a.hi, b.hi);
    square = { hi: product.hi, lo: product.lo + a.hi * b.lo + a.lo * b.hi };
    a = mean;
  }
}

/** sn alone. yₙ = aₙ/snₙ obeys yₙ = yₙ₊₁ + (aₙ² - bₙ²)/(4yₙ₊₁), which damps errors, so doubles suffice. @kernel */
export function recurSn(agm: Agm, sin: DoubleDouble): number {
  const top = div(agm.mean, sin);
  const last = (agm.levels | 0) - 1;
  // The steps are smaller than y, so they need not wait for its tail.
  const start = (agm.mean.hi + agm.mean.lo) / sin.hi;
  let rest = (MEANS[ROW * last + 4] / agm.mean.hi) * sin.hi;
  for (let level = last - 1; level >= 0; level--) rest += MEANS[ROW * level + 4] / (start + rest);
  return Math.max(-1, Math.min(1, 1 / (top.hi + (top.lo + rest))));
}

/**
 * All three, by Bulirsch's recurrence (Numer. Math. 7, 1965). With wₙ = aₙ·csₙ and t = wₙ₊₁²/aₙ₊₁, wₙ = wₙ₊₁·dnₙ₊₁ and
 * dnₙ = (bₙ + t)/(aₙ + t). Nothing cancels, but next to k = 1 each level doubles an error, hence double-double.
 * @kernel
 */
export function recurTriple(agm: Agm, phase: SinCos): Triple {
  let above = agm.mean;
  let w = mul(above, div(phase.cos, phase.sin));
  let dn = pair(1);
  for (let level = (agm.levels | 0) - 1; level >= 0; level--) {
    const t = div(sqr(w), above);
    above = meanAt(ROW * level);
    w = mul(w, dn);
    dn = div(add(meanAt(ROW * level + 2), t), add(above, t));
  }
  const sn = div(phase.sin.hi < 0 ? -1 : 1, sqrt(add(sqr(w), 1)));
  return { sn, cn: mul(w, sn), dn };
}
