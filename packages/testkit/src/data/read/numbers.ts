import { show } from '@sf/core/internal';
import { isDecimal, readNotFinite } from '../../accuracy/reference';
import { type Cell, readCell } from '../cell';
import { TableError } from './tableError';

export type DecimalMark = '.' | ',';

const MARK_NAMES = { '.': 'point', ',': 'comma' };

/** The Unicode minus, the en dash that word processors put for it, Fortran's exponent letters, and C's `nan(…)`. */
function respell(text: string): string {
  return text
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/(?<=[\d.,])[dq](?=[+-]?\d)/i, 'e')
    .replace(/,(?=\d)/, '.')
    .replace(/(?<=nan)\(\w*\)$/i, '')
    .replace('∞', 'inf');
}

/** Whether a cell is a number in any spelling that is read. */
export function isNumber(text: string): boolean {
  const plain = respell(text);
  return isDecimal(plain) || readNotFinite(plain) !== undefined;
}

/** Whether the one mark in a number could as well set off thousands. */
export function looksGrouped(text: string): boolean {
  return /^[-+\u2212\u2013]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
}

function whyNotANumber(text: string, isFirstRow: boolean): string {
  if (text === '') return 'the cell is empty';
  if (/^\W?\d{1,3}(?:[.,'’\s]\d{3})+(?:[.,]\d+)?$/.test(text.slice(0, 100))) {
    return `${show(text)} has its digits in groups; save numbers without thousands separators`;
  }
  const hint = isFirstRow && /^\p{L}/u.test(text) ? '; if the column holds labels, set the ignore option' : '';
  return `${show(text)} is not a number${hint}`;
}

/** Reads the cells of one table, and holds them to one decimal mark. */
export class NumberReader {
  #mark: DecimalMark | undefined;
  #origin = 'as asked';
  /** The first cell whose mark might set off thousands, until another cell settles that. */
  #doubt: TableError | undefined;
  #settled: boolean;

  /** @param customary The mark that goes with the table's separator, and so needs no proof. */
  constructor(
    private readonly firstLine: number,
    private readonly customary: DecimalMark,
    given?: DecimalMark,
  ) {
    this.#mark = given;
    this.#settled = given !== undefined;
  }

  read(text: string, line: number, column: number): Cell {
    const plain = isDecimal(text) ? text : respell(text);
    if (plain !== text || !isDecimal(plain)) {
      const special = readNotFinite(plain);
      if (special !== undefined) return special;
      if (!isDecimal(plain)) throw new TableError(line, column, whyNotANumber(text, line === this.firstLine));
    }
    if (plain.includes('.')) this.#noteMark(text, line, column);
    return readCell(plain);
  }

  /** Throws if the whole table has left its decimal mark in doubt. */
  finish(): void {
    if (!this.#settled && this.#doubt) throw this.#doubt;
  }

  #noteMark(text: string, line: number, column: number): void {
    const mark = text.includes(',') ? ',' : '.';
    if (this.#mark === undefined) [this.#mark, this.#origin] = [mark, `as on line ${line}`];
    if (mark !== this.#mark) {
      const reason = `has a ${MARK_NAMES[mark]}, but the decimal mark is a ${MARK_NAMES[this.#mark]}, ${this.#origin}`;
      throw new TableError(line, column, `${show(text)} ${reason}`);
    }
    this.#settled ||= mark === this.customary || !looksGrouped(text);
    if (this.#settled) return;
    const reason = `the ${MARK_NAMES[mark]} may mark decimals or thousands; set the decimal option, or remove it`;
    this.#doubt ??= new TableError(line, column, `${show(text)} is ambiguous: ${reason}`);
  }
}
