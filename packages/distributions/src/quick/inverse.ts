/**
 * What the quantiles of the gamma and beta families share. From a good guess, one or two steps of fifth order reach the
 * point, and those run on the vector path. The point is the odds of a beta variable, or for an infinite b a gamma variable.
 */
import { type DoubleDouble, pair } from '@sf/core/internal';
import { afterStep, FINAL_STEP, invertTail, SERIES_STEP, seriesStep } from '@sf/gamma/internal';
import { isPositiveModerate } from './arithmetic';

/** @value */
export interface Estimate {
  readonly point: DoubleDouble;
  /** Of the step that led to it. */
  readonly size: number;
}

/** Newton's step is what the tail at t lacks, over its derivative in ln t. @inline */
export function improved(a: number, b: number, t: number, newton: number): Estimate {
  const { step, size } = seriesStep(a, b, t, newton);
  return { point: afterStep(t, step), size };
}

/** @inline */
export function isFinal(estimate: Estimate): boolean {
  return estimate.size < FINAL_STEP;
}

/** Whether it is not final, and one more step is likely to be. @inline */
export function isWorthAStep(estimate: Estimate): boolean {
  return estimate.size >= FINAL_STEP && estimate.size < SERIES_STEP;
}

/** The point by a guarded iteration, or NaN unless it is moderate. @kernel @scalar */
export function anyPoint(a: number, b: number, p: number, side: number): DoubleDouble {
  const { mantissa, exponent } = invertTail(a, b, p, side);
  return exponent === 0 && isPositiveModerate(mantissa.hi) ? mantissa : pair(NaN);
}
