import { range } from '../../fit/chebyshev';
import { table } from '../../fit/source';

/** The running products of the factors, exact and then rounded once, four to a line. */
function products(factors: number[], part = (exact: bigint): bigint => exact): number[][] {
  let product = 1n;
  const values = factors.map((factor) => Number(part((product *= BigInt(factor)))));
  return range(Math.ceil(values.length / 4)).map((line) => values.slice(4 * line, 4 * line + 4));
}

export default function (): string {
  return [
    table('FACTORIALS', 'n! for n up to 170, correctly rounded.', products([1, ...range(170, 1)])),
    table(
      'FACTORIAL_TAILS',
      'What the rounding of each left out, for n up to 160.',
      products([1, ...range(160, 1)], (exact) => exact - BigInt(Number(exact))),
    ),
    table(
      'ODD_DOUBLE_FACTORIALS',
      '(2k + 1)!! for k up to 149, correctly rounded.',
      products(range(150).map((k) => 2 * k + 1)),
    ),
  ].join('\n');
}
