/** Expands a vector program into a WebAssembly module, which imports its memory and exports its first function. */
import {
  COLUMN,
  columnAddress,
  FIRST_CHARACTER,
  INTEGER_LOCALS,
  LAST_DIGITS,
  NUMBER,
  OPERAND,
  OTHER_DIGITS,
  RESULT,
  TABLE,
  TABLE_MARGIN,
  type VectorProgram,
} from './format';

function decode(text: string): number[][] {
  let at = 0;
  const next = (): number => {
    const digit = text.charCodeAt(at++) - FIRST_CHARACTER;
    return digit < LAST_DIGITS ? digit : digit + OTHER_DIGITS * next();
  };
  const lists: number[][] = [];
  while (at < text.length) lists.push(Array.from({ length: next() }, next));
  return lists;
}

/** LEB128 for n ≥ 0, in the form that reads the same with a sign and without. */
const leb = (n: number): number[] => (n < 64 ? [n] : [128 | (n & 127), ...leb(n >> 7)]);

const sized = (bytes: number[]): number[] => leb(bytes.length).concat(bytes);

const [I32, V128] = [0x7f, 0x7b];

function expand([vectors, ...code]: number[], templates: number[][], blockLength: number, tables: number[]): number[] {
  const bytes: number[] = [];
  /** For each variable, its local in each vector. */
  const variables: number[][] = [];
  let locals = 0;
  let at = 0;
  const fill = (hole: number, vector: number): number => {
    const value = code[at++];
    if (hole === OPERAND) return variables[variables.length - value][vector] ?? variables[variables.length - value][0];
    if (hole === TABLE) return tables[value] + 8 * (code[at++] - TABLE_MARGIN);
    return hole === NUMBER ? value : columnAddress(value, blockLength) + (hole === COLUMN ? 0 : 16 * vector);
  };
  while (at < code.length) {
    const [isRepeated, ...tokens] = templates[code[at++]];
    const results: number[] = [];
    for (let vector = 0, start = at; vector < (isRepeated ? vectors : 1); vector++) {
      at = start;
      for (const token of tokens) {
        if (token < RESULT) bytes.push(token);
        else bytes.push(...leb(token > RESULT ? fill(token, vector) : (results[vector] = INTEGER_LOCALS + ++locals)));
      }
    }
    if (results.length > 0) variables.push(results);
  }
  return sized([2, INTEGER_LOCALS, I32, ...leb(locals), V128].concat(bytes));
}

/** @param tables The address of each of the program's tables. */
export function assemble(program: VectorProgram, tables: number[]): Uint8Array {
  const templates = decode(program.templates);
  const functions = decode(program.code).map((code) => expand(code, templates, program.blockLength, tables));
  const section = (id: number, items: number[][]): number[] => [id].concat(sized(leb(items.length).concat(...items)));
  const name = [1, 0x6d];
  return new Uint8Array(
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
      // The one type, from an integer to an integer; the memory m.m; the type of each function; the export m; the code.
      section(1, [[0x60, 1, I32, 1, I32]]),
      section(2, [[...name, ...name, 2, 0, 0]]),
      section(3, Array(functions.length).fill([0])),
      section(7, [[...name, 0, 0]]),
      section(10, functions),
    ),
  );
}
