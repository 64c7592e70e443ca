/** Writes out the evaluation of polynomials and rational functions for each order, so that core needs no `eval`. */

const MAX_ORDER = 20;

/** Statements that leave in `result` the value at x of the polynomial with the named coefficients. */
type Method = (result: string, coefficients: string[]) => string[];

function nested([first, ...rest]: string[], variable: string): string {
  return rest.length === 0 ? first : `(${nested(rest, variable)}) * ${variable} + ${first}`;
}

function evenAndOdd(coefficients: string[]): string[][] {
  return [0, 1].map((parity) => coefficients.filter((_, i) => i % 2 === parity));
}

const horner: Method = (result, coefficients) => [`const ${result} = ${nested(coefficients, 'x')};`];

const secondOrder: Method = (result, coefficients) => {
  const [even, odd] = evenAndOdd(coefficients);
  return [`const ${result} = (${nested(odd, 'xx')}) * x + (${nested(even, 'xx')});`];
};

const interleaved: Method = (result, coefficients) => {
  const steps = coefficients.map((coefficient, i) => {
    const chain = result + (i % 2 === 0 ? 'Even' : 'Odd');
    if (i + 2 < coefficients.length) return `${chain} = ${chain} * xx + ${coefficient};`;
    return `${i < 2 ? 'const' : 'let'} ${chain} = ${coefficient};`;
  });
  return [...steps.reverse(), `const ${result} = ${result}Odd * x + ${result}Even;`];
};

/** @param results `p` for a polynomial; `p` and `q` for a rational function. */
function factory(method: Method, order: number, results: string[]): string {
  const lists = results.map((result) => Array.from({ length: order + 1 }, (_, i) => result + i));
  const statements = results.flatMap((result, i) => (order < 2 ? horner : method)(result, lists[i]));
  if (statements.some((statement) => statement.includes('xx'))) statements.unshift('const xx = x * x;');
  const value = results.length === 1 ? 'Number.isFinite(p) ? p' : 'dividesSafely(p, q) ? p / q';
  // Not an arrow, and no destructuring: engines skip over a plain function on import in half the time.
  return `function (careful, ${lists.flat().join(', ')}) { return (x) => {
    if (typeof x !== 'number') return careful(x);
    ${statements.join('\n')}
    return ${value} : careful(x);
  }; }`;
}

function table(results: string[]): string {
  const orders = Array.from({ length: MAX_ORDER }, (_, i) => i + 1);
  const entries = Object.entries({ horner, secondOrder, interleaved }).map(
    ([name, method]) => `${name}: [${orders.map((order) => factory(method, order, results)).join(',\n')}]`,
  );
  return `{\n${entries.join(',\n')}}`;
}

export default function (): string {
  return `import { dividesSafely, type Unrolled } from '../polynomial/evaluator';

export const MAX_UNROLLED_ORDER = ${MAX_ORDER};

export const UNROLLED_POLYNOMIALS: Unrolled = ${table(['p'])};

export const UNROLLED_RATIONALS: Unrolled = ${table(['p', 'q'])};
`;
}
