/** The sized integer types, and how a cast returns each. */
export interface IntegerTypes {
  int8: number;
  uint8: number;
  int16: number;
  uint16: number;
  int32: number;
  uint32: number;
  int64: bigint;
  uint64: bigint;
}

/** The bounds of each type, in the form in which its values are returned. */
export type Ranges<Types> = { readonly [Type in keyof Types]: readonly [Types[Type], Types[Type]] };

export const INTEGER_RANGES: Ranges<IntegerTypes> = {
  int8: [-0x80, 0x7f],
  uint8: [0, 0xff],
  int16: [-0x8000, 0x7fff],
  uint16: [0, 0xffff],
  int32: [-0x8000_0000, 0x7fff_ffff],
  uint32: [0, 0xffff_ffff],
  int64: [-0x8000_0000_0000_0000n, 0x7fff_ffff_ffff_ffffn],
  uint64: [0n, 0xffff_ffff_ffff_ffffn],
};
