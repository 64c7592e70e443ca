/**
 * Packs each `Float64Array.of(…)` of constants into a string, a third of the length of its decimals. A number is a
 * header and then up to eight digits of its fraction, 6½ bits each; the bits left out are zero. The header holds their
 * count, the sign, and the exponent less that of the number one row back.
 */
import ts from 'typescript';
import { digitsOf, textOf } from '../digits';
import { FIRST_CHARACTER, LAST_DIGITS, OTHER_DIGITS } from '../vector/format';

const BASE = 91;
const MOST_DIGITS = 8;
const FRACTION_BITS = 52;
const SHORTEST_TABLE = 4;
/** The lengths of a row that are tried. */
const LONGEST_ROW = 24;

/** What one unit of the last of so many digits is worth in the fraction. */
const UNITS = Array.from({ length: MOST_DIGITS + 1 }, (_, count) => 2 ** (FRACTION_BITS - Math.floor(6.5 * count)));

/**
 * The module that makes tables and fills them. A package has one copy. A table becomes a plain array of doubles, which
 * unlike a typed array needs no check for a detached buffer at each read. So the source may only index it.
 */
export const UNPACK_MODULE = '\0unpack';

export const UNPACK_IMPORT = `import { table$, unpack$ } from ${JSON.stringify(UNPACK_MODULE)};`;

export const UNPACK_SOURCE = `const packed = /* @__PURE__ */ new Map();
export function table$(...rowAndText) {
  const table = [0.5];
  packed.set(table, rowAndText);
  return table;
}
export function unpack$(table) {
  if (!packed.has(table)) {
    if (!table.buffer) for (const part of Object.values(table)) typeof part === 'object' && unpack$(part);
    return table;
  }
  const [row, text] = packed.get(table), exponents = [], view = new DataView(new ArrayBuffer(8));
  for (let i = 0, at = 0; at < text.length; i++) {
    let header = 0, fraction = 0;
    for (let weight = 1, digit = ${LAST_DIGITS}; digit >= ${LAST_DIGITS}; weight *= ${OTHER_DIGITS})
      header += weight * (digit = text.charCodeAt(at++) - ${FIRST_CHARACTER});
    const count = header % ${UNITS.length}, rest = header / ${UNITS.length} | 0, shift = ${FRACTION_BITS} - (6.5 * count | 0);
    for (let j = 0; j < count; j++) fraction = ${BASE} * fraction + (text.charCodeAt(at++) - ${FIRST_CHARACTER});
    fraction *= (1 << (shift >> 1)) * (1 << (shift + 1 >> 1));
    exponents[i] = (i < row ? 1023 : exponents[i - row]) + (rest >> 2 ^ -(rest >> 1 & 1));
    view.setInt32(0, rest << 31 | exponents[i] << 20 | fraction / 4294967296);
    view.setInt32(4, fraction);
    table[i] = view.getFloat64(0);
  }
  packed.set(table, [0, '']);
  return table;
}`;

function partsOf(x: number): { sign: number; exponent: number; digits: number[] } {
  const [bits] = new BigUint64Array(Float64Array.of(x).buffer);
  const fraction = Number(BigInt.asUintN(FRACTION_BITS, bits));
  const count = UNITS.findIndex((unit) => fraction % unit === 0);
  const whole = BigInt(fraction / UNITS[count]);
  const digits = Array.from({ length: count }, (_, i) =>
    Number((whole / BigInt(BASE ** (count - 1 - i))) % BigInt(BASE)),
  );
  return { sign: Number(bits >> 63n), exponent: Number(bits >> 52n) & 0x7ff, digits };
}

/** An expression for a table that `unpack$` has yet to fill. */
export function packedNumbers(numbers: number[]): string {
  const parts = numbers.map(partsOf);
  const headers = (row: number): number[][] =>
    parts.map(({ sign, exponent, digits }, i) => {
      const change = exponent - (parts[i - row]?.exponent ?? 1023);
      return digitsOf((2 * (change < 0 ? -2 * change - 1 : 2 * change) + sign) * UNITS.length + digits.length);
    });
  const lengths = Array.from({ length: LONGEST_ROW }, (_, i) =>
    headers(i + 1).reduce((n, { length }) => n + length, 0),
  );
  const row = lengths.indexOf(Math.min(...lengths)) + 1;
  return `table$(${row}, ${textOf(headers(row).flatMap((header, i) => [...header, ...parts[i].digits]))})`;
}

/** The numbers of a table that is the whole value of a top-level constant. */
export function tableAt(node: ts.Node): number[] | undefined {
  if (!ts.isCallExpression(node) || !ts.isVariableDeclaration(node.parent)) return undefined;
  if (node.expression.getText() !== 'Float64Array.of' || !ts.isSourceFile(node.parent.parent.parent.parent))
    return undefined;
  const numbers = node.arguments.map((argument) => Number(argument.getText()));
  return numbers.length < SHORTEST_TABLE || numbers.includes(NaN) ? undefined : numbers;
}
