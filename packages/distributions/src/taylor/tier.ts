/** A quick tier of Taylor polynomials, for a law whose every value is a long sum. */
import { logUsual, type Loop } from '@sf/core/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { LEAST, onSide } from '../quick/arithmetic';
import { opposite, type Side } from '../tails/logTail';
import { SIDE, valueAt } from './row';
import { type Expandable, Quantiles, rowAt, Table } from './table';

interface Tables {
  readonly densities: Table;
  readonly tails: Table;
  readonly quantiles: Quantiles;
  readonly hasQuickMedian: boolean;
}

/** What is read from a table, other than the tail on a side. */
const DENSITY = 0;
const LOG_DENSITY = 2;

/** A larger tail does not give its complement. */
const COMPLEMENT_TO = 0.9;

/** @inline */
function read(table: Table, x: number, wanted: number): number {
  const row = rowAt(table, x);
  const value = valueAt(row, x);
  if (wanted === DENSITY || !(value.hi > 0)) return value.hi;
  if (wanted === LOG_DENSITY) return logUsual(value).hi;
  return value.hi < COMPLEMENT_TO || row[SIDE] === wanted ? onSide(value, wanted * row[SIDE]) : NaN;
}

/** @kernel */
function readOne(table: Table, x: number, wanted: number): number {
  return read(table, x, wanted);
}

/** Goes on until a value is missing, and gives its index. @kernel */
function readMany(
  table: Table,
  block: Float64Array,
  out: Float64Array,
  start: number,
  from: number,
  to: number,
  wanted: number,
): number {
  const offset = start | 0;
  const end = to | 0;
  for (let i = from | 0; i < end; i++) {
    const y = read(table, block[i], wanted);
    if (y !== y) return i;
    out[offset + i] = y;
  }
  return end;
}

function loopOver(table: Table, wanted: number, otherwise: Loop): Loop {
  return (blocks, out, start, from, to) => {
    for (let i = from; (i = readMany(table, blocks[0], out, start, i, to, wanted)) < to; i++)
      otherwise(blocks, out, start, i, i + 1);
  };
}

function pointAt(p: number, { quantiles, hasQuickMedian }: Tables, side: Side): number {
  if (!(p > LEAST && p < 1) || (p === 0.5 && !hasQuickMedian)) return NaN;
  return p > 0.5 ? quantiles.at(1 - p, opposite(side)) : quantiles.at(p, side);
}

const TAYLOR: Kernels<Tables> = {
  density: {
    at: (x, law) => readOne(law.densities, x, DENSITY),
    loop: (law, _, otherwise) => loopOver(law.densities, DENSITY, otherwise),
  },
  logDensity: {
    at: (x, law) => readOne(law.densities, x, LOG_DENSITY),
    loop: (law, _, otherwise) => loopOver(law.densities, LOG_DENSITY, otherwise),
  },
  tail: {
    at: (x, law, side) => readOne(law.tails, x, side),
    loop: (law, side, otherwise) => loopOver(law.tails, side, otherwise),
  },
  point: { at: pointAt },
};

/** @param hasQuickMedian False for a median so near 0 that it would lose its relative accuracy. */
export function taylorTier(law: Expandable, hasQuickMedian: boolean): Tier {
  const tails = new Table(law, true);
  return tierOf(TAYLOR, { densities: new Table(law, false), tails, quantiles: new Quantiles(tails), hasQuickMedian });
}
