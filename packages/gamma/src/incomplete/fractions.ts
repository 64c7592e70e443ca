/**
 * A tail over its prefix, by a series or a continued fraction 1/(β₀ + α₁/(β₁ + α₂/(β₂ + …))).
 *
 * A forward pass sums the differences of a fraction's convergents, from the product of the α and the denominators.
 * Next to the mean those differences are large and cancel, so a backward pass over the same levels, which damps
 * rounding errors, gives the value. Each function takes the distance from the mean, λ = a - (a + b)x, ready made. Each
 * may stop once the error is 2^-54 of the result plus `slack`, and gives NaN at its bound.
 */
import { highWord, twoTo } from '@sf/core/internal';

const TOLERANCE = 5.6e-17;

/** The slowest case, next to bx = 1, takes about a hundred levels. */
const MAX_LEVELS = 200;

/** A power of two near 1/β. Scaling the β by it, and the α by its square, keeps the denominators in range. @inline */
function unitFor(beta: number): number {
  return twoTo(Math.max(1023 - (highWord(beta + 32) >> 20), -1022));
}

/** Whether the forward sum will do: its terms add up to little more than itself, or it need not be precise. @inline */
function isWellConditioned(sum: number, first: number, levels: number, slack: number): boolean {
  return (first < 1.25 * sum && levels < 24) || first < slack;
}

/** Above this shape the series is geometric, and products of its denominators could overflow. */
const GEOMETRIC_FROM = 1e100;

/** P(a, x) over its prefix: Σ xᵏ/(a)ₖ₊₁ (DLMF 8.7.1), four terms a turn, with a compensated sum. @kernel */
export function gammaSeries(a: number, x: number, slack: number): number {
  if (a > GEOMETRIC_FROM) return 1 / (a - x);
  let term = 1;
  let sum = 1;
  let compensation = 0;
  const square = x * x;
  for (let k = 1; term > TOLERANCE * (sum + slack); k += 4) {
    if (k > MAX_LEVELS) return NaN;
    const second = a + (k + 1);
    const fourth = a + (k + 3);
    const early = x / ((a + k) * second);
    const late = square / ((a + (k + 2)) * fourth);
    const block = term * (early * (second + x + late * (fourth + x)));
    term *= early * x * late;
    const next = sum + block;
    compensation += block - (next - sum);
    sum = next;
  }
  return (sum + compensation) / a;
}

/** Γ(a, x)/(xᵃe⁻ˣ) for a ≤ x, by Legendre's fraction: βₘ = x - a + 1 + 2m, αₘ = m(a - m) (DLMF 8.9.2, contracted). @kernel */
export function gammaFraction(a: number, firstBeta: number, slack: number): number {
  const unit = unitFor(firstBeta);
  const allowed = (TOLERANCE * (1 / (firstBeta + 5) + slack)) / unit;
  const first = 1 / (firstBeta * unit);
  let levels = 0;
  let rest = 0;
  for (
    let before = 1, denominator = firstBeta * unit, product = 1;
    Math.abs(product) > allowed * denominator * before;
  ) {
    if (++levels > MAX_LEVELS) return NaN;
    const alpha = (a - levels) * unit * (levels * unit);
    const next = (firstBeta + 2 * levels) * unit * denominator + alpha * before;
    before = denominator;
    denominator = next;
    product *= -alpha;
    rest += product / (denominator * before);
  }
  if (isWellConditioned(first + rest, first, levels, slack / unit)) return (first + rest) * unit;
  let lower = 1;
  let upper = (firstBeta + 2 * levels) * unit;
  for (let m = levels; m > 0; m--) {
    const next = (firstBeta + 2 * (m - 1)) * unit * upper + (a - m) * unit * (m * unit) * lower;
    lower = upper;
    upper = next;
  }
  return (lower / upper) * unit;
}

/** Above this, the terms of the beta fraction no longer depend on a parameter. */
const PARAMETER_CAP = 1e280;

/** αₘ₊₁ and βₘ, in turn. */
const terms = /* @__PURE__ */ new Float64Array(2 * MAX_LEVELS + 2);

/**
 * I_x(a, b) over its prefix, for a ≥ 1 and λ ≥ 0, by the even part of DLMF 8.17.22 (DiDonato and Morris, ACM TOMS 18):
 *
 *   αₘ = (a + m - 1)(a + b + m - 1)·m(b - m)·x²/(a + 2m - 1)²,
 *   βₘ = m + m(b - m)x/(a + 2m - 1) + (a + m)(λ + 1 + m(1 + y))/(a + 2m + 1).
 *
 * @kernel
 */
export function betaFraction(
  anyA: number,
  b: number,
  x: number,
  y: number,
  lambdaPlusOne: number,
  slack: number,
): number {
  const a = Math.min(anyA, PARAMETER_CAP);
  const bx = Math.min(b * x, PARAMETER_CAP);
  const unit = unitFor(lambdaPlusOne);
  const allowed = (TOLERANCE * (1 / (lambdaPlusOne + 5) + slack)) / unit;
  let inverse = 1 / (a + 1);
  let quotient = a / (a + 1);
  let beta = quotient * (lambdaPlusOne * unit);
  const first = 1 / beta;
  let levels = 0;
  let rest = 0;
  for (let before = 1, denominator = beta, product = 1; Math.abs(product) > allowed * denominator * before;) {
    const m = ++levels;
    if (m > MAX_LEVELS) return NaN;
    const mbx = m * (bx - m * x) * unit;
    const alpha = quotient * (quotient * x + bx * inverse) * (mbx * unit);
    terms[2 * m - 2] = alpha;
    terms[2 * m - 1] = beta;
    const lead = m * unit + mbx * inverse;
    inverse = 1 / (a + (2 * m + 1));
    quotient = (a + m) * inverse;
    beta = lead + quotient * ((lambdaPlusOne + m * (1 + y)) * unit);
    const next = beta * denominator + alpha * before;
    before = denominator;
    denominator = next;
    product *= -alpha;
    rest += product / (denominator * before);
  }
  if (isWellConditioned(first + rest, first, levels, slack / unit)) return (first + rest) * unit;
  let lower = 1;
  let upper = beta;
  for (let i = 2 * levels; i > 0; i -= 2) {
    const next = terms[i - 1] * upper + terms[i - 2] * lower;
    lower = upper;
    upper = next;
  }
  return (lower / upper) * unit;
}
