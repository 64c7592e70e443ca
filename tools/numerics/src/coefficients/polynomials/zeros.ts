import { range } from '../../fit/chebyshev';
import { toMultiple, toParts } from '../../fit/rounding';
import { table } from '../../fit/source';
import { real, type Real, scoped } from '../../mp/real';

/** A family of even and odd polynomials, whose monic members obey pⱼ₊₁ = x·pⱼ - weight(j)·pⱼ₋₁ (DLMF 18.9.2). */
interface Family {
  name: string;
  symbol: string;
  highest: number;
  /** A power of two beyond the zeros. */
  reach: number;
  weight(j: number): Real;
  leading(n: number): Real;
}

const factorial = (n: number): Real => real(n + 1).apply('gamma');

const FAMILIES: Family[] = [
  {
    name: 'HERMITE',
    symbol: 'Hₙ',
    highest: 64,
    reach: 16,
    weight: (j) => real(j / 2),
    leading: (n) => real(2 ** n),
  },
  {
    name: 'LEGENDRE',
    symbol: 'Pₙ',
    highest: 64,
    reach: 2,
    weight: (j) => real(j * j).div(4 * j * j - 1),
    leading: (n) =>
      factorial(2 * n)
        .div(factorial(n).sqr())
        .scale(-n),
  },
  {
    name: 'CHEBYSHEV_T',
    symbol: 'Tₙ',
    highest: 32,
    reach: 4,
    weight: (j) => real(j === 1 ? 1 / 2 : 1 / 4),
    leading: (n) => real(2 ** Math.max(n - 1, 0)),
  },
  { name: 'CHEBYSHEV_U', symbol: 'Uₙ', highest: 32, reach: 4, weight: () => real(1 / 4), leading: (n) => real(2 ** n) },
];

/** Squares of 2^100 make up the number of factors. */
const FAR_EXPONENT = 100;

/** The zero that has so many others above it, in doubles, by bisection on a Sturm sequence. */
function roughZero(weights: number[], above: number, reach: number): number {
  let [low, high] = [0, reach];
  for (let x = high / 2; x > low && x < high; x = (low + high) / 2) {
    let [ratio, changes] = [1, 0];
    for (const weight of weights) if ((ratio = x - weight / ratio) < 0) changes++;
    [low, high] = changes > above ? [x, high] : [low, x];
  }
  return low;
}

/** One step of the secant method doubles the digits. */
function refined(weights: Real[], x: number): Real {
  const monic = (at: number): Real =>
    weights.reduce(([p, q], weight) => [p.mul(at).sub(q.mul(weight)), p], [real(1), real(0)])[0];
  const near = x * (1 + 2 ** -50);
  const y = monic(x);
  return real(x).sub(y.mul(near - x).div(monic(near).sub(y)));
}

function source({ name, symbol, highest, reach, weight, leading }: Family): string {
  const gridExponent = 2 * Math.log2(reach) - 26;
  const heads: number[][] = [];
  let end = 8 * (highest + 1);
  const squares = range(highest + 1).map((n) =>
    scoped(() => {
      const weights = range(n).map((j) => (j === 0 ? real(0) : weight(j)));
      const rough = weights.map((value) => value.toNumber());
      const row = range(n >> 1).flatMap((k) => {
        const square = refined(weights, roughZero(rough, k, reach)).sqr();
        const hi = toMultiple(square, gridExponent);
        return [hi, toMultiple(square.sub(hi), gridExponent - 54)];
      });
      let factor = leading(n);
      for (; row.length % 8 !== 4; factor = factor.neg().scale(-FAR_EXPONENT)) row.push(2 ** FAR_EXPONENT, 0);
      const rest = row.slice(4);
      heads.push([...toParts(factor, [26, 53]), ...row.slice(0, 4), end, (end += rest.length)]);
      return rest;
    }),
  );
  return [
    table(`${name}_ZEROS`, `${symbol} as a product over its zeros, in the layout that \`ZeroTable\` describes.`, [
      ...heads,
      ...squares.filter((row) => row.length > 0),
    ]),
    `export const ${name} = { rows: ${name}_ZEROS, highest: ${highest}, reach: ${reach} };\n`,
  ].join('\n');
}

export default (): string => FAMILIES.map(source).join('\n');
