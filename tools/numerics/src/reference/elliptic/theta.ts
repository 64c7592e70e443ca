import { isNegligible } from '../../mp/iterate';
import { pi, precision, real, type Real, withPrecision } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

/** Down to this λ the Fourier series is summed, with the bits that it cancels. */
const FOURIER_FROM = 0.01;

/** DLMF 20.2.1 to 20.2.4 with q = exp(-λ), without the 1 of θ₃ and θ₄. */
function fourier(index: number, x: Real, lambda: Real): Real {
  const first = index <= 2 ? 0.5 : 1;
  const weightAt = (n: number): Real => lambda.mul(-n * n).exp();
  let sum = real(0);
  for (let n = first; !isNegligible(weightAt(n), weightAt(first)); n++) {
    const sign = (index === 1 || index === 4) && Math.floor(n) % 2 === 1 ? -2 : 2;
    sum = sum.add(
      x
        .mul(2 * n)
        .apply(index === 1 ? 'sin' : 'cos')
        .mul(weightAt(n))
        .mul(sign),
    );
  }
  return sum;
}

/** By Poisson's summation (DLMF §20.13). For so small a λ the nearest few Gaussians are all there is. */
function gaussians(index: number, x: Real, lambda: Real): Real {
  const turns = x.div(pi()).sub(index === 1 || index === 4 ? 0.5 : 0);
  let sum = real(0);
  for (let k = -3; k <= 3; k++) {
    const n = turns.round().add(k);
    const exponent = turns.sub(n).mul(pi()).sqr().div(lambda);
    const sign = index <= 2 && n.div(2).round().mul(2).compare(n) !== 0 ? -1 : 1;
    sum = sum.add(
      real(exponent.compare(1e5 + 9) < 0 ? exponent : 1e5 + k)
        .neg()
        .exp()
        .mul(sign),
    );
  }
  return sum.mul(pi().div(lambda).sqrt());
}

function theta(index: number, x: Real, lambdaOf: () => Real, less = 0): Real {
  const isFourier = lambdaOf().compare(FOURIER_FROM) > 0;
  const cancelled = isFourier ? 4 / lambdaOf().toNumber() : 0;
  return withPrecision(precision() + 64 + cancelled + Math.abs(x.exponent()), () =>
    isFourier ? fourier(index, x, lambdaOf()).add(index > 2 ? 1 - less : 0) : gaussians(index, x, lambdaOf()).sub(less),
  );
}

const usualX = (r: Random): number => r.uniform(-7, 7);
const nearQuarters = (r: Random): number => (r.integer(-8, 8) * Math.PI) / 4 + r.sign() * r.log(1e-17, 0.1);

/** `of` turns a λ into the function's parameter. */
const regionsOf = (of: (lambda: number) => number, least: number): Reference['regions'] => ({
  usual: (r) => [usualX(r), of(r.log(0.1, 5))],
  smallNome: (r) => [usualX(r), of(r.log(3, 740))],
  nearOne: (r) => [usualX(r), of(r.log(1e-3, 0.1))],
  peaks: (r) => {
    const lambda = r.log(least, 0.01);
    return [(r.pick([0, r.integer(-4, 4)]) * Math.PI) / 2 + r.uniform(-27, 27) * Math.sqrt(lambda), of(lambda)];
  },
  zeros: (r) => [nearQuarters(r), of(r.log(0.01, 20))],
  extreme: (r) => [r.sign() * r.pick([r.log(5e-324, 1e-10), r.log(10, 1.7e308)]), of(r.log(0.01, 20))],
  seams: (r) => [r.pick([usualX, nearQuarters])(r), of(r.near(1.386))],
});

const FORMS = [
  { suffix: '', lambda: (q: Real) => q.log().neg(), regions: regionsOf((l) => real(-l).exp().toNumber(), 2e-16) },
  { suffix: 'Tau', lambda: (tau: Real) => tau.mul(pi()), regions: regionsOf((l) => l / Math.PI, 1e-320) },
];

export default FORMS.flatMap(({ suffix, lambda, regions }): Reference[] => [
  ...[1, 2, 3, 4].map((index): Reference => ({
    name: `jacobiTheta${index}${suffix}`,
    ulps: 4,
    exact: (x, parameter) => theta(index, x, () => lambda(parameter)),
    regions,
    rows: 12,
  })),
  ...[3, 4].map((index): Reference => ({
    name: `jacobiTheta${index}m1${suffix}`,
    ulps: 4,
    exact: (x, parameter) => theta(index, x, () => lambda(parameter), 1),
    // An eighth of the amplitude 2q.
    scale: (_, __, parameter) => lambda(parameter).neg().exp().div(4),
    regions,
    rows: 12,
  })),
]);
