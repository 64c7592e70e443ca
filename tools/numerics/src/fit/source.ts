/** Pieces of a generated TypeScript file. */
import type { PolynomialFit } from './chebyshev';

const WIDTH = 116;

export function comment(text: string): string {
  if (text.length <= WIDTH - 4) return `/** ${text} */`;
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)`, 'g'))!;
  return `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */`;
}

export type Data = number | Data[] | { [key: string]: Data };

function print(data: Data): string {
  if (typeof data === 'number') return String(data);
  if (Array.isArray(data)) return `[${data.map(print).join(', ')}]`;
  return `{ ${Object.entries(data)
    .map(([key, field]) => `${key}: ${print(field)}`)
    .join(', ')} }`;
}

export const constant = (name: string, about: string, data: Data): string =>
  `${comment(about)}\nexport const ${name} = ${print(data)};\n`;

export const polynomial = (name: string, about: string, fit: PolynomialFit): string =>
  constant(name, `${about} ${fit.summary}`, fit.coefficients);

/** A `Float64Array`, a row a line. */
export function table(name: string, about: string, rows: number[][]): string {
  const lines = rows.map((row) => `  ${row.join(', ')},\n`).join('');
  return `${comment(about)}\n// prettier-ignore\nexport const ${name} = /* @__PURE__ */ Float64Array.of(\n${lines});\n`;
}
