const bits = new DataView(new ArrayBuffer(8));

/** The spacing of doubles at a finite x. */
export function ulp(x: number): number {
  bits.setFloat64(0, x);
  const exponent = (bits.getUint16(0) >> 4) & 0x7ff;
  bits.setFloat64(0, 0);
  bits.setUint16(0, Math.max(exponent, 1) << 4);
  return bits.getFloat64(0) * Number.EPSILON;
}
