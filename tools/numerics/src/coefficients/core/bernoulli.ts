import { range } from '../../fit/chebyshev';
import { constant } from '../../fit/source';
import { bernoulli, factorial } from '../../mp/gamma';
import type { Real } from '../../mp/real';

/** B₂ₖ/divisor(k), for k from 1. */
const series = (count: number, divisor: (k: number) => Real | number): number[] =>
  range(count, 1).map((k) => bernoulli(k).div(divisor(k)).toNumber());

export default function (): string {
  const stirling = series(11, (k) => 2 * k * (2 * k - 1));
  const eulerMaclaurin = series(16, (k) => factorial(2 * k));
  const tails = eulerMaclaurin.map((head, i) =>
    bernoulli(i + 1)
      .div(factorial(2 * i + 2))
      .sub(head)
      .toNumber(),
  );
  return [
    constant('STIRLING_SERIES', 'B₂ₖ/(2k(2k - 1)) for k from 1 (DLMF 5.11.1).', stirling),
    constant('EULER_MACLAURIN', 'B₂ₖ/(2k)! for k from 1 (DLMF 2.10.1).', eulerMaclaurin),
    constant('EULER_MACLAURIN_TAILS', 'What the rounding of each left out.', tails),
  ].join('\n');
}
