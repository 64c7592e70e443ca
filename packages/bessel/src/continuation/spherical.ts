/** A spherical function of order v is √(π/2x) times the cylinder function of order v + ½ (DLMF 10.47.3, 10.47.4). */
import { HALF_PI_DD, rootOfRatio, type Scaled, twoTo } from '@sf/core/internal';

/** Outside these, x is scaled so that the square of its root is exact, and products with the factor fit. */
const USUAL_FROM = 1e-100;
const USUAL_TO = 1e100;
const HALF_SHIFT = 500;

/** √(π/2x), for finite x > 0. @kernel */
export function sphericalFactor(x: number): Scaled {
  const exponent = x < USUAL_FROM ? HALF_SHIFT : x > USUAL_TO ? -HALF_SHIFT : 0;
  return { mantissa: rootOfRatio(HALF_PI_DD, x * twoTo(2 * exponent), 0), exponent };
}

export const BAD_ORDER = 'n must be an integer from 0 up';

export const isSphericalOrder = (n: number): boolean => n >= 0 && Math.floor(n) === n;
