import { show } from '@sf/core/internal';
import { hasGroups, isMissing, isReal, type NumberReader } from './numbers';
import type { ReadOptions } from './options';
import { TableError } from './tableError';
import { type Row, type Source, TableFile } from './tableFile';

/** One column of a file of data. */
export interface Column {
  /** From the header. Empty if there is none. */
  name: string;
  /** Its place in the file, from 1. */
  number: number;
  /** Whether it has numbers, and no more cells of text than of those. A column of dates or labels is not numeric. */
  numeric: boolean;
  /** Its numbers, in the order of the file. */
  values: number[];
  /** The line of each value, from 1. */
  lines: number[];
  /** How many cells were skipped because they are empty or say `NA`, `null` or the like. */
  missing: number;
  /** The first cell that is neither missing nor a clear number. If there is one, `values` is incomplete. */
  error: TableError | undefined;
}

/** The label of a row at the foot of a spreadsheet, which is computed from the others. */
const SUMMARY = /^(?:(?:grand )?totals?|sum|summe|gesamt|mean|average)\s?:?$/i;

/** Gathers the cells of one column. */
class Gatherer {
  readonly column: Column;
  /** Cells that look like numbers, less those that do not. */
  #balance = 0;
  #hasNumber = false;

  constructor(
    name: string,
    number: number,
    readonly numbers: NumberReader,
  ) {
    this.column = { name, number, numeric: false, values: [], lines: [], missing: 0, error: undefined };
  }

  add(text: string, line: number): void {
    const { column } = this;
    if (isMissing(text)) return void column.missing++;
    const isMeant = isReal(text) || hasGroups(text);
    this.#balance += isMeant ? 1 : -1;
    this.#hasNumber ||= isMeant;
    column.numeric = this.#hasNumber && this.#balance >= 0;
    if (column.error) return;
    try {
      column.values.push(Number(this.numbers.read(text, line, column.number)));
      column.lines.push(line);
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      column.error = error;
    }
  }
}

/**
 * Reads a file of data column by column. It takes the files and the options of `readTable`, but skips and counts
 * missing values, and a cell of text is the `error` of its own column alone. So a program can list the numeric columns.
 *
 * @throws TableError where the file as a whole is broken or ambiguous.
 * @throws RangeError above 256 MB or 1e7 rows, and for a column that the table does not have.
 * @example
 * const [date, rain] = readColumns('date;rain\n1.1.2024;0,5\n2.1.2024;NA\n');
 * [date.numeric, rain.values, rain.missing]; // [false, [0.5], 1]
 */
export function readColumns(source: Source, options: ReadOptions = {}): Column[] {
  const notes: string[] = [];
  const file = new TableFile(source, { ...options, onNote: (note) => notes.push(note) });
  const commas = file.unclearCommas();
  // Under a single name, rows such as 0 and 1,5 can only be one column.
  if (commas.count > 0 && commas.count < commas.ofRows && file.layout.titled) {
    return readColumns(source, { ...options, decimal: ',' });
  }
  if (commas.count > 0) throw file.commaError();

  const fields = file.chosen();
  const gatherers = fields.map(({ name, position }) => new Gatherer(name, position + 1, file.numberReader()));
  const add = ({ line, cells }: Row): void =>
    fields.forEach(({ position }, i) => gatherers[i].add(cells[position] ?? '', line));
  // Rows that look like sums wait, since they are data after all if other rows follow.
  const summaries: Row[] = [];
  for (const row of file.rows(fields, true)) {
    if (row.line > file.layout.firstLine && SUMMARY.test(row.cells.find(Boolean) ?? '')) summaries.push(row);
    else [...summaries.splice(0), row].forEach(add);
  }
  for (const { line, cells } of summaries)
    notes.push(`skipped line ${line} (${show(cells.find(Boolean))}), which sums up the rows`);
  const known = gatherers.find(({ column, numbers }) => !column.error && numbers.mark)?.numbers.mark;
  for (const { column, numbers } of gatherers) column.error ??= numbers.doubt(known);
  for (const note of notes) options.onNote?.(note);
  return gatherers.map(({ column }) => column);
}
