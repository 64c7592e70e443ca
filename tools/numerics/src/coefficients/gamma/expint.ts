import { fitPolynomial } from '../../fit/chebyshev';
import { geometricPieces, piecewiseSource } from '../../fit/piecewise';
import { polynomial } from '../../fit/source';
import { converge } from '../../mp/iterate';
import { euler, real, type Real } from '../../mp/real';

const TABLE_FROM = 0.25;
const TABLE_TO = 48;

export default function (): string {
  const scaled = (x: Real): Real => x.apply('eint').div(x.exp());
  const root = converge(real(0.37), (x) => scaled(x).mul(x)).toNumber();
  const partition = geometricPieces([TABLE_FROM, TABLE_TO]);
  const pieces = partition.pieces.map(({ interval, centre }) => ({
    interval,
    centre: interval[0] < root && root < interval[1] ? root : centre,
  }));
  const entireRest = (x: Real): Real => x.apply('eint').sub(euler()).sub(x.abs().log()).sub(x).div(x.sqr());
  const asymptoticRest = (z: Real): Real => scaled(z.inv()).div(z).sub(1).div(z);
  return [
    polynomial(
      'EI_SERIES',
      '(Ei x - γ - ln|x| - x)/x².',
      fitPolynomial(entireRest, [-TABLE_FROM, TABLE_FROM], 8, (x) => x.sqr()),
    ),
    piecewiseSource({
      name: 'EI_SCALED',
      about: 'exp(-x) Ei x, with a row centred on its zero.',
      f: scaled,
      partition: { ...partition, pieces },
      degree: 11,
      bits: 53,
    }),
    piecewiseSource({
      name: 'E1_SCALED',
      about: 'exp(x) E₁(x).',
      f: (x) => scaled(x.neg()).neg(),
      partition,
      degree: 10,
      bits: 53,
    }),
    polynomial(
      'EI_ASYMPTOTIC',
      '(x exp(-x) Ei x - 1)/z in z = 1/x, for either sign.',
      fitPolynomial(asymptoticRest, [-1 / TABLE_TO, 1 / TABLE_TO], 17, (z) => z),
    ),
  ].join('\n');
}
