import { show } from '@sf/core/internal';
import type { Command } from 'commander';
import type { NamedRow } from '../accuracy/score';
import type { ReadOptions, Table } from '../data/read/readTable';
import { toList, withReadFlags } from './flags';
import { loadTable } from './load';

export interface ColumnFlags extends ReadOptions {
  expected?: string;
  arguments?: string[];
}

/** Adds the flags that say how to read a table of reference values. */
export function withColumnFlags(command: Command): Command {
  return withReadFlags(command)
    .option('--expected <column>', 'the true values, by name or number (default: the column "expected", or the last)')
    .option('--arguments <columns>', 'the arguments, with commas between (default: the columns before those)', toList);
}

const named = ({ columns }: Table, name: string): number =>
  columns.findIndex((column) => column.toLowerCase() === name.toLowerCase());

function findColumn(table: Table, wanted: string): number {
  const width = table.rows[0].length;
  const index = named(table, wanted) >= 0 ? named(table, wanted) : Number(wanted) - 1;
  if (Number.isInteger(index) && index >= 0 && index < width) return index;
  const names = table.columns.length > 0 ? `, called ${table.columns.map(show).join(', ')}` : '';
  throw new Error(`the table has no column ${show(wanted)}; it has columns 1 to ${width}${names}`);
}

/** The rows of a table file, each with its arguments, its true value and, from a column of that name, its scale. */
export function loadReferenceRows(file: string, flags: ColumnFlags): { count: number; rows: Iterable<NamedRow> } {
  const table = loadTable(file, flags);
  // A column called scale is one only after the true values: before them it is an argument, as of a distribution.
  const last = table.rows[0].length - 1;
  const lastValue = named(table, 'scale') === last && last > 1 ? last - 1 : last;
  const preset = named(table, 'expected') >= 0 ? named(table, 'expected') : lastValue;
  const expected = flags.expected === undefined ? preset : findColumn(table, flags.expected);
  const scale = table.columns.findLastIndex((name, i) => i > expected && name.toLowerCase() === 'scale');
  const args = flags.arguments?.map((name) => findColumn(table, name)) ?? [...Array(expected).keys()];
  if (args.length === 0) throw new Error(`${file}: no column of arguments comes before the true values`);
  if (!flags.arguments && table.columns[0] === '') {
    throw new Error(`${file}: column 1 has no name, and may only number the rows; choose columns with --arguments`);
  }
  function* rows(): Generator<NamedRow> {
    for (const row of table.rows) {
      yield { args: args.map((i) => Number(row[i])), expected: row[expected], scale: Number(row[scale] ?? 0) };
    }
  }
  return { count: table.rows.length, rows: rows() };
}
