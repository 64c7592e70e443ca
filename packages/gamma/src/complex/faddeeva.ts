import { type Complex, ieee, type PolicyArgument } from '@sf/core';
import {
  addScaledComplex,
  bitsFor,
  ComplexCall,
  complexPair,
  type ComplexPair,
  type ComplexScaled,
  divComplex,
  expComplex,
  expComplexPrecise,
  hasCancelled,
  heads,
  isFiniteComplex,
  isInRangeComplex,
  mul,
  mulFixed,
  neg,
  NO_LIMIT_THERE,
  ONE_OVER_SQRT_PI_DD,
  onSideOf,
  pair,
  type PlainComplex,
  reduceFixedExponent,
  roundComplex,
  scaleComplex,
  subComplex,
  toFixedComplex,
  toScaledComplex,
  twoProduct,
  twoSum,
  twoTo,
} from '@sf/core/internal';
import { faddeevaRest, GAUSSIAN_APART_TO } from '../errorFunction/faddeeva';
import { erfcx } from '../index';

/** Beyond this size w is i/(z√π), and z² is no longer exact. */
const HUGE = 1e100;
/** A huge z is brought down to 2 to this power. */
const HUGE_EXPONENT = 100;
/** Where x² - y² is above this, exp(-z²) rounds to zero. */
const GAUSSIAN_TO = 750;

/** The continued fraction takes this many levels over y², and a few more. */
const FRACTION_LEVELS = 650;
const MORE_LEVELS = 30;

/** @inline */
export function isGaussianNegligible(x: number, y: number): boolean {
  return x > y && (x - y) * (x + y) > GAUSSIAN_TO;
}

/** -z², less whole turns. @compact */
function hugeExponent(z: PlainComplex): ComplexPair {
  const bits = bitsFor(z, 2);
  const [re, im] = toFixedComplex(z, bits);
  return reduceFixedExponent(mulFixed([re, im], [-re, -im], bits), bits);
}

/** exp(-z²), for finite x ≥ 0 and finite y. @kernel */
export function gaussian(x: number, y: number, isPrecise: boolean): ComplexScaled {
  if (x + Math.abs(y) > HUGE) return expComplex(hugeExponent({ re: x, im: y }));
  const exponent: ComplexPair = { re: mul(twoSum(y, -x), twoSum(y, x)), im: twoProduct(-2 * x, y) };
  return isPrecise ? expComplexPrecise(exponent) : expComplex(exponent);
}

/** No zero of w, erf or erfc is closer than this to an axis, but that of erf at 0. */
export const ZEROS_FROM = 1;

/** w to about 2^-98, for y from ZEROS_FROM on, by its continued fraction (DLMF 7.9.3). @kernel */
function preciseFaddeeva(x: number, y: number): ComplexScaled {
  const z = complexPair(x, y);
  let fraction = z;
  for (let k = Math.ceil(FRACTION_LEVELS / (y * y)) + MORE_LEVELS; k > 0; k--) {
    fraction = subComplex(z, divComplex(complexPair(k / 2, 0), fraction));
  }
  return { mantissa: divComplex(complexPair(0, ONE_OVER_SQRT_PI_DD), fraction), exponent: 0 };
}

/** @compact */
function hugeRest(x: number, y: number): ComplexScaled {
  const { mantissa, exponent } = toScaledComplex(complexPair(x, y));
  const { re, im } = scaleComplex(mantissa, twoTo(HUGE_EXPONENT));
  return { mantissa: faddeevaRest(re, im.hi), exponent: HUGE_EXPONENT - exponent };
}

/** `faddeevaRest` at any finite x and y from 0 up. Next to a zero it is the precise w. @kernel */
export function scaledRest(x: number, y: number, isPrecise: boolean): ComplexScaled {
  if (x + y > HUGE) return hugeRest(x, y);
  return isPrecise ? preciseFaddeeva(x, y) : { mantissa: faddeevaRest(pair(x), y), exponent: 0 };
}

/** For x ≥ 0. Below the axis w(z) = 2 exp(-z²) - w(-z) (DLMF 7.4.3). @kernel */
function faddeevaKernel(x: number, y: number, isPrecise: boolean): PlainComplex {
  const height = Math.abs(y);
  const { mantissa, exponent } = scaledRest(x, height, isPrecise);
  const rest: ComplexScaled = { mantissa: { re: y < 0 ? neg(mantissa.re) : mantissa.re, im: mantissa.im }, exponent };
  if (y >= GAUSSIAN_APART_TO || isGaussianNegligible(x, height)) {
    return exponent === 0 ? heads(rest.mantissa) : roundComplex(rest);
  }
  const term = gaussian(x, y, isPrecise);
  const doubling = height < GAUSSIAN_APART_TO ? 0 : 1;
  const sum = addScaledComplex(rest, { mantissa: term.mantissa, exponent: term.exponent + doubling });
  return !isPrecise && height > ZEROS_FROM && hasCancelled(sum, rest) ? faddeevaKernel(x, y, true) : roundComplex(sum);
}

/**
 * Faddeeva's function w(z) = exp(-z²) erfc(-iz). SciPy: `wofz`. Within 4 ulp of the modulus, or 1e-27 next to a
 * zero. On and above the real axis the real part, which is the Voigt profile, is within 4 ulp of
 * itself. On the imaginary axis w is `erfcx`.
 *
 * @example
 * faddeeva({ re: 1, im: 1 }); // { re: 0.3047442052569126, im: 0.20821893820283163 }
 */
export function faddeeva(z: Complex, policy?: PolicyArgument): Complex {
  if (!isFiniteComplex(z)) return faddeevaRare(z, policy);
  const w =
    z.re === 0 ? { re: erfcx(z.im, ieee), im: z.re } : onSideOf(z.re, faddeevaKernel(Math.abs(z.re), z.im, false));
  return isInRangeComplex(w.re, w.im) ? w : new ComplexCall('faddeeva', [z], policy).checkRange(w);
}

/** @compact */
function faddeevaRare(z: Complex, policy?: PolicyArgument): Complex {
  const call = new ComplexCall('faddeeva', [z], policy);
  if (call.hasNaN()) return { re: NaN, im: NaN };
  if (z.im > -Infinity) return onSideOf(z.re, { re: 0, im: 0 });
  return z.re === 0 ? { re: Infinity, im: z.re } : call.domainError(NO_LIMIT_THERE);
}
