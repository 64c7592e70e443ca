/**
 * Double-doubles with an exponent of their own, so that nothing overflows on the way to a result that fits. Each
 * operand is a finite double, double-double or `Scaled`, of any size.
 */
import { exponentOf, ldexp, MIN_NORMAL, twoTo } from '../float/bits';
import { add, div, type Extended, head, mul, neg, pair, scale, sqrt } from './arithmetic';
import type { DoubleDouble } from './exact';

/** The number mantissa·2^exponent. The mantissa need not be near 1. @value */
export interface Scaled {
  readonly mantissa: DoubleDouble;
  readonly exponent: number;
}

/** A finite number in any form. */
export type Finite = Extended | Scaled;

/** Whether a product or quotient of a few such numbers is exact and in range. @inline */
export function isModerate(x: number): boolean {
  return Math.abs(x) > 1e-60 && Math.abs(x) < 1e60;
}

/** The same for a number that is already the product or quotient of two. @inline */
function isModerateProduct(x: number): boolean {
  return Math.abs(x) > 1e-120 && Math.abs(x) < 1e120;
}

/** @inline */
function mantissaOf(x: Finite): DoubleDouble {
  if (typeof x === 'number') return { hi: x, lo: 0 };
  return 'hi' in x ? { hi: x.hi, lo: x.lo } : x.mantissa;
}

/** @inline */
function ownExponent(x: Finite): number {
  return typeof x === 'number' || 'hi' in x ? 0 : x.exponent;
}

/** x·2^exponent with its mantissa between 1 and 2 in size, for any finite x. @kernel */
export function toScaled(x: Extended, exponent = 0): Scaled {
  const { hi, lo } = pair(x);
  const shift = hi === 0 ? 0 : exponentOf(hi);
  return { mantissa: { hi: ldexp(hi, -shift), lo: ldexp(lo, -shift) }, exponent: exponent + shift };
}

/** The same number with a mantissa that is zero or moderate. Unlike `toScaled`, it rarely has any work to do. @inline */
export function asScaled(x: Finite): Scaled {
  const mantissa = mantissaOf(x);
  return isModerate(mantissa.hi) ? { mantissa, exponent: ownExponent(x) } : toScaled(mantissa, ownExponent(x));
}

/** a·b·2^exponent, where the plain product would leave the range. @compact */
export function mulNormalized(a: DoubleDouble, b: DoubleDouble, exponent: number): Scaled {
  const [x, y] = [toScaled(a, exponent), toScaled(b)];
  return { mantissa: mul(x.mantissa, y.mantissa), exponent: x.exponent + y.exponent };
}

/** The same for a/b. @compact */
export function divNormalized(a: DoubleDouble, b: DoubleDouble, exponent: number): Scaled {
  const [x, y] = [toScaled(a, exponent), toScaled(b)];
  return { mantissa: div(x.mantissa, y.mantissa), exponent: x.exponent - y.exponent };
}

/** @inline */
export function mulScaled(a: Finite, b: Finite): Scaled {
  const x = mantissaOf(a);
  const y = mantissaOf(b);
  const mantissa = mul(x, y);
  const exponent = ownExponent(a) + ownExponent(b);
  return isModerateProduct(mantissa.hi) ? { mantissa, exponent } : mulNormalized(x, y, exponent);
}

/** @inline */
export function divScaled(a: Finite, b: Finite): Scaled {
  const x = mantissaOf(a);
  const y = mantissaOf(b);
  const mantissa = div(x, y);
  const exponent = ownExponent(a) - ownExponent(b);
  if (isModerateProduct(mantissa.hi) && isModerateProduct(y.hi)) return { mantissa, exponent };
  return divNormalized(x, y, exponent);
}

/** The product of some factors over that of others. @compact */
export function ratioOfProducts(above: Finite[], below: Finite[] = []): Scaled {
  return asScaled(below.reduce<Finite>(divScaled, above.reduce<Finite>(mulScaled, 1)));
}

/** @compact */
export function negScaled(x: Finite): Scaled {
  return { mantissa: neg(mantissaOf(x)), exponent: ownExponent(x) };
}

/** @inline */
export function addScaled(a: Finite, b: Finite): Scaled {
  return addModerate(asScaled(a), asScaled(b));
}

/** For mantissas that are zero or moderate. @kernel */
function addModerate(a: Scaled, b: Scaled): Scaled {
  if (a.mantissa.hi === 0 || b.mantissa.hi === 0) return a.mantissa.hi === 0 ? b : a;
  const exponent = Math.max(a.exponent + exponentOf(a.mantissa.hi), b.exponent + exponentOf(b.mantissa.hi));
  return { mantissa: add(toPair(a, -exponent), toPair(b, -exponent)), exponent };
}

export function subScaled(a: Finite, b: Finite): Scaled {
  return addScaled(a, negScaled(b));
}

/** For x ≥ 0. @compact */
export function sqrtScaled(x: Finite): Scaled {
  const { mantissa, exponent } = asScaled(x);
  const half = Math.floor(exponent / 2);
  return { mantissa: sqrt(scale(mantissa, 1 + (exponent - 2 * half))), exponent: half };
}

/** x·2^shift as a plain double-double, which may overflow or lose its tail. @inline @large */
export function toPair(x: Scaled, shift = 0): DoubleDouble {
  const exponent = x.exponent + shift;
  if (Math.abs(exponent) <= 1022) return scale(x.mantissa, twoTo(exponent | 0));
  return { hi: ldexp(x.mantissa.hi, exponent), lo: ldexp(x.mantissa.lo, exponent) };
}

/** (hi + lo)·2^exponent, where a subnormal result is rounded from the whole sum and not from hi. @compact */
export function roundAtEdge(hi: number, lo: number, exponent: number): number {
  const rounded = ldexp(hi, exponent);
  if (!(Math.abs(rounded) <= MIN_NORMAL)) return rounded;
  const correction = ldexp(hi - ldexp(rounded, -exponent) + lo, exponent);
  return correction === 0 ? rounded : Math.sign(hi) * Math.abs(rounded + correction);
}

/** The nearest double: a signed infinity or zero beyond the range. @inline @large */
export function toNumber(x: Scaled): number {
  const usual = Math.abs(x.exponent) <= 1022 ? head(x.mantissa) * twoTo(x.exponent | 0) : 0;
  return Math.abs(usual) > MIN_NORMAL ? usual : roundAtEdge(x.mantissa.hi, x.mantissa.lo, x.exponent);
}
