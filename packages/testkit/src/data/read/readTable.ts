import type { Cell } from '../cell';
import type { Field } from './layout';
import { complexParts } from './numbers';
import type { ReadOptions } from './options';
import { restoreDoubles } from './printedDoubles';
import { type Source, TableFile } from './tableFile';

export interface Table {
  /** The names in the header, or none if there is no header. A complex column `z` gives `z.re` and `z.im`. */
  columns: string[];
  /** In the order of the file. */
  rows: Cell[][];
}

/** The cells of some columns, row by row. A complex column gives two. */
export function readRows(file: TableFile, fields: Field[]): Cell[][] {
  if (file.layout.titled && file.unclearCommas().count > 0) throw file.commaError();
  const numbers = file.numberReader();
  const width = fields.length + fields.filter(({ isComplex }) => isComplex).length;
  const rows: Cell[][] = [];
  let firstCell: string | undefined;
  for (const { line, cells } of file.rows(fields)) {
    const row = new Array<Cell>(width);
    let next = 0;
    for (const { position, isComplex } of fields) {
      const text = cells[position];
      if (text === undefined) throw file.widthError(line, position, 'missing');
      if (!isComplex) row[next++] = numbers.read(text, line, position + 1);
      else for (const part of complexParts(text) ?? [text, '0']) row[next++] = numbers.read(part, line, position + 1);
      firstCell ??= text;
    }
    rows.push(row);
  }
  const doubt = numbers.doubt();
  if (doubt) throw doubt;
  restoreDoubles(rows, firstCell ?? '');
  return rows;
}

/**
 * Reads a table of numbers as people and programs save one: it finds the encoding, the separator, the decimal mark
 * and the header by itself. Give it a file's bytes rather than its text, so that it can. For data with gaps, or with
 * columns that are not known beforehand, see `readColumns`.
 *
 * @throws TableError with the line, the column and the cause, where the table is broken or ambiguous.
 * @throws RangeError above 256 MB or 1e7 rows, and for a column that the table does not have.
 * @example
 * readTable('x;y\n0,5;1,5D+03\n').rows; // [[0.5, 1500]]
 */
export function readTable(source: Source, options: ReadOptions = {}): Table {
  const file = new TableFile(source, options);
  const fields = file.chosen();
  const names = fields.flatMap(({ name, isComplex }) => (isComplex ? [`${name}.re`, `${name}.im`] : name));
  return { columns: file.layout.header ? names : [], rows: readRows(file, fields) };
}
