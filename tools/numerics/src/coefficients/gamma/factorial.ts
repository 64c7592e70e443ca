import { range } from '../../fit/chebyshev';
import { table } from '../../fit/source';

/** The running products of the factors, exact and then rounded once, four to a line. */
function products(factors: number[]): number[][] {
  let product = 1n;
  const values = factors.map((factor) => Number((product *= BigInt(factor))));
  return range(Math.ceil(values.length / 4)).map((line) => values.slice(4 * line, 4 * line + 4));
}

export default function (): string {
  return [
    table('FACTORIALS', 'n! for n up to 170, correctly rounded.', products([1, ...range(170, 1)])),
    table(
      'ODD_DOUBLE_FACTORIALS',
      '(2k + 1)!! for k up to 149, correctly rounded.',
      products(range(150).map((k) => 2 * k + 1)),
    ),
  ].join('\n');
}
