import { range } from '../../fit/chebyshev';
import { toPair } from '../../fit/rounding';
import { constant, table } from '../../fit/source';
import { pi, real, type Real } from '../../mp/real';

const FACTORIALS_TO = 100;

const factorial = (n: number): Real => real(n + 1).apply('gamma');
const rows = (last: number, f: (n: number) => Real): number[][] =>
  range(last + 1).map((n) => Object.values(toPair(f(n))));

export default function (): string {
  const oddProduct = (m: number): Real =>
    factorial(2 * m)
      .div(factorial(m))
      .scale(-m);
  return [
    constant(
      'FACTORIALS_TO',
      'The last n in INVERSE_ROOT_FACTORIALS, and twice the last in the others.',
      FACTORIALS_TO,
    ),
    table(
      'INVERSE_ROOT_FACTORIALS',
      '1/√n! as head and tail.',
      rows(FACTORIALS_TO, (n) => factorial(n).sqrt().inv()),
    ),
    table('ODD_PRODUCTS', '(2m - 1)!! as head and tail.', rows(FACTORIALS_TO / 2, oddProduct)),
    table(
      'ZONAL_NORMS',
      '√((2n + 1)/(4π)) as head and tail.',
      rows(FACTORIALS_TO / 2, (n) =>
        real(2 * n + 1)
          .div(pi())
          .sqrt()
          .div(2),
      ),
    ),
  ].join('\n');
}
