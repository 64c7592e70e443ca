/** The modified spherical Bessel functions i and k. */
import type { PolicyArgument } from '@sf/core';
import { Call, hypot, mulScaled, signOf, toNumber } from '@sf/core/internal';
import { BAD_ORDER, isSphericalOrder, sphericalFactor } from './continuation/spherical';
import { AT_ZERO, isInQuadrant, isInRange, NO_LIMIT } from './continuation/wholePlane';
import { modified } from './regions/modified';
import { FIRST, SECOND } from './regions/solutions';

/** Below 2^52, n + ½ is a double. */
const HALF_ORDER_TO = 4503599627370496;

/** In the open first quadrant, for n below HALF_ORDER_TO. @kernel */
function modifiedKernel(n: number, x: number, part: number): number {
  const { first, second } = modified(n + 0.5, x, 0, part, false);
  return toNumber(mulScaled(part === FIRST ? first : second, sphericalFactor(x)));
}

/** Half an order then multiplies K, and divides I, by the root of n/x + √(1 + n²/x²) (DLMF 10.41.3, 10.41.4). @compact */
function ofHugeOrder(n: number, x: number, part: number): number {
  const { first, second } = modified(n, x, 0, part, false);
  const ratio = Math.min(n / x, 1e100);
  const growth = Math.sqrt(ratio + hypot(ratio, 1));
  return toNumber(
    mulScaled(part === FIRST ? mulScaled(first, 1 / growth) : mulScaled(second, growth), sphericalFactor(x)),
  );
}

/** @inline */
function usual(n: number, x: number, part: number): number {
  return isInQuadrant(n, x) && Number.isInteger(n) && n < HALF_ORDER_TO ? modifiedKernel(n, x, part) : NaN;
}

/** @compact */
function modifiedRare(call: Call, n: number, x: number, part: number): number {
  if (call.hasNaN()) return NaN;
  if (!isSphericalOrder(n)) return call.domainError(BAD_ORDER);
  const isI = part === FIRST;
  if (!isI && x <= 0) return x < 0 ? call.domainError('x must be above 0') : call.poleError(AT_ZERO, Infinity);
  const size = Math.abs(x);
  if (n === Infinity) return size === Infinity ? call.domainError(NO_LIMIT) : isI ? 0 : Infinity;
  const sign = n % 2 === 0 ? 1 : signOf(x);
  if (size === Infinity) return isI ? sign * Infinity : 0;
  if (size === 0) return n === 0 ? 1 : sign * 0;
  return call.checkRange(sign * (n < HALF_ORDER_TO ? modifiedKernel : ofHugeOrder)(n, size, part));
}

/**
 * The modified spherical Bessel function iₙ(x), √(π/2x) times I of order n + ½, for an integer n ≥ 0 and any real x.
 * SciPy: `spherical_in`. Within 4 ulp.
 *
 * @example
 * sphericalBesselI(0, 1); // 1.175201193643801…
 */
export function sphericalBesselI(n: number, x: number, policy?: PolicyArgument): number {
  const y = usual(n, x, FIRST);
  return isInRange(y) ? y : modifiedRare(new Call('sphericalBesselI', [n, x], policy), n, x, FIRST);
}

/**
 * The modified spherical Bessel function kₙ(x), √(π/2x) times K of order n + ½, for an integer n ≥ 0 and x > 0. SciPy:
 * `spherical_kn`. Within 4 ulp. There is a pole at x = 0.
 *
 * @example
 * sphericalBesselK(0, 1); // 0.577863674895460…
 */
export function sphericalBesselK(n: number, x: number, policy?: PolicyArgument): number {
  const y = usual(n, x, SECOND);
  return isInRange(y) ? y : modifiedRare(new Call('sphericalBesselK', [n, x], policy), n, x, SECOND);
}
