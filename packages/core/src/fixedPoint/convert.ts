/** Fixed point, for what a double-double cannot hold: a number x is the integer x·2^bits. */
import { type Extended, scale } from '../doubleDouble/arithmetic';
import type { DoubleDouble } from '../doubleDouble/exact';
import type { Scaled } from '../doubleDouble/scaled';
import { exponentOf, ldexp, twoTo } from '../float/bits';

/** The bits of an integer that reach a double-double, with room to spare. */
const KEPT_BITS = 128;

/** x·2^bits for a finite x, with each of its parts rounded down. */
export function toFixed(x: Extended, bits: number): bigint {
  if (typeof x !== 'number') return toFixed(x.hi, bits) + toFixed(x.lo, bits);
  if (x === 0) return 0n;
  const exponent = exponentOf(x) - 52;
  return BigInt(ldexp(x, -exponent)) << BigInt(bits + exponent);
}

/** The length of an integer in bits, or up to seven more. */
export const bitLength = (n: bigint): number => 4 * n.toString(16).length;

/** n·2^-bits, for an n below 2^1023 in size and a result that is zero or normal. @compact */
export function fromFixed(n: bigint, bits: number): DoubleDouble {
  const hi = Number(n);
  return scale({ hi, lo: Number(n - BigInt(hi)) }, twoTo(-bits));
}

/** n·2^-bits, at any size. @compact */
export function fromFixedScaled(n: bigint, bits: number): Scaled {
  const dropped = Math.max(0, bitLength(n) - KEPT_BITS);
  return { mantissa: fromFixed(n >> BigInt(dropped), 0), exponent: dropped - bits };
}
