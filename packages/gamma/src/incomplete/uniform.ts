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
import { ETA_OVER_U } from '../generated/uniform';
import { erfcxPrecise } from '../precise/erf';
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

/** Of the polynomial: its value from some power on, and the coefficients of that power and the next. @value */
interface PartialSum {
  readonly value: number;
  readonly coefficient: number;
  readonly next: number;
}

/** From the power m - 1 on, where the Taylor coefficient of ηᵐ starts at `start` in its table. @inline */
function byParts(m: number, start: number, skew: number, inverse: number, eta: number): PartialSum {
  const even = polynomialAt(ETA_OVER_U, start, m >> 1, skew * skew);
  const taylor = m & 1 ? skew * even : even;
  if (m === TERMS) return { value: taylor, coefficient: taylor, next: 0 };
  const above = byParts(m + 1, start + (m >> 1) + 1, skew, inverse, eta);
  const coefficient = taylor + (m + 1) * inverse * above.next;
  return { value: coefficient + eta * above.value, coefficient, next: above.coefficient };
}

/** The tail beyond a point with this deviance, on the side of `excess`. `skew` is q - p. @inline @large */
export function uniformTail(skew: number, n: number, deviance: DoubleDouble, excess: number, isPrecise: boolean): Tail {
  const side = excess < 0 ? LOWER : UPPER;
  const z = sqrt(deviance);
  const inverse = 1 / n;
  const { value, next } = byParts(1, 0, skew, inverse, side * Math.sqrt(2 * deviance.hi * inverse));
  const weight = (ONE_OVER_SQRT_TWO_PI * Math.sqrt(n)) / (1 + next * inverse);
  const ratio = add(scale(isPrecise ? erfcxPrecise(z) : erfcxExtended(z), 0.5), side * (weight / n) * value);
  return { side, log: neg(deviance), factor: expAtPrecision(neg(deviance), isPrecise), ratio, weight };
}
