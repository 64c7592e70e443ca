/** The elementary steps of a method that serves both precisions: 2^-66 or so by default, double-double if precise. */
import {
  ddExp,
  ddExpm1,
  ddLog,
  ddLog1p,
  type DoubleDouble,
  expm1Extended,
  expScaled,
  type Extended,
  head,
  log1pExtended,
  logExtended,
  neg,
  pair,
  type Scaled,
} from '@sf/core/internal';
import { ddLogGamma, ddStirlingRemainder } from '../promoted/logGamma';
import { LOG_GAMMA_FROM, LOG_GAMMA_TO, logGammaInline, stirlingRemainder } from './logGamma';

/** ln x for finite x > 0. @kernel */
export function logOf(x: Extended, isPrecise: boolean): DoubleDouble {
  return isPrecise ? ddLog(x) : logExtended(x);
}

/** ln(1 + t) for finite t > -1. @kernel */
export function log1pOf(t: Extended, isPrecise: boolean): DoubleDouble {
  return isPrecise ? ddLog1p(t) : log1pExtended(t);
}

/** ln x where x + y = 1, with relative accuracy next to x = 1. @compact */
export function logOfShare(x: DoubleDouble, y: DoubleDouble, isPrecise: boolean): DoubleDouble {
  return x.hi > y.hi ? log1pOf(neg(y), isPrecise) : logOf(x, isPrecise);
}

/** exp y for any y. @kernel */
export function expOf(y: Extended, isPrecise: boolean): Scaled {
  return isPrecise ? ddExp(y) : expScaled(y);
}

/** exp y - 1 for y < 690. @kernel */
export function expm1Of(y: Extended, isPrecise: boolean): DoubleDouble {
  return isPrecise ? ddExpm1(y) : expm1Extended(y);
}

/** ln Γ(x) for 0 < x < LOG_GAMMA_TO. @kernel */
export function logGammaOf(x: Extended, isPrecise: boolean): DoubleDouble {
  if (head(x) <= LOG_GAMMA_FROM) return neg(logOf(x, isPrecise));
  return isPrecise ? ddLogGamma(x) : logGammaInline(x);
}

/** The remainder of Stirling's formula, for x ≥ 30, infinity included. @kernel */
export function stirlingRemainderOf(x: Extended, isPrecise: boolean): DoubleDouble {
  if (!(head(x) < LOG_GAMMA_TO)) return pair(0);
  return isPrecise ? ddStirlingRemainder(x) : pair(stirlingRemainder(head(x)));
}
