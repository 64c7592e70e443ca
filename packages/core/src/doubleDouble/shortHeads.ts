/**
 * Arithmetic on numbers with short heads, as `shortHead` and `onGrid` make them. The product of two heads is exact, so
 * only the tails are rounded. A result errs by some 2^-53 of its tail, and takes half the work of a double-double.
 */
import { type Extended, head, onGrid, plusTail, plusTailTimes, shortHead } from './arithmetic';
import { type DoubleDouble, upperHalf } from './exact';

/** a·b, for heads that have 53 bits between them. The head of the result is long. @inline */
export function mulShort(a: DoubleDouble, b: Extended): DoubleDouble {
  return { hi: a.hi * head(b), lo: plusTailTimes(a.lo * head(b), b, a.hi + a.lo) };
}

/**
 * a - b with a short head, which comes from `estimate`: the difference of two doubles that are close to a and b.
 * @inline
 */
export function subShort(a: DoubleDouble, b: Extended, estimate = a.hi - head(b)): DoubleDouble {
  const hi = upperHalf(estimate);
  const part = a.hi - hi;
  const tails = typeof b === 'number' ? a.lo : a.lo - b.lo;
  return { hi, lo: a.hi - (hi + part) + (part - head(b)) + tails };
}

/** a + b with a short head. @inline */
export function addShort(a: DoubleDouble, b: Extended): DoubleDouble {
  const hi = upperHalf(a.hi + head(b));
  const part = hi - a.hi;
  return { hi, lo: a.hi - (hi - part) + (head(b) - part) + plusTail(a.lo, b) };
}

/** a + b, for heads on one grid. @inline */
export function addOnGrid(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  return { hi: a.hi + b.hi, lo: a.lo + b.lo };
}

/** a - b, for heads on one grid. @inline */
export function subOnGrid(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  return { hi: a.hi - b.hi, lo: a.lo - b.lo };
}

/** The double nearest to a head and a tail of any sizes. @inline */
export function rounded(x: DoubleDouble): number {
  return x.hi + x.lo;
}

/** a/b with a short head, where b has one. @inline */
export function divShort(a: Extended, b: Extended): DoubleDouble {
  const inverse = 1 / plusTail(head(b), b);
  const hi = upperHalf(plusTail(head(a), a) * inverse);
  return { hi, lo: plusTailTimes(plusTail(head(a) - hi * head(b), a), b, -hi) * inverse };
}

/**
 * √x for x > 0, with a head that is a multiple of `grid` and has at most 26 bits.
 * @param root The same to a few ulps. One that does not wait for the tail of x shortens an iteration's chain.
 * @inline
 */
export function sqrtOnGrid(x: DoubleDouble, grid: number, root = Math.sqrt(x.hi + x.lo)): DoubleDouble {
  const { hi } = onGrid(root, grid);
  return { hi, lo: (x.hi - hi * hi + x.lo) / (root + hi) };
}

/** √x for x > 0, with a short head. @inline */
export function sqrtShort(x: Extended): DoubleDouble {
  const root = Math.sqrt(plusTail(head(x), x));
  const hi = upperHalf(root);
  return { hi, lo: plusTail(head(x) - hi * hi, x) / (root + hi) };
}

/** a·b to 2^-77, for any heads. The tail is up to 2^-25 of the head. @inline */
export function mulExtended(a: Extended, b: Extended): DoubleDouble {
  return mulShort(shortHead(a), shortHead(b));
}

/** a/b to 2^-76, for any heads, and with a short one. @inline */
export function divExtended(a: Extended, b: Extended): DoubleDouble {
  return divShort(a, shortHead(b));
}
