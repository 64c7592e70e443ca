/** Complex numbers with an exponent of their own, and the exponential and logarithm that lead to and from them. */
import { add, mul, scale } from '../doubleDouble/arithmetic';
import { atan2Precise, sinCosPrecise } from '../doubleDouble/circular';
import { expPrecise, logPrecise } from '../doubleDouble/exponential';
import { toNumber, toPair } from '../doubleDouble/scaled';
import { atan2Extended } from '../elementary/atan';
import { expScaled } from '../elementary/exp';
import { logExtended } from '../elementary/log';
import { sinCosExtended } from '../elementary/trig';
import { exponentOf, ldexp } from '../float/bits';
import { LN_TWO_DD } from '../generated/constants';
import { argUsual } from './argument';
import { addComplex, type ComplexPair, heads, mulComplex, sumOfProducts, timesReal } from './pair';
import { type PlainComplex, sizePlain } from './plain';

/** The number mantissa·2^exponent. The mantissa need not be near 1. @value */
export interface ComplexScaled {
  readonly mantissa: ComplexPair;
  readonly exponent: number;
}

/** Whether the square of such a size is exact and in range. @inline */
export function isSquarable(size: number): boolean {
  return size > 1e-140 && size < 1e140;
}

/** z·2^shift, which may overflow or lose its tails. @kernel */
export function ldexpComplex(z: ComplexPair, shift: number): ComplexPair {
  return { re: toPair({ mantissa: z.re, exponent: shift }), im: toPair({ mantissa: z.im, exponent: shift }) };
}

/** Finite z other than zero, with the larger part of its mantissa from 1 to 4 in size and an even exponent. @kernel */
export function toScaledComplex(z: ComplexPair): ComplexScaled {
  const exponent = exponentOf(Math.max(Math.abs(z.re.hi), Math.abs(z.im.hi))) & ~1;
  return { mantissa: ldexpComplex(z, -exponent), exponent };
}

/** The nearest doubles: signed infinities or zeros beyond the range. @kernel */
export function roundComplex(z: ComplexScaled): PlainComplex {
  return {
    re: toNumber({ mantissa: z.mantissa.re, exponent: z.exponent }),
    im: toNumber({ mantissa: z.mantissa.im, exponent: z.exponent }),
  };
}

/** @inline */
export function timesComplex(z: ComplexScaled, factor: ComplexPair): ComplexScaled {
  return { mantissa: mulComplex(z.mantissa, factor), exponent: z.exponent };
}

/** For mantissas other than zero, of sizes that cannot make up for 2^-700. @kernel */
export function addScaledComplex(a: ComplexScaled, b: ComplexScaled): ComplexScaled {
  const exponent = Math.max(a.exponent, b.exponent);
  const first = ldexpComplex(a.mantissa, a.exponent - exponent);
  return { mantissa: addComplex(first, ldexpComplex(b.mantissa, b.exponent - exponent)), exponent };
}

/** Terms that are good to 2^-55 leave enough digits in a sum above this share of them. */
const CANCELS_BELOW = 1 / 8;

/** Whether a sum from `addScaledComplex` is so far below one of its terms that it needs more bits. @inline */
export function hasCancelled(sum: ComplexScaled, term: ComplexScaled): boolean {
  return (
    sizePlain(heads(sum.mantissa)) <
    CANCELS_BELOW * ldexp(sizePlain(heads(term.mantissa)), term.exponent - sum.exponent)
  );
}

/** exp z to 2^-58, for a finite imaginary part. @kernel */
export function expComplex(z: ComplexPair): ComplexScaled {
  const { mantissa, exponent } = expScaled(z.re);
  const { sin, cos } = sinCosExtended(z.im);
  return { mantissa: { re: mul(cos, mantissa), im: mul(sin, mantissa) }, exponent };
}

/** The same to about 2^-100. @compact */
export function expComplexPrecise(z: ComplexPair): ComplexScaled {
  const { mantissa, exponent } = expPrecise(z.re);
  const { sin, cos } = sinCosPrecise(z.im);
  return { mantissa: timesReal({ re: cos, im: sin }, mantissa), exponent };
}

/** @compact */
function logOfAnySize(z: ComplexPair, isPrecise: boolean): ComplexPair {
  const { mantissa, exponent } = toScaledComplex(z);
  const { re, im } = mantissa;
  const norm = sumOfProducts(re, re, 1, im, im);
  return {
    re: add(scale(isPrecise ? logPrecise(norm) : logExtended(norm), 0.5), mul(LN_TWO_DD, exponent)),
    im: isPrecise ? atan2Precise(im, re) : atan2Extended(z.im, z.re),
  };
}

/** Up to this size, a factor of the quick logarithm leaves an error below 2^-57. */
export const QUICK_LOG_FACTOR_TO = 400;

/** The principal logarithm of any finite z other than zero: to 2^-66 of 1, or if asked to about 2^-100. @kernel */
export function logComplex(z: ComplexPair, isPrecise: boolean): ComplexPair {
  if (isPrecise || !isSquarable(sizePlain(heads(z)))) return logOfAnySize(z, isPrecise);
  return { re: scale(logExtended(sumOfProducts(z.re, z.re, 1, z.im, z.im)), 0.5), im: argUsual(z) };
}
