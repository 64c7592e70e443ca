/**
 * The Taylor series of a mixture's density at x·(1 + e). Where X becomes X·(1 + r), the term of j changes as that of any m
 * does, times (1 + r)ʲ⁻ᵐ. So the density changes as that one term does, times the series in r whose coefficients are the
 * factorial moments of j - m. With m at the largest term, neither factor is far from 1 where the density is not.
 */
import { add, type DoubleDouble, mul } from '@sf/core/internal';
import { DEGREE } from '../taylor/row';
import { HEIGHTS } from './recurrence';
import type { Rates } from './variable';

const LENGTH = DEGREE + 1;
const newSeries = (): Float64Array => new Float64Array(LENGTH);

/** Room for the work of one call. The moments have tails only where the terms alternate. */
const MOMENTS = /* @__PURE__ */ newSeries();
const MOMENT_TAILS = /* @__PURE__ */ newSeries();
const LOG_RATE = /* @__PURE__ */ newSeries();
const TERM = /* @__PURE__ */ newSeries();
const RESULT = /* @__PURE__ */ newSeries();

export function clearMoments(): void {
  MOMENTS.fill(0);
  MOMENT_TAILS.fill(0);
}

/** Adds the moments of so many terms of the last sum, each times a factor. The first term has j - m = offset. @kernel */
export function addMoments(count: number, offset: number, factor: number): number {
  for (let i = 0; i < count; i++) {
    let product = HEIGHTS[2 * i] * factor;
    for (let k = 0; k < DEGREE; k++) MOMENTS[k + 1] += product *= offset + i - k;
  }
  return count;
}

/** The same in double-double, for moments that will cancel. @kernel */
export function addPreciseMoments(count: number, offset: number, factor: DoubleDouble): number {
  for (let i = 0; i < count; i++) {
    let product = mul({ hi: HEIGHTS[2 * i], lo: HEIGHTS[2 * i + 1] }, factor);
    for (let k = 1; k <= DEGREE; k++) {
      product = mul(product, offset + i + 1 - k);
      const sum = add({ hi: MOMENTS[k], lo: MOMENT_TAILS[k] }, product);
      MOMENTS[k] = sum.hi;
      MOMENT_TAILS[k] = sum.lo;
    }
  }
  return count;
}

/** Sets the derivative of the logarithm of the term of this shape. That has this slope at 0, where it cancels. */
function expandRates({ g0, g1, p0, p1, q1, q2 }: Rates, shape: number, slope: number): void {
  // The coefficients of the power k of 1/Q, and of the power before; and those of 1/((1 + e)Q).
  let q = 1;
  let qBefore = 0;
  let s = 1;
  let sBefore = 0;
  for (let k = 0, sign = 1; k < DEGREE; k++, sign = -sign) {
    const rise = g0 * s + g1 * sBefore;
    LOG_RATE[k] = k === 0 ? slope : shape * rise - (p0 * q + p1 * qBefore) - sign;
    const next = -(q1 * q + q2 * qBefore);
    qBefore = q;
    q = next;
    sBefore = s;
    s = next - s;
  }
}

/** The exponential of that logarithm, from E′ = E·(ln E)′. */
function expandTerm(): void {
  TERM[0] = 1;
  for (let n = 1; n <= DEGREE; n++) {
    let sum = 0;
    for (let k = n - 1; k >= 0; k--) sum += LOG_RATE[k] * TERM[n - 1 - k];
    TERM[n] = sum / n;
  }
}

/** The series in r, by Horner's rule. Its step k is needed only up to the power DEGREE - k. */
function expandMoments({ g0, r2, q1, q2 }: Rates, total: number): void {
  RESULT[0] = MOMENTS[DEGREE] / total;
  for (let k = DEGREE - 1; k >= 0; k--) {
    const reciprocal = 1 / (k + 1);
    // The last two coefficients of the series, and of its product with r.
    let given = RESULT[0];
    let givenBefore = 0;
    let product = 0;
    let productBefore = 0;
    for (let n = 1; n <= DEGREE - k; n++) {
      const next = g0 * given + r2 * givenBefore - q2 * productBefore - q1 * product;
      givenBefore = given;
      given = RESULT[n];
      productBefore = product;
      product = next;
      RESULT[n] = next * reciprocal;
    }
    RESULT[0] = k === 0 ? 1 : MOMENTS[k] / total;
  }
}

/**
 * The coefficients of the density over its value, from the moments that were added. The next call overwrites them.
 * @param total The sum of the terms.
 * @param shape a + m.
 * @param slope That of the logarithm of the term of m.
 */
export function taylorCoefficients(total: number, rates: Rates, shape: number, slope: number): Float64Array {
  expandRates(rates, shape, slope);
  expandTerm();
  expandMoments(rates, total);
  for (let n = DEGREE; n > 0; n--) {
    let sum = 0;
    for (let i = n; i >= 0; i--) sum += RESULT[i] * TERM[n - i];
    RESULT[n] = sum;
  }
  return RESULT;
}
