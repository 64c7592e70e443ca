import { fitPolynomial } from '../../fit/chebyshev';
import { piecewiseSource, uniformPieces } from '../../fit/piecewise';
import { toPair } from '../../fit/rounding';
import { constant, polynomial } from '../../fit/source';
import { fresnelIntegrals } from '../../mp/oscillatory';
import { pi, real, type Real, withPrecision } from '../../mp/real';

const S_TABLE_FROM = 0.5;
const TABLE_TO = 4;

const s = (x: Real): Real => fresnelIntegrals(x)[0];
const c = (x: Real): Real => (x.compare(0) === 0 ? x : fresnelIntegrals(x)[1]);

/** (πxM - 1)/w and x² times the lag, at w = 1/x⁴, from the auxiliary functions f and g (DLMF 7.2.10, 7.2.11). */
function polar(w: Real): Real[] {
  const x = w.pow(-0.25);
  const t = x.sqr().mul(pi()).div(2);
  const [sine, cosine] = fresnelIntegrals(x).map((y) => real(0.5).sub(y));
  const f = sine.mul(t.cos()).sub(cosine.mul(t.sin()));
  const g = cosine.mul(t.cos()).add(sine.mul(t.sin()));
  return [f.sqr().add(g.sqr()).sqrt().mul(pi()).mul(x).sub(1).div(w), g.atan2(f).div(pi()).mul(x.sqr())];
}

export default function (): string {
  const series = (z: Real): Real => s(z.pow(0.25)).div(z.pow(0.75)).sub(pi().div(6)).div(z);
  const far = [0, TABLE_TO ** -4] as const;
  const fit = { degree: 12, bits: 57 };
  return withPrecision(192, () =>
    [
      constant('S_TABLE_FROM', 'Where the table of S starts.', S_TABLE_FROM),
      constant('TABLE_TO', 'Where the tables give way to the modulus and phase.', TABLE_TO),
      constant('SIXTH_PI', 'π/6.', toPair(pi().div(6))),
      polynomial(
        'S_SERIES',
        '(S(x)/x³ - π/6)/z in z = x⁴.',
        fitPolynomial(series, [0, S_TABLE_FROM ** 4], 5, (z) => z.mul(2)),
      ),
      piecewiseSource({
        ...fit,
        name: 'FRESNEL_S',
        about: 'S(x).',
        f: s,
        partition: uniformPieces([S_TABLE_FROM, TABLE_TO], 16),
      }),
      piecewiseSource({ ...fit, name: 'FRESNEL_C', about: 'C(x).', f: c, partition: uniformPieces([0, TABLE_TO], 16) }),
      polynomial(
        'MODULUS',
        '(πxM - 1)/w in w = 1/x⁴.',
        fitPolynomial(
          (w) => polar(w)[0],
          far,
          8,
          (w) => w.div(6),
        ),
      ),
      polynomial(
        'LAG',
        'x² times the lag, in w = 1/x⁴.',
        fitPolynomial(
          (w) => polar(w)[1],
          far,
          8,
          (w) => w.sqrt().div(2),
        ),
      ),
    ].join('\n'),
  );
}
