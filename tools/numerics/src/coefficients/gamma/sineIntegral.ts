import { fitPolynomial } from '../../fit/chebyshev';
import { geometricPieces, piecewiseSource, uniformPieces } from '../../fit/piecewise';
import { constant, polynomial } from '../../fit/source';
import { centredOnZeros } from '../../fit/zeros';
import { sineAndCosineIntegrals } from '../../mp/oscillatory';
import { euler, pi, type Real, withPrecision } from '../../mp/real';

const NEAR_FROM = 0.25;
const NEAR_TO = 3;
const TABLE_TO = 40;

const si = (x: Real): Real => (x.compare(0) === 0 ? x : sineAndCosineIntegrals(x)[0]);
const ci = (x: Real): Real => sineAndCosineIntegrals(x)[1];

/** (x·f(x) - 1)/z and (x²·g(x) - 1)/z at z = 1/x² (DLMF 6.2.17, 6.2.18). */
function auxiliary(z: Real): Real[] {
  const x = z.sqrt().inv();
  const [sine, cosine] = [si(x).sub(pi().div(2)), ci(x)];
  const f = cosine.mul(x.sin()).sub(sine.mul(x.cos()));
  const g = cosine.mul(x.cos()).add(sine.mul(x.sin())).neg();
  return [f.mul(x), g.div(z)].map((y) => y.sub(1).div(z));
}

export default function (): string {
  const entire = (z: Real): Real => ci(z.sqrt()).sub(z.log().div(2)).sub(euler()).div(z);
  const far = [0, 1 / TABLE_TO ** 2] as const;
  return withPrecision(192, () =>
    [
      constant('CI_NEAR_FROM', 'Where the first table of Ci starts.', NEAR_FROM),
      constant('CI_NEAR_TO', 'Where it gives way to the second.', NEAR_TO),
      constant('TABLE_TO', 'Where the tables give way to the auxiliary functions.', TABLE_TO),
      piecewiseSource({
        name: 'SI',
        about: 'Si x.',
        f: si,
        partition: uniformPieces([0, TABLE_TO], 2),
        degree: 11,
        bits: 56,
      }),
      polynomial(
        'CI_SERIES',
        '(Ci x - γ - ln x)/z in z = x².',
        fitPolynomial(entire, [0, NEAR_FROM ** 2], 4, (z) => z),
      ),
      piecewiseSource({
        name: 'CI_NEAR',
        about: 'Ci x, with a row centred on its zero.',
        f: ci,
        partition: centredOnZeros(ci, geometricPieces([NEAR_FROM, NEAR_TO])),
        degree: 12,
        bits: 54,
      }),
      piecewiseSource({
        name: 'CI',
        about: 'Ci x, with rows centred on its zeros.',
        f: ci,
        partition: centredOnZeros(ci, uniformPieces([NEAR_TO, TABLE_TO], 4)),
        degree: 11,
        bits: 54,
      }),
      polynomial(
        'AUXILIARY_F',
        '(x·f(x) - 1)/z in z = 1/x².',
        fitPolynomial(
          (z) => auxiliary(z)[0],
          far,
          8,
          (z) => z,
        ),
      ),
      polynomial(
        'AUXILIARY_G',
        '(x²·g(x) - 1)/z in z = 1/x².',
        fitPolynomial(
          (z) => auxiliary(z)[1],
          far,
          7,
          (z) => z.pow(1.5),
        ),
      ),
    ].join('\n'),
  );
}
