/** Takes the readings from a user's file, by the test kit's reader. */
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { type Column, readColumns, type ReadOptions, TableError } from '@sf/testkit';

/** The data cannot be used. The message is for the user. */
export class DataError extends Error {}

export interface Options extends Pick<ReadOptions, 'decimal' | 'separator' | 'header' | 'onNote'> {
  /** A name, or a number from 1. */
  readonly column?: string;
}

const label = ({ name, number }: Column): string => (name ? `${number} (${JSON.stringify(name)})` : `${number}`);

function chooseColumn(columns: Column[], wanted: string | undefined): Column {
  if (wanted !== undefined) {
    const named = columns.filter(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    const chosen = named.length > 0 ? named : columns.filter(({ number }) => String(number) === wanted);
    if (chosen.length === 1) return chosen[0];
    const cause = `${chosen.length > 1 ? 'more than one column is' : 'no column is'} named ${JSON.stringify(wanted)}`;
    throw new DataError(`${cause}; the columns are ${columns.map(label).join(', ')}`);
  }
  const numeric = columns.length === 1 ? columns : columns.filter((column) => column.numeric);
  if (numeric.length === 1) return numeric[0];
  if (numeric.length === 0) throw new DataError('no column holds numbers');
  throw new DataError(`the columns ${numeric.map(label).join(', ')} hold numbers; choose one with --column`);
}

/** The error in the user's terms, if it is about the file or the disk. */
function explained(error: unknown, failure: string): unknown {
  const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0);
  if (cause) return new DataError(`${failure}: ${cause[1]}`);
  return error instanceof TableError || error instanceof RangeError ? new DataError(error.message) : error;
}

/** `onNote` hears what was taken and what was skipped, a sentence at a time. */
export function parseReadings(bytes: Uint8Array, { column: wanted, ...options }: Options = {}): number[] {
  let columns: Column[];
  try {
    columns = readColumns(bytes, { ...options, onNote: (note) => options.onNote?.(`Note: ${note}`) });
  } catch (error) {
    throw explained(error, 'cannot be read');
  }
  const column = chooseColumn(columns, wanted);
  const { values, lines, missing, error } = column;
  if (error) {
    const reason = error.reason.replace(/^(".*") is not a number.*/, 'expected one number, such as 12.5, but found $1');
    throw new DataError(`line ${error.line}: ${reason}`);
  }
  const bad = values.findIndex((reading) => !(reading >= 0 && reading < Infinity));
  if (bad >= 0)
    throw new DataError(`line ${lines[bad]}: a reading must be finite and not negative, but this is ${values[bad]}`);
  if (columns.length > 1) options.onNote?.(`Column ${label(column)}`);
  if (missing > 0) options.onNote?.(`Skipped ${missing} empty or NA ${missing === 1 ? 'cell' : 'cells'}`);
  return values;
}

export function readReadings(path: string, options: Options = {}): number[] {
  try {
    return parseReadings(readFileSync(path), options);
  } catch (error) {
    throw explained(error, 'cannot be read');
  }
}

/** Writes all of the text, or leaves the file as it was. */
export function writeFile(path: string, text: string): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, text);
    renameSync(temporary, path);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw explained(error, 'cannot be written');
  }
}
