/** The spherical Bessel functions j and y, and their derivatives. */
import type { PolicyArgument } from '@sf/core';
import { addScaled, Call, divScaled, mulScaled, type Scaled, signOf, toNumber, twoSum } from '@sf/core/internal';
import { BAD_ORDER, isSphericalOrder, sphericalFactor } from './continuation/spherical';
import { AT_ZERO, isInQuadrant, isInRange, NO_LIMIT } from './continuation/wholePlane';
import { cylinder } from './regions/cylinder';
import { FIRST, SECOND } from './regions/solutions';

/** J or Y of order n + ½, or its derivative. @kernel */
function ofHalfOrder(n: number, x: number, part: number, isDerivative: boolean): Scaled {
  const { first, second } = cylinder(twoSum(n, 0.5), x, part, isDerivative);
  return part === FIRST ? first : second;
}

/** In the open first quadrant. @kernel */
function sphericalKernel(n: number, x: number, part: number): number {
  return toNumber(mulScaled(ofHalfOrder(n, x, part, false), sphericalFactor(x)));
}

/** The factor times C′ - C/(2x). For n = 0 those terms cancel, and it is minus the function of order 1. @kernel */
function derivativeKernel(n: number, x: number, part: number): number {
  const value = ofHalfOrder(Math.max(n, 1), x, part, false);
  if (n === 0) return -toNumber(mulScaled(value, sphericalFactor(x)));
  const term = divScaled(mulScaled(value, -0.5), x);
  return toNumber(mulScaled(addScaled(ofHalfOrder(n, x, part, true), term), sphericalFactor(x)));
}

/** @compact */
function sphericalRare(call: Call, n: number, x: number, part: number, isDerivative: boolean): number {
  if (call.hasNaN()) return NaN;
  if (!isSphericalOrder(n))
    return call.domainError(`${BAD_ORDER}; sphericalHankel1 and sphericalHankel2 take any real order`);
  const isJ = part === FIRST;
  const infinity = isDerivative ? Infinity : -Infinity;
  if (n === Infinity) return isJ ? 0 : x >= 0 && x < Infinity ? infinity : call.domainError(NO_LIMIT);
  if (Math.abs(x) === Infinity) return 0;
  const sign = ((n % 2 === 0) === isJ) !== isDerivative ? 1 : signOf(x);
  if (x !== 0) return call.checkRange(sign * (isDerivative ? derivativeKernel : sphericalKernel)(n, Math.abs(x), part));
  if (!isJ) return call.poleError(AT_ZERO, sign * infinity);
  return sign * (n === 0 ? (isDerivative ? -0 : 1) : n === 1 && isDerivative ? 1 / 3 : 0);
}

/**
 * The spherical Bessel function jₙ(x), for an integer n ≥ 0 and any real x. Boost: `sph_bessel`. SciPy: `spherical_jn`.
 * Within 4 ulp.
 *
 * @example
 * sphericalBesselJ(2, 3); // 0.29863749707573356
 */
export function sphericalBesselJ(n: number, x: number, policy?: PolicyArgument): number {
  const y = isInQuadrant(n, x) && Number.isInteger(n) ? sphericalKernel(n, x, FIRST) : NaN;
  return isInRange(y) ? y : sphericalRare(new Call('sphericalBesselJ', [n, x], policy), n, x, FIRST, false);
}

/**
 * The spherical Bessel function yₙ(x), for an integer n ≥ 0 and any real x. Boost: `sph_neumann`. SciPy:
 * `spherical_yn`. Within 4 ulp. There is a pole at x = 0.
 *
 * @example
 * sphericalBesselY(2, 3); // -0.26703833526449916
 */
export function sphericalBesselY(n: number, x: number, policy?: PolicyArgument): number {
  const y = isInQuadrant(n, x) && Number.isInteger(n) ? sphericalKernel(n, x, SECOND) : NaN;
  return isInRange(y) ? y : sphericalRare(new Call('sphericalBesselY', [n, x], policy), n, x, SECOND, false);
}

/**
 * The derivative of {@link sphericalBesselJ} in x. Boost: `sph_bessel_prime`. SciPy: `spherical_jn(n, x, True)`. Within
 * 4 ulp.
 *
 * @example
 * sphericalBesselJPrime(2, 3); // 0.0470400026866224…
 */
export function sphericalBesselJPrime(n: number, x: number, policy?: PolicyArgument): number {
  const y = isInQuadrant(n, x) && Number.isInteger(n) ? derivativeKernel(n, x, FIRST) : NaN;
  return isInRange(y) ? y : sphericalRare(new Call('sphericalBesselJPrime', [n, x], policy), n, x, FIRST, true);
}

/**
 * The derivative of {@link sphericalBesselY} in x. Boost: `sph_neumann_prime`. SciPy: `spherical_yn(n, x, True)`. Within
 * 4 ulp. There is a pole at x = 0.
 *
 * @example
 * sphericalBesselYPrime(2, 3); // 0.329997498866815…
 */
export function sphericalBesselYPrime(n: number, x: number, policy?: PolicyArgument): number {
  const y = isInQuadrant(n, x) && Number.isInteger(n) ? derivativeKernel(n, x, SECOND) : NaN;
  return isInRange(y) ? y : sphericalRare(new Call('sphericalBesselYPrime', [n, x], policy), n, x, SECOND, true);
}
