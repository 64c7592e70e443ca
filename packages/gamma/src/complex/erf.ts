/** erf and erfc, from erfc z = exp(-z²)·w(iz) in the right half plane (DLMF 7.2.3), and Taylor's series next to 0. */
import type { Complex, PolicyArgument } from '@sf/core';
import {
  add,
  addScaled,
  conjComplex,
  evaluateSymmetric,
  mulComplex,
  mulPlain,
  normPlain,
  ONE_OVER_SQRT_PI_DD,
  type PlainComplex,
  plusPlain,
  polynomialPlain,
  roundComplex,
  scale,
  type Scaled,
  signOf,
  sizePlain,
  type Symmetric,
  timesReal,
  toNumber,
  toPair,
  twoTo,
  widen,
} from '@sf/core/internal';
import { GAUSSIAN_APART_TO } from '../errorFunction/faddeeva';
import { ERF_SERIES } from '../generated/complexSeries';
import { erf as realErf, erfc as realErfc } from '../index';
import { gaussian, isGaussianNegligible, scaledRest, ZEROS_FROM } from './faddeeva';

const SERIES_TO = 0.5;
/** The series is summed times 2 to this power, so that subnormal parts are rounded once. */
const SERIES_LIFT = 200;
/** A sum below this share of its constant is next to a zero, and needs more bits. */
const CANCELS_BELOW = 1 / 8;
/** Up to this power of two, a number is a plain double-double. */
const PLAIN_EXPONENT_TO = 900;

/** DLMF 7.6.1. @kernel */
function series(z: PlainComplex): PlainComplex {
  const square = mulPlain(z, z);
  const lifted: PlainComplex = { re: z.re * twoTo(SERIES_LIFT), im: z.im * twoTo(SERIES_LIFT) };
  const rest = mulPlain(
    mulPlain(lifted, z),
    mulPlain(z, polynomialPlain(ERF_SERIES, 0, ERF_SERIES.length - 1, square)),
  );
  const mantissa = timesReal(plusPlain(widen(lifted), rest), ONE_OVER_SQRT_PI_DD);
  return roundComplex({ mantissa, exponent: 1 - SERIES_LIFT });
}

/** @inline */
function plusConstant(x: Scaled, constant: number): number {
  if (constant === 0) return toNumber(x);
  return x.exponent < PLAIN_EXPONENT_TO ? add(toPair(x), constant).hi : toNumber(addScaled(x, constant));
}

/** constant + sign·erfc z, for x and y from 0 up. The term that `scaledRest` leaves out of w is 1 in erfc. @kernel */
function fromErfc(constant: number, sign: number, x: number, y: number, isPrecise: boolean): PlainComplex {
  if (isGaussianNegligible(x, y)) return { re: constant, im: -sign * 0 };
  const factor = gaussian(x, y, isPrecise);
  const rest = scaledRest(y, x, isPrecise);
  const { re, im } = mulComplex(factor.mantissa, conjComplex(rest.mantissa));
  const exponent = factor.exponent + rest.exponent;
  const sum: PlainComplex = {
    re: plusConstant({ mantissa: scale(re, sign), exponent }, x < GAUSSIAN_APART_TO ? constant + sign : constant),
    im: toNumber({ mantissa: scale(im, sign), exponent }),
  };
  const cancels = !isPrecise && x > ZEROS_FROM && sizePlain(sum) < CANCELS_BELOW * constant;
  return cancels ? fromErfc(constant, sign, x, y, true) : sum;
}

/** @kernel */
function erfKernel(x: number, y: number): PlainComplex {
  const z: PlainComplex = { re: Math.abs(x), im: y };
  const { re, im } = normPlain(z) < SERIES_TO * SERIES_TO ? series(z) : fromErfc(1, -1, z.re, y, false);
  return { re: x === 0 ? x : signOf(x) * re, im };
}

/** On the left, erfc z = 2 - erfc(-z). @kernel */
function erfcKernel(x: number, y: number): PlainComplex {
  if (x >= 0) return fromErfc(0, 1, x, y, false);
  const { re, im } = fromErfc(2, -1, -x, y, false);
  return { re, im: -im };
}

const ERF: Symmetric = {
  name: 'erf',
  upper: erfKernel,
  real: realErf,
  realFrom: -Infinity,
  limit: (x, y) => (y < Infinity ? { re: Math.sign(x), im: 0 } : x === 0 ? { re: x, im: Infinity } : undefined),
};

const ERFC: Symmetric = {
  name: 'erfc',
  upper: erfcKernel,
  real: realErfc,
  realFrom: -Infinity,
  limit: (x, y) => (y < Infinity ? { re: 1 - Math.sign(x), im: -0 } : x === 0 ? { re: 1, im: -Infinity } : undefined),
};

/**
 * The error function. SciPy: `erf`. Within 4 ulp of the modulus, or 1e-27 next to a zero other than 0.
 * Next to the real axis the imaginary part is within 4 ulp of itself.
 *
 * @example
 * erf({ re: 1, im: 1 }); // { re: 1.3161512816979477, im: 0.19045346923783468 }
 */
export function erf(z: Complex, policy?: PolicyArgument): Complex {
  return evaluateSymmetric(ERF, z, policy);
}

/**
 * The complementary error function 1 - erf z. SciPy: `erfc`. Within 4 ulp of the modulus, or 1e-27 next to a zero.
 *
 * @example
 * erfc({ re: 10, im: 1 }); // { re: 1.7860120922653744e-45, im: -5.359995110846678e-45 }
 */
export function erfc(z: Complex, policy?: PolicyArgument): Complex {
  return evaluateSymmetric(ERFC, z, policy);
}
