/**
 * The middle tier of `promoteDouble`: a table of polynomials with error bounds, fitted to a slow function a row at a time
 * as its arguments come. So it adds no table to a bundle. A result that passes the rounding test is the one that the slow
 * function rounds to, so none depends on which rows exist.
 *
 * An octave has 16 rows, up to a greatest width. In a row s runs from -1 to 1, and f = Σ cₖsᵏ up to degree 12. The first
 * four coefficients have heads of 21 bits, whose cubic is exact at the multiple u of 2^-10 next to s. The bound has three parts.
 *
 * - Truncation. At Chebyshev's nodes it is the next divided difference times 2^-12. Two more nodes, at the ends of the
 *   row, give that difference and its slope, and the bound takes twice the result.
 * - Rounding, in units of 2^-53. The cubic's change from u to s is at most 2^-11·Σ k|cₖ|, and passes through 8
 *   roundings. A term of degree k > 3 passes through at most k + 6.
 * - 2^-67 of the cubic's size, for the tails of its coefficients and for the slow function, which is good to 2^-70.
 */
import { polynomialAt } from '../approximation/horner';
import { div, mul, onGrid, pair, sub } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum } from '../doubleDouble/exact';
import { type Scaled, toNumber, toPair } from '../doubleDouble/scaled';
import { highWord, leadingBit, twoTo } from '../float/bits';
import { type Bounded, roundedIfCertain } from './rounding';

export interface FitOnDemand {
  /** NaN outside its domain. */
  readonly precise: (x: number) => DoubleDouble | Scaled;
  /** From this size on the rows are uniform. */
  readonly uniformFrom: number;
  rows: Float64Array | undefined;
}

/** @param width Of the widest rows, a power of two. Over one row, ln|f| should change by no more than 0.6. */
export function fitOnDemand(precise: FitOnDemand['precise'], width = 1e280): FitOnDemand {
  return { precise, uniformFrom: 16 * width, rows: undefined };
}

const DEGREE = 12;
/** Chebyshev's nodes and then the ends, in units of 2^-10. */
const NODES = [1016, -1016, 957, -957, 843, -843, 679, -679, 476, -476, 245, -245, 0, 1023, -1023];
const NODE_UNIT = 1 / 1024;

/** A slot holds the number of its row, the bound, four heads, the coefficients' tails, and the row that is waiting for it. */
const BOUND = 1;
const HEADS = 2;
const TAILS = 6;
const WAITING = 19;
const MISSES = 20;
const SLOT_LENGTH = 21;
/** For each sign. Consecutive rows have consecutive slots. */
const SLOTS = 2048;

/** A row is fitted at this miss in succession, so that scattered arguments do not pay for rows that they never use. */
const FITTED_AT_MISS = 3;
/** Beyond this row the nodes would not be doubles. */
const LAST_ROW = 1e12;
/** Arguments and values keep to this range, in which products are exact. */
const LEAST = 1e-250;
const GREATEST = 1e250;

/** @compact */
function scaledValue(fit: FitOnDemand, x: number): Scaled {
  const y = fit.precise(x);
  return 'hi' in y ? { mantissa: y, exponent: 0 } : y;
}

/** The bound, the heads and the tails, by Newton's divided differences. @compact */
function fitRow(fit: FitOnDemand, centre: number, halfWidth: number): number[] {
  const nodes = NODES.map((node) => node * NODE_UNIT);
  const c = nodes.map((s) => toPair(scaledValue(fit, centre + halfWidth * s)));
  for (let k = 1; k < c.length; k++)
    for (let j = c.length - 1; j >= k; j--) c[j] = div(sub(c[j], c[j - 1]), nodes[j] - nodes[j - k]);
  const truncation = (2 * Math.abs(c.pop()!.hi) + Math.abs(c.pop()!.hi)) / 2048;
  for (let k = DEGREE - 1; k >= 0; k--) for (let j = k; j < DEGREE; j++) c[j] = sub(c[j], mul(c[j + 1], nodes[k]));

  const size = c.slice(0, 4).reduce((sum, { hi }) => sum + Math.abs(hi), 0);
  if (!(size > LEAST && size < GREATEST)) return [NaN];
  const roundings = c.reduce((sum, { hi }, k) => sum + Math.abs(hi) * (k < 4 ? k / 256 : k + 6), size / 16384);
  const parts = c.map((y, k) => (k < 4 ? onGrid(y, leadingBit(size) / 1048576) : { hi: 0, lo: y.hi }));
  const heads = parts.slice(0, 4).map(({ hi }) => hi);
  return [truncation + (roundings * Number.EPSILON) / 2, ...heads, ...parts.map(({ lo }) => lo)];
}

/** @compact */
function miss(fit: FitOnDemand, at: number, row: number, whole: number, halfWidth: number): void {
  const rows = fit.rows!;
  rows[at + MISSES] = rows[at + WAITING] === row ? rows[at + MISSES] + 1 : 1;
  rows[at + WAITING] = row;
  const isDue = rows[at + MISSES] >= FITTED_AT_MISS && row < LAST_ROW;
  if (isDue) rows.set([row, ...fitRow(fit, (2 * whole + 1) * halfWidth, halfWidth)], at);
}

/** @inline */
function fromRow(fit: FitOnDemand, rows: Float64Array, x: number): Bounded {
  const size = Math.abs(x);
  if (!(size > LEAST)) return { value: pair(NaN), error: NaN };
  const octave = highWord(Math.min(size, fit.uniformFrom)) >> 20;
  const perUnit = twoTo(1027 - octave);
  const whole = Math.floor(size * perUnit);
  const row = 16 * octave + whole;
  const isNegative = highWord(x) >>> 31;
  const at = ((row & (SLOTS - 1)) + isNegative * SLOTS) * SLOT_LENGTH;
  if (rows[at] !== row) {
    miss(fit, at, row, whole, (0.5 - isNegative) / perUnit);
    return { value: pair(NaN), error: NaN };
  }
  const s = 2 * (size * perUnit - whole) - 1;
  const u = onGrid(s, NODE_UNIT);
  const third = rows[at + (HEADS + 3)];
  const second = rows[at + (HEADS + 2)] + u.hi * third;
  const first = rows[at + (HEADS + 1)] + u.hi * second;
  const change = u.lo * (first + s * (second + s * third));
  const value = fastTwoSum(rows[at + HEADS] + u.hi * first, change + polynomialAt(rows, at + TAILS, DEGREE, s));
  return { value, error: rows[at + BOUND] };
}

const allocated = (fit: FitOnDemand): Float64Array => (fit.rows = new Float64Array(2 * SLOTS * SLOT_LENGTH));

/** The function at a finite x. Its bound is NaN if there is no row for x yet. @kernel */
export function approximation(fit: FitOnDemand, x: number): Bounded {
  return fromRow(fit, fit.rows ?? allocated(fit), x);
}

/** The slow function, rounded. It is NaN for a zero or an infinity, which may be the policy's business. @compact */
export function slowlyRounded(fit: FitOnDemand, x: number): number {
  const y = toNumber(scaledValue(fit, x));
  return y !== 0 && Math.abs(y) < Infinity ? y : NaN;
}

/** The same, by the middle tier where that is certain. @kernel */
export function promoted(fit: FitOnDemand, x: number): number {
  const y = roundedIfCertain(fromRow(fit, fit.rows ?? allocated(fit), x));
  return y === y ? y : slowlyRounded(fit, x);
}
