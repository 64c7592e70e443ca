import { show } from '@sf/core/internal';
import type { Command } from 'commander';
import { givesComplex } from '../accuracy/complex';
import type { NamedRow } from '../accuracy/score';
import type { Cell } from '../data/cell';
import type { Field } from '../data/read/layout';
import type { ReadOptions } from '../data/read/options';
import { readRows } from '../data/read/readTable';
import { fieldNamed, noSuchColumn, type TableFile } from '../data/read/tableFile';
import { toList, withReadFlags } from './flags';
import { withTable } from './load';

export interface ColumnFlags extends ReadOptions {
  expected?: string;
  arguments?: string[];
}

/** Where a value is: in one column, or in those of its real and imaginary parts. */
type Place = Field[];

interface Roles {
  args: Place[];
  expected: Place;
  scale: Field | undefined;
}

/** Adds the flags that say how to read a table of reference values. */
export function withColumnFlags(command: Command): Command {
  return withReadFlags(command)
    .option(
      '--expected <column>',
      'the true values, by name, number or re:im (default: "expected", or the last column)',
    )
    .option('--arguments <columns>', 'the arguments, with commas between (default: the columns before those)', toList);
}

/** The columns `z.re` and `z.im` of a name `z`. */
function partsNamed(fields: Field[], name: string): Place | undefined {
  const [re, im] = ['re', 'im'].map((part) => fieldNamed(fields, `${name}.${part}`));
  return re && im && [re, im];
}

/** A number counts the columns that are not ignored, an index among them. */
function findPlace(fields: Field[], wanted: string): Place {
  const field = fieldNamed(fields, wanted) ?? fields[Number(wanted) - 1];
  const place = field ? [field] : partsNamed(fields, wanted);
  if (place) return place;
  const halves = wanted.split(':');
  if (halves.length !== 2) throw noSuchColumn(wanted, fields, fields.length);
  const parts = halves.flatMap((half) => findPlace(fields, half.trim()));
  if (parts.length === 2 && !parts.some(({ isComplex }) => isComplex)) return parts;
  throw new Error(`${show(wanted)} must be two columns of real numbers`);
}

/** The columns in order, with each `z.re` and the `z.im` after it as one. */
function placesOf(fields: Field[]): Place[] {
  const isPair = (i: number): boolean =>
    /\.re$/i.test(fields[i]?.name ?? '') &&
    fields[i + 1]?.name.toLowerCase() === fields[i].name.toLowerCase().replace(/re$/, 'im');
  return fields.flatMap((field, i) => (isPair(i - 1) ? [] : [isPair(i) ? [field, fields[i + 1]] : [field]]));
}

/** @param inTwo Whether the true values take the last two columns, whatever their names. */
function findRoles({ fields }: TableFile, flags: ColumnFlags, inTwo: boolean): Roles {
  const data = fields.filter(({ isIndex }) => !isIndex);
  const isScale = ({ name }: Field): boolean => name.toLowerCase() === 'scale';
  // A column called scale is one only after the true values: before them it is an argument, as of a distribution.
  const values = data.length > 2 && isScale(data[data.length - 1]) ? data.slice(0, -1) : data;
  const named =
    flags.expected ?? (fieldNamed(fields, 'expected') || partsNamed(fields, 'expected') ? 'expected' : undefined);
  const expected = named !== undefined ? findPlace(fields, named) : inTwo ? values.slice(-2) : placesOf(values).at(-1);
  if (!expected) throw new Error('no column is left for the true values');
  const start = expected[0].position;
  const before = data.filter((field) => field.position < start && !expected.includes(field));
  const args = flags.arguments?.map((name) => findPlace(fields, name)) ?? placesOf(before);
  if (args.length === 0) {
    const hint = data.length < fields.length ? '; if the index holds them, give --arguments=1' : '';
    throw new Error(`no column of arguments comes before the true values${hint}`);
  }
  const isFree = (field: Field): boolean => field.position > start && !args.flat().includes(field);
  return { args, expected, scale: data.findLast((field) => isScale(field) && isFree(field)) };
}

/** Reads only the columns that have a role. */
function readAs(file: TableFile, { args, expected, scale }: Roles): { count: number; rows: Iterable<NamedRow> } {
  const places = [...args, expected, ...(scale ? [[scale]] : [])];
  const table = readRows(file, places.flat());
  const isInParts = places.map((place) => place.length === 2 || place[0].isComplex);
  function* rows(): Generator<NamedRow> {
    for (const row of table) {
      let next = 0;
      const take = <T>(i: number, as: (cell: Cell) => T): T | { re: T; im: T } =>
        isInParts[i] ? { re: as(row[next++]), im: as(row[next++]) } : as(row[next++]);
      yield {
        args: args.map((_, i) => take(i, Number)),
        expected: take(args.length, (cell) => cell),
        scale: Number(row[next] ?? 0),
      };
    }
  }
  return { count: table.length, rows: { [Symbol.iterator]: rows } };
}

/**
 * The rows of a table file, each with its arguments, its true value and, from a column of that name, its scale.
 * Where nothing names the true values and `resultOf` is complex, they are the last two columns.
 */
export function loadReferenceRows(
  path: string,
  flags: ColumnFlags,
  resultOf: (row: NamedRow) => unknown,
): { count: number; rows: Iterable<NamedRow> } {
  return withTable(path, flags, (file) => {
    if (!flags.arguments) file.noteIndex();
    const roles = findRoles(file, flags, false);
    const table = readAs(file, roles);
    const [last] = roles.expected;
    const isSettled =
      flags.expected !== undefined || roles.expected.length === 2 || last.isComplex || /^expected$/i.test(last.name);
    const before = file.fields.filter((field) => !field.isIndex && field.position < last.position);
    const hasRoom = flags.arguments ? !roles.args.flat().includes(before[before.length - 1]) : before.length > 1;
    if (isSettled || !hasRoom || !givesComplex(resultOf, table.rows)) return table;
    return readAs(file, findRoles(file, flags, true));
  });
}
