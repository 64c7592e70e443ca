/** Ways to round a real for use in a kernel. */
import { real, type Real } from '../mp/real';

/** The nearest multiple of 2^exponent. */
export const toMultiple = (x: Real, exponent: number): number =>
  x.scale(-exponent).round().scale(exponent).toNumber() + 0;

/** The nearest number of so many significant bits. Products of such numbers are exact. */
export const toBits = (x: Real, bits: number): number =>
  x.compare(0) === 0 ? 0 : toMultiple(x, x.exponent() + 1 - bits);

/** The double with the fewest bits within `tolerance` of x, or else the nearest. Short numbers keep bundles small. */
export function toShort(x: Real, tolerance: number): number {
  if (Math.abs(x.toNumber()) <= tolerance) return 0;
  for (let bits = 1; bits < 53; bits++) {
    const candidate = toBits(x, bits);
    if (Math.abs(x.sub(candidate).toNumber()) <= tolerance) return candidate;
  }
  return x.toNumber();
}

/** x as a sum of doubles with these numbers of bits. */
export function toParts(x: Real, bits: number[]): number[] {
  let rest = x;
  return bits.map((count) => {
    const part = toBits(rest, count);
    rest = rest.sub(real(part));
    return part;
  });
}

/** x as a double-double. */
export function toPair(x: Real): { hi: number; lo: number } {
  const [hi, lo] = toParts(x, [53, 53]);
  return { hi, lo };
}
