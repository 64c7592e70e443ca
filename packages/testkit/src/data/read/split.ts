import { show } from '@sf/core/internal';
import Papa from 'papaparse';
import type { Line } from './lines';
import { TableError } from './tableError';

/** In the order they are tried. The comma comes late because it may be a decimal mark; a space means any run of them. */
export const SEPARATORS = [';', '\t', '|', ',', ' '];

export function requireSeparator(separator: string): void {
  if (!SEPARATORS.includes(separator)) {
    throw new RangeError(`the separator is ${show(separator)}; it must be a comma, semicolon, tab, bar or space`);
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
export function split(line: Line, separator: string): string[] {
  const text = separator === ' ' ? withSingleSpaces(line.text) : line.text;
  const cells = text.includes('"') ? splitQuoted({ ...line, text }, separator) : text.split(separator);
  for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

/** The same for a line that need not be well-formed CSV, such as a title. Stray quotes stay in their cells. */
export function looseSplit(line: Line, separator: string): string[] {
  try {
    return split(line, separator);
  } catch {
    const masked = split({ ...line, text: line.text.replaceAll('"', '\0') }, separator);
    return masked.map((cell) => cell.replaceAll('\0', '"'));
  }
}

export const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== '');
