/**
 * How the terms of a mixture vary with x. That of j is a multiple of Xᵃ⁺ʲYᵇ over the Jacobian, where X is the beta
 * variable and Y is 1 - X. For an infinite b, X is the gamma variable, and exp(-X) stands for Yᵇ.
 */
import { add, div, type DoubleDouble, mul, pair, scale, sub, twoProduct, twoSquare, twoSum } from '@sf/core/internal';

/** The gamma variable, or b times the odds, is unit·x or x²/2. Or else the odds are those of x itself. */
export const LINEAR = 1;
export const QUADRATIC = 2;
export const ODDS = 0;

/** @value */
export interface Family {
  readonly a: number;
  readonly b: number;
  /** Of the Poisson weights. */
  readonly mean: DoubleDouble;
  readonly form: number;
  readonly unit: number;
  /** For the t law, the sign of δ. */
  readonly sign: number;
}

/** X and Y. For a gamma variable Y is 1. @value */
export interface Variable {
  readonly x: DoubleDouble;
  readonly y: DoubleDouble;
}

/** @kernel */
export function variableAt(x: number, law: Family): Variable {
  if (law.form === ODDS) return { x: pair(x), y: twoSum(1, -x) };
  const top = law.form === LINEAR ? twoProduct(x, law.unit) : scale(twoSquare(x), 0.5);
  if (law.b === Infinity) return { x: top, y: pair(1) };
  const total = add(top, law.b);
  return { x: div(top, total), y: div(law.b, total) };
}

/** The derivative in ln x of the logarithm of a term of this shape a + j. @kernel */
export function slopeOf(shape: DoubleDouble, law: Family, at: Variable): DoubleDouble {
  const { x, y } = at;
  if (law.form === ODDS) return sub(sub(shape, 1), div(mul(twoSum(law.b, -1), x), y));
  return sub(scale(law.b === Infinity ? sub(shape, x) : sub(mul(shape, y), mul(x, law.b)), law.form), 1);
}

/**
 * At x·(1 + e), with Q = 1 + q₁e + q₂e², X has grown by the share (g₀e + r₂e²)/Q. The derivative of ln X in e is
 * (g₀ + g₁e)/((1 + e)Q), and that of the logarithm of a term's other factors is -(p₀ + p₁e)/Q - 1/(1 + e).
 * @value
 */
export interface Rates {
  readonly g0: number;
  readonly g1: number;
  readonly r2: number;
  readonly p0: number;
  readonly p1: number;
  readonly q1: number;
  readonly q2: number;
}

/** @inline */
export function ratesAt(x: number, y: number, law: Family): Rates {
  const { b, form } = law;
  if (b === Infinity) return { g0: 1, g1: 0, r2: 0, p0: x, p1: 0, q1: 0, q2: 0 };
  if (form === ODDS) return { g0: 1, g1: -x / y, r2: -x / y, p0: ((b - 1) * x) / y, p1: 0, q1: -x / y, q2: 0 };
  const p0 = form * b * x;
  return { g0: form * y, g1: 0, r2: (form - 1) * y, p0, p1: (form - 1) * p0, q1: form * x, q2: (form - 1) * x };
}

/** About the j of the largest term, where two neighbours are equal. Of alternating terms, about their mean j. @inline */
export function peakOf(x: number, law: Family, isAlternating: boolean): number {
  const product = law.mean.hi * x;
  const half = (law.b === Infinity ? law.a : law.a - product) / 2;
  const root = Math.sqrt(half * half + (law.b === Infinity ? product : product * (law.a + law.b)));
  return isAlternating ? Math.min(0.5 - root - half, 0) : root - half;
}
