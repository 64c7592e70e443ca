/** The standard normal law. */
import {
  abs,
  addSafe,
  type DoubleDouble,
  LN_SQRT_TWO_PI_DD,
  logSafe,
  mul,
  mulSafe,
  ONE_OVER_SQRT_TWO_PI,
  pair,
  scale,
  SQRT_HALF_DD,
  SQRT_TWO_DD,
  subSafe,
} from '@sf/core/internal';
import { erfcxExtended, erfInvPositive } from '@sf/gamma/internal';
import { logTail, type LogTail, LOWER, UPPER } from '../tails/logTail';

/** Beyond this the Mills ratio is 1/z. */
const MILLS_LINEAR_FROM = 1e100;

/** exp(x²)·erfc x for x from 0 to ∞. */
export function scaledErfc(x: DoubleDouble): DoubleDouble {
  return x.hi < 1e290 ? erfcxExtended(x) : pair(0);
}

const halfSquare = (z: DoubleDouble): DoubleDouble => mulSafe(z, mulSafe(z, 0.5));

export function normalLogDensity(z: DoubleDouble): DoubleDouble {
  return subSafe(subSafe(0, halfSquare(z)), LN_SQRT_TWO_PI_DD);
}

/** The smaller tail, with its rate in z. */
export function normalTail(z: DoubleDouble): LogTail {
  const size = abs(z);
  const ratio = mulSafe(scaledErfc(mulSafe(size, SQRT_HALF_DD)), 0.5);
  const rate = size.hi > MILLS_LINEAR_FROM ? size.hi : ONE_OVER_SQRT_TWO_PI / ratio.hi;
  return logTail(z.hi < 0 ? LOWER : UPPER, subSafe(logSafe(ratio), halfSquare(size)), rate);
}

/** The z at which the tail on this side is p, for 0 < p ≤ ½. */
export function normalQuantileExtended(p: number, side: number): DoubleDouble {
  return scale(mul(erfInvPositive(-2 * p, 1, 2 * p), SQRT_TWO_DD), side);
}

/**
 * The same after a step of Newton's method, which leaves it as accurate as p is. That gains a factor of z², for a caller
 * that would magnify the error.
 */
export function refinedNormalQuantile(p: number, side: number): DoubleDouble {
  const z = normalQuantileExtended(p, UPPER);
  if (z.hi < 1) return scale(z, side);
  const { log, rate } = normalTail(z);
  return scale(addSafe(z, subSafe(log, logSafe(p)).hi / rate), side);
}

/** The same in a double, for 0 < p < 1. */
export function normalQuantile(p: number, side: number): number {
  return normalQuantileExtended(Math.min(p, 1 - p), p > 0.5 ? -side : side).hi;
}

/** The entropy of a normal law. */
export function normalEntropy(deviation: number): DoubleDouble {
  return addSafe(addSafe(LN_SQRT_TWO_PI_DD, 0.5), logSafe(deviation));
}
