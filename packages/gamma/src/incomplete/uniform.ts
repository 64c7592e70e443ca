/**
 * Temme's uniform expansion, for both laws near the mean when N = ab/(a + b) is large; the gamma law is the limit of
 * large b, with N = a. Write x = p(1 + qu) with p = a/(a + b) and q = 1 - p, and the deviance as Nη²/2. Then
 *
 *   u·du/dη = η(1 + qu)(1 - pu),    upper tail ∝ ∫ exp(-Nη²/2)·(η/u) dη.
 *
 * Integrating the Taylor series of η/u by parts leaves ½erfc(η√(N/2)) and a polynomial in η (Temme, "Special
 * Functions", 1996, 11.2.4 and 11.3.3). That series converges for |η| < 2√π.
 */
import {
  add,
  type DoubleDouble,
  expAtPrecision,
  neg,
  ONE_OVER_SQRT_TWO_PI,
  polynomialAt,
  scale,
  sqrt,
} from '@sf/core/internal';
import { erfcxExtended } from '../errorFunction/tables';
import { erfcxPrecise } from '../promoted/erf';
import { LOWER, type Tail, UPPER } from './tail';

/** For N from here and |u| up to U_TO, which is |η| ≤ 0.41, TERMS terms give 2^-56. */
export const UNIFORM_FROM = 56;
const U_TO = 0.35;
const TERMS = 20;

/** From this N, and within so many deviations of the mean, the polynomial is too small for its rounding to matter. */
const PRECISE_FROM = 1e8;
const PRECISE_DEVIATIONS = 3;

/** Whether the expansion serves a point with Nu = excess. @inline */
export function isUniform(n: number, excess: number, isPrecise: boolean): boolean {
  if (isPrecise) return n >= PRECISE_FROM && Math.abs(excess) < PRECISE_DEVIATIONS * Math.sqrt(n);
  return n >= UNIFORM_FROM && Math.abs(excess) < U_TO * n;
}

/** The Taylor coefficients of u/η and of η/u, and the polynomial's, for the p and N in `last`. */
const uOverEta = /* @__PURE__ */ new Float64Array(TERMS + 1);
const integrand = /* @__PURE__ */ new Float64Array(TERMS + 1);
const coefficients = /* @__PURE__ */ new Float64Array(TERMS + 2);
const last = /* @__PURE__ */ new Float64Array(2).fill(NaN);

/** Solves the equation for u term by term, through the coefficients of (u/η)², and takes the reciprocal. */
function expandIntegrand(p: number): void {
  let [square, squareBefore] = [1, 0];
  uOverEta[0] = integrand[0] = 1;
  for (let m = 1; m <= TERMS; m++) {
    const next = (2 * ((1 - 2 * p) * uOverEta[m - 1] - p * (1 - p) * squareBefore)) / (m + 2);
    squareBefore = square;
    square = next;
    let inner = 0;
    let mixed = 0;
    for (let j = 1; j < m; j++) {
      inner += uOverEta[j] * uOverEta[m - j];
      mixed += uOverEta[j] * integrand[m - j];
    }
    uOverEta[m] = (square - inner) / 2;
    integrand[m] = -mixed - uOverEta[m];
  }
}

/** The tail beyond a point with this deviance, on the side of `excess`. @kernel */
export function uniformTail(p: number, n: number, deviance: DoubleDouble, excess: number, isPrecise: boolean): Tail {
  if (p !== last[0] || n !== last[1]) {
    if (p !== last[0]) expandIntegrand(p);
    const inverse = 1 / n;
    for (let m = TERMS; m > 0; m--) coefficients[m - 1] = integrand[m] + (m + 1) * inverse * coefficients[m + 1];
    last[0] = p;
    last[1] = n;
  }
  const side = excess < 0 ? LOWER : UPPER;
  const z = sqrt(deviance);
  const eta = side * Math.sqrt((2 * deviance.hi) / n);
  const weight = (ONE_OVER_SQRT_TWO_PI * Math.sqrt(n)) / (1 + coefficients[1] / n);
  const correction = side * (weight / n) * polynomialAt(coefficients, 0, TERMS - 1, eta);
  const ratio = add(scale(isPrecise ? erfcxPrecise(z) : erfcxExtended(z), 0.5), correction);
  return { side, log: neg(deviance), factor: expAtPrecision(neg(deviance), isPrecise), ratio, weight };
}
