/** How far a tail is from the probability p that an inverse seeks. */
import { addSafe, log1pExtended, logExtended, mulScaled, sub, toPair } from '@sf/core/internal';
import type { Tail } from '../incomplete/tail';

/** 2^200. Both probabilities are multiplied by it, so that subnormal ones keep their bits. */
const LIFT = 1.6069380442589903e60;

/** p/tail - 1, which may be infinite. @inline */
export function relativeResidual(tail: Tail, p: number): number {
  const value = toPair(mulScaled(tail.factor, tail.ratio), 200);
  return (p * LIFT - value.hi - value.lo) / value.hi;
}

/** ln(p/tail), given the relative residual. @kernel */
export function logResidual(tail: Tail, p: number, relative: number): number {
  if (Math.abs(relative) < 0.5) return log1pExtended(relative).hi;
  return -addSafe(tail.log, sub(logExtended(tail.ratio), logExtended(p))).hi;
}
