/** Tables of polynomials, in the format of core's `piecewise`. */
import { real, type Real, scoped } from '../mp/real';
import { horner, interpolate, type Interval, largestError, type RealFunction, showError } from './chebyshev';
import { toBits, toMultiple, toShort } from './rounding';
import { comment, table } from './source';

/** One row: the arguments that it serves, and the point of expansion. */
export interface Piece {
  interval: Interval;
  centre: number;
}

export interface Partition {
  pieces: Piece[];
  /** The number that core's row function subtracts. */
  first: number;
}

/** Rows for `uniformRow`: centred on the multiples of 1/perUnit. */
export function uniformPieces([from, to]: Interval, perUnit: number): Partition {
  const first = Math.round(from * perUnit);
  const pieces: Piece[] = [];
  for (let row = first; row <= Math.round(to * perUnit); row++) {
    pieces.push({
      centre: row / perUnit,
      interval: [Math.max(from, (row - 0.5) / perUnit), Math.min(to + 1 / 1024, (row + 0.5) / perUnit)],
    });
  }
  return { pieces, first };
}

/** Rows for `geometricRow(u)`: centred on the u with a four-bit mantissa. The argument is `argumentOf(u)`. */
export function geometricPieces([from, to]: Interval, argumentOf = (u: number): number => u): Partition {
  const centreOf = (row: number): number => 2 ** ((row >> 3) - 1023) * (1 + (row & 7) / 8);
  const edgeAbove = (row: number): number => (centreOf(row) + centreOf(row + 1)) / 2;
  let first = 8;
  while (edgeAbove(first) <= from) first++;
  const pieces: Piece[] = [];
  for (let row = first; edgeAbove(row - 1) <= to; row++) {
    const ends = [Math.max(from, edgeAbove(row - 1)), Math.min(Math.max(to, centreOf(row)), edgeAbove(row))].map(
      argumentOf,
    );
    pieces.push({ centre: argumentOf(centreOf(row)), interval: [Math.min(...ends), Math.max(...ends)] });
  }
  return { pieces, first };
}

export interface PiecewiseOptions {
  name: string;
  /** What is tabulated, as a sentence. */
  about: string;
  f: RealFunction;
  partition: Partition;
  degree: number;
  /** The fit fails if its relative error is above 2^-bits. */
  bits: number;
  /** The size that errors are relative to, where it is not |f|. */
  size?: RealFunction;
}

/** Few enough bits that the product of the slope with half of an argument is exact, and that both print short. */
const HEAD_BITS = 14;

/** f(centre + t) = head + slope·t + c₀ + c₁t + …, exact at the centre so that a zero there keeps relative accuracy. */
function fitRow(
  { f, degree, bits, size }: PiecewiseOptions,
  { interval, centre }: Piece,
): { row: number[]; error: number } {
  const around: Interval = [interval[0] - centre, interval[1] - centre];
  const value = f(real(centre));
  const exact = [value, ...interpolate((t) => f(t.add(centre)).sub(value).div(t), around, degree - 1)];
  const reach = Math.max(-around[0], around[1]);
  const change = exact[1].mul(reach).abs();
  const isZero = value.exponent() < change.exponent() - 20;

  const head = isZero ? 0 : toMultiple(value, value.abs().add(change).exponent() - HEAD_BITS);
  const slope = toBits(exact[1], HEAD_BITS);
  const least = Math.min(...interval.map((x) => Math.abs((size ?? f)(real(x)).toNumber()) || Infinity));
  const tolerance = Math.min(least, isZero ? change.toNumber() : Infinity) * 2 ** -(bits + 4);
  const rest = [value.sub(head), exact[1].sub(slope), ...exact.slice(2)].map((c, k) =>
    toShort(c, k === 0 && isZero ? 0 : tolerance / reach ** k),
  );

  const errorAt = (t: Real): Real => {
    const expected = f(t.add(centre));
    return horner(rest, t)
      .add(t.mul(slope))
      .add(head)
      .sub(expected)
      .div(size?.(t.add(centre)) ?? expected);
  };
  return { row: [centre, head, slope, ...rest], error: largestError(errorAt, around, degree) };
}

/** The source of a table and of its description. */
export function piecewiseSource(options: PiecewiseOptions): string {
  const { name, about, partition, degree, bits } = options;
  const fits = partition.pieces.map((piece) => scoped(() => fitRow(options, piece)));
  const worst = fits.reduce((a, b) => (b.error <= a.error ? a : b));
  if (!(worst.error <= 2 ** -bits)) throw new Error(`${name} errs by ${showError(worst.error)} near ${worst.row[0]}`);
  const ends = partition.pieces.flatMap(({ interval }) => interval);
  const span = [Math.min(...ends), Math.max(...ends)].map((end) => Number(end.toPrecision(4))).join(', ');
  return [
    table(
      `${name}_ROWS`,
      `The rows of ${name}.`,
      fits.map(({ row }) => row),
    ),
    comment(`${about} On [${span}]; relative error ${showError(worst.error)}.`),
    `export const ${name} = { rows: ${name}_ROWS, degree: ${degree}, first: ${partition.first} };\n`,
  ].join('\n');
}
