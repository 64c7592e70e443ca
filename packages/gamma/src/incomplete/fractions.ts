/**
 * A tail over its prefix, by Nörlund's continued fraction 1/(β₀ + α₁/(β₁ + α₂/(β₂ + …))) for ₂F₁(1 - b, 1; a + 1; -x/y),
 * which is the factor in DLMF 8.17.9. The fraction is that of DLMF §15.7, at a first parameter of 0:
 *
 *   βₘ = λ + x + m(1 + x),   αₘ = m(b - m)x,   where λ = a - (a + b)x ≥ 0 is the distance from the mean.
 *
 * At x = 1 it is Legendre's fraction for Γ(b, z) with λ = z - b (DLMF 8.9.2, contracted).
 *
 * A forward pass sums the differences of the even convergents, -α₁…αₘ₋₁βₘ/(Bₘ₋₂Bₘ) with the denominators B. Next to the
 * mean the first differences are large. So the convergent after the last large one is worked out apart, with
 * its rounding errors, and only the small rest is summed in double precision.
 */
import {
  divExtended,
  divShort,
  type DoubleDouble,
  fastTwoSum,
  highWord,
  mulSafe,
  onGrid,
  pair,
  scale,
  twoTo,
  upperHalf,
} from '@sf/core/internal';

/** Shares of a lower bound on the result: a difference that is large, and one that is negligible. */
const LARGE = 1 / 14;
const NEGLIGIBLE = 4e-17;

/** The slowest case, next to λ = 1 with x = 1, takes about a hundred levels. */
const MAX_LEVELS = 200;

/** A large difference needs λ < 100 and |bx| < 300. So on this grid the heads of α and β have at most 26 bits. */
const GRID = 1 / 4096;

/** A power of two near 1/β. Scaling the β by it, and the α by its square, keeps the denominators in range. @inline */
function unitFor(beta: number): number {
  return twoTo(Math.max(1023 - (highWord(beta + 32) >> 20), -1022));
}

/**
 * The convergent of this many levels, by the backward recurrence uₘ₋₁ = βₘ₋₁uₘ + αₘuₘ₊₁. All heads are short, so what they
 * fail the recurrence by is exact, and drives the same recurrence for the tails.
 * @kernel
 */
function convergent(levels: number, b: number, x: DoubleDouble, firstBeta: DoubleDouble): DoubleDouble {
  const beta0 = onGrid(firstBeta, GRID);
  const bx = onGrid(mulSafe(b, x), GRID);
  const step = onGrid(x, GRID);
  let [plain, plainAbove] = [1, 0];
  let u = pair(1);
  let above = pair(0);
  for (let m = levels | 0; m >= 0; m--) {
    const betaHead = beta0.hi + m * (1 + step.hi);
    const betaTail = beta0.lo + m * step.lo;
    const alphaHead = (m + 1) * (bx.hi - (m + 1) * step.hi);
    const alphaTail = (m + 1) * (bx.lo - (m + 1) * step.lo);
    const beta = betaHead + betaTail;
    const alpha = alphaHead + alphaTail;
    const estimate = beta * plain + alpha * plainAbove;
    const hi = upperHalf(estimate);
    const residual = betaHead * u.hi - hi + alphaHead * above.hi + (betaTail * u.hi + alphaTail * above.hi);
    const lo = beta * u.lo + (alpha * above.lo + residual);
    plainAbove = plain;
    plain = estimate;
    above = u;
    u = { hi, lo };
  }
  return divShort(above, u);
}

/**
 * I_x(a, b) over its prefix, given β₀, for a ≥ 1. It may err by 2^-55 of `slack` besides, and is NaN at its bound.
 * @param fineness Scales its errors down, by up to 2^-11 for shapes below 128.
 * @kernel
 */
export function tailFraction(
  b: number,
  x: DoubleDouble,
  firstBeta: DoubleDouble,
  slack: number,
  fineness = 1,
): DoubleDouble {
  const unit = unitFor(firstBeta.hi);
  const size = ((1 / (firstBeta.hi + 5) + slack) * fineness) / unit;
  const step = x.hi * unit;
  const bx = b * x.hi * unit;
  let largeLevels = 0;
  let rest = 0;
  let beta = firstBeta.hi * unit;
  let [before, denominator] = [1, beta];
  let product = 1;
  let m = 0;
  do {
    const odd = (bx - (m + 1) * step) * ((m + 1) * unit);
    m += 2;
    const even = (bx - m * step) * (m * unit);
    beta += unit + step;
    before = beta * denominator + odd * before;
    beta += unit + step;
    const next = beta * before + even * denominator;
    product *= odd;
    const difference = (product * beta) / (denominator * next);
    product *= even;
    denominator = next;
    const isLarge = Math.abs(difference) > LARGE * size;
    largeLevels = isLarge ? m : largeLevels;
    rest = isLarge ? 0 : rest - difference;
  } while (Math.abs(product) > NEGLIGIBLE * size * denominator * before && m < MAX_LEVELS);
  const lead =
    largeLevels > 0 ? convergent(largeLevels, b, x, firstBeta) : scale(divExtended(1, scale(firstBeta, unit)), unit);
  return fastTwoSum(lead.hi, lead.lo + (m < MAX_LEVELS ? rest * unit : NaN));
}

/** Γ(a, z)/(zᵃe⁻ᶻ) for a ≤ z, given z - a + 1. @inline */
export function gammaFraction(a: number, firstBeta: number, slack: number): number {
  return tailFraction(a, pair(1), pair(firstBeta), slack).hi;
}
