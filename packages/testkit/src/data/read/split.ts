import { show } from '@sf/core/internal';
import Papa from 'papaparse';
import { TableError } from './tableError';

/** In the order they are tried. The comma comes late because it may be a decimal mark; a space means any run of them. */
export const SEPARATORS = [';', '\t', '|', ',', ' '];

export function requireSeparator(separator: string): void {
  if (!SEPARATORS.includes(separator)) {
    throw new RangeError(`the separator is ${show(separator)}; it must be a comma, semicolon, tab, bar or space`);
  }
}

/** Splitting a longer line could exhaust the memory by itself. */
const MAX_LINE_LENGTH = 1e7;

export interface Line {
  /** Counted from 1. */
  number: number;
  text: string;
}

/** How a line becomes cells. */
export interface Dialect {
  separator: string;
  /** Columns, counted from 1, that are taken as empty whatever they hold. */
  ignore: readonly number[];
}

const COMMENT = /^\s*"?(?:#(?![A-Z/0]+[!?]|N\/A)|%|\/\/)/;
const CONTENT = /[^\s,;|"]/;

/** The lines that are neither empty nor comments. A spreadsheet's `#N/A` or `#NUM!` is no comment. */
export function* contentLines(source: string): Generator<Line> {
  const lineEnd = /\r{0,2}\n|\r|$/g;
  for (let number = 1, start = 0; start < source.length; number++) {
    lineEnd.lastIndex = start;
    const text = source.slice(start, lineEnd.exec(source)!.index);
    start = lineEnd.lastIndex;
    if (text.length > MAX_LINE_LENGTH)
      throw new TableError(number, 1, `the line is over ${MAX_LINE_LENGTH} characters`);
    if (CONTENT.test(text) && !COMMENT.test(text)) yield { number, text };
  }
}

function splitQuoted({ number, text }: Line, separator: string): string[] {
  // Papa Parse sees a quote only at the very start of a cell, so padding before one goes first.
  const parts = text.split('"');
  const unpadded = parts.map((part, i) => (i % 2 === 0 && separator !== ' ' ? withoutEndSpaces(part) : part)).join('"');
  const parser = new Papa.Parser({ delimiter: separator, newline: '\r' });
  const { data, errors } = parser.parse(unpadded, 0, false) as Papa.ParseResult<string[]>;
  if (errors.length === 0) return data[0];
  const column = unpadded
    .slice(0, errors[0].index)
    .replace(/"[^"]*"/g, '')
    .split(separator).length;
  throw new TableError(number, column, 'a quote is not closed, or text follows it');
}

function withoutEndSpaces(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}

/** Outside quotes, any run of white space becomes one space. */
function withSingleSpaces(text: string): string {
  return text.trim().replace(/"[^"]*"|\s+/g, (match) => (match.startsWith('"') ? match : ' '));
}

/** The cells of a line, trimmed and unquoted, without empty ones at the end. */
export function split(line: Line, { separator, ignore }: Dialect): string[] {
  const text = separator === ' ' ? withSingleSpaces(line.text) : line.text;
  const cells = text.includes('"') ? splitQuoted({ ...line, text }, separator) : text.split(separator);
  for (let i = 0; i < cells.length; i++) cells[i] = ignore.includes(i + 1) ? '' : cells[i].trim();
  while (cells.at(-1) === '') cells.pop();
  return cells;
}
