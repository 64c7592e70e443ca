import { show } from '@sf/core/internal';
import type { DecimalMark } from './numbers';
import { requireSeparator } from './split';

/** What to assume where a file leaves it open, and which columns to read. */
export interface ReadOptions {
  separator?: ',' | ';' | '\t' | '|' | ' ';
  decimal?: DecimalMark;
  /** The number of the line that holds the names, from 1, or 0 if no line does. */
  header?: number;
  /** With `false`, a line that starts with `#`, `%` or `//` is a line like any other. */
  comments?: boolean;
  /** The columns to read, in this order, by their names or their numbers from 1. The others may hold anything. */
  columns?: readonly (number | string)[];
  /** Columns to leave out, such as labels or notes, by their names or their numbers from 1. */
  ignore?: readonly (number | string)[];
  /** Hears a sentence for each choice that could have gone another way, such as that between two headers. */
  onNote?: (note: string) => void;
}

const isColumnList = (list: unknown): boolean =>
  Array.isArray(list) && list.every((key) => typeof key === 'string' || (Number.isInteger(key) && key >= 1));

export function requireOptions({ separator, decimal, header = 0, columns, ignore = [] }: ReadOptions): void {
  if (separator !== undefined) requireSeparator(separator);
  if (decimal !== undefined && decimal !== '.' && decimal !== ',') {
    throw new RangeError(`the decimal mark is ${show(decimal)}; it must be a point or a comma`);
  }
  if (!Number.isInteger(header) || header < 0) {
    throw new RangeError(`the header is ${show(header)}; it must be the number of a line, or 0 for none`);
  }
  if (!isColumnList(ignore)) {
    throw new RangeError('the columns to ignore must be a list of their numbers, from 1, or of their names');
  }
  if (columns !== undefined && !(isColumnList(columns) && columns.length > 0)) {
    throw new RangeError('the columns to read must be a list of one or more names, or numbers from 1');
  }
}

/** The names by which the options know columns. */
export function wantedNames({ columns = [], ignore = [] }: ReadOptions): string[] {
  return [...columns, ...ignore].filter((key) => typeof key === 'string');
}

export function hasNames(cells: string[], wanted: string[]): boolean {
  return wanted.every((name) => cells.some((cell) => cell.toLowerCase() === name.toLowerCase()));
}
