import { range } from '../../fit/chebyshev';
import { toPair } from '../../fit/rounding';
import { constant, table } from '../../fit/source';
import { bernoulli, factorial } from '../../mp/gamma';
import { real, type Real } from '../../mp/real';

/** Enough for |z| up to 45. */
const EXPINT_TERMS = 122;

const sign = (k: number): number => (k % 2 ? -1 : 1);
const series = (count: number, first: number, term: (k: number) => Real): number[] =>
  range(count, first).map((k) => term(k).toNumber());

export default function (): string {
  const expint = range(EXPINT_TERMS, 1).map((k) => toPair(real(-sign(k)).div(factorial(k).mul(k))));
  return [
    constant(
      'DIGAMMA_SERIES',
      'B₂ₖ/(2k) for k from 1 (DLMF 5.11.2).',
      series(11, 1, (k) => bernoulli(k).div(2 * k)),
    ),
    constant(
      'LOG_GAMMA_AT_TWO',
      '(-1)ᵏ(ζ(k) - 1)/k for k from 2 (DLMF 5.7.3).',
      series(4, 2, (k) =>
        real(k)
          .apply('zeta')
          .sub(1)
          .div(sign(k) * k),
      ),
    ),
    constant(
      'ERF_SERIES',
      '(-1)ᵏ/(k!(2k + 1)) for k from 1 (DLMF 7.6.1).',
      series(12, 1, (k) => real(sign(k)).div(factorial(k).mul(2 * k + 1))),
    ),
    table(
      'EXPINT_SERIES',
      '(-1)ᵏ⁺¹/(k·k!) for k from 1 (DLMF 6.6.2).',
      expint.map(({ hi }) => [hi]),
    ),
    table(
      'EXPINT_SERIES_TAILS',
      'The tails of the same, as far as they are needed.',
      expint.slice(0, 70).map(({ lo }) => [lo]),
    ),
  ].join('\n');
}
