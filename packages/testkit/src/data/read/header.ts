/** Chooses the line of names among those above the rows. */
import { show } from '@sf/core/internal';
import { isRow, type Top } from './body';
import { type Line, uncommented } from './lines';
import { isNumber } from './numbers';
import { hasNames, type ReadOptions, wantedNames } from './options';
import { filled, looseSplit } from './split';
import { TableError } from './tableError';
import { isUnit } from './units';

export interface Header {
  line: Line;
  /** A name for each cell of a row. That of an index is empty. */
  names: string[];
}

/** A capital, then only words in lower case: a title, even if it has as many words as the table has columns. */
const SENTENCE = /^\s*\p{Lu}\p{Ll}+(?:,? [\p{Ll}\d][^\s,;|]*)+\s*$/u;
const USUAL_NAME = /^(?:[xyz]|value|time|date|scale)$/i;

const isExpected = (name: string): boolean => /^expected(?:\.re)?$/i.test(name);
const isQuotedFirst = ({ text }: Line): boolean => text.trimStart().startsWith('"');
const isUnits = (names: string[]): boolean => filled(names).every(isUnit);

function isSentence(line: Line, { separator }: Top): boolean {
  const plain = uncommented(line);
  const hasWords = separator === ' ' || looseSplit(plain, separator).some((cell) => cell.includes(' '));
  return hasWords && SENTENCE.test(plain.text.slice(0, 1000));
}

/** Whether R has put quotes round the first cell of each row, as it does to row names and to no number. */
export function hasQuotedRowNames({ rows, separator }: Top): boolean {
  const hasBareCell = (row: Line): boolean => row.text.split('"').length - 1 < 2 * looseSplit(row, separator).length;
  return rows.every((row) => isQuotedFirst(row) && hasBareCell(row));
}

/** Whether the first cells count the rows, from 0 as in pandas or from 1 as in R. */
export function countsRows({ rows, separator }: Top): boolean {
  const firsts = rows.map((row) => looseSplit(row, separator)[0]);
  return [0, 1].some((from) => firsts.every((cell, i) => cell === String(from + i)));
}

/** Whether a line with one name too few stands over row names, as R's `write.table` leaves it. Throws if in doubt. */
function isOverRowNames(line: Line, names: string[], top: Top): boolean {
  const { separator } = top;
  const rows = top.rows.map((row) => looseSplit(row, separator));
  if (line.kind === 'comment' || looseSplit(top.model, separator).length !== names.length + 1) return false;
  if (isQuotedFirst(line) && hasQuotedRowNames(top)) return true;
  if (names.length < 2 || isSentence(line, top) || /[,;|]\s*$/.test(line.text)) return false;
  if (rows.some((cells) => cells.length <= names.length) || !isNumber(top.cellsOf(top.model)[names.length] ?? ''))
    return false;
  // Whole numbers between commas could be a decimal comma that has split a cell.
  if (separator === ',' && !top.rows.some(({ text }) => text.includes('.'))) return false;
  const firsts = rows.map(([first]) => first);
  const areLabels = firsts.every((first) => !isNumber(first));
  const areDistinct = firsts.every((first) => /^\d+$/.test(first)) && new Set(firsts).size === firsts.length;
  if (countsRows(top) || areLabels || (areDistinct && names.some(isExpected))) return true;
  if (!areDistinct) return false;
  const reason = `this may be a title, or names over a column of row names; set the header option to 0 or to ${line.number}`;
  throw new TableError(line.number, 1, reason);
}

/** The cells of a line. NumPy writes its header as it was typed, whatever separates the numbers. */
function namesIn(line: Line, top: Top): string[] {
  const plain = uncommented(line);
  const names = looseSplit(plain, top.separator);
  if (line.kind !== 'comment') return names;
  const width = looseSplit(top.model, top.separator).length;
  const others = [',', '\t', ' '].map((separator) => looseSplit(plain, separator));
  const looksLikeNames = (words: string[]): boolean =>
    words.some((word) => word.length === 1 || USUAL_NAME.test(word) || isExpected(word) || /[_(]/.test(word));
  const mayDiffer = names.length !== width || top.separator === ' ';
  return (mayDiffer && others.find((words) => words.length === width && looksLikeNames(words))) || names;
}

/** A line as the header, if it has a name for each column. Rows may end early, where their last cells are empty. */
function asHeader(line: Line, top: Top, isLast: boolean): Header | undefined {
  const names = namesIn(line, top);
  if (line.kind === 'comment' && (names.some(isNumber) || isSentence(line, top))) return undefined;
  if (isLast && isOverRowNames(line, names, top)) return { line, names: ['', ...names] };
  const widths = [top.cellsOf(top.model).length, looseSplit(top.model, top.separator).length];
  const isWider =
    names.length > widths[0] && filled(names).length > 1 && top.separator !== ' ' && line.kind === 'content';
  const fits = widths.includes(names.length) || (top.cellsOf(line).length === widths[0] && line.kind === 'content');
  return filled(names).length > 0 && (fits || (isWider && isLast)) ? { line, names } : undefined;
}

/** How much a line looks like names. Only the order matters, and of equals the lower line is taken. */
function likeness({ line, names }: Header, top: Top, wanted: string[]): number {
  const given = filled(names);
  const evidence: [boolean, number][] = [
    [wanted.length > 0 && hasNames(given, wanted), 40],
    [given.some(isExpected), 12],
    [given.some((name) => USUAL_NAME.test(name)), 2],
    [line.kind === 'comment', -7],
    [isSentence(line, top), -8],
    [new Set(given).size < given.length, -4],
    [top.rows.every((row) => looseSplit(row, top.separator).length < names.length), -9],
    // Single letters, such as m and K, are names as often as units.
    [isUnits(names), given.every((name) => /^\p{L}$/u.test(name)) ? -6 : -12],
  ];
  return evidence.reduce((total, [holds, weight]) => total + (holds ? weight : 0), 0);
}

/** The lines that could be the header, from the rows upwards. Above a title, only telling names count. */
function candidatesOf(top: Top): Header[] {
  const candidates: Header[] = [];
  let [isLast, isPastTitle] = [true, false];
  for (const line of top.above.toReversed()) {
    const cells = top.cellsOf(line);
    if (line.kind === 'content' && isRow(cells, top.cellsOf(top.model), top.separator)) break;
    const header = asHeader(line, top, isLast);
    const isTelling = header?.names.some((name) => isExpected(name) || USUAL_NAME.test(name));
    if (header && (!isPastTitle || isTelling)) candidates.push(header);
    if (line.kind === 'comment' || isUnits(cells)) continue;
    isPastTitle ||= !header;
    isLast = false;
  }
  return candidates;
}

function givenHeader(number: number, top: Top): Header {
  const line = top.above.find((above) => above.number === number);
  if (!line) throw new TableError(number, 1, 'the header cannot be this line, which is empty');
  const names = namesIn(line, top);
  const isOneShort = looseSplit(top.model, top.separator).length === names.length + 1;
  const isOverIndex = isOneShort && (hasQuotedRowNames(top) || top.cellsOf(top.model).length > names.length);
  return { line, names: isOverIndex ? ['', ...names] : names };
}

/** Several cells right above the rows, but too few, are a header that does not fit rather than a title. */
function misfit(top: Top): Header | undefined {
  const line = top.above.findLast(({ kind }) => kind === 'content');
  if (!line || top.separator === ' ' || filled(top.cellsOf(line)).length <= 1) return undefined;
  return { line, names: namesIn(line, top) };
}

export const showLine = ({ number, text }: Line): string => `line ${number} (${show(text.trim())})`;

/** The header, if there is one. `onNote` hears of each other line that could have been it, or a row. */
export function findHeader(top: Top, options: ReadOptions): Header | undefined {
  const { header: number, onNote } = options;
  if (number === 0) return undefined;
  const wanted = wantedNames(options);
  const candidates = number === undefined ? candidatesOf(top) : [givenHeader(number, top)];
  const scores = candidates.map((candidate) => likeness(candidate, top, wanted));
  const header = candidates[scores.indexOf(Math.max(...scores))] ?? misfit(top);

  const shape = top.cellsOf(top.model);
  const isRival = (line: Line): boolean => {
    if (line === header?.line) return false;
    if (line.kind === 'content' && header && line.number > header.line.number) return true;
    const isAsWide = line.kind === 'content' && shape.length > 1 && top.cellsOf(line).length === shape.length;
    if (number !== undefined) return false;
    return isAsWide || candidates.some((other) => other.line === line && (shape.length > 1 || !isSentence(line, top)));
  };
  const skipped = top.above.filter(isRival);
  if (skipped.length > 0) {
    const list =
      skipped.slice(-3).map(showLine).join(' and ') + (skipped.length > 3 ? `, and ${skipped.length - 3} more` : '');
    const advice = number === undefined ? '; set the header option to choose another' : '';
    onNote?.(`took ${header ? showLine(header.line) : 'no line'} for the header, and skipped ${list}${advice}`);
  }
  // An apostrophe in front is how spreadsheets, and `toCsv`, keep a name as text.
  return header && { line: header.line, names: header.names.map((name) => name.replace(/^'/, '')) };
}
