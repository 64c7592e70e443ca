import { geometricPieces, piecewiseSource, uniformPieces } from '../../fit/piecewise';
import { toPair, toParts } from '../../fit/rounding';
import { constant } from '../../fit/source';
import { lambertW } from '../../mp/lambert';
import { real, type Real, withPrecision } from '../../mp/real';

function nearBranch(p: Real): Real {
  if (p.compare(0) === 0) return p;
  return lambertW(p.sqr().div(2).sub(1).div(real(1).exp()), p.compare(0) > 0 ? 0 : -1).add(1);
}

export default function (): string {
  const fit = { degree: 11, bits: 57 };
  return withPrecision(192, () =>
    [
      constant('INVERSE_E_PARTS', '1/e as a sum of three doubles.', toParts(real(-1).exp(), [53, 53, 53])),
      constant('TWO_E', '2e.', toPair(real(1).exp().mul(2))),
      piecewiseSource({
        ...fit,
        name: 'NEAR_BRANCH',
        about: '1 + W in p = ±√(2(ex + 1)), with rows by p + 1.',
        f: nearBranch,
        partition: { ...uniformPieces([-1, 0.55], 16), first: 0 },
      }),
      piecewiseSource({
        ...fit,
        name: 'PRINCIPAL',
        about: 'W₀(x), with rows by x + 3/8.',
        f: (x) => lambertW(x, 0),
        partition: geometricPieces([1 / 16, 64.375], (u) => u - 0.375),
      }),
      piecewiseSource({
        ...fit,
        name: 'PRINCIPAL_OF_LOG',
        about: 'W₀(exp t).',
        f: (t) => lambertW(t.exp(), 0),
        partition: geometricPieces([4.15, 710]),
        degree: 10,
      }),
      piecewiseSource({
        ...fit,
        name: 'LOWER_OF_LOG',
        about: 'W₋₁(-exp(-t)), with rows by t - 1.',
        f: (t) => lambertW(t.neg().exp().neg(), -1),
        partition: geometricPieces([0.67, 744], (u) => u + 1),
        degree: 10,
      }),
    ].join('\n'),
  );
}
