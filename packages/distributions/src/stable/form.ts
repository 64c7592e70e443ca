/**
 * A standard stable law as generated tables. Next to the centre they hold the density and the smaller tail. Out on a heavy
 * side they hold what the logarithms of those have beyond their leading power, as functions of ln|z|. On a light side the
 * tail goes as exp(-H), and they hold what is left of the logarithms as functions of 1/H.
 */
import {
  add,
  type DoubleDouble,
  fastTwoSum,
  geometricRow,
  mul,
  pair,
  piecewise,
  type PiecewiseTable,
  signOf,
  sub,
  truncate,
} from '@sf/core/internal';
import { tabulatedPoint } from '../quick/pointTable';
import { UPPER } from '../tails/logTail';

/** The tables of the density, or those of the tail. */
export interface Tables {
  readonly central: PiecewiseTable;
  readonly far: PiecewiseTable;
  /** The power of 1/|z| on a heavy side. */
  readonly decay: number;
}

export interface LightTable {
  readonly table: PiecewiseTable;
  /** The power of H beside exp(-H). */
  readonly power: DoubleDouble;
}

export interface StableForm {
  /** The index of stability, which is the power of the heavy tails. */
  readonly index: number;
  /** The central rows are by |z| plus this, and so many of them are below that of 0. */
  readonly shift: number;
  readonly rowsBelow: number;
  /** The central tables end here on the lower side. It is 0 for a symmetric law, whose tables are of |z|. */
  readonly least: number;
  readonly density: Tables;
  readonly tail: Tables;
  readonly point: PiecewiseTable;
  /** Above this tail the peak is too sharp for the rows of `point`, and they take a step of Newton's method. */
  readonly roughFrom: number;
}

export const FAR_FROM = 64;

/** From this value of index·ln|z| on, a heavy tail is its leading power. */
const POWER_FROM = 48;

const LIGHT_SHIFT = 0.0625;

/** @inline */
export function centralRow(form: StableForm, z: number): number {
  return truncate(form.rowsBelow + signOf(z) * geometricRow(form.tail.central, Math.abs(z) + form.shift));
}

/** The point of a symmetric law whose upper tail is q, for a q that is tabulated and at most ½. @inline */
export function upperPoint(form: StableForm, q: number): DoubleDouble {
  const z = tabulatedPoint(form.point, q, UPPER);
  if (form.roughFrom > 0.5 || q < form.roughFrom) return z;
  const row = centralRow(form, z.hi);
  return fastTwoSum(
    z.hi,
    sub(piecewise(form.tail.central, row, z.hi), q).hi / piecewise(form.density.central, row, z.hi).hi,
  );
}

/** The logarithm of the density or of the tail on a heavy side, at y = ln|z|. @inline */
export function farLog(form: StableForm, tables: Tables, y: DoubleDouble): DoubleDouble {
  const bounded = Math.min(y.hi, POWER_FROM / form.index);
  const rest = piecewise(tables.far, geometricRow(tables.far, bounded), { hi: bounded, lo: y.lo });
  return sub(rest, mul(y, tables.decay));
}

/** The same on the light side, less its leading term -H. @inline */
export function lightRemainder(light: LightTable, exponent: number, logExponent: DoubleDouble): DoubleDouble {
  const inverse = 1 / exponent;
  const rest = piecewise(light.table, geometricRow(light.table, inverse + LIGHT_SHIFT), pair(inverse));
  return add(rest, mul(logExponent, light.power));
}
