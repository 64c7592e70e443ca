import { type Complex, ulp } from '@sf/core';
import { show } from '@sf/core/internal';
import { type ComplexReference, isComplex, isResult, moduli, partsOfComplex, toDoubles } from './complex';
import { digitsOf, type Reference, round, type Rounded } from './reference';

const LEAST_NORMAL = 2.2250738585072014e-308;

function requireNumber(caller: string, value: unknown): void {
  if (!isResult(value)) throw new TypeError(`${caller}: ${show(value)} is not a number`);
}

function complexRelativeError(a: number[], b: number[]): number {
  // Where a part is not finite the modulus says nothing, so each part is judged alone.
  if (![...a, ...b].every(Number.isFinite)) return Math.max(...a.map((part, i) => relativeError(part, b[i])));
  const { distance, sizes } = moduli(a, b);
  if (Math.max(...sizes) < LEAST_NORMAL) return 0;
  return sizes.includes(0) ? 1 : distance / Math.min(...sizes);
}

/**
 * |a - b| over the smaller of the two magnitudes, for real or complex values. Boost: `relative_error`.
 *
 * It is 0 when both are below the least normal double, overflow the same way, or are NaN. Otherwise it is 1 when only
 * one is zero, and infinite when one is not finite. It is never NaN, so a comparison with a limit cannot pass by mistake.
 *
 * @example
 * relativeError(2, 2.5); // 0.25
 */
export function relativeError(a: number | Complex, b: Reference | ComplexReference): number {
  requireNumber('relativeError', a);
  if (typeof a !== 'number' || isComplex(b)) return complexRelativeError(toDoubles(a), toDoubles(b));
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
function signedPartError(actual: number, { value, residual }: Rounded, scale = 0): number {
  if (!Number.isFinite(actual) || !Number.isFinite(value)) return Object.is(actual, value) ? 0 : Infinity;
  const unit = ulp(Math.max(Math.abs(value), scale));
  const difference = actual - value;
  const distance = Number.isFinite(difference) ? difference / unit : actual / unit - value / unit;
  return distance - residual * (ulp(value) / unit);
}

/** The same for a real or complex result. Of two parts it is the worse, each in ulps of the true modulus. */
export function signedUlpError(actual: number | Complex, expected: Reference | ComplexReference, scale = 0): number {
  if (typeof actual === 'number' && !isComplex(expected)) return signedPartError(actual, round(expected), scale);
  const truth = partsOfComplex<Reference>(expected).map(round);
  const modulus = Math.hypot(...truth.map(({ value }) => (Number.isFinite(value) ? value : 0)));
  const size = Math.max(scale, Math.min(modulus, Number.MAX_VALUE));
  const [re, im] = partsOfComplex(actual).map((part, i) => signedPartError(part, truth[i], size));
  return Math.abs(re) >= Math.abs(im) ? re : im;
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
 * For complex values it is the larger error of the two parts, in ulps of the true modulus.
 *
 * @param scale The size of the function nearby, for use next to its zeros, where relative error means little.
 * @example
 * ulpError(0.1, '0.1'); // 0.4
 */
export function ulpError(actual: number | Complex, expected: Reference | ComplexReference, scale = 0): number {
  requireNumber('ulpError', actual);
  requireScale(scale);
  return Math.abs(signedUlpError(actual, expected, scale));
}
