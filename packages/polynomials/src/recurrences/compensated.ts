/**
 * Three-term recurrences of moderate degree and size. The plain recurrence only supplies a short head for each term.
 * With short heads for the factors too, what the heads fail the recurrence by is exact, and drives the same recurrence
 * for the tails. That gives some 70 bits in a quarter of the work of double-double arithmetic. The terms Rⱼ are the
 * polynomials times j!, so that no step divides. A result is NaN where it overflows, or is right next to a zero.
 *
 * Each loop takes two steps a turn, so that the two terms need not change places. An odd count of steps starts from R₁,
 * and an even one from R₀, where the weight of the term before is zero.
 */
import {
  add,
  type DoubleDouble,
  type Extended,
  head,
  leadingBit,
  mul,
  mulShort,
  onGrid,
  pair,
  plusTail,
  rounded,
  scale,
  shortHead,
  sub,
  subShort,
  truncate,
  twoSquare,
  twoSum,
  upperHalf,
} from '@sf/core/internal';
import { entry } from '../closedForms/factorial';
import { isDegree, isNumber, LEAST_ARGUMENT, parityOf } from '../degree';
import { FACTORIALS_TO, INVERSE_FACTORIALS } from '../generated/factorial';

/** The tails err by some 2^-22 of what the plain recurrence does, and that may be this share of the result. */
const PLAIN_ERROR_TO = 4e-12;

/** That error may be small by chance, so the last step must not cancel below this share either. */
const CANCELS_TO = 1 / 4096;

/** @inline */
export function suitsCompensated(n: number, x: number): boolean {
  return isDegree(n, FACTORIALS_TO) && isNumber(x) && Math.abs(x) > LEAST_ARGUMENT;
}

/** Up to this size of x, the grid of Laguerre's factors holds the integers. */
const LAGUERRE_TO = 1e7;

/** @inline */
export function suitsLaguerre(n: number, x: number): boolean {
  return suitsCompensated(n, x) && Math.abs(x) < LAGUERRE_TO;
}

/** Next to its least value a parameter makes a step cancel, and the head of a large one is no longer whole. @inline */
export function isUsualParameter(parameter: number, least: number): boolean {
  return isNumber(parameter) && parameter >= least + 1 / 16 && parameter < 1000;
}

/** A term as the plain recurrence has it, and in full with a short head. @value */
export interface Term {
  readonly plain: number;
  readonly value: DoubleDouble;
  /** What its step subtracted. */
  readonly subtrahend: number;
}

/** @inline */
export function termOf(x: Extended): Term {
  const plain = plusTail(head(x), x);
  const hi = upperHalf(plain);
  return { plain, value: { hi, lo: plusTail(head(x) - hi, x) }, subtrahend: 0 };
}

/** @inline */
function unit(): Term {
  return { plain: 1, value: pair(1), subtrahend: 0 };
}

/** The term to start from: R₁ for a parity of 1, and otherwise R₀ = 1. @inline */
function startOf(parity: number, second: DoubleDouble): Term {
  return termOf({ hi: parity * second.hi + (1 - parity), lo: parity * second.lo });
}

/** a·current - b·previous, where a and b have short heads. @inline */
function step(a: DoubleDouble, current: Term, b: Extended, previous: Term): Term {
  const subtrahend = plusTail(head(b), b) * previous.plain;
  const plain = rounded(a) * current.plain - subtrahend;
  const second = typeof b === 'number' ? mulShort(previous.value, b) : mulShort(b, previous.value);
  return { plain, value: subShort(mulShort(a, current.value), second, plain), subtrahend };
}

/** NaN where the plain recurrence has lost so many digits that the tails may have lost some too. @inline */
function settled({ plain, value, subtrahend }: Term): DoubleDouble {
  const hi = upperHalf(plain);
  const size = Math.abs(plain);
  const isClear = Math.abs(hi - plain + value.lo) < PLAIN_ERROR_TO * size && CANCELS_TO * Math.abs(subtrahend) < size;
  return { hi: isClear ? hi : NaN, lo: value.lo };
}

/** R/n!. @inline */
export function normalized(term: Term, n: number): DoubleDouble {
  return mulShort(settled(term), entry(INVERSE_FACTORIALS, truncate(n)));
}

/** The grid on which numbers up to this size have heads of 26 bits. @inline */
function gridFor(size: number): number {
  return leadingBit(size) / 33554432;
}

/** constant + k·slope, where the heads are on one grid. @inline */
function linear(constant: DoubleDouble, slope: DoubleDouble, k: number): DoubleDouble {
  return { hi: constant.hi + k * slope.hi, lo: constant.lo + k * slope.lo };
}

/** Hⱼ₊₁ = 2x·Hⱼ - 2j·Hⱼ₋₁. @kernel */
export function usualHermite(n: number, x: number): number {
  const factor = shortHead(2 * x);
  let lower = unit();
  let upper = startOf(parityOf(n), factor);
  for (let j = parityOf(n); j < n; j += 2) {
    lower = step(factor, upper, 2 * j, lower);
    upper = step(factor, lower, 2 * j + 2, upper);
  }
  return rounded(settled(upper));
}

/**
 * The derivatives of Lₙ^(α), from the highest down: Rⱼ = j!·Lⱼ^(α + n - j) obeys
 * Rⱼ₊₁ = (α + n - j - x)·Rⱼ - jx·Rⱼ₋₁, which is Laguerre's equation (DLMF 18.8.1).
 * @kernel
 */
export function usualLaguerre(n: number, alpha: number, x: number): number {
  const difference = twoSum(alpha, -x);
  const constant = onGrid(difference, gridFor(Math.abs(difference.hi) + n));
  const slope = onGrid(x, gridFor(n * Math.abs(x)));
  const top = constant.hi + n;
  let lower = unit();
  let upper = startOf(parityOf(n), { hi: top, lo: constant.lo });
  for (let j = parityOf(n); j < n; j += 2) {
    lower = step({ hi: top - j, lo: constant.lo }, upper, mulShort(slope, j), lower);
    upper = step({ hi: top - (j + 1), lo: constant.lo }, lower, mulShort(slope, j + 1), upper);
  }
  return rounded(normalized(upper, n));
}

/** On this grid the head of j·(2λ - 1 + j) is exact. */
const PARAMETER_GRID = 1 / 17179869184;

/** j·(shift + j), with a short head. @inline */
function gegenbauerWeight(shift: DoubleDouble, j: number): DoubleDouble {
  return shortHead(mulShort({ hi: shift.hi + j, lo: shift.lo }, j));
}

/** Rⱼ = j!·Cⱼ obeys Rⱼ₊₁ = 2(λ + j)x·Rⱼ - j(2λ - 1 + j)·Rⱼ₋₁. @kernel */
export function usualGegenbauer(n: number, lambda: Extended, x: number): DoubleDouble {
  const size = Math.abs(head(lambda)) + n;
  const grid = gridFor(2 * size * Math.abs(x));
  const slope = onGrid(2 * x, grid);
  const start = mulShort(shortHead(lambda), shortHead(2 * x));
  const parameter = onGrid(scale(pair(lambda), 2), PARAMETER_GRID);
  const constant = onGrid(start, grid);
  const shift: DoubleDouble = { hi: parameter.hi - 1, lo: parameter.lo };
  let lower = unit();
  let upper = startOf(parityOf(n), start);
  for (let j = parityOf(n); j < n; j += 2) {
    lower = step(linear(constant, slope, j), upper, gegenbauerWeight(shift, j), lower);
    upper = step(linear(constant, slope, j + 1), lower, gegenbauerWeight(shift, j + 1), upper);
  }
  return normalized(upper, n);
}

/** x with a head so short that its products with 2l + 1 are short too. @inline */
export function legendreArgument(x: Extended): DoubleDouble {
  return onGrid(x, gridFor(128 * Math.abs(head(x))));
}

/** Rₗ₊₁ = (2l + 1)x·Rₗ - (l² - m²)·Rₗ₋₁, which (l - m)! times a Legendre function obeys (DLMF 14.10.3). @inline */
export function legendreTerm(l: number, m: number, x: DoubleDouble, current: Term, previous: Term): Term {
  return step(mulShort(x, 2 * l + 1), current, (l - m) * (l + m), previous);
}

/** Rₙ of that recurrence, from Rₗ₋₁ and Rₗ for l = `from`, of the parity of n. x is a `legendreArgument`. @kernel */
export function usualLegendre(n: number, m: number, x: DoubleDouble, from: number, before: Term, start: Term): Term {
  let lower = before;
  let upper = start;
  for (let l = from; l < n; l += 2) {
    lower = legendreTerm(l, m, x, upper, lower);
    upper = legendreTerm(l + 1, m, x, lower, upper);
  }
  return upper;
}

/** Rₙ from Rₘ = 1: the polynomial part of (n - m)!·Pₙᵐ(x)/(2m - 1)!!. @inline */
export function usualColumn(n: number, m: number, x: DoubleDouble): Term {
  const parity = parityOf(n - m);
  return usualLegendre(n, m, x, m + parity, unit(), startOf(parity, mulShort(x, 2 * m + 1)));
}

/** j·(constant + k·slope). On a fine grid its head is exact, and is shortened afterwards. @inline */
function jacobiWeight(constant: DoubleDouble, slope: DoubleDouble, j: number, k: number): DoubleDouble {
  return shortHead(mulShort(linear(constant, slope, k), j));
}

/** The recurrence of `jacobi.ts`, for the parameters α + raise and β + raise. @kernel */
export function usualJacobi(n: number, alpha: number, beta: number, x: number, raise: number): DoubleDouble {
  const top = n + raise;
  const sum = twoSum(alpha, beta);
  const centre = scale(add(sub(alpha, beta), mul(sum, x)), 0.5);
  const grid = gridFor(Math.abs(centre.hi) + top * Math.abs(x));
  const constant = onGrid(centre, grid);
  const slope = onGrid(x, grid);
  const quarter = shortHead(scale(sub(1, twoSquare(x)), 0.25));
  const least = mulShort(quarter, shortHead(add(sum, top + 1)));
  const fineGrid = gridFor(Math.abs(least.hi) + top * Math.abs(quarter.hi)) / 524288;
  const weightConstant = onGrid(least, fineGrid);
  const weightSlope = onGrid(quarter, fineGrid);
  let lower = unit();
  let upper = startOf(parityOf(n), linear(constant, slope, top));
  for (let j = parityOf(n); j < n; j += 2) {
    const k = top - j;
    lower = step(linear(constant, slope, k), upper, jacobiWeight(weightConstant, weightSlope, j, k), lower);
    upper = step(linear(constant, slope, k - 1), lower, jacobiWeight(weightConstant, weightSlope, j + 1, k - 1), upper);
  }
  return normalized(upper, n);
}
