import { range } from '../../fit/chebyshev';
import { toPair, toParts } from '../../fit/rounding';
import { constant, table } from '../../fit/source';
import { pi, real, type Real } from '../../mp/real';

const FACTORIALS_TO = 100;
const HARMONICS_TO = 32;

const factorial = (n: number): Real => real(n + 1).apply('gamma');
const rows = (last: number, f: (n: number) => Real): number[][] =>
  range(last + 1).map((n) => Object.values(toPair(f(n))));

const short = (x: Real): number[] => toParts(x, [26, 53]);

export default function (): string {
  const oddProduct = (m: number): Real =>
    factorial(2 * m)
      .div(factorial(m))
      .scale(-m);
  const zonalNorm = (n: number): Real =>
    real(2 * n + 1)
      .div(pi())
      .sqrt()
      .div(2);
  const norm = (n: number, m: number): Real =>
    zonalNorm(n)
      .mul(oddProduct(m))
      .div(
        factorial(n - m)
          .mul(factorial(n + m))
          .sqrt(),
      );
  return [
    constant(
      'FACTORIALS_TO',
      'The last n in the tables of factorials, and twice the last in ODD_PRODUCTS and ZONAL_NORMS.',
      FACTORIALS_TO,
    ),
    table(
      'INVERSE_ROOT_FACTORIALS',
      '1/√n! as head and tail.',
      rows(FACTORIALS_TO, (n) => factorial(n).sqrt().inv()),
    ),
    table(
      'INVERSE_FACTORIALS',
      '1/n! as a short head and a tail.',
      range(FACTORIALS_TO + 1).map((n) => short(factorial(n).inv())),
    ),
    table('ODD_PRODUCTS', '(2m - 1)!! as head and tail.', rows(FACTORIALS_TO / 2, oddProduct)),
    table('ZONAL_NORMS', '√((2n + 1)/(4π)) as head and tail.', rows(FACTORIALS_TO / 2, zonalNorm)),
    constant('HARMONICS_TO', 'The last degree in HARMONIC_NORMS.', HARMONICS_TO),
    table(
      'HARMONIC_NORMS',
      '√((2n + 1)/(4π))·(2m - 1)!!/√((n - m)!·(n + m)!) for m from 0 to n, a row a degree, as a short head and a tail.',
      range(HARMONICS_TO + 1).map((n) => range(n + 1).flatMap((m) => short(norm(n, m)))),
    ),
  ].join('\n');
}
