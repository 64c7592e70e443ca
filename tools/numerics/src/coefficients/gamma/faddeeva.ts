import { range } from '../../fit/chebyshev';
import { toMultiple } from '../../fit/rounding';
import { constant, table } from '../../fit/source';
import { complex } from '../../mp/complex';
import { faddeeva } from '../../mp/complexGamma';
import { real, withPrecision } from '../../mp/real';

const TABLE_TO = 7;
const NODES_PER_UNIT = 4;
/** At |z| = TABLE_TO the first term left out is below 2^-62, and its derivative below 2^-56. */
const ASYMPTOTIC_TERMS = 23;
const HEAD_GRID = -19;
const TAIL_GRID = -66;

function node(column: number, row: number): number[] {
  return withPrecision(128, () => {
    const { re, im } = faddeeva(complex(column / NODES_PER_UNIT, row / NODES_PER_UNIT));
    const parts = [row === 0 ? real(0) : re, im];
    const heads = parts.map((part) => toMultiple(part, HEAD_GRID));
    return [...heads, ...parts.map((part, i) => toMultiple(part.sub(heads[i]), TAIL_GRID))];
  });
}

/** The nodes of a row whose cells reach into the circle, or touch it. */
function lengthOf(row: number): number {
  const reach = TABLE_TO * NODES_PER_UNIT;
  return Math.floor(Math.sqrt(reach * reach - Math.max(row - 0.5, 0) ** 2) + 0.5) + 1;
}

export default function (): string {
  const lengths = range(TABLE_TO * NODES_PER_UNIT + 1).map(lengthOf);
  const starts = lengths.map((_, row) => lengths.slice(0, row).reduce((sum, length) => sum + length, 0));
  const series = range(ASYMPTOTIC_TERMS, 1).map((k) =>
    range(k)
      .reduce((c, j) => c.mul(j + 0.5), real(1))
      .toNumber(),
  );
  return [
    constant('FADDEEVA_TABLE_TO', 'The modulus up to which the table serves.', TABLE_TO),
    constant('NODES_PER_UNIT', 'Along each axis.', NODES_PER_UNIT),
    constant('FADDEEVA_ROWS', 'How many nodes come before each row of the table.', starts),
    table(
      'FADDEEVA_NODES',
      `w(z) in the first quadrant, row by row from the real axis, where exp(-z²) is left out: the heads of its two parts, which are multiples of 2^${HEAD_GRID}, and their tails, to 2^${TAIL_GRID}.`,
      lengths.flatMap((length, row) => range(length).map((column) => node(column, row))),
    ),
    constant('FADDEEVA_ASYMPTOTIC', '(2k - 1)!!/2ᵏ for k from 1 (DLMF 7.12.1).', series),
  ].join('\n');
}
