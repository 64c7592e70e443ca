/** Double-doubles with an exponent of their own, so that nothing overflows on the way to a result that fits. */
import { exponentOf, ldexp, MIN_NORMAL, twoTo } from '../float/bits';
import { add, div, type Extended, head, mul, pair, scale } from './arithmetic';
import type { DoubleDouble } from './exact';

/** The number mantissa·2^exponent. The mantissa need not be near 1. @value */
export interface Scaled {
  readonly mantissa: DoubleDouble;
  readonly exponent: number;
}

/** x·2^exponent with its mantissa between 1 and 2 in size, for any finite x. @kernel */
export function toScaled(x: Extended, exponent = 0): Scaled {
  const { hi, lo } = pair(x);
  const shift = hi === 0 ? 0 : exponentOf(hi);
  return { mantissa: { hi: ldexp(hi, -shift), lo: ldexp(lo, -shift) }, exponent: exponent + shift };
}

/** The product with a factor of moderate size. @inline */
export function times(x: Scaled, factor: Extended): Scaled {
  return { mantissa: mul(x.mantissa, factor), exponent: x.exponent };
}

/** @inline */
export function mulScaled(a: Scaled, b: Scaled): Scaled {
  return { mantissa: mul(a.mantissa, b.mantissa), exponent: a.exponent + b.exponent };
}

/** @inline */
export function divScaled(a: Scaled, b: Scaled): Scaled {
  return { mantissa: div(a.mantissa, b.mantissa), exponent: a.exponent - b.exponent };
}

export function addScaled(a: Scaled, b: Scaled): Scaled {
  if (a.mantissa.hi === 0 || b.mantissa.hi === 0) return a.mantissa.hi === 0 ? b : a;
  const exponent = Math.max(a.exponent + exponentOf(a.mantissa.hi), b.exponent + exponentOf(b.mantissa.hi));
  return { mantissa: add(toPair(a, -exponent), toPair(b, -exponent)), exponent };
}

/** x·2^shift as a plain double-double, which may overflow or lose its tail. @inline */
export function toPair(x: Scaled, shift = 0): DoubleDouble {
  const exponent = x.exponent + shift;
  if (Math.abs(exponent) <= 1022) return scale(x.mantissa, twoTo(exponent | 0));
  return { hi: ldexp(x.mantissa.hi, exponent), lo: ldexp(x.mantissa.lo, exponent) };
}

/** (hi + lo)·2^exponent, where a subnormal result is rounded from the whole sum and not from hi. */
export function roundAtEdge(hi: number, lo: number, exponent: number): number {
  const rounded = ldexp(hi, exponent);
  if (!(Math.abs(rounded) <= MIN_NORMAL)) return rounded;
  const correction = ldexp(hi - ldexp(rounded, -exponent) + lo, exponent);
  return correction === 0 ? rounded : Math.sign(hi) * Math.abs(rounded + correction);
}

/** The nearest double: a signed infinity or zero beyond the range. @inline */
export function toNumber(x: Scaled): number {
  const usual = Math.abs(x.exponent) <= 1022 ? head(x.mantissa) * twoTo(x.exponent | 0) : 0;
  return Math.abs(usual) > MIN_NORMAL ? usual : roundAtEdge(x.mantissa.hi, x.mantissa.lo, x.exponent);
}
