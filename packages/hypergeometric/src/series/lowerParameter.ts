/** ₀F₁ and ₁F₁ where they oscillate, and their series cancel too much for a double-double. */
import { add, div, type DoubleDouble, mul, pair, sub, twoSum } from '@sf/core/internal';
import { seriesAtPrecision } from './quick';
import { TOLERANCE } from './terms';

/** The series at the lower parameter c cancels by about exp(2t/c), where t is |az|, or |z| alone. This is the t/c allowed. */
const PER_PARAMETER = 9;

/** Beyond so many steps, other formulas are quicker. */
const MOST_STEPS = 1500;

/** The relative error of one step. */
const STEP_ERROR = 1e-30;

/**
 * Sums the series at a greater lower parameter, and comes down to b by the recurrence in that parameter (DLMF 13.3.2 and its
 * limit). The function is its minimal solution, so the ratios of neighbours come from a continued fraction. It is for z < 0 at
 * the order 0, and for a < 0 < z at the order 1. NaN if the running error bound is too large.
 * @kernel
 */
export function byRecurrenceInB(order: number, a: DoubleDouble, b: number, z: number): DoubleDouble {
  const t = order > 0 ? -a.hi * z : -z;
  const rise = Math.ceil(Math.max(t / PER_PARAMETER, 2 * order * z) - b);
  const start = Math.max(rise, Math.ceil(3 * Math.sqrt(Math.abs(t)) - b)) + Math.ceil(2 * order * z) + 40;
  if (!(t > 0 && rise > 0 && start < MOST_STEPS)) return pair(NaN);

  // The first ratio is taken to have no right digit.
  let ratio = pair(1);
  let ratioError = 1;
  let product = pair(1);
  let error = 0;
  for (let n = start; n > 0; n--) {
    const c = twoSum(b, n);
    const square = mul(c, twoSum(b, n - 1));
    const coupling = order > 0 ? mul(mul(sub(a, c), z), ratio) : mul(ratio, z);
    const denominator = add(order > 0 ? add(square, mul(c, z)) : square, coupling);
    const rounding = STEP_ERROR * (Math.abs(square.hi) + order * z * Math.abs(c.hi));
    ratioError = (Math.abs(coupling.hi) * (ratioError + STEP_ERROR) + rounding) / Math.abs(denominator.hi);
    ratio = div(square, denominator);
    if (n <= rise) {
      product = mul(product, ratio);
      error += Math.abs(product.hi) > 1e-200 && Math.abs(product.hi) < 1e200 ? ratioError : 1;
    }
  }
  const value = div(seriesAtPrecision(order, a, pair(0), twoSum(b, rise), pair(z), false), product);
  return error < TOLERANCE / 4 && Math.abs(value.hi) > 1e-250 ? value : pair(NaN);
}
