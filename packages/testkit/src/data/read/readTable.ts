import { show } from '@sf/core/internal';
import type { Cell } from '../cell';
import { MAX_POINTS } from '../limits';
import { decode } from './decode';
import { findLayout, type Layout } from './layout';
import { type DecimalMark, NumberReader } from './numbers';
import { contentLines, type Line, requireSeparator, SEPARATORS, split } from './split';
import { TableError } from './tableError';

export interface Table {
  /** The names in the header, or none if there is no header. */
  columns: string[];
  /** In the order of the file. */
  rows: Cell[][];
}

/** What to assume where a file leaves it open. */
export interface ReadOptions {
  separator?: ',' | ';' | '\t' | '|' | ' ';
  decimal?: DecimalMark;
  /** Columns to leave out, such as labels or notes, by their numbers from 1. */
  ignore?: readonly number[];
}

function* dataLines(text: string, { firstLine }: Layout): Generator<Line> {
  for (const line of contentLines(text)) if (line.number >= firstLine) yield line;
}

/** Counts the rows before any is stored. Each takes two characters or more, so most texts need no count. */
function requireRowCount(text: string, layout: Layout): void {
  if (text.length <= 2 * MAX_POINTS) return;
  let lines = 1;
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  for (let at = text.indexOf(lineEnd); at >= 0; at = text.indexOf(lineEnd, at + 1)) lines++;
  if (lines <= MAX_POINTS) return;
  const rows = dataLines(text, layout);
  for (let count = 0; !rows.next().done; count++) {
    if (count === MAX_POINTS) throw new RangeError(`the table has more rows than the limit of ${MAX_POINTS}`);
  }
}

/** Under one line of text, rows such as `1,5` are a column of decimals under its name, or two columns under a title. */
function requireClearCommas(text: string, layout: Layout): void {
  if (layout.separator !== ',' || layout.used.length !== 2 || !layout.titled) return;
  for (const line of dataLines(text, layout)) if (!/^\s*\W?\d+(?:,\d+(?:[de]\W?\d+)?)?\s*$/i.test(line.text)) return;
  const reason =
    'the comma is ambiguous: it may part two columns or mark decimals; set the separator or decimal option';
  throw new TableError(layout.firstLine, 1, reason);
}

function readRow(line: Line, layout: Layout, numbers: NumberReader): Cell[] {
  const { used } = layout;
  const cells = split(line, layout);
  for (let i = 0; i < used[0]; i++) {
    if (cells[i]) throw new TableError(line.number, i + 1, `${show(cells[i])} is in a column that starts empty`);
  }
  const fault = (index: number, kind: string): TableError =>
    new TableError(line.number, index + 1, `a cell is ${kind}: the table's width is ${used.length}`);
  const row = new Array<Cell>(used.length);
  for (let i = 0; i < used.length; i++) {
    if (used[i] >= cells.length) throw fault(used[i], 'missing');
    row[i] = numbers.read(cells[used[i]], line.number, used[i] + 1);
  }
  const end = used[used.length - 1] + 1;
  if (cells.length > end)
    throw fault(
      cells.findIndex((cell, i) => i >= end && cell !== ''),
      'left over',
    );
  return row;
}

/**
 * Reads a table of numbers as people and programs save one: it finds the encoding, the separator, the decimal mark
 * and the header by itself. Give it a file's bytes rather than its text, so that it can.
 *
 * @throws TableError with the line, the column and the cause, where the table is broken or ambiguous.
 * @throws RangeError above 256 MB or 1e7 rows.
 * @example
 * readTable('x;y\n0,5;1,5D+03\n').rows; // [[0.5, 1500]]
 */
export function readTable(source: string | ArrayBufferView | ArrayBuffer, options: ReadOptions = {}): Table {
  const { separator, decimal, ignore = [] } = options;
  if (separator !== undefined) requireSeparator(separator);
  if (decimal !== undefined && decimal !== '.' && decimal !== ',') {
    throw new RangeError(`the decimal mark is ${show(decimal)}; it must be a point or a comma`);
  }
  if (!Array.isArray(ignore) || !ignore.every((column) => Number.isInteger(column) && column >= 1)) {
    throw new RangeError('the columns to ignore must be a list of their numbers, from 1');
  }
  const text = decode(source);
  // Declared a decimal mark, the comma is the separator only where the decimals are quoted.
  const commaIsTaken = decimal === ',' && !/"\W?\d+,\d/.test(text);
  const separators = separator ? [separator] : SEPARATORS.filter((mark) => mark !== ',' || !commaIsTaken);
  const layout = findLayout(
    text,
    separators.map((mark) => ({ separator: mark, ignore })),
  );
  requireRowCount(text, layout);
  if (!separator && !decimal) requireClearCommas(text, layout);

  const numbers = new NumberReader(layout.firstLine, layout.separator === ';' ? ',' : '.', decimal);
  const rows: Cell[][] = [];
  for (const line of dataLines(text, layout)) rows.push(readRow(line, layout, numbers));
  numbers.finish();
  return { columns: layout.columns, rows };
}
