import { show } from '@sf/core/internal';
import Papa from 'papaparse';
import { type Cell, writeCell } from './cell';
import { looksGrouped } from './read/numbers';
import { requireSeparator } from './read/split';

type Rows = readonly (readonly Cell[])[];

/** A name that a spreadsheet would run, or that `readTable` would take for a number or a comment. */
const NOT_PLAIN_TEXT =
  /^\s*(?:[-=+@'"#%/.,\d\u2212\u2013]|(?:inf|infinity|nan|∞|n\W?a\W?|<na>|nat|null|none|missing|\?)\s*$|sep=)/i;

const RESERVED_WORDS =
  'arguments await break case catch class const continue debugger default delete do else enum eval export extends ' +
  'false finally for function if implements import in Infinity instanceof interface let NaN new null package ' +
  'private protected public return static super switch this throw true try typeof undefined var void while with yield';

const onOneLine = (name: string): string => name.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

/** Throws unless `name` can name a constant. */
export function requireIdentifier(name: string): void {
  const isWord = typeof name === 'string' && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
  if (!isWord || RESERVED_WORDS.split(' ').includes(name)) {
    throw new RangeError(`${show(name)} cannot name a constant: use letters, digits, _ and $, and no reserved word`);
  }
}

/** The lines of a CSV file. */
export function* csvLines(columns: readonly string[], rows: Rows, separator: string): Generator<string> {
  // Spaces may pad a separator, as in ', '.
  requireSeparator(String(separator).trim() || separator);
  if (columns.length > 0) {
    // Quoted where any separator occurs, since a spreadsheet may split on another than ours.
    const config = { escapeFormulae: NOT_PLAIN_TEXT, quotes: (name: string) => /^$|[,;| ]/.test(name) };
    yield `${columns.map((name) => Papa.unparse([[onOneLine(name)]], config)).join(separator)}\n`;
  }
  // Between semicolons 1.125 could be a thousand and more. A fourth decimal settles it, if no other cell does.
  const settles = (text: string): boolean => text.includes('.') && !looksGrouped(text);
  const inDoubt = separator.includes(';') && !rows.some((row) => row.map(writeCell).some(settles));
  const write = (cell: Cell): string => writeCell(cell) + (inDoubt && looksGrouped(writeCell(cell)) ? '0' : '');
  for (const row of rows) yield `${row.map(write).join(separator)}\n`;
}

/** The lines of a TypeScript module that exports the rows. */
export function* codeLines(columns: readonly string[], rows: Rows, name: string): Generator<string> {
  requireIdentifier(name);
  const literal = (cell: Cell): string => (typeof cell === 'string' ? `'${cell}'` : writeCell(cell));
  const types = (rows[0] ?? []).map((_, i) =>
    rows.some((row) => typeof row[i] === 'string') ? 'number | string' : 'number',
  );
  if (columns.length > 0) yield `// Columns: ${columns.map(onOneLine).join(', ')}\n`;
  yield `export const ${name}: [${types.join(', ')}][] = [\n`;
  for (const row of rows) yield `  [${row.map(literal).join(', ')}],\n`;
  yield '];\n';
}
