/** The few ways in which kernels reach the bits of a double. */

/** The least positive double with a full mantissa, 2^-1022. */
export const MIN_NORMAL = 2.2250738585072014e-308;

export const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function powersOfTwo(): readonly number[] {
  const powers: number[] = [];
  for (let power = MIN_NORMAL; power < Infinity; power *= 2) powers.push(power);
  return powers;
}

/** Reading a table is quicker than assembling a double from two words, which stalls the processor. */
export const POWERS_OF_TWO = /* @__PURE__ */ powersOfTwo();

/** Sign, exponent and the top 20 bits of the mantissa, as a signed 32-bit integer. @inline @intrinsic */
export function highWord(x: number): number {
  BITS.setFloat64(0, x, true);
  return BITS.getInt32(4, true);
}

/** 2^k, for an integer k from -1022 to 1023. @inline @intrinsic */
export function twoTo(k: number): number {
  return POWERS_OF_TWO[k + 1022];
}

/** 1 or -1 by the sign bit, that of zero too, without a branch to mispredict. @inline @intrinsic */
export function signOf(x: number): number {
  return (highWord(x) >> 31) | 1;
}

/** 1.5·2^52: doubles of this size are integers. */
const ROUNDER = 6755399441055744;

/** The nearest integer, ties to even, for |x| < 2^51. @inline */
export function roundToInteger(x: number): number {
  return x + ROUNDER - ROUNDER;
}

/** x rounded towards zero, as an integer, for |x| < 2^31. @inline @intrinsic */
export function truncate(x: number): number {
  return x | 0;
}

/** The greatest power of two up to a normal x > 0. @inline */
export function leadingBit(x: number): number {
  return twoTo((highWord(x) >> 20) - 1023);
}

/** Whether n is an odd integer, of any size. @inline */
export function isOdd(n: number): boolean {
  return n - 2 * Math.floor(0.5 * n) === 1;
}

/** The e with 2^e ≤ |x| < 2^(e+1), for finite x other than zero. */
export function exponentOf(x: number): number {
  const biased = (highWord(x) >> 20) & 0x7ff;
  return biased > 0 ? biased - 1023 : ((highWord(x * twoTo(64)) >> 20) & 0x7ff) - 1023 - 64;
}

/** x·2^k for any integer k, rounded once. */
export function ldexp(x: number, k: number): number {
  if (k >= -1022 && k <= 1023) return x * twoTo(k | 0);
  if (k > 0) return ldexp(x * twoTo(1023), Math.min(k, 2200) - 1023);
  // A step down of 969 rounds only if the result is below half the least subnormal anyway.
  return k < 0 ? ldexp(x * twoTo(-969), Math.max(k, -2200) + 969) : NaN;
}
