/**
 * Complex numbers whose two heads lie on one grid, 25 bits below their size. The product of two such heads is exact in
 * plain doubles, which gives some 75 bits for a third of the work of double-doubles.
 */
import { addPlain, type ComplexPair, heads, mulPlain, type PlainComplex, sizePlain, twoSum } from '@sf/core/internal';

/** head + tail. @value */
export interface ShortComplex {
  readonly head: PlainComplex;
  readonly tail: PlainComplex;
}

/** 2^28. */
const ROUNDER = 268435456;

/** The nearest head on the grid of a size that is at least that of z. @inline */
export function headOf(z: PlainComplex, size: number): PlainComplex {
  const rounder = ROUNDER * size;
  return { re: z.re + rounder - rounder, im: z.im + rounder - rounder };
}

/** @inline */
export function shortOnGrid(z: ComplexPair, size: number): ShortComplex {
  const head = headOf(heads(z), size);
  return { head, tail: { re: z.re.hi - head.re + z.re.lo, im: z.im.hi - head.im + z.im.lo } };
}

/** @inline */
export function shorten(z: ComplexPair): ShortComplex {
  return shortOnGrid(z, sizePlain(heads(z)));
}

/** @inline */
export function lengthen(z: ShortComplex): ComplexPair {
  return { re: twoSum(z.head.re, z.tail.re), im: twoSum(z.head.im, z.tail.im) };
}

/** The product, whose head is exact and no longer short. @inline */
export function mulShort(a: ShortComplex, b: ShortComplex): ShortComplex {
  return {
    head: mulPlain(a.head, b.head),
    tail: addPlain(mulPlain(addPlain(a.head, a.tail), b.tail), mulPlain(a.tail, b.head)),
  };
}

/** The sum of numbers whose heads need not be short, in the same form. @inline */
export function addHeads(a: ShortComplex, b: ShortComplex): ShortComplex {
  const re = twoSum(a.head.re, b.head.re);
  const im = twoSum(a.head.im, b.head.im);
  return { head: { re: re.hi, im: im.hi }, tail: addPlain({ re: re.lo, im: im.lo }, addPlain(a.tail, b.tail)) };
}
