import { show } from '@sf/core/internal';

/**
 * Every decimal digit of a double, for decimal.js, big.js or MPFR. Given the number itself, most such libraries take
 * its shortest digits, which are up to half an ulp away. Infinities, NaN and -0 are spelt as in JavaScript.
 *
 * @example
 * exactDigits(0.1); // '0.1000000000000000055511151231257827021181583404541015625'
 */
export function exactDigits(x: number): string {
  if (typeof x !== 'number') throw new TypeError(`exactDigits: ${show(x)} is not a number`);
  if (x === 0 || !Number.isFinite(x)) return show(x);
  // |x| = m / 2ᵏ = m·5ᵏ / 10ᵏ for a whole m.
  let [whole, places] = [Math.abs(x), 0];
  for (; !Number.isInteger(whole); places++) whole *= 2;
  const digits = String(BigInt(whole) * 5n ** BigInt(places)).padStart(places + 1, '0');
  const point = digits.length - places;
  return `${x < 0 ? '-' : ''}${digits.slice(0, point)}${places > 0 ? '.' : ''}${digits.slice(point)}`;
}
