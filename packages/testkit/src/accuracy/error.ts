import { ulp } from '@sf/core';
import { show } from '@sf/core/internal';
import { digitsOf, type Reference, round, type Rounded } from './reference';

const LEAST_NORMAL = 2.2250738585072014e-308;

function requireNumber(caller: string, value: unknown): void {
  if (typeof value !== 'number') throw new TypeError(`${caller}: ${show(value)} is not a number`);
}

/**
 * |a - b| over the smaller of the two magnitudes. Boost: `relative_error`.
 *
 * It is 0 when both are below the least normal double, overflow the same way, or are NaN. Otherwise it is 1 when only
 * one is zero, and infinite when one is not finite. It is never NaN, so a comparison with a limit cannot pass by mistake.
 *
 * @example
 * relativeError(2, 2.5); // 0.25
 */
export function relativeError(a: number, b: Reference): number {
  requireNumber('relativeError', a);
  const other = Number(digitsOf(b));
  if (Object.is(a, other)) return 0;
  if (Number.isNaN(a) || Number.isNaN(other)) return Infinity;
  const smaller = Math.min(Math.abs(a), Math.abs(other));
  const larger = Math.max(Math.abs(a), Math.abs(other));
  if (larger < LEAST_NORMAL) return 0;
  if (smaller === 0) return 1;
  if (larger === Infinity) return Infinity;
  // With opposite signs the difference itself could overflow.
  return a < 0 === other < 0 ? (larger - smaller) / smaller : larger / smaller + 1;
}

/** The error of `actual` in ulps, positive when it is above the true value. */
export function signedUlpError(actual: number, { value, residual }: Rounded, scale = 0): number {
  if (!Number.isFinite(actual) || !Number.isFinite(value)) return Object.is(actual, value) ? 0 : Infinity;
  const unit = ulp(Math.max(Math.abs(value), scale));
  const difference = actual - value;
  const distance = Number.isFinite(difference) ? difference / unit : actual / unit - value / unit;
  return distance - residual * (ulp(value) / unit);
}

/** Throws unless `scale` can stand for the size of a function. */
export function requireScale(scale: number): void {
  if (typeof scale !== 'number' || !(scale >= 0 && scale < Infinity)) {
    throw new RangeError(`the scale is ${show(scale)}; it must be a finite number, 0 or more`);
  }
}

/**
 * The distance from `actual` to `expected`, in units in the last place of max(|expected|, scale).
 *
 * Give `expected` as decimal digits to measure fractions of an ulp: a correctly rounded result is then within 0.5.
 * Equal infinities, or two NaNs, are 0 apart; any other pair that is not finite is infinitely far apart.
 *
 * @param scale The size of the function nearby, for use next to its zeros, where relative error means little.
 * @example
 * ulpError(0.1, '0.1'); // 0.4
 */
export function ulpError(actual: number, expected: Reference, scale = 0): number {
  requireNumber('ulpError', actual);
  requireScale(scale);
  return Math.abs(signedUlpError(actual, round(expected), scale));
}
