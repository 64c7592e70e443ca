/** Finds out, from the top of a file, where its rows begin and what its columns are. */
import { findTop, type Top } from './body';
import { countsRows, findHeader, hasQuotedRowNames, type Header, showLine } from './header';
import { uncommented } from './lines';
import { complexParts } from './numbers';
import { hasNames, type ReadOptions, wantedNames } from './options';
import { looseSplit } from './split';

/** A column of the file. */
export interface Field {
  /** Its place in a line, from 0. */
  position: number;
  /** Empty if it has none. */
  name: string;
  /** Whether it only numbers or names the rows, as R and pandas do. */
  isIndex: boolean;
  isComplex: boolean;
}

export interface Layout {
  separator: string;
  /** The number of the first line of data. */
  firstLine: number;
  header: Header | undefined;
  /** From left to right, without the empty columns that a spreadsheet saves beside a table. */
  fields: Field[];
  /** Whether a line of text stands above the data. */
  titled: boolean;
}

/** Whether a row is 0, 1, 2…, which pandas writes for columns without names. */
const isDefaultNames = (cells: string[]): boolean => cells.length > 0 && cells.every((cell, i) => cell === String(i));

/** Such names look like a row. They are beyond doubt only beside an index. */
function lineOfDefaultNames({ rows, above, separator }: Top, { header, onNote }: ReadOptions): number | undefined {
  if (header !== undefined || rows.length < 2 || above.some(({ kind }) => kind === 'content')) return undefined;
  const [first, second] = rows.slice(0, 2).map((row) => looseSplit(row, separator));
  if (first[0] === '' && second[0] !== '' && isDefaultNames(first.slice(1))) return rows[0].number;
  if (first.length > 1 && isDefaultNames(first) && second.every((cell) => cell.includes('.'))) {
    onNote?.(`took ${showLine(rows[0])} for a row; if pandas wrote it as names, set the header option`);
  }
  return undefined;
}

/** A header that looks like a row, as `x,2023,2024` does, is known by the names that are asked for. */
function lineOfWantedNames({ rows, above, separator }: Top, options: ReadOptions): number | undefined {
  const wanted = wantedNames(options);
  if (options.header !== undefined || wanted.length === 0) return undefined;
  const line = [...above, ...rows].find((line) => hasNames(looseSplit(uncommented(line), separator), wanted));
  return line && rows.includes(line) ? line.number : undefined;
}

/** `toCsv` writes an empty name in quotes, and quotes neither plain names nor numbers. */
function isOwnEmptyName({ line, names }: Header, top: Top): boolean {
  if (!line.text.startsWith('""') || top.model.text.startsWith('"')) return false;
  return line.text.split('"').length - 1 < 2 * names.length || !countsRows(top);
}

/** The position of the first column after the index. */
function endOfIndex(header: Header | undefined, top: Top): number {
  if (!header) return Number(hasQuotedRowNames(top) && countsRows(top) && top.rows.length > 1);
  if (isOwnEmptyName(header, top)) return 0;
  // When pandas reads an index back as a column, it calls it "Unnamed: 0".
  const firstNamed = header.names.findIndex((name) => !/^(?:Unnamed: 0(?:\.\d+)*)?$/.test(name));
  return Math.max(0, firstNamed);
}

export function findLayout(text: string, separators: string[], options: ReadOptions): Layout {
  const top = findTop(text, separators, options);
  const amongRows = lineOfWantedNames(top, options) ?? lineOfDefaultNames(top, options);
  if (amongRows) return findLayout(text, separators, { ...options, header: amongRows });

  const { separator } = top;
  const header = findHeader(top, options);
  const rows = top.rows.map((row) => looseSplit(row, separator));
  const model = looseSplit(top.model, separator);
  const names = header?.names ?? [];
  const margin = model.findIndex((cell, i) => cell !== '' || Boolean(rows[0][i] || names[i]));
  const indexEnd = endOfIndex(header, top);
  const fields = Array.from(header ? names : model, (_, position) => ({
    position,
    name: names[position] ?? '',
    isIndex: position < indexEnd,
    isComplex: rows.some((cells) => complexParts(cells[position] ?? '')),
  }));
  const titled = options.header !== 0 && top.above.some(({ kind }) => kind === 'content');
  return { separator, firstLine: top.rows[0].number, header, fields: fields.slice(margin), titled };
}
