/** For a method that serves both precisions: each is the `Extended` or `Scaled` form, or if asked the `Precise` one. */
import type { Extended } from '../doubleDouble/arithmetic';
import type { DoubleDouble } from '../doubleDouble/exact';
import { expm1Precise, expPrecise, log1pPrecise, logPrecise } from '../doubleDouble/exponential';
import type { Scaled } from '../doubleDouble/scaled';
import { expm1Extended, expScaled } from './exp';
import { log1pExtended, logExtended } from './log';

/** ln x for finite x > 0. @kernel */
export function logAtPrecision(x: Extended, isPrecise: boolean): DoubleDouble {
  return isPrecise ? logPrecise(x) : logExtended(x);
}

/** ln(1 + t) for finite t > -1. @kernel */
export function log1pAtPrecision(t: Extended, isPrecise: boolean): DoubleDouble {
  return isPrecise ? log1pPrecise(t) : log1pExtended(t);
}

/** exp y for any y. @kernel */
export function expAtPrecision(y: Extended, isPrecise: boolean): Scaled {
  return isPrecise ? expPrecise(y) : expScaled(y);
}

/** exp y - 1 for y < 690. @kernel */
export function expm1AtPrecision(y: Extended, isPrecise: boolean): DoubleDouble {
  return isPrecise ? expm1Precise(y) : expm1Extended(y);
}
