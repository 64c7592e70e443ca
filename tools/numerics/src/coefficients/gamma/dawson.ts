import { fitPolynomial } from '../../fit/chebyshev';
import { piecewiseSource, uniformPieces } from '../../fit/piecewise';
import { constant, polynomial } from '../../fit/source';
import { dawson } from '../../mp/integrals';
import { type Real, withPrecision } from '../../mp/real';

const TABLE_TO = 10;

export default function (): string {
  const asymptotic = (z: Real): Real => dawson(z.sqrt().inv()).div(z.sqrt()).mul(2).sub(1).div(z);
  return withPrecision(192, () =>
    [
      constant('DAWSON_TABLE_TO', 'Where the table gives way to the asymptotic form.', TABLE_TO),
      piecewiseSource({
        name: 'DAWSON',
        about: "Dawson's integral.",
        f: (x) => (x.compare(0) === 0 ? x : dawson(x)),
        partition: uniformPieces([0, TABLE_TO], 8),
        degree: 11,
        bits: 57,
      }),
      polynomial(
        'DAWSON_ASYMPTOTIC',
        "(2xF(x) - 1)/z in z = 1/x², for Dawson's integral F.",
        fitPolynomial(asymptotic, [0, 1 / TABLE_TO ** 2], 8, (z) => z),
      ),
    ].join('\n'),
  );
}
