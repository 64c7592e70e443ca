/**
 * The polynomial through a function at Chebyshev points. A point is rounded to a double or an integer, and the polynomial
 * goes through it where it lands. So that rounding costs nothing, however narrow the interval is beside its distance from 0.
 */
import { cosPiExtended } from '@sf/core/internal';

export const DEGREE = 16;

/** The extrema of the Chebyshev polynomial, in Leja's order, which keeps divided differences stable. */
const ORDER = [0, 16, 8, 4, 12, 2, 14, 6, 10, 1, 15, 3, 13, 5, 11, 7, 9];

export interface Interpolant {
  /** In powers of u, which runs from -1 to 1 over the interval. There are fewer where points have merged. */
  readonly coefficients: number[];
  /** The size of the last two terms of the Chebyshev series, or 0 where points have merged. */
  readonly error: number;
  /** The greatest size of the function at a point. */
  readonly size: number;
}

/** For from < to. */
export function interpolate(f: (x: number) => number, from: number, to: number, isDiscrete: boolean): Interpolant {
  const width = to - from;
  const places: number[] = [];
  const c: number[] = [];
  let size = 0;
  for (const index of ORDER) {
    const cosine = cosPiExtended(index / DEGREE).hi;
    const exact = cosine > 0 ? from + (width / 2) * (1 - cosine) : to - (width / 2) * (1 + cosine);
    const x = isDiscrete ? Math.round(exact) : exact;
    const u = (x - from - (to - x)) / width;
    if (places.includes(u)) continue;
    let difference = f(x);
    size = Math.max(size, Math.abs(difference));
    for (let k = 0; k < c.length; k++) difference = (difference - c[k]) / (u - places[k]);
    places.push(u);
    c.push(difference);
  }
  for (let order = c.length - 2; order >= 0; order--) {
    for (let k = order; k < c.length - 1; k++) c[k] -= c[k + 1] * places[order];
  }
  const error = c.length > DEGREE ? (Math.abs(c[DEGREE]) + 2 * Math.abs(c[DEGREE - 1])) / (1 << (DEGREE - 1)) : 0;
  return { coefficients: c, error, size };
}
