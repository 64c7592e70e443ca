import { isNumber } from './numbers';
import { contentLines, type Dialect, type Line, split } from './split';
import { TableError } from './tableError';

/** Where the numbers of a table are. */
export interface Layout extends Dialect {
  /** The number of the first line of data. */
  firstLine: number;
  /** Which cells of a line, counted from 0, hold numbers. The others are empty or ignored. */
  used: number[];
  columns: string[];
  /** Whether a line of text, which is no header, stands right above the data. */
  titled: boolean;
}

/** The first row of numbers is looked for among this many lines of text. */
const MAX_LINES_ABOVE = 1000;

/** A title need not be well-formed CSV. */
function looseSplit(line: Line, dialect: Dialect): string[] {
  try {
    return split(line, dialect);
  } catch {
    return split({ ...line, text: line.text.replaceAll('"', '') }, dialect);
  }
}

const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== '');

/** The dialect that makes a line a row of numbers, if one does. */
function dialectOf(line: Line, candidates: Dialect[]): Dialect | undefined {
  const fitting = candidates.filter((dialect) => {
    const cells = filled(looseSplit(line, dialect));
    return cells.length > 0 && cells.every(isNumber);
  });
  return (
    fitting.find((dialect) => filled(looseSplit(line, dialect)).length > 1) ??
    fitting.find(({ separator }) => separator !== ' ' && line.text.includes(separator)) ??
    fitting.find(({ separator }) => separator === ',') ??
    fitting[0]
  );
}

/** Tells a row of data with a fault in it from a header or a title, so that it is reported and not passed over. */
function isFaultyRow(cells: string[], width: number): boolean {
  const texts = filled(cells);
  if (texts.length === 0) return false;
  if (texts.every((cell) => /^(?:[-+\u2212\u2013.,]*\d\S*$|#[A-Z/0]+[!?]?$)/.test(cell))) return true;
  return cells.length === width ? texts.some(isNumber) : isNumber(texts[0]);
}

/** The last line of text, with those before it that a quoted name runs over. */
function lastRecord(lines: Line[]): Line {
  let [text, quotes] = ['', 0];
  for (const line of lines.toReversed()) {
    text = text ? `${line.text} ${text}` : line.text;
    quotes += line.text.split('"').length - 1;
    if (quotes % 2 === 0) return { number: line.number, text };
  }
  return lines[lines.length - 1];
}

/** Units in brackets, or a rule of dashes, as may stand between a header and its numbers. */
function endsInSubheading(above: Line[], dialect: Dialect, width: number): boolean {
  if (above.length < 2) return false;
  const [names, cells] = above.slice(-2).map((line) => looseSplit(line, dialect));
  return names.length === width && filled(cells).every((cell) => /^(?:\(.*\)|\[.*\]|[-=_:+]+)$/.test(cell));
}

function readHeader(header: Line, row: Line, dialect: Dialect): string[] | undefined {
  const names = looseSplit(header, dialect);
  const width = looseSplit(row, dialect).length;
  // An apostrophe in front is how spreadsheets, and `toCsv`, keep a name as text.
  if (names.length === width) return names.map((name) => name.replace(/^'/, ''));
  if (filled(names).length <= 1 || dialect.separator === ' ') return undefined;
  const fault = `a cell is ${width < names.length ? 'missing' : 'left over'}`;
  const reason = `the header on line ${header.number} has ${names.length} names; if that is no header, start it with #`;
  throw new TableError(row.number, Math.min(names.length, width) + 1, `${fault}: ${reason}`);
}

function layoutOf(above: Line[], sample: Line, dialect: Dialect): Layout {
  const cells = looseSplit(sample, dialect);
  let first = sample;
  while (above.length > 0 && isFaultyRow(looseSplit(lastRecord(above), dialect), cells.length)) first = above.pop()!;
  while (endsInSubheading(above, dialect, cells.length)) above.pop();

  const header = above.length > 0 ? readHeader(lastRecord(above), sample, dialect) : undefined;
  // A spreadsheet saves empty columns on the left of a table that does not start in column A.
  const margin = cells.findIndex((cell, i) => cell !== '' || Boolean(header?.[i]));
  const used = [...cells.keys()].filter((i) => i >= margin && !dialect.ignore.includes(i + 1));
  const columns = header ? used.map((i) => header[i]) : [];
  return { ...dialect, firstLine: first.number, used, columns, titled: above.length > 0 && !header };
}

/** Finds the separator, the header and the first row, from the top of the text. */
export function findLayout(text: string, candidates: Dialect[]): Layout {
  const above: Line[] = [];
  for (const line of contentLines(text)) {
    const declared = /^\s*"?sep=([,;\t|])/i.exec(line.text)?.[1];
    if (declared) {
      candidates = [candidates.find(({ separator }) => separator === declared) ?? candidates].flat();
      continue;
    }
    const dialect = dialectOf(line, candidates);
    if (dialect) return layoutOf(above, line, dialect);
    if (above.push(line) > MAX_LINES_ABOVE) break;
  }
  // No line is all numbers. If the last was meant to be, reading from there names the first fault.
  const last = above.pop();
  if (last) {
    const dialect = candidates.find(({ separator }) => last.text.includes(separator)) ?? candidates[0];
    const cells = looseSplit(last, dialect);
    if (isFaultyRow(cells, cells.length)) return layoutOf(above, last, dialect);
  }
  throw new TableError(last?.number ?? 1, 1, last ? 'no row of numbers was found down to here' : 'the table is empty');
}
