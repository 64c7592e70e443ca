import { show } from '@sf/core/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { isDecimal } from '../accuracy/reference';
import { SEPARATORS } from '../data/read/split';

const SEPARATOR_NAMES: Record<string, string> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  '\\t': '\t',
  bar: '|',
  space: ' ',
};

export function toNumber(text: string): number {
  const plain = text.trim().replace('\u2212', '-');
  if (isDecimal(plain) && Number.isFinite(Number(plain))) return Number(plain);
  throw new InvalidArgumentError(`${show(text)} is not a finite number.`);
}

export function toLimit(text: string): number {
  if (toNumber(text) >= 0) return toNumber(text);
  throw new InvalidArgumentError('It must be 0 or more.');
}

export function toCount(text: string): number {
  if (Number.isInteger(toLimit(text))) return toNumber(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

/** The items of a list that is written with commas. */
export function toList(text: string): string[] {
  return text.split(',').map((item) => item.trim());
}

export function toSeparator(text: string): string {
  const separator = SEPARATOR_NAMES[text] ?? text;
  if (SEPARATORS.includes(separator)) return separator;
  throw new InvalidArgumentError('It must be comma, semicolon, tab, bar or space.');
}

function toColumns(text: string): (number | string)[] {
  return toList(text).map((item) => (isDecimal(item) ? toCount(item) : item));
}

/** Adds the flags that settle what a table leaves open. */
export function withReadFlags(command: Command): Command {
  return command
    .option('--separator <mark>', "the table's separator: comma, semicolon, tab, bar or space", toSeparator)
    .addOption(new Option('--decimal <mark>', "the table's decimal mark").choices(['.', ',']))
    .option('--header <line>', "the number of the line that holds the table's names, or 0 for none", toCount)
    .option('--no-comments', 'read lines that start with #, % or // as rows')
    .option('--ignore <columns>', 'columns to leave out, by name or number, with commas between', toColumns);
}
