/** The steps of a method that serves both precisions: 2^-66 or so by default, double-double if precise. */
import { type DoubleDouble, type Extended, head, log1pAtPrecision, logAtPrecision, neg, pair } from '@sf/core/internal';
import { logGammaPrecise, stirlingRemainderPrecise } from '../precise/logGamma';
import { LOG_GAMMA_FROM, LOG_GAMMA_TO, logGammaInline, stirlingRemainder } from './logGamma';

/** ln x where x + y = 1, with relative accuracy next to x = 1. @kernel */
export function logOfPart(x: DoubleDouble, y: DoubleDouble, isPrecise: boolean): DoubleDouble {
  return x.hi > y.hi ? log1pAtPrecision(neg(y), isPrecise) : logAtPrecision(x, isPrecise);
}

/** ln Γ(x) for 0 < x < LOG_GAMMA_TO. @kernel */
export function logGammaAtPrecision(x: Extended, isPrecise: boolean): DoubleDouble {
  if (head(x) <= LOG_GAMMA_FROM) return neg(logAtPrecision(x, isPrecise));
  return isPrecise ? logGammaPrecise(x) : logGammaInline(x);
}

/** The remainder of Stirling's formula, for x ≥ 30, infinity included. @kernel */
export function stirlingRemainderAtPrecision(x: Extended, isPrecise: boolean): DoubleDouble {
  if (!(head(x) < LOG_GAMMA_TO)) return pair(0);
  return isPrecise ? stirlingRemainderPrecise(x) : pair(stirlingRemainder(head(x)));
}
