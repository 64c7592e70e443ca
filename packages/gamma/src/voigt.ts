import type { PolicyArgument } from '@sf/core';
import {
  add,
  addScaled,
  Call,
  div,
  divScaled,
  type DoubleDouble,
  expScaled,
  isModerate,
  mul,
  mulScaled,
  ONE_OVER_SQRT_PI_DD,
  PI_DD,
  type Scaled,
  sinCosExtended,
  sqr,
  SQRT_TWO_DD,
  sub,
  toNumber,
  toPair,
  toPairSafe,
} from '@sf/core/internal';
import { faddeevaRest, GAUSSIAN_APART_TO } from './errorFunction/faddeeva';

/** Beyond this |z| the profile is Cauchy's density. */
const CAUCHY_FROM = 1e10;
/** Below this height the Lorentzian term is in proportion to it. */
const LINEAR_TO = 1e-100;
/** Beyond these x the Gaussian term is negligible: beside the other at a height of LINEAR_TO, and in any units. */
const GAUSSIAN_TO = 18;
const ANY_GAUSSIAN_TO = 40;

/** The real part of exp(-z²). @kernel */
function gaussianTerm(x: DoubleDouble, y: number): Scaled {
  return mulScaled(expScaled(sub(sqr(y), sqr(x))), sinCosExtended(mul(x, 2 * y)).cos);
}

/** Re w(z)/(σ√(2π)), with z = (x + iγ)/(σ√2) (DLMF 7.19.3). It is NaN where z is extreme. @kernel */
function voigtKernel(offset: number, sigma: number, gamma: number): number {
  const inverse = div(1, mul(SQRT_TWO_DD, sigma));
  const x = mul(inverse, offset);
  const y = mul(inverse, gamma).hi;
  if (!(y > LINEAR_TO && x.hi + y < CAUCHY_FROM)) return NaN;
  const rest = faddeevaRest(x, y).re;
  const whole = y < GAUSSIAN_APART_TO && x.hi < GAUSSIAN_TO ? add(rest, toPair(gaussianTerm(x, y))) : rest;
  return mul(mul(whole, ONE_OVER_SQRT_PI_DD), inverse).hi;
}

/** For finite arguments of any size, with a width above zero. @compact */
function scaledVoigt(offset: number, sigma: number, gamma: number): Scaled {
  const cauchy = (): Scaled =>
    divScaled(gamma, mulScaled(addScaled(mulScaled(offset, offset), mulScaled(gamma, gamma)), PI_DD));
  if (Math.max(offset, gamma) / CAUCHY_FROM >= sigma) return cauchy();
  const width = mulScaled(sigma, SQRT_TWO_DD);
  const x = toPairSafe(divScaled(offset, width));
  const height = divScaled(gamma, width);
  const y = Math.max(toNumber(height), LINEAR_TO);
  const { re } = faddeevaRest(x, y);
  const rest = y > LINEAR_TO ? re : mulScaled(re, divScaled(height, y));
  const whole = y < GAUSSIAN_APART_TO && x.hi < ANY_GAUSSIAN_TO ? addScaled(rest, gaussianTerm(x, y)) : rest;
  return divScaled(mulScaled(whole, ONE_OVER_SQRT_PI_DD), width);
}

/**
 * The Voigt profile, with area 1: the convolution of a normal density of standard deviation `sigma` with a Cauchy
 * density of half width `gamma`. SciPy: `voigt_profile`. Within 4 ulp. Either width may be 0; if both are, x = 0 is a pole.
 *
 * @example
 * voigt(1.5, 0.75, 0.125); // 0.08901717827316251
 */
export function voigt(x: number, sigma: number, gamma: number, policy?: PolicyArgument): number {
  const isUsual =
    Number.isFinite(x) && Number.isFinite(gamma) && Number.isFinite(sigma) && sigma > 0 && isModerate(sigma);
  const y = isUsual ? voigtKernel(Math.abs(x), sigma, gamma) : NaN;
  return y === y ? y : voigtRare(x, sigma, gamma, policy);
}

/** @compact */
function voigtRare(x: number, sigma: number, gamma: number, policy?: PolicyArgument): number {
  const call = new Call('voigt', [x, sigma, gamma], policy);
  if (call.hasNaN()) return NaN;
  if (sigma < 0 || gamma < 0) return call.domainError('the widths sigma and gamma must be at least 0');
  if (Math.max(Math.abs(x), sigma, gamma) === Infinity) return 0;
  if (sigma > 0 || gamma > 0) return call.checkRange(Math.abs(toNumber(scaledVoigt(Math.abs(x), sigma, gamma))));
  return x === 0
    ? call.poleError('with no width the profile is infinite at 0; sigma or gamma must be above 0', Infinity)
    : 0;
}
