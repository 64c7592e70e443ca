import type { Complex } from '../complex/number';
import { showCall } from '../policy/show';
import { BadLexicalCast, unknownType } from './errors';
import { INTEGER_RANGES, type IntegerTypes } from './integerTypes';

/** The types that `lexicalCast` takes, and how it returns each. */
export interface LexicalTypes extends IntegerTypes {
  string: string;
  int: number;
  bigint: bigint;
  number: number;
  boolean: boolean;
  char: string;
  complex: Complex;
}

/** What `lexicalCast` can write as text. An object needs a `toString` other than the default one. */
export type LexicalValue = string | number | bigint | boolean | Complex | { toString(): string };

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITY = /^[+-]?inf(?:inity)?$/i;
const NOT_A_NUMBER = /^[+-]?nan$/i;
const PARENTHESISED = /^\(([^,]*)(?:,([^,]*))?\)$/;
const CODE_POINT = /^.$/su;

function readInt(text: string): number | undefined {
  return INTEGER.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) + 0 : undefined;
}

function readBigint(text: string): bigint | undefined {
  return INTEGER.test(text) ? BigInt(text) : undefined;
}

function readNumber(text: string): number | undefined {
  if (DECIMAL.test(text)) return Number.isFinite(Number(text)) ? Number(text) : undefined;
  if (INFINITY.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return NOT_A_NUMBER.test(text) ? NaN : undefined;
}

function readBoolean(text: string): boolean | undefined {
  if (text === 'true' || text === '1') return true;
  return text === 'false' || text === '0' ? false : undefined;
}

function readComplex(text: string): Complex | undefined {
  const [, real = text, imaginary = '0'] = PARENTHESISED.exec(text) ?? [];
  const re = readNumber(real.trim());
  const im = readNumber(imaginary.trim());
  return re === undefined || im === undefined ? undefined : { re, im };
}

interface Reader<T> {
  /** Gives `undefined` for text that is not of the type. */
  readonly read: (trimmed: string, whole: string) => T | undefined;
  readonly expected: string;
}

type Readers<Types> = { readonly [Type in keyof Types]: Reader<Types[Type]> };

function sizedReader([least, most]: readonly (number | bigint)[]): Reader<number | bigint> {
  const read = (text: string): number | bigint | undefined => {
    const value = typeof most === 'bigint' ? readBigint(text) : readInt(text);
    return value !== undefined && value >= least && value <= most ? value : undefined;
  };
  return { read, expected: `an integer in decimal digits, from ${least} to ${most}` };
}

const READERS: Readers<LexicalTypes> = {
  string: { read: (_, whole) => whole, expected: 'text' },
  int: { read: readInt, expected: 'an integer in decimal digits, within ±9007199254740991' },
  bigint: { read: readBigint, expected: 'an integer in decimal digits' },
  number: { read: readNumber, expected: 'a decimal number within ±1.8e308, Infinity or NaN' },
  boolean: { read: readBoolean, expected: 'true, false, 1 or 0' },
  char: { read: (...texts) => texts.find((text) => CODE_POINT.test(text)), expected: 'one character' },
  complex: { read: readComplex, expected: '(re,im), (re) or re, each part a number' },
  ...(Object.fromEntries(
    Object.entries(INTEGER_RANGES).map(([type, range]) => [type, sizedReader(range)]),
  ) as Readers<IntegerTypes>),
};

function writeNumber(x: number): string {
  return Object.is(x, -0) ? '-0' : String(x);
}

function writeObject(value: object): string | undefined {
  const { re, im } = value as Partial<Complex>;
  if (typeof re === 'number' && typeof im === 'number') return `(${writeNumber(re)},${writeNumber(im)})`;
  if (typeof value.toString !== 'function' || Array.isArray(value) || ArrayBuffer.isView(value)) return undefined;
  // The default method is known by its text, since each realm has its own.
  const text: unknown = value.toString();
  return typeof text === 'string' && text !== Object.prototype.toString.call(value) ? text : undefined;
}

function write(value: LexicalValue, type: keyof LexicalTypes): string {
  if (typeof value === 'string' || typeof value === 'bigint') return String(value);
  if (typeof value === 'boolean') return String(type === 'string' ? value : Number(value));
  if (typeof value === 'number') {
    // The shortest text of a large double ends in zeros that are not its true digits.
    return /^bigint$|int64$/.test(type) && Number.isInteger(value) ? String(BigInt(value)) : writeNumber(value);
  }
  const text = typeof value === 'object' && value !== null ? writeObject(value) : undefined;
  if (text !== undefined) return text;
  const kinds = 'a string, number, bigint, boolean or { re, im }, or an object with its own toString';
  throw new TypeError(`${showCall('lexicalCast', [value, type])}: the value must be ${kinds}`);
}

/**
 * Writes a value as text and reads that text as another type. The whole of it must convert, surrounding white space
 * aside, or else this throws `BadLexicalCast`. Boost: `lexical_cast`.
 *
 * @example
 * lexicalCast(' 1984 ', 'int'); // 1984
 * lexicalCast('255', 'uint8'); // 255
 * lexicalCast({ re: 3, im: 1 }, 'string'); // '(3,1)'
 */
export function lexicalCast<Type extends keyof LexicalTypes>(value: LexicalValue, type: Type): LexicalTypes[Type] {
  if (!Object.hasOwn(READERS, type)) throw unknownType('lexicalCast', type, Object.keys(READERS));
  const { read, expected } = READERS[type];
  const text = write(value, type);
  const result = read(text.trim(), text);
  if (result === undefined) throw new BadLexicalCast('lexicalCast', [value, type], `expected ${expected}`);
  return result;
}
