import { InvalidArgumentError } from 'commander';

/** Parses the value of an option. */
export function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a positive integer.');
  return Number(text);
}
