import { show } from '@sf/core/internal';
import { MAX_POINTS } from '../limits';
import { isRowAfterAll } from './body';
import { decode } from './decode';
import { showLine } from './header';
import { type Field, findLayout, type Layout } from './layout';
import { type Line, linesOf } from './lines';
import { isNumber, NumberReader } from './numbers';
import { type ReadOptions, requireOptions } from './options';
import { looseSplit, SEPARATORS, split } from './split';
import { TableError } from './tableError';

export type Source = string | ArrayBufferView | ArrayBuffer;

export interface Row {
  line: number;
  cells: string[];
}

const NAMES_SHOWN = 20;

/** The column of a name: in the same letter case if there is one, or else in any. Throws if two have it. */
export function fieldNamed(fields: Field[], name: string): Field | undefined {
  const alike = fields.filter((field) => field.name.toLowerCase() === name.toLowerCase());
  const exact = alike.filter((field) => field.name === name);
  const found = exact.length > 0 ? exact : alike;
  if (found.length <= 1) return found[0];
  throw new RangeError(`the table has ${found.length} columns called ${show(name)}; choose one by its number`);
}

/** @param count How many columns can be chosen by number. */
export function noSuchColumn(key: number | string, fields: Field[], count: number): RangeError {
  const names = fields.slice(0, NAMES_SHOWN).map(({ name }) => show(name));
  const called = fields.some(({ name }) => name)
    ? `, called ${names.join(', ')}${fields.length > NAMES_SHOWN ? ', …' : ''}`
    : '';
  return new RangeError(`the table has no column ${show(key)}; it has columns 1 to ${count}${called}`);
}

/** A table whose layout is known, and whose rows are yet to be read. */
export class TableFile {
  readonly layout: Layout;
  /** The columns that are not ignored, an index included. */
  readonly fields: Field[];
  readonly #text: string;
  /** How many cells a row has, at most. */
  readonly #width: number;

  constructor(
    source: Source,
    private readonly options: ReadOptions,
  ) {
    requireOptions(options);
    const { separator, decimal, ignore = [] } = options;
    const text = (this.#text = decode(source));
    // Declared a decimal mark, the comma is the separator only where the decimals are quoted.
    const commaIsTaken = decimal === ',' && !/"\W?\d+,\d/.test(text);
    const separators = separator ? [separator] : SEPARATORS.filter((mark) => mark !== ',' || !commaIsTaken);
    this.layout = findLayout(text, separators, options);
    this.#width = (this.layout.fields.at(-1)?.position ?? -1) + 1;
    const ignored = ignore.map((key) => (typeof key === 'number' ? key - 1 : this.#field(key).position));
    this.fields = this.layout.fields.filter(({ position }) => !ignored.includes(position));
    this.#requireRowCount();
  }

  /** The columns that the options ask for: by default, all that are neither ignored nor an index. */
  chosen(): Field[] {
    const chosen = this.options.columns?.map((key) => this.#field(key)).filter((field) => this.fields.includes(field));
    const fields = chosen ?? this.fields.filter(({ isIndex }) => !isIndex);
    if (fields.length === 0) throw new TableError(this.layout.firstLine, 1, 'no column is left to read');
    if (!chosen) this.noteIndex();
    return fields;
  }

  /** Says that the index is left out, if there is one. */
  noteIndex(): void {
    for (const { position } of this.fields.filter(({ isIndex }) => isIndex)) {
      this.options.onNote?.(`took column ${position + 1} for an index, and left it out`);
    }
  }

  numberReader(): NumberReader {
    const { firstLine, separator } = this.layout;
    return new NumberReader(firstLine, separator === ';' ? ',' : '.', this.options.decimal);
  }

  /**
   * How many rows have a comma, if every row is like `1,5` or `2` and no option settles what that means. Such rows
   * may be one column with a decimal comma, or two columns. Otherwise 0.
   */
  unclearCommas(): { count: number; ofRows: number } {
    const tally = { count: 0, ofRows: 0 };
    const { separator, decimal } = this.options;
    const isNamed = (this.layout.header?.names.length ?? 0) > 1;
    if (separator || decimal || this.layout.separator !== ',' || isNamed || this.#width > 2) return tally;
    for (const { text } of this.#lines(false)) {
      if (/^\s*\W?\d+(?:,\d+(?:[de]\W?\d+)?)?\s*$/i.test(text)) tally.ofRows++;
      else if (/\d/.test(text)) return { count: 0, ofRows: 0 };
      if (text.includes(',')) tally.count++;
    }
    return tally;
  }

  commaError(): TableError {
    const reason =
      'the comma is ambiguous: it may part two columns or mark decimals; set the separator or decimal option';
    return new TableError(this.layout.firstLine, 1, reason);
  }

  /**
   * The cells of each row. Only those of the `used` columns need be well-formed.
   *
   * @param lenient Whether a stray quote is left for its cell's reader to refuse, and whether `""` is a row, as
   *   pandas writes a missing value in a single column.
   */
  *rows(used: Field[], lenient = false): Generator<Row> {
    const margin = this.layout.fields[0]?.position ?? 0;
    // Without names nothing says how wide a row is, so anything may follow a column that is not read.
    const isRagged = !this.layout.header && !used.includes(this.layout.fields.at(-1)!);
    const { ignore = [] } = this.options;
    const isStray = (cell: string, i: number): boolean => cell !== '' && !ignore.includes(i + 1);
    for (const line of this.#lines(lenient, this.options.onNote)) {
      const cells = this.#split(line, lenient ? [] : used);
      for (let i = 0; i < margin; i++) {
        if (isStray(cells[i] ?? '', i)) {
          throw new TableError(line.number, i + 1, `${show(cells[i])} is in a column that starts empty`);
        }
      }
      if (cells.length > this.#width && !isRagged) {
        const extra = cells.findIndex((cell, i) => i >= this.#width && isStray(cell, i));
        if (extra >= 0) throw this.widthError(line.number, extra, 'left over');
      }
      yield { line: line.number, cells };
    }
  }

  widthError(line: number, position: number, fault: 'missing' | 'left over'): TableError {
    const { header, firstLine } = this.layout;
    const reason =
      header && line === firstLine
        ? `the header on line ${header.line.number} has ${header.names.length} names; if that is no header, set the header option to 0`
        : `the table's width is ${this.fields.length}`;
    return new TableError(line, position + 1, `a cell is ${fault}: ${reason}`);
  }

  #field(key: number | string): Field {
    const { fields } = this.layout;
    const field =
      typeof key === 'number' ? fields.find(({ position }) => position === key - 1) : fieldNamed(fields, key);
    if (!field) throw noSuchColumn(key, fields, this.#width);
    return field;
  }

  /** A stray quote does no harm in a column that is not read, as long as the row keeps its width. */
  #split(line: Line, used: Field[]): string[] {
    try {
      return split(line, this.layout.separator);
    } catch (error) {
      const cells = looseSplit(line, this.layout.separator);
      if (cells.length !== this.#width || used.some(({ position }) => cells[position].includes('"'))) throw error;
      return cells;
    }
  }

  *#lines(withEmpty: boolean, onNote?: ReadOptions['onNote']): Generator<Line> {
    const { firstLine, separator, header } = this.layout;
    const width = this.#width;
    const start = header && width === 1 ? header.line.number + 1 : firstLine;
    for (const line of linesOf(this.#text, this.options.comments ?? true)) {
      if (line.number < (line.kind === 'content' ? firstLine : start)) continue;
      if (line.kind === 'content') yield line;
      else if (line.kind === 'blank') {
        if (withEmpty && width === 1 && line.text.trim() === '""') yield line;
      } else if (isRowAfterAll(line, separator, width)) yield line;
      else if (onNote && this.#mayBeLabelled(line)) {
        onNote(`skipped ${showLine(line)} as a comment; if such lines are rows, turn off the comments option`);
        onNote = undefined;
      }
    }
  }

  /** Whether a comment could be a row whose label begins with `#`. */
  #mayBeLabelled(line: Line): boolean {
    const cells = looseSplit(line, this.layout.separator);
    return this.#width > 1 && cells.length === this.#width && /^\W+\w/.test(cells[0]) && cells.slice(1).some(isNumber);
  }

  /** Counts the rows before any is stored. Each takes two characters or more, so most texts need no count. */
  #requireRowCount(): void {
    const text = this.#text;
    if (text.length <= 2 * MAX_POINTS) return;
    let lines = 1;
    const lineEnd = text.includes('\n') ? '\n' : '\r';
    for (let at = text.indexOf(lineEnd); at >= 0; at = text.indexOf(lineEnd, at + 1)) lines++;
    if (lines <= MAX_POINTS) return;
    const rows = this.#lines(false);
    for (let count = 0; !rows.next().done; count++) {
      if (count === MAX_POINTS) throw new RangeError(`the table has more rows than the limit of ${MAX_POINTS}`);
    }
  }
}
