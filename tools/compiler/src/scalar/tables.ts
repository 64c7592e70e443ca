/**
 * Packs each `Float64Array.of(…)` of constants into a string, at about half the length of its decimals. A number is a
 * word of base-64 digits: two for sign and exponent, then the mantissa without its trailing zeros.
 */
import ts from 'typescript';

const ZERO_DIGIT = 48;

export const UNPACK_DECLARATION = `function unpack$(text) {
  const words = text.split(' '), table = new Float64Array(words.length), power = new DataView(new ArrayBuffer(8));
  for (let k = 0; k < words.length; k++) {
    const word = words[k];
    let fraction = 0;
    for (let i = word.length - 1; i > 1; i--) fraction = (word.charCodeAt(i) - ${ZERO_DIGIT} + fraction) / 64;
    power.setUint16(0, ((word.charCodeAt(0) - ${ZERO_DIGIT}) << 10) | ((word.charCodeAt(1) - ${ZERO_DIGIT}) << 4));
    table[k] = (1 + fraction) * power.getFloat64(0);
  }
  return table;
}`;

function word(x: number): string {
  const bits = new BigUint64Array(Float64Array.of(x).buffer)[0] << 2n;
  const digits = Array.from({ length: 11 }, (_, i) => Number((bits >> BigInt(60 - 6 * i)) & 63n));
  while (digits.length > 2 && digits.at(-1) === 0) digits.pop();
  return String.fromCharCode(...digits.map((digit) => digit + ZERO_DIGIT));
}

/** A word has no room for a subnormal number. */
const fitsWord = (x: number): boolean => x === 0 || (Math.abs(x) >= 2 ** -1022 && Math.abs(x) < Infinity);

/** The call that unpacks the same table, if the node is a table of plain numbers. */
export function packedTable(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || node.expression.getText() !== 'Float64Array.of') return undefined;
  const numbers = node.arguments.map((argument) => Number(argument.getText()));
  if (numbers.length === 0 || !numbers.every(fitsWord)) return undefined;
  return `unpack$(${JSON.stringify(numbers.map(word).join(' '))})`;
}
