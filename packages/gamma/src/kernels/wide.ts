/** Double-double steps for logarithms, which may be of any size. What overflows becomes an infinity, never NaN. */
import { add, type DoubleDouble, type Extended, head, mul, pair, scale } from '@sf/core/internal';

/** Exact products need factors below this, */
export const WIDE_FROM = 1e280;
/** so larger ones are multiplied by 2^-128 first. */
export const SHRINK = 2.938735877055719e-39;

/** The factor that makes x fit for exact products. @inline */
export function shrinkFor(x: number): number {
  return x > WIDE_FROM ? SHRINK : 1;
}

/** x/shrink. @kernel */
export function unshrunk(x: DoubleDouble, shrink: number): DoubleDouble {
  const whole = scale(x, 1 / shrink);
  return Math.abs(whole.hi) < Infinity ? whole : pair(whole.hi);
}

/** @kernel */
export function wideSum(a: Extended, b: Extended): DoubleDouble {
  const sum = add(a, b);
  return Math.abs(sum.hi) < Infinity ? sum : pair(head(a) + head(b));
}

/** For any finite k > 0, and a logarithm of moderate size. @kernel */
export function wideProduct(k: number, logarithm: DoubleDouble): DoubleDouble {
  const shrink = shrinkFor(k);
  return unshrunk(mul(logarithm, k * shrink), shrink);
}
