/**
 * The shapes of a PERT law, which are from 1 to 5 and add up to 6. They are rounded to doubles with that sum. Far in a tail
 * that rounding would be magnified by the log odds, so the point is moved to make up for it.
 */
import { addSafe, divScaled, log, mulSafe, subSafe, toPairSafe } from '@sf/core/internal';
import { distance } from '../tails/locationScale';

/** @value */
export interface PertShapes {
  readonly alpha: number;
  readonly beta: number;
  /** The true alpha less the rounded one. */
  readonly rounding: number;
  /** Roughly the mean of the log odds, and their mode. */
  readonly centre: number;
  readonly mode: number;
}

export function pertShapes(lower: number, mode: number, upper: number): PertShapes {
  const exact = addSafe(mulSafe(toPairSafe(divScaled(distance(mode, lower), distance(upper, lower))), 4), 1);
  const beta = 6 - exact.hi;
  const alpha = 6 - beta;
  const centre = log((alpha - 0.45) / (beta - 0.45));
  return { alpha, beta, rounding: subSafe(exact, alpha).hi, centre, mode: log(alpha / beta) };
}

/**
 * By how much the log odds of a quantile exceed those under the rounded shapes. Their derivative in alpha is nearly their
 * distance from the mode over the slope of the log density, and a second term makes that right far out in both tails.
 * @param odds May be cut off far from 1, where their logarithm need only be rough.
 * @inline
 */
export function oddsDrift(shapes: PertShapes, odds: number, logOdds: number): number {
  const a = 1 / shapes.alpha;
  const b = 1 / shapes.beta;
  const r = odds * a * shapes.beta;
  // The logarithmic mean of 1 and r.
  const mean = r > 0.1 && r < 10 ? (4 * Math.sqrt(r) + 1 + r) / 6 : (r - 1) / (logOdds - shapes.mode);
  return shapes.rounding * ((a + r * b) / mean + ((a + b) * (a + odds * b)) / (2 + 2 * odds));
}
