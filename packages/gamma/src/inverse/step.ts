/** One step towards the point t at which a tail is p, by the reversion of its Taylor series in ln t to fifth order. */
import { type DoubleDouble, fastTwoSum } from '@sf/core/internal';

/** A step of this size, in units of the density's scale, leaves an error of its sixth power. */
export const FINAL_STEP = 1.5e-3;
/** Beyond this size the series does not serve. */
export const SERIES_STEP = 0.3;

/** @value */
export interface Step {
  /** In ln t. */
  readonly step: number;
  readonly size: number;
  /** Of the density's logarithm. */
  readonly slope: number;
  readonly curvature: number;
}

/** From Newton's step. For a beta law t is the odds, and a gamma law has an infinite b. @inline */
export function seriesStep(a: number, b: number, t: number, newton: number): Step {
  // The density's logarithm has the derivatives g, -v, -v·w3 and -v·w4, in units of Newton's step.
  const y = b === Infinity ? 1 : 1 / (1 + t);
  const x = b === Infinity ? 0 : t * y;
  const bx = b === Infinity ? t : b * x;
  const slope = a * y - bx;
  const curvature = -(a * x * y + bx * y);
  const g = slope * newton;
  const v = -curvature * newton * newton;
  const w3 = (y - x) * newton;
  const w4 = (1 - 6 * x * y) * newton * newton;
  const size = Math.abs(g) + Math.sqrt(v) + Math.abs(newton);
  const fourth = (v * w3 - g * (6 * g * g + 7 * v)) * (1 / 24);
  const fifth = (g * g * (24 * g * g + 46 * v) + v * (7 * v - 11 * g * w3 + w4)) * (1 / 120);
  const step = newton + newton * ((2 * g * g + v) * (1 / 6) - g / 2 + fourth + fifth);
  return { step, size, slope, curvature };
}

/** t·exp(step), to the order of the reverted series. @inline */
export function afterStep(t: number, s: number): DoubleDouble {
  return fastTwoSum(t, t * (s + s * s * (1 / 2 + s * (1 / 6) + s * s * (1 / 24 + s * (1 / 120)))));
}
