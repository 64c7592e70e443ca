/** Finds the separator of a table, and the line on which its rows begin. */
import { type Line, linesOf } from './lines';
import { isMissing, isNumber } from './numbers';
import type { ReadOptions } from './options';
import { filled, looseSplit } from './split';
import { TableError } from './tableError';
import { isUnit } from './units';

/** The top of a table, parted where its rows begin. */
export interface Top {
  separator: string;
  /** The lines above the first row, comments included. */
  above: Line[];
  /** The first rows. */
  rows: Line[];
  /** One of them that shows the shape of a row. */
  model: Line;
  /** The cells of a line, with those of the columns that are ignored by number made empty. */
  cellsOf(line: Line): string[];
}

/** The first row is looked for among this many lines of text. */
const MAX_LINES_ABOVE = 1000;

/** So many rows, or characters, show what the columns hold. */
const ROWS_SAMPLED = 100;
const CHARACTERS_SAMPLED = 1e6;

type Splitter = (line: Line, separator: string) => string[];

const isText = (cell: string): boolean => !isNumber(cell) && !isMissing(cell);

/** The separator that makes a line a row of numbers alone, if one does. */
function separatorOfNumbers(line: Line, separators: string[], cellsOf: Splitter): string | undefined {
  const fitting = separators.filter((separator) => {
    const cells = filled(cellsOf(line, separator));
    return cells.length > 0 && cells.every(isNumber);
  });
  return (
    fitting.find((separator) => filled(cellsOf(line, separator)).length > 1) ??
    fitting.find((separator) => separator !== ' ' && line.text.includes(separator)) ??
    fitting.find((separator) => separator === ',') ??
    fitting[0]
  );
}

/** The separator that sets off a number in most lines, and those lines. An earlier separator wins a near tie. */
function mixedRows(lines: Line[], separators: string[], cellsOf: Splitter): { separator: string; rows: Line[] } {
  const tries = separators.map((separator) => {
    const isRow = (cells: string[]): boolean => cells.length > 1 && cells.some(isNumber);
    return { separator, rows: lines.filter((line) => isRow(cellsOf(line, separator))) };
  });
  const most = Math.max(...tries.map(({ rows }) => rows.length));
  const isInHalf = (separator: string): boolean =>
    2 * lines.filter(({ text }) => text.includes(separator)).length > lines.length;
  return (
    tries.find(({ separator, rows }) => 2 * rows.length > most || (rows.length > 0 && isInHalf(separator))) ?? tries[0]
  );
}

/** The first row of the commonest shape, which a line such as `Station,1234` above the header seldom has. */
function typicalRow(rows: Line[], cellsOf: (line: Line) => string[]): Line {
  const shapes = rows.map(cellsOf).map((cells) => `${cells.length} ${/^\W?\d/.test(cells[0])}`);
  const counts = new Map<string, number>();
  for (const shape of shapes) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return rows[shapes.indexOf(shapes.findLast((shape) => counts.get(shape) === most)!)];
}

/** Tells a row, even one with a fault in it, from a header or a title, so that it is never passed over. */
export function isRow(cells: string[], model: string[], separator: string): boolean {
  const texts = filled(cells);
  if (texts.length === 0) return false;
  const isValue = (cell: string): boolean => /^(?:[-+\u2212\u2013.,]*\d\S*|#\S*[#!?])$/.test(cell) || isMissing(cell);
  // Dashes alone are a rule, or the units of pure numbers.
  if (texts.every((cell) => /^-+$/.test(cell))) return false;
  if (texts.every(isValue)) return true;
  const inNumbersPlaces = filled(cells.filter((_, i) => isNumber(model[i] ?? '')));
  if (inNumbersPlaces.length > 0 && inNumbersPlaces.every(isValue) && cells.length === model.length) return true;
  return separator !== ' ' || cells.length === model.length ? texts.some(isNumber) : isNumber(texts[0]);
}

/** In a table with labels or dates, a row without a good number looks like a title or like names. Its shape tells. */
function isLabelledRow(cells: string[], model: string[]): boolean {
  if (!model.some(isText)) return false;
  if (cells.every((cell, i) => cell === '' || isText(model[i] ?? ''))) return true;
  const hasFigure = (cell: string): boolean => /(?:^|[\s<>~$€£])\p{Nd}/u.test(cell);
  return cells.some((cell, i) => hasFigure(cell) && hasFigure(model[i] ?? '') && !isUnit(cell));
}

/** Whether a comment is a row that begins with the hashes of a narrow column, or with a quoted label such as `"#7"`. */
export function isRowAfterAll(line: Line, separator: string, width: number): boolean {
  if (!/^\s*(?:###|")/.test(line.text)) return false;
  const cells = looseSplit(line, separator);
  if (cells.length !== width) return false;
  const isHashes = (cell: string): boolean => /^#{3,}$/.test(cell);
  if (isHashes(cells[0])) return cells.every((cell) => isHashes(cell) || isNumber(cell));
  return /^\s*"[#%/]+[^\s#%/]/.test(line.text) && cells.some(isNumber);
}

/** The top of the file, down to some way below its first line of numbers alone, and the separators that it allows. */
function readTop(
  text: string,
  separators: string[],
  { header = 0, comments = true }: ReadOptions,
  cellsOf: Splitter,
): { lines: Line[]; numeric: Line[]; separators: string[] } {
  const [lines, numeric]: Line[][] = [[], []];
  let [linesLeft, charactersLeft] = [MAX_LINES_ABOVE + 1, Infinity];
  for (const line of linesOf(text, comments)) {
    const declared = numeric.length === 0 && /^\s*"?sep=([,;\t|])/i.exec(line.text)?.[1];
    if (declared && separators.includes(declared)) separators = [declared];
    if (declared || line.kind === 'blank') continue;
    lines.push(line);
    if (line.kind === 'comment' || line.number <= header) continue;
    if (separatorOfNumbers(line, separators, cellsOf) && numeric.push(line) === 1) {
      [linesLeft, charactersLeft] = [ROWS_SAMPLED, CHARACTERS_SAMPLED];
    }
    if (--linesLeft === 0 || (charactersLeft -= line.text.length) < 0) break;
  }
  return { lines, numeric, separators };
}

/** A row to go by: the first that is all numbers, unless most rows hold text too. */
function findModel(content: Line[], numeric: Line[], separators: string[], cellsOf: Splitter): [Line, string] {
  const { separator, rows } = mixedRows(content, separators, cellsOf);
  const withText = rows.filter((row) => row.number > (numeric[0]?.number ?? 0) && cellsOf(row, separator).some(isText));
  if (numeric.length > 0 && numeric.length >= withText.length) {
    return [numeric[0], separatorOfNumbers(numeric[0], separators, cellsOf)!];
  }
  if (rows.length > 0) return [typicalRow(rows, (line) => cellsOf(line, separator)), separator];
  // No line has a number. If the last was meant to, reading from there names the first fault.
  const last = content.at(-1);
  if (!last) throw new TableError(1, 1, 'the table is empty');
  const guess = separators.find((mark) => last.text.includes(mark)) ?? separators[0];
  if (isRow(cellsOf(last, guess), [], guess)) return [last, guess];
  throw new TableError(last.number, 1, 'no row of numbers was found down to here');
}

export function findTop(text: string, allowed: string[], options: ReadOptions): Top {
  const { ignore = [], header = 0 } = options;
  const splitter: Splitter = (line, separator) => {
    const cells = looseSplit(line, separator).map((cell, i) => (ignore.includes(i + 1) ? '' : cell));
    while (cells.at(-1) === '') cells.pop();
    return cells;
  };
  const { lines, numeric, separators } = readTop(text, allowed, options, splitter);
  const isBelowHeader = ({ number }: Line): boolean => number > header;
  const content = lines.filter((line) => line.kind === 'content' && isBelowHeader(line));
  if (content.length === 0 && header > 0) throw new TableError(header, 1, 'no row comes after this header');
  const [model, separator] = findModel(content, numeric, separators, splitter);
  const cellsOf = (line: Line): string[] => splitter(line, separator);
  const shape = cellsOf(model);

  const isBelowNames = (i: number): boolean =>
    header > 0 || content.slice(0, i).some((line) => cellsOf(line).length >= shape.length);
  const isRowAt = (i: number): boolean =>
    isRow(cellsOf(content[i]), shape, separator) ||
    (content[i].text.includes(separator) && isLabelledRow(cellsOf(content[i]), shape) && isBelowNames(i));
  let first = content.indexOf(model);
  while (first > 0 && isRowAt(first - 1)) first--;

  let start = lines.indexOf(content[first]);
  const isHiddenRow = (line: Line): boolean =>
    line.kind === 'comment' && isBelowHeader(line) && shape.length > 1 && isRowAfterAll(line, separator, shape.length);
  while (start > 0 && isHiddenRow(lines[start - 1])) start--;
  const rows = [lines[start], ...lines.slice(start + 1).filter(({ kind }) => kind === 'content')];
  return { separator, above: lines.slice(0, start), rows, model, cellsOf };
}
