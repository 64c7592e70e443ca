/** One row of a table: the Taylor polynomial of a density or of a tail about one centre. */
import { add, div, type DoubleDouble, fastTwoSum, mul, pair, polynomialAt, scale, shortHead } from '@sf/core/internal';
import { LEAST, mulByConstant } from '../quick/arithmetic';
import type { Side } from '../tails/logTail';

export const DEGREE = 16;

/** The density about a centre c: at c·(1 + e) it is density·(1 + slope·e + …). */
export interface Expansion {
  readonly density: DoubleDouble;
  readonly slope: DoubleDouble;
  /** Those of the series in brackets, up to DEGREE. */
  readonly coefficients: ArrayLike<number>;
  /** The tail at the centre, if it was asked for. */
  readonly tail: DoubleDouble;
  readonly side: Side;
}

/**
 * A row gives its function at the distance d = c·e from the centre as value + slope·d + e²·(c₂ + c₃e + …), out to its
 * reach. Value and slope have a head and a tail. The side is that of its tail, or 0 for a density.
 */
export type Row = number[];
export const CENTRE = 0;
const RECIPROCAL = 1;
export const REACH = 2;
export const SIDE = 3;
export const VALUE = 4;
export const SLOPE = 6;
const CURVE = 8;

/** For a centre at which the law has no series. */
export const NO_ROW: Row = [NaN, NaN, NaN, NaN];

/** Within reach, as shares of the value: the most that the last, the linear and the quadratic term may be. */
const LAST_TERM = 4e-17;
const LINEAR_TERM = 0.6;
const QUADRATIC_TERM = 0.2;

/** The greatest |e| at which the series is accurate beside this size. */
function reachOf(row: Row, size: number): number {
  const byLeading = Math.min(
    (LINEAR_TERM * size) / Math.abs(row[SLOPE] * row[CENTRE]),
    Math.sqrt((QUADRATIC_TERM * size) / Math.abs(row[CURVE])),
    0.125,
  );
  const last = Math.abs(row[CURVE + DEGREE - 2]) + Math.abs(row[CURVE + DEGREE - 3]) / (8 * byLeading);
  // The root of the order DEGREE.
  return Math.min(byLeading, Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt((LAST_TERM * size) / last)))));
}

function rowOf(
  centre: number,
  side: number,
  value: DoubleDouble,
  slope: DoubleDouble,
  curve: (k: number) => number,
): Row {
  if (!(value.hi > LEAST)) return NO_ROW;
  const { hi, lo } = shortHead(slope);
  const row = [centre, 1 / centre, 0, side, value.hi, value.lo, hi, lo];
  for (let k = 2; k <= DEGREE; k++) row.push(curve(k));
  row[REACH] = Math.abs(centre) * reachOf(row, side === 0 ? value.hi : Math.min(value.hi, 1.5 * (1 - value.hi)));
  return row;
}

export function densityRow(centre: number, { density, slope, coefficients }: Expansion): Row {
  return rowOf(centre, 0, density, div(mul(density, slope), centre), (k) => density.hi * coefficients[k]);
}

export function tailRow(centre: number, { density, coefficients, tail, side }: Expansion): Row {
  const factor = -side * density.hi * centre;
  return rowOf(centre, side, tail, scale(density, -side), (k) => (factor * coefficients[k - 1]) / k);
}

/** NaN if x is out of reach. @inline */
export function valueAt(row: Row, x: number): DoubleDouble {
  const d = x - row[CENTRE];
  if (!(Math.abs(d) <= row[REACH])) return pair(NaN);
  const e = d * row[RECIPROCAL];
  const linear = mulByConstant(d, { hi: row[SLOPE], lo: row[SLOPE + 1] });
  const line = fastTwoSum(row[VALUE], linear.hi);
  return fastTwoSum(line.hi, line.lo + row[VALUE + 1] + linear.lo + e * e * polynomialAt(row, CURVE, DEGREE - 2, e));
}

/** Newton's method leaves the square of its last step, which is measured against the reach. */
const FINAL_STEP = 2e-9;
const MOST_STEPS = 6;

/** From a row of a tail, the point at which the tail on this side is p. NaN if that is out of reach. @kernel */
export function solve(row: Row, p: number, side: number): number {
  const sign = side * row[SIDE];
  const excess = add(fastTwoSum(0.5 - 0.5 * sign, sign * p), { hi: -row[VALUE], lo: -row[VALUE + 1] });
  const slope = fastTwoSum(row[SLOPE], row[SLOPE + 1]);
  const linear = div(excess, slope);
  const perSlope = row[RECIPROCAL] / slope.hi;
  const start = linear.hi * row[RECIPROCAL];
  // The unknown is what e lacks of its linear estimate, so that its rounding hardly shows.
  const bend = row[CURVE] * perSlope * start;
  let lack = (start * bend) / (1 + 2 * bend);
  for (let count = 0; count < MOST_STEPS; count++) {
    const e = start - lack;
    const curve = polynomialAt(row, CURVE, DEGREE - 2, e);
    let derivative = 0;
    for (let k = DEGREE / 2 + 2; k >= 2; k--) derivative = derivative * e + k * row[CURVE + k - 2];
    const step = (e * e * curve * perSlope - lack) / (1 + e * derivative * perSlope);
    lack += step;
    if (!(Math.abs(step * row[CENTRE]) > FINAL_STEP * row[REACH])) {
      const isInReach = Math.abs(e * row[CENTRE]) <= row[REACH];
      return isInReach ? add(add(linear, row[CENTRE]), -lack * row[CENTRE]).hi : NaN;
    }
  }
  return NaN;
}
