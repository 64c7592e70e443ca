/** Reads a file with one number a line. */
import { readFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { BadLexicalCast, lexicalCast } from '@sf/core/cast';

/** The data cannot be used. The message is for the user. */
export class DataError extends Error {}

/** UTF-8, unless a byte-order mark says UTF-16, as in files from Windows. */
function decode(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8').decode(bytes);
}

function parseReading(text: string, line: number): number {
  try {
    const reading = lexicalCast(text, 'number');
    if (reading >= 0 && reading < Infinity) return reading;
    throw new DataError(`line ${line}: a reading must be finite and not negative, but this is ${text}`);
  } catch (error) {
    if (!(error instanceof BadLexicalCast)) throw error;
    const found = JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
    const hint = text.includes('\0') ? '; save the file as UTF-8 text' : '';
    throw new DataError(`line ${line}: expected one number, such as 12.5, but found ${found}${hint}`);
  }
}

/** Blank lines are passed over. */
export function parseReadings(bytes: Uint8Array): number[] {
  const lines = decode(bytes).split(/\r\n?|\n/);
  return lines.flatMap((line, i) => (line.trim() === '' ? [] : parseReading(line.trim(), i + 1)));
}

export function readReadings(path: string): number[] {
  try {
    return parseReadings(readFileSync(path));
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0);
    throw cause ? new DataError(`cannot be read: ${cause[1]}`) : error;
  }
}
