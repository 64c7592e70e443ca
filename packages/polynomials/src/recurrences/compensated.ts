/**
 * Three-term recurrences of moderate degree and size. The plain recurrence only supplies a short head for each term.
 * With short heads for the factors too, what the heads fail the recurrence by is exact, and drives the same recurrence
 * for the tails. That gives some 70 bits in a quarter of the work of double-double arithmetic.
 */
import {
  add,
  type DoubleDouble,
  type Extended,
  head,
  leadingBit,
  mul,
  onGrid,
  pair,
  scale,
  shortHead,
  twoSum,
  upperHalf,
} from '@sf/core/internal';
import { inverseFactorial } from '../closedForms/factorial';
import { isDegree } from '../degree';

const MAX_DEGREE = 100;

/** Above this size of x, no tail underflows. */
const LEAST = 1e-100;

/** Whether this may serve. It gives NaN where it overflows. @inline */
export function suitsCompensated(n: number, x: number): boolean {
  return isDegree(n, MAX_DEGREE) && Number.isFinite(x) && Math.abs(x) > LEAST;
}

/** Next to its least value a parameter makes the first steps cancel, and the head of a large one is no longer whole. @inline */
export function isUsualParameter(parameter: number, least: number): boolean {
  return Number.isFinite(parameter) && parameter >= least + 1 / 16 && parameter < 1000;
}

/** A grid on which the heads of constant + slope·j have 26 bits for a share of 2^-25, for j up to n. @inline */
function gridFor(constant: Extended, slope: number, n: number, share: number): number {
  return leadingBit(Math.abs(head(constant)) + n * Math.abs(slope)) * share;
}

/**
 * Rₙ, where Rⱼ₊₁ = (a + aSlope·j)·Rⱼ - j·(b + bSlope·j)·Rⱼ₋₁, from R₀ and R₁. bSlope is 0 or 1.
 * @kernel
 */
export function recurCompensated(
  n: number,
  first: DoubleDouble,
  second: DoubleDouble,
  a: DoubleDouble,
  aSlope: number,
  b: DoubleDouble,
  bSlope: number,
): DoubleDouble {
  const aGrid = gridFor(a, aSlope, n, 1 / 33554432);
  const aStep = onGrid(aSlope, aGrid);
  const bParts = onGrid(b, gridFor(b, 1, n, 1 / 262144));
  let factor = onGrid(a, aGrid);
  let [plain, plainBefore] = [second.hi, first.hi];
  let current = shortHead(second);
  let previous = shortHead(first);
  for (let j = 1; j < n; j++) {
    factor = { hi: factor.hi + aStep.hi, lo: factor.lo + aStep.lo };
    const weight: DoubleDouble = { hi: j * (bParts.hi + bSlope * j), lo: j * bParts.lo };
    const wholeFactor = factor.hi + factor.lo;
    const wholeWeight = weight.hi + weight.lo;
    const estimate = wholeFactor * plain - wholeWeight * plainBefore;
    const hi = upperHalf(estimate);
    const heads = twoSum(factor.hi * current.hi, -weight.hi * previous.hi);
    const residual = heads.hi - hi + heads.lo + (factor.lo * current.hi - weight.lo * previous.hi);
    const lo = wholeFactor * current.lo + (residual - wholeWeight * previous.lo);
    plainBefore = plain;
    plain = estimate;
    previous = current;
    current = { hi, lo };
  }
  return n === 0 ? first : twoSum(current.hi, current.lo);
}

/** Rₙ/n!. @inline */
export function normalized(term: DoubleDouble, n: number): number {
  return mul(term, inverseFactorial(n).mantissa).hi;
}

/** Gegenbauer's polynomial, for λ of moderate size. Rⱼ = j!·Cⱼ obeys Rⱼ₊₁ = 2(λ + j)x·Rⱼ - j(2λ - 1 + j)·Rⱼ₋₁. @kernel */
export function usualGegenbauer(n: number, lambda: DoubleDouble, x: number): DoubleDouble {
  const a = mul(lambda, 2 * x);
  const term = recurCompensated(n, pair(1), a, a, 2 * x, add(scale(lambda, 2), -1), 1);
  return mul(term, inverseFactorial(n).mantissa);
}
