/**
 * Carlson's integrals over the whole range of doubles. Duplication steps with separate exponents bring the arguments
 * near enough to one another that a common power of four puts them in reach of the double-double kernels.
 */
import {
  addScaled,
  divScaled,
  exponentOf,
  mulScaled,
  ratioOfProducts,
  type Scaled,
  sqrtScaled,
  subScaled,
  toPair,
  toScaled,
} from '@sf/core/internal';
import { CLOSE_SPREAD, extendedRF, extendedRJ, FINE_SPREAD } from './duplication';

/** How many binary orders of magnitude the arguments of the double-double kernels may span. */
const SPAN = 390;

/** The half exponent of the largest argument, or NaN if the arguments lie too far apart. */
function commonHalfExponent(values: Scaled[]): number {
  const exponents = values.filter((x) => x.mantissa.hi !== 0).map((x) => x.exponent + exponentOf(x.mantissa.hi));
  const top = Math.max(...exponents);
  return top - Math.min(...exponents) > SPAN ? NaN : top >> 1;
}

/** @compact */
function duplicated(values: Scaled[], [a, b, c]: Scaled[]): Scaled[] {
  const lambda = addScaled(addScaled(mulScaled(a, b), mulScaled(b, c)), mulScaled(c, a));
  return values.map((x) => addScaled(x, lambda));
}

/** @compact */
export function scaledRF(x: Scaled, y: Scaled, z: Scaled, spread = CLOSE_SPREAD): Scaled {
  let values = [x, y, z];
  let steps = 0;
  for (; Number.isNaN(commonHalfExponent(values)); steps++) values = duplicated(values, values.map(sqrtScaled));
  const half = commonHalfExponent(values);
  const [u, v, w] = values.map((value) => toPair(value, -2 * half));
  return toScaled(extendedRF(u, v, w, spread), steps - half);
}

/** For p > 0. Each step closes the span by at least two orders, so there are under a thousand. @compact */
export function scaledRJ(x: Scaled, y: Scaled, z: Scaled, p: Scaled, spread = CLOSE_SPREAD): Scaled {
  let values = [x, y, z, p];
  let terms = toScaled(0);
  let steps = 0;
  for (; Number.isNaN(commonHalfExponent(values)); steps++) {
    const [a, b, c, r] = values.map(sqrtScaled);
    const d = ratioOfProducts([addScaled(r, a), addScaled(r, b), addScaled(r, c)]);
    values = duplicated(values, [a, b, c]);
    const w = ratioOfProducts([2, r, values[3]], [d]);
    terms = addScaled(terms, mulScaled(divScaled(toScaled(6, steps), d), scaledRF(toScaled(1), w, w, spread)));
  }
  const half = commonHalfExponent(values);
  const [t, u, v, w] = values.map((value) => toPair(value, -2 * half));
  return addScaled(terms, toScaled(extendedRJ(t, u, v, w, spread), steps - 3 * half));
}

/** R_C(x, -q) = √(x/(x + q))·R_C(x + q, q), for q > 0 (DLMF 19.2.20). @compact */
export function principalRC(x: Scaled, q: Scaled, spread = CLOSE_SPREAD): Scaled {
  const shifted = addScaled(x, q);
  return mulScaled(sqrtScaled(divScaled(x, shifted)), scaledRF(shifted, q, q, spread));
}

/**
 * R_J(x, y, z, -q) for x ≤ y ≤ z and q > 0 (Carlson, Numer. Algorithms 10, 1995). With p = y + (z - y)(y - x)/(y + q),
 * it is ((p - y)·R_J(x, y, z, p) - 3R_F(x, y, z) + 3R_C(xz/y, -pq/y))/(y + q). That can cancel, so the terms
 * get every bit.
 * @compact
 */
export function principalRJ(least: number, middle: number, greatest: number, minusP: number): Scaled {
  const [x, y, z, q] = [least, middle, greatest, minusP].map((value) => toScaled(value));
  const excess = divScaled(mulScaled(subScaled(greatest, middle), subScaled(middle, least)), addScaled(y, q));
  const p = addScaled(y, excess);
  const third = mulScaled(excess, scaledRJ(x, y, z, p, FINE_SPREAD));
  const elementary = principalRC(divScaled(mulScaled(x, z), y), divScaled(mulScaled(p, q), y), FINE_SPREAD);
  return divScaled(
    addScaled(addScaled(third, mulScaled(scaledRF(x, y, z, FINE_SPREAD), -3)), mulScaled(elementary, 3)),
    addScaled(y, q),
  );
}
