import { fitPolynomial } from '../../fit/chebyshev';
import { geometricPieces, piecewiseSource, uniformPieces } from '../../fit/piecewise';
import { polynomial } from '../../fit/source';
import { erfcx } from '../../mp/gamma';
import { pi, real, type Real } from '../../mp/real';

export default function (): string {
  const asymptotic = (z: Real): Real => erfcx(z.sqrt().inv()).mul(pi().div(z).sqrt()).sub(1).div(z);
  return [
    piecewiseSource({
      name: 'ERF',
      about: 'erf x.',
      f: (x) => x.apply('erf'),
      partition: uniformPieces([0, 6], 8),
      degree: 10,
      bits: 56,
    }),
    piecewiseSource({
      name: 'LOG_ERFC',
      about: 'ln erfc x, with rows by x + 6 and errors measured against 1.',
      f: (x) => x.apply('erfc').log(),
      size: () => real(1),
      partition: { ...uniformPieces([-6, 27.5], 8), first: 0 },
      degree: 9,
      bits: 57,
    }),
    piecewiseSource({
      name: 'ERFCX',
      about: 'exp(x²) erfc x, with rows by x + 1.',
      f: erfcx,
      partition: geometricPieces([1, 29], (u) => u - 1),
      degree: 11,
      bits: 56,
    }),
    polynomial(
      'ERFCX_ASYMPTOTIC',
      '(x√π erfcx x - 1)/z in z = 1/x².',
      fitPolynomial(asymptotic, [0, 1 / 28 ** 2], 5, (z) => z),
    ),
  ].join('\n');
}
