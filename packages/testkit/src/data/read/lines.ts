import { TableError } from './tableError';

/** Splitting a longer line could exhaust the memory by itself. */
const MAX_LINE_LENGTH = 1e7;

/** A quoted cell may run on for this many characters past the end of its line. */
const MAX_RUN_ON = 1e5;

/** A line of the file, with those that a quoted cell runs over. */
export interface Line {
  /** Counted from 1. */
  number: number;
  text: string;
  /** A blank line has only separators and quotes, or is the fence of a Markdown block. */
  kind: 'content' | 'comment' | 'blank';
}

const COMMENT = /^\s*"?(?:#|%|\/\/)/;
const CONTENT = /[^\s,;|"]/;

/** A spreadsheet's error value, in any language, or the hashes that it shows in a column that is too narrow. */
const SPREADSHEET_FAULT = /^\s*"?#(?:[¡¿]?[\p{Lu}/0_]+[!?]|N\/[A-Z]|NV\b|##+"? *[,;|\t][\s,;|"]*[^\s,;|"])/u;

function kindOf(text: string, comments: boolean): Line['kind'] {
  if (!CONTENT.test(text) || text.startsWith('```')) return 'blank';
  return comments && COMMENT.test(text) && !SPREADSHEET_FAULT.test(text) ? 'comment' : 'content';
}

/** What a comment says, without its mark. */
export function uncommented(line: Line): Line {
  return line.kind === 'comment' ? { ...line, text: line.text.replace(/^\s*("?)(?:#+|%+|\/\/+) */, '$1') } : line;
}

/** Whether the last quote of a line opens a cell. That of `5" pipe` does not. */
function leavesQuoteOpen(text: string): boolean {
  if (!text.includes('"')) return false;
  const parts = text.replaceAll('""', '').split('"');
  return parts.length % 2 === 0 && /^$|[\s,;|]/.test(parts[parts.length - 2].slice(-1));
}

/** The position after the quote that closes an open cell, or `from` if the next quote does not end a cell. */
function pastClosingQuote(source: string, from: number): number {
  const ahead = source.slice(from, from + MAX_RUN_ON);
  let at = ahead.indexOf('"');
  while (at >= 0 && ahead[at + 1] === '"') at = ahead.indexOf('"', at + 2);
  return at >= 0 && /^$|[\s,;|]/.test(ahead.charAt(at + 1)) ? from + at + 1 : from;
}

/** The lines that are not empty. A line break inside quotes becomes a space. */
export function* linesOf(source: string, comments: boolean): Generator<Line> {
  const lineEnd = /\r{0,2}\n|\r|$/g;
  const endFrom = (position: number): number => {
    lineEnd.lastIndex = position;
    return lineEnd.exec(source)!.index;
  };
  for (let number = 1, start = 0; start < source.length; number++, start = lineEnd.lastIndex) {
    let end = endFrom(start);
    if (end - start > MAX_LINE_LENGTH) {
      throw new TableError(number, 1, `the line is over ${MAX_LINE_LENGTH} characters`);
    }
    if (end === start) continue;
    const text = source.slice(start, end);
    const line = { number, text, kind: kindOf(text, comments) };
    const mayRunOn = line.kind === 'content' || (line.kind === 'comment' && text.startsWith('"'));
    while (mayRunOn && line.text.length < MAX_RUN_ON && leavesQuoteOpen(line.text)) {
      const closed = pastClosingQuote(source, end);
      if (closed === end) break;
      const pieces = source.slice(start, (end = endFrom(closed))).split(/\r{0,2}\n|\r/);
      line.text = pieces.join(' ');
      number = line.number + pieces.length - 1;
    }
    yield line;
  }
}
