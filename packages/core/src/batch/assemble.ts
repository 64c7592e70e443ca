/**
 * Expands a vector program into a WebAssembly module, which imports its memory and exports its first function. It runs
 * once, and mostly before an engine has compiled it, so its inner loops are plain and allocate nothing.
 */
import {
  COLUMN,
  columnAddress,
  COPY,
  EXPORTS,
  FIRST_CHARACTER,
  IDLE_SHUFFLE,
  INTEGER_LOCALS,
  LAST_DIGITS,
  NUMBER,
  OPERAND,
  ORDERED,
  PREAMBLE,
  OTHER_DIGITS,
  RESULT,
  TABLE,
  TABLE_MARGIN,
  type VectorProgram,
} from './format';

function decode(text: string): number[][] {
  let at = 0;
  const next = (): number => {
    let n = 0;
    for (let weight = 1, digit = LAST_DIGITS; digit >= LAST_DIGITS; weight *= OTHER_DIGITS)
      n += weight * (digit = text.charCodeAt(at++) - FIRST_CHARACTER);
    return n;
  };
  const numbers: number[] = [];
  while (at < text.length) {
    const n = next();
    if (n !== COPY) numbers.push(n - 1);
    else for (let from = numbers.length - next(), left = next(); left > 0; left--) numbers.push(numbers[from++]);
  }
  const lists: number[][] = [];
  for (let i = 0; i < numbers.length;) lists.push(numbers.slice(i + 1, (i += numbers[i] + 1)));
  return lists;
}

/** LEB128 for n ≥ 0, in the form that reads the same with a sign and without. */
function writeNumber(bytes: number[], n: number): void {
  for (; n >= 64; n >>= 7) bytes.push(128 | (n & 127));
  bytes.push(n);
}

/** Leaves four bytes for a number that is known only after what follows it, and has `write` give that number. */
function writeAfter(bytes: number[], write: (start: number) => number): void {
  const start = bytes.push(0, 0, 0, 0);
  const n = write(start);
  for (let i = 0; i < 4; i++) bytes[start - 4 + i] = ((n >> (7 * i)) & 127) | (i < 3 ? 128 : 0);
}

function writeSized(bytes: number[], write: () => void): void {
  writeAfter(bytes, (start) => (write(), bytes.length - start));
}

const FUNCTION_SECTION = 3;
const CODE_SECTION = 10;
const I32 = 0x7f;
const V128 = 0x7b;
const LOCAL_GET = 0x20;

/**
 * Writes the statements of a function, and returns the number of its vectors.
 *
 * V8 puts arithmetic in an order of its own, in which far more values are live than it has registers. So the first
 * operand of an ordered statement goes through a shuffle with the result before it. That shuffle takes every byte from
 * the operand, and no instruction is left of it, but it is dropped only once the order is settled.
 */
function expand(bytes: number[], code: number[], templates: number[][], blockLength: number, tables: number[]): number {
  /** The first local of each variable. One that is not repeated for each vector has no other. */
  const firsts = [INTEGER_LOCALS + 1];
  for (let at = 1, last = 0; at < code.length;) {
    const template = templates[code[at++]];
    const repeats = template[0] ? code[0] : 1;
    if (!template[0]) last = 0;
    const own = firsts.length - 1;
    for (let vector = 0, start = at; vector < repeats; vector++) {
      at = start;
      for (let i = 1; i < template.length; i++) {
        const token = template[i];
        if (token < RESULT) {
          bytes.push(token);
          continue;
        }
        let n = token === RESULT ? 0 : code[at++];
        if (token === RESULT) firsts[own + 1] = firsts[own] + repeats;
        if (token <= OPERAND) n = Math.min(firsts[own - n] + vector, firsts[own - n + 1] - 1);
        else if (token === TABLE) n = tables[n] + 8 * (code[at++] - TABLE_MARGIN);
        else if (token !== NUMBER) n = columnAddress(n, blockLength) + (token === COLUMN ? 0 : 16 * vector);
        writeNumber(bytes, n);
        if (template[0] !== ORDERED) continue;
        if (token === RESULT) last = n;
        else if (i === 2 && last && last !== n) {
          bytes.push(LOCAL_GET);
          writeNumber(bytes, last);
          bytes.push(...templates[IDLE_SHUFFLE]);
        }
      }
    }
  }
  return firsts[firsts.length - 1] - firsts[0];
}

/** @param tables The address of each of the program's tables. */
export function assemble(program: VectorProgram, tables: number[]): Uint8Array {
  const templates = decode(program.templates);
  const functions = decode(program.code);
  const bytes = templates[PREAMBLE];
  const section = (id: number, write: (code: number[]) => void): void => {
    bytes.push(id);
    writeSized(bytes, () => {
      writeNumber(bytes, functions.length);
      functions.forEach(write);
    });
  };
  section(FUNCTION_SECTION, () => bytes.push(0));
  bytes.push(...templates[EXPORTS]);
  section(CODE_SECTION, (code) =>
    writeSized(bytes, () => {
      bytes.push(2, INTEGER_LOCALS, I32);
      writeAfter(bytes, () => (bytes.push(V128), expand(bytes, code, templates, program.blockLength, tables)));
    }),
  );
  return new Uint8Array(bytes);
}
