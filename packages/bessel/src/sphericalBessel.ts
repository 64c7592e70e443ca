import type { PolicyArgument } from '@sf/core';
import { Call, mulScaled, signOf, toNumber, twoSum } from '@sf/core/internal';
import { sphericalFactor } from './continuation/spherical';
import { AT_ZERO, isInQuadrant, isInRange, NO_LIMIT } from './continuation/wholePlane';
import { cylinder } from './regions/cylinder';
import { FIRST, SECOND } from './regions/solutions';

const BAD_ORDER = 'n must be an integer from 0 up; sphericalHankel1 and sphericalHankel2 take any real order';

/** In the open first quadrant. @kernel */
function sphericalKernel(n: number, x: number, part: number): number {
  const { first, second } = cylinder(twoSum(n, 0.5), x, part, false);
  return toNumber(mulScaled(part === FIRST ? first : second, sphericalFactor(x)));
}

/** @compact */
function sphericalRare(call: Call, n: number, x: number, part: number): number {
  if (call.hasNaN()) return NaN;
  if (!(n >= 0 && Math.floor(n) === n)) return call.domainError(BAD_ORDER);
  const isJ = part === FIRST;
  if (n === Infinity) return isJ ? 0 : x >= 0 && x < Infinity ? -Infinity : call.domainError(NO_LIMIT);
  if (Math.abs(x) === Infinity) return 0;
  const sign = (n % 2 === 0) === isJ ? 1 : signOf(x);
  if (x !== 0) return call.checkRange(sign * sphericalKernel(n, Math.abs(x), part));
  return isJ ? sign * (n === 0 ? 1 : 0) : call.poleError(AT_ZERO, sign * -Infinity);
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
  return isInRange(y) ? y : sphericalRare(new Call('sphericalBesselJ', [n, x], policy), n, x, FIRST);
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
  return isInRange(y) ? y : sphericalRare(new Call('sphericalBesselY', [n, x], policy), n, x, SECOND);
}
