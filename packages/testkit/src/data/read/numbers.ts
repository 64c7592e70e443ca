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

/** Whether a cell is a real number in any spelling that is read. */
export function isReal(text: string): boolean {
  const plain = respell(text);
  return isDecimal(plain) || readNotFinite(plain) !== undefined;
}

/** The parts of a complex number as Python, R, Julia or a spreadsheet writes it: `(1+2j)`, `1-2i`, `1 + 2im`, `2j`. */
export function complexParts(text: string): [re: string, im: string] | undefined {
  const sum = /^\(?(.*?)(?:[ij]|im)\)?$/.exec(text)?.[1].replace(/ ?([-+]) /, '$1');
  if (!sum) return undefined;
  const sign = /(?<=[^deq+])[-+]/i.exec(sum)?.index;
  if (sign === undefined) return /\d/.test(sum) && isReal(sum) ? ['0', sum] : undefined;
  const parts: [string, string] = [sum.slice(0, sign), sum.slice(sign).replace(/^\+-/, '-').replace(/^.$/, '$&1')];
  return parts.every(isReal) ? parts : undefined;
}

export const isNumber = (text: string): boolean => isReal(text) || complexParts(text) !== undefined;

/** How R, pandas, databases, spreadsheets and people write that there is no value. */
const MISSING =
  /^(?:|NA|na|<NA>|#?[Nn]\/[Aa]|#NV|#N\/D|[Nn]\.[Aa]\.?|NaT|NULL|[Nn]ull|[Nn]one|[Mm]issing|\\N|[?.\u2013\u2014]|--?)$/;

export const isMissing = (text: string): boolean => MISSING.test(text);

/** Whether the one mark in a number could as well set off thousands. */
export function looksGrouped(text: string): boolean {
  return /^[-+\u2212\u2013]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
}

/** Whether a cell has its digits in threes, as in `1.234,5`. */
export function hasGroups(text: string): boolean {
  return /^\W?\d{1,3}(?:[.,'’\s]\d{3})+(?:[.,]\d+)?$/.test(text.slice(0, 100));
}

function whyNotANumber(text: string, isFirstRow: boolean): string {
  if (text === '') return 'the cell is empty';
  if (/^#{3,}$/.test(text))
    return `${show(text)} is not a number; widen the column in the spreadsheet, and save it again`;
  if (isMissing(text)) return `${show(text)} is not a number, but a missing value`;
  if (hasGroups(text)) {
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

  /** The decimal mark, once it is beyond doubt. */
  get mark(): DecimalMark | undefined {
    return this.#settled ? this.#mark : undefined;
  }

  /** The fault of cells that have left their decimal mark in doubt, unless it is the one `known` from other cells. */
  doubt(known?: DecimalMark): TableError | undefined {
    return this.#settled || known === this.#mark ? undefined : this.#doubt;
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
