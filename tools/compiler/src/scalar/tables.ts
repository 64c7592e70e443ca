/**
 * Packs each `Float64Array.of(…)` of constants into base64, which is half the length of its decimals and quicker to
 * load. A number is a count, then that many of its high bytes; the bytes left out are zero.
 */
import ts from 'typescript';

/** The module that unpacks tables. A package has one copy, which the engine then optimises while it loads. */
export const UNPACK_MODULE = '\0unpack';

export const UNPACK_SOURCE = `export function unpack$(count, packed) {
  const text = atob(packed), bytes = new Uint8Array(8 * count);
  const flip = new Uint8Array(Uint16Array.of(7).buffer)[1];
  for (let i = 0, end = 8; i < text.length; end += 8) {
    for (let j = end - text.charCodeAt(i++); j < end; j++) bytes[j ^ flip] = text.charCodeAt(i++);
  }
  return new Float64Array(bytes.buffer);
}`;

export const UNPACK_IMPORT = `import { unpack$ } from ${JSON.stringify(UNPACK_MODULE)};`;

function packedNumber(x: number): number[] {
  const buffer = Buffer.alloc(8);
  buffer.writeDoubleLE(x);
  const bytes = [...buffer];
  while (bytes[0] === 0) bytes.shift();
  return [bytes.length, ...bytes];
}

export const packedNumbers = (numbers: number[]): string =>
  `unpack$(${numbers.length}, "${Buffer.from(numbers.flatMap(packedNumber)).toString('base64')}")`;

/** The call that unpacks the same table, if the node is a table of plain numbers. */
export function packedTable(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || node.expression.getText() !== 'Float64Array.of') return undefined;
  const numbers = node.arguments.map((argument) => Number(argument.getText()));
  return numbers.length === 0 || numbers.includes(NaN) ? undefined : packedNumbers(numbers);
}
