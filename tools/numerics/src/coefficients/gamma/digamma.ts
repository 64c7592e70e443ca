import { bernoulliSeries } from '../../fit/bernoulliSeries';
import { fitPolynomial } from '../../fit/chebyshev';
import { geometricPieces, piecewiseSource } from '../../fit/piecewise';
import { polynomial } from '../../fit/source';
import { bernoulli, trigamma } from '../../mp/gamma';
import { converge } from '../../mp/iterate';
import { real, type Real } from '../../mp/real';

const ASYMPTOTIC_FROM = 64;
const TRIGAMMA_ASYMPTOTIC_FROM = 4;

export default function (): string {
  const digamma = (x: Real): Real => x.apply('digamma');
  const root = converge(real(1.46), (x) => digamma(x).div(trigamma(x))).toNumber();
  const partition = geometricPieces([1 / 16, ASYMPTOTIC_FROM]);
  const pieces = partition.pieces.map(({ interval, centre }) => ({
    interval,
    centre: interval[0] < root && root < interval[1] ? root : centre,
  }));
  const inverseSquares = [0, ASYMPTOTIC_FROM ** -2] as const;
  const digammaRest = (z: Real): Real => z.log().div(-2).sub(z.sqrt().div(2)).sub(digamma(z.sqrt().inv())).div(z);
  const trigammaRest = (z: Real): Real => trigamma(z.sqrt().inv()).sub(z.sqrt()).sub(z.div(2)).div(z.pow(1.5));
  return [
    piecewiseSource({
      name: 'DIGAMMA',
      about: 'ψ(x), with a row centred on its zero.',
      f: digamma,
      partition: { ...partition, pieces },
      degree: 11,
      bits: 54,
    }),
    polynomial(
      'DIGAMMA_ASYMPTOTIC',
      '(ln x - 1/(2x) - ψ(x))/z in z = 1/x².',
      fitPolynomial(digammaRest, inverseSquares, 3, (z) => z.div(2)),
    ),
    bernoulliSeries('DIGAMMA', 'B₂ₖ/(2k)', 'DLMF 5.11.2', (k) => bernoulli(k).div(2 * k)),
    piecewiseSource({
      name: 'TRIGAMMA',
      about: 'ψ₁(x).',
      f: trigamma,
      partition: geometricPieces([1 / 16, TRIGAMMA_ASYMPTOTIC_FROM]),
      degree: 11,
      bits: 54,
    }),
    polynomial(
      'TRIGAMMA_ASYMPTOTIC',
      'x³(ψ₁(x) - 1/x - 1/(2x²)) in 1/x².',
      fitPolynomial(trigammaRest, [0, TRIGAMMA_ASYMPTOTIC_FROM ** -2], 11, (z) => z),
    ),
  ].join('\n');
}
