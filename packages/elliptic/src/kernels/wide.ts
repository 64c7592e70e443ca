/**
 * Carlson's integrals over the whole range of doubles. Duplication steps with separate exponents bring the arguments
 * near enough to one another that a common power of four puts them in reach of the double-double kernels.
 */
import { addScaled, divScaled, mulScaled, type Scaled, scale, sqrt, times, toPair, toScaled } from '@sf/core/internal';
import { extendedRF, extendedRJ, FINE_SPREAD, USUAL_SPREAD } from './duplication';

/** How many binary orders of magnitude the arguments of the double-double kernels may span. */
const SPAN = 390;

/** @compact */
const normal = (x: Scaled): Scaled => toScaled(x.mantissa, x.exponent);

/** @compact */
export function product(...factors: Scaled[]): Scaled {
  return normal(factors.reduce((a, b) => mulScaled(a, b)));
}

/** @compact */
export function quotient(a: Scaled, b: Scaled): Scaled {
  return normal(divScaled(a, b));
}

/** @compact */
export function sum(...terms: Scaled[]): Scaled {
  return normal(terms.reduce((a, b) => addScaled(a, b)));
}

/** @compact */
export function root({ mantissa, exponent }: Scaled): Scaled {
  return { mantissa: sqrt(scale(mantissa, 1 + (exponent & 1))), exponent: exponent >> 1 };
}

/** The half exponent of the largest argument, or NaN if the arguments lie too far apart. */
function commonHalfExponent(values: Scaled[]): number {
  const exponents = values.filter((x) => x.mantissa.hi !== 0).map((x) => x.exponent);
  const top = Math.max(...exponents);
  return top - Math.min(...exponents) > SPAN ? NaN : top >> 1;
}

function duplicated(values: Scaled[], [a, b, c]: Scaled[]): Scaled[] {
  const lambda = sum(product(a, b), product(b, c), product(c, a));
  return values.map((x) => sum(x, lambda));
}

/** @compact */
export function wideRF(x: Scaled, y: Scaled, z: Scaled, spread = USUAL_SPREAD): Scaled {
  let values = [x, y, z];
  let steps = 0;
  for (; Number.isNaN(commonHalfExponent(values)); steps++) values = duplicated(values, values.map(root));
  const half = commonHalfExponent(values);
  const [u, v, w] = values.map((value) => toPair(value, -2 * half));
  return toScaled(extendedRF(u, v, w, spread), steps - half);
}

/** For p > 0. Each step closes the span by at least two orders, so there are under a thousand. @compact */
export function wideRJ(x: Scaled, y: Scaled, z: Scaled, p: Scaled, spread = USUAL_SPREAD): Scaled {
  let values = [x, y, z, p];
  let terms = toScaled(0);
  let steps = 0;
  for (; Number.isNaN(commonHalfExponent(values)); steps++) {
    const [a, b, c, r] = values.map(root);
    const d = product(sum(r, a), sum(r, b), sum(r, c));
    values = duplicated(values, [a, b, c]);
    const w = quotient(product(toScaled(2), r, values[3]), d);
    terms = sum(terms, product(quotient(toScaled(6, steps), d), wideRF(toScaled(1), w, w, spread)));
  }
  const half = commonHalfExponent(values);
  const [t, u, v, w] = values.map((value) => toPair(value, -2 * half));
  return sum(terms, toScaled(extendedRJ(t, u, v, w, spread), steps - 3 * half));
}

/** R_C(x, -q) = √(x/(x + q))·R_C(x + q, q), for q > 0 (DLMF 19.2.20). */
export function principalRC(x: Scaled, q: Scaled, spread = USUAL_SPREAD): Scaled {
  const shifted = sum(x, q);
  return product(root(quotient(x, shifted)), wideRF(shifted, q, q, spread));
}

/** a - b, exactly, for a ≥ b ≥ 0. */
export const difference = (a: number, b: number): Scaled => sum(toScaled(a), toScaled(-b));

/**
 * R_J(x, y, z, -q) for x ≤ y ≤ z and q > 0 (Carlson, Numer. Algorithms 10, 1995). With p = y + (z - y)(y - x)/(y + q),
 * it is ((p - y)·R_J(x, y, z, p) - 3R_F(x, y, z) + 3R_C(xz/y, -pq/y))/(y + q). That can cancel, so the terms
 * get every bit.
 * @compact
 */
export function principalRJ(least: number, middle: number, greatest: number, minusP: number): Scaled {
  const [x, y, z, q] = [least, middle, greatest, minusP].map((value) => toScaled(value));
  const excess = quotient(product(difference(greatest, middle), difference(middle, least)), sum(y, q));
  const p = sum(y, excess);
  const third = product(excess, wideRJ(x, y, z, p, FINE_SPREAD));
  const elementary = principalRC(quotient(product(x, z), y), quotient(product(p, q), y), FINE_SPREAD);
  return quotient(sum(third, times(wideRF(x, y, z, FINE_SPREAD), -3), times(elementary, 3)), sum(y, q));
}
