/**
 * Even and odd polynomials of low degree as products over their zeros: c·∏(x² - xₖ²), times x for an odd degree. That
 * takes half the steps of a recurrence, and nothing cancels but within a factor.
 */
import { type DoubleDouble, mulShort, onGrid, shortHead, truncate } from '@sf/core/internal';
import { isDegree, isNumber, LEAST_ARGUMENT, parityOf } from '../degree';

/**
 * The rows start with eight numbers for each degree: c as a short head and a tail, the first two squares xₖ², and where
 * the other squares start and end. A square has a head on the grid of 2^-26·reach², and a tail. The others come four at
 * a time. Huge ones make up the number, since to every bit their factors are constants.
 */
export interface ZeroTable {
  readonly rows: Float64Array;
  readonly highest: number;
  /** A power of two, up to which in |x| the head of a factor is short. */
  readonly reach: number;
}

/** A tail is rounded as a double is. Up to this share of the head, that costs a hundredth of an ulp. */
const TAIL_TO = 1 / 128;

/** NaN where the tail has grown too large to trust, which is right next to a zero. @inline */
export function trusted(y: DoubleDouble): DoubleDouble {
  return { hi: Math.abs(y.lo) < TAIL_TO * Math.abs(y.hi) ? y.hi : NaN, lo: y.lo };
}

/** @inline */
function factorAt(rows: Float64Array, at: number, square: DoubleDouble): DoubleDouble {
  return { hi: square.hi - rows[at], lo: square.lo - rows[at + 1] };
}

/** The product of two factors, with a short head. @inline */
function twoFactors(rows: Float64Array, at: number, square: DoubleDouble): DoubleDouble {
  return shortHead(mulShort(factorAt(rows, at, square), factorAt(rows, at + 2, square)));
}

/** y times four factors. They are multiplied first, which need not wait for y. @inline */
function timesFour(y: DoubleDouble, rows: Float64Array, at: number, square: DoubleDouble): DoubleDouble {
  return mulShort(shortHead(y), shortHead(mulShort(twoFactors(rows, at, square), twoFactors(rows, at + 4, square))));
}

/** @kernel */
function product(rows: Float64Array, degree: number, x: number, grid: number): DoubleDouble {
  const short = shortHead(x);
  const square = onGrid(mulShort(short, short), grid);
  const row = truncate(degree) << 3;
  // x for an odd degree and 1 for an even one, without a branch to mispredict.
  const parity = parityOf(degree);
  const odd: DoubleDouble = { hi: parity * short.hi + (1 - parity), lo: parity * short.lo };
  const leading = shortHead(mulShort({ hi: rows[row], lo: rows[row + 1] }, odd));
  const end = rows[row + 7];
  let y = mulShort(leading, twoFactors(rows, row + 2, square));
  const start = truncate(rows[row + 6]);
  // The first turns are written out. Without a loop the vector path runs more lanes at once, and mispredicts less.
  if (start < end) {
    y = timesFour(y, rows, start, square);
    if (start + 8 < end) y = timesFour(y, rows, start + 8, square);
    if (start + 16 < end) y = timesFour(y, rows, start + 16, square);
  }
  for (let at = start + 24; at < end; at += 8) y = timesFour(y, rows, at, square);
  return y;
}

/** @inline */
export function suitsZeros({ highest, reach }: ZeroTable, n: number, x: number): boolean {
  return isDegree(n, highest) && isNumber(x) && Math.abs(x) > LEAST_ARGUMENT && Math.abs(x) < reach;
}

/** The polynomial as a head and a tail, or NaN right next to a zero. @inline */
export function fromZeros({ rows, reach }: ZeroTable, n: number, x: number): DoubleDouble {
  return trusted(product(rows, n, x, (reach * reach) / 67108864));
}
