/**
 * The rows that a law has made so far. Each octave of the distance from the nearest end, or from 0, has eight cells, and each
 * cell has as many rows as the density needs there. A row depends on its place alone.
 */
import { exp, highWord, isModerate, leadingBit, log, truncate } from '@sf/core/internal';
import type { Side } from '../tails/logTail';
import { CENTRE, densityRow, type Expansion, NO_ROW, REACH, type Row, SIDE, SLOPE, solve, tailRow, VALUE } from './row';

/** What a law supplies. Each end of its support is 0, 1 or infinite. */
export interface Expandable {
  readonly least: number;
  readonly greatest: number;
  /** About how far a row at x would reach. */
  reachAt(x: number): number;
  expand(centre: number, withTail: boolean): Expansion | undefined;
  guess(p: number, side: Side): number;
}

interface Cell {
  /** The end next to the origin, and the signed number of rows in a unit. */
  readonly start: number;
  readonly perUnit: number;
  readonly rows: (Row | undefined)[];
}

/** The sign, the exponent and three bits more. @inline */
function cellKey(x: number): number {
  return highWord(x) >> 17;
}

/** The end next to 0 of the cell of x, and its signed width. */
function cellAround(x: number): [start: number, width: number] {
  const width = (Math.sign(x) * leadingBit(Math.abs(x))) / 8;
  return [Math.floor(x / width) * width, width];
}

/** Over a cell that needs more rows than this, the density leaves the range of doubles. */
const MOST_ROWS_IN_CELL = 1000;

/** A table forgets its cells and rows when it has this many. The bulk of a law takes about a hundred. */
const MOST_KEPT = 2048;

export class Table {
  readonly cells = new Map<number, Cell>();
  /** Above this point, distances are from 1. */
  readonly turn: number;
  private count = 0;

  constructor(
    readonly law: Expandable,
    private readonly isOfTails: boolean,
  ) {
    this.turn = law.greatest / 2;
  }

  makeCell(origin: number, distance: number): Cell {
    const [start, width] = cellAround(distance);
    const reach = Math.min(this.law.reachAt(origin + start), this.law.reachAt(origin + start + width));
    const needed = Math.ceil(Math.abs(width) / (2 * reach));
    const cell =
      needed < MOST_ROWS_IN_CELL
        ? { start, perUnit: needed / width, rows: new Array<Row>(needed + 1) }
        : { start, perUnit: 0.5 / width, rows: [NO_ROW] };
    this.makeRoom();
    this.cells.set(cellKey(distance), cell);
    return cell;
  }

  makeRow(origin: number, { start, perUnit, rows }: Cell, index: number): Row {
    const centre = origin + (start + (index + 0.5) / perUnit);
    const expansion = this.law.expand(centre, this.isOfTails);
    this.makeRoom();
    return (rows[index] = expansion ? (this.isOfTails ? tailRow : densityRow)(centre, expansion) : NO_ROW);
  }

  private makeRoom(): void {
    if (++this.count % MOST_KEPT === 0) this.cells.clear();
  }
}

/** @inline */
export function rowAt(table: Table, x: number): Row {
  const origin = x > table.turn ? 1 : 0;
  const distance = x - origin;
  if (!(x > table.law.least && x < table.law.greatest && isModerate(distance))) return NO_ROW;
  const cell = table.cells.get(cellKey(distance)) ?? table.makeCell(origin, distance);
  const index = truncate((distance - cell.start) * cell.perUnit);
  return cell.rows[index] ?? table.makeRow(origin, cell, index);
}

/** A quantile that takes more rows than this is left to a search. */
const MOST_HOPS = 12;

/** Finds quantiles by Newton's method, first from row to row and then within one. */
export class Quantiles {
  /** For each side and cell of probabilities, the row that holds the quantile of the cell's middle. */
  private readonly starts = new Map<number, Row>();

  constructor(private readonly tails: Table) {}

  /** For p ≤ ½. */
  at(p: number, side: Side): number {
    let row = this.starts.get(side * cellKey(p)) ?? this.makeStart(p, side);
    for (let hops = 0; hops < MOST_HOPS && row[REACH] > 0; hops++) {
      const x = solve(row, p, side);
      if (x === x) return x;
      row = rowAt(this.tails, this.newtonStep(row, p, side));
    }
    return NaN;
  }

  private makeStart(p: number, side: Side): Row {
    const [start, width] = cellAround(p);
    const middle = start + width / 2;
    let row = rowAt(this.tails, this.tails.law.guess(middle, side));
    for (let hops = 0; hops < MOST_HOPS && row[REACH] > 0; hops++) {
      const next = rowAt(this.tails, this.newtonStep(row, middle, side));
      if (next[CENTRE] === row[CENTRE]) break;
      row = next;
    }
    if (this.starts.size === MOST_KEPT) this.starts.clear();
    this.starts.set(side * cellKey(p), row);
    return row;
  }

  /** From a row's centre, on the logarithm of the tail. Towards a finite end, it is a step in the logarithm of the distance. */
  private newtonStep(row: Row, p: number, side: Side): number {
    const sign = side * row[SIDE];
    const tail = sign > 0 ? row[VALUE] : 1 - row[VALUE];
    const step = (sign * tail * log(p / tail)) / row[SLOPE];
    const { least, greatest } = this.tails.law;
    const end = step < 0 ? least : greatest;
    const distance = row[CENTRE] - end;
    return Number.isFinite(end) ? end + distance * exp(step / distance) : row[CENTRE] + step;
  }
}
