import { bernoulliSeries } from '../../fit/bernoulliSeries';
import { fitPolynomial, range } from '../../fit/chebyshev';
import { geometricPieces, piecewiseSource } from '../../fit/piecewise';
import { toPair } from '../../fit/rounding';
import { constant, polynomial } from '../../fit/source';
import { bernoulli } from '../../mp/gamma';
import { pi, real, type Real } from '../../mp/real';

export default function (): string {
  const logRootTwoPi = pi().mul(2).log().div(2);
  const remainder = (x: Real): Real => x.lgamma().sub(x.sub(0.5).mul(x.log())).add(x).sub(logRootTwoPi);
  const fit = fitPolynomial(
    (z) => remainder(z.sqrt().inv()).div(z.sqrt()),
    [0, 1 / 64],
    6,
    (z) => z.sqrt(),
  );
  const stirling = (k: number): Real => bernoulli(k).div(2 * k * (2 * k - 1));
  const taylor = (k: number): number =>
    real(k)
      .apply('zeta')
      .div(k % 2 ? -k : k)
      .toNumber();
  return [
    piecewiseSource({
      name: 'LOG_GAMMA',
      about: 'ln Γ(x), with errors measured against 1 where it is larger.',
      f: (x) => x.lgamma(),
      size: (x) => (x.compare(3.3) < 0 ? x.lgamma() : real(1)),
      partition: geometricPieces([0.5, 64]),
      degree: 11,
      bits: 55,
    }),
    piecewiseSource({
      name: 'LOG_GAMMA_WIDE',
      about: 'ln Γ(x).',
      f: (x) => x.lgamma(),
      partition: geometricPieces([2 ** -7, 2 ** 14]),
      degree: 11,
      bits: 57,
    }),
    constant('STIRLING_CONSTANT', 'ln √(2π) - ½.', toPair(logRootTwoPi.sub(0.5))),
    polynomial('STIRLING_REMAINDER', "x times the remainder of Stirling's formula, in 1/x², for Γ.", fit),
    bernoulliSeries('STIRLING', 'B₂ₖ/(2k(2k - 1))', 'DLMF 5.11.1', stirling),
    constant('LOG_GAMMA_TAYLOR', '(-1)ᵏζ(k)/k for k from 2 (DLMF 5.7.3).', range(4, 2).map(taylor)),
  ].join('\n');
}
