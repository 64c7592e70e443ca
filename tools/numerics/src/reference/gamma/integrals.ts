/** Functions that are defined as integrals of elementary ones. */
import { dawson, dilog, owensT } from '../../mp/integrals';
import { fresnelIntegrals, sineAndCosineIntegrals } from '../../mp/oscillatory';
import { pi, type Real } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

const odd =
  (f: (x: Real) => Real) =>
  (x: Real): Real =>
    f(x.abs()).mul(Math.sign(x.compare(0)));

const small = (r: Random): number => r.sign() * r.pick([r.log(5e-324, 1e-250), r.log(1e-110, 1e-10), r.log(1e-10, 1)]);
const wide = (r: Random): number => r.log(10, r.pick([1e4, 1e19, 1.79e308]));

const ofFresnel: Reference['regions'] = {
  usual: (r) => r.uniform(-4, 4),
  waves: (r) => r.uniform(4, r.pick([5, 30])),
  small,
  wide: (r) => r.log(10, r.pick([1e4, 1e19])),
  seams: (r) => r.near(r.pick([0.5, 4, 16, r.integer(1, 128) / 32]), 1e-6),
};

const references: Reference[] = [
  {
    name: 'dawson',
    ulps: 1,
    exact: odd(dawson),
    regions: { usual: (r) => r.uniform(-12, 12), small, wide, seams: (r) => r.near(r.integer(1, 160) / 16, 1e-6) },
  },
  {
    name: 'erfi',
    ulps: 1,
    exact: odd((x) => dawson(x).mul(x.sqr().exp()).mul(2).div(pi().sqrt())),
    regions: { usual: (r) => r.uniform(-5, 5), small, large: (r) => r.uniform(5, 26.72) },
  },
  { name: 'fresnelS', ulps: 1, exact: odd((x) => fresnelIntegrals(x)[0]), regions: ofFresnel },
  { name: 'fresnelC', ulps: 1, exact: odd((x) => fresnelIntegrals(x)[1]), regions: ofFresnel },
  {
    name: 'sineIntegral',
    ulps: 1,
    exact: odd((x) => sineAndCosineIntegrals(x)[0]),
    regions: {
      usual: (r) => r.uniform(-1, 1) * r.pick([3, 50]),
      small,
      wide,
      seams: (r) => r.near(r.pick([18, 40, 400, r.integer(1, 160) / 4]), 1e-6),
    },
  },
  {
    name: 'cosineIntegral',
    ulps: 1,
    exact: (x) => sineAndCosineIntegrals(x)[1],
    // An eighth of the amplitude.
    scale: (_, x) => x.add(1).inv().div(8),
    regions: {
      usual: (r) => r.uniform(0, r.pick([4, 60])),
      small: (r) => Math.abs(small(r)),
      wide,
      zeros: (r) => r.near(r.pick([0.6165054856207163, 3.3841804225511862, Math.PI * r.integer(2, 30)]), 0.02),
      seams: (r) => r.near(r.pick([0.25, 3, 18, 40, r.integer(2, 320) / 8]), 1e-6),
    },
  },
  {
    name: 'dilog',
    ulps: 1,
    exact: (x) => dilog(x),
    regions: {
      usual: (r) => r.uniform(r.pick([-1, -12]), 1),
      small,
      nearOne: (r) => 1 - r.log(1.2e-16, 0.3),
      negative: (r) => -wide(r),
      seams: (r) => r.near(r.pick([-8, 0.75, 0.5, -1 / 16, 1 / 32]), r.pick([1e-15, 0.01])),
    },
  },
  {
    name: 'owensT',
    ulps: 4,
    exact: (h, a) => odd((size) => owensT(h.abs(), size))(a),
    regions: {
      usual: (r) => [r.uniform(-5, 5), r.uniform(-3, 3)],
      tail: (r) => [r.uniform(5, 38.6), r.log(1e-6, 10)],
      wide: (r) => [r.log(1e-8, 10), r.log(1e-8, 1e10)],
      extreme: (r) => [r.log(5e-324, 30), r.log(5e-324, 1e308)],
      seams: (r) => {
        const a = r.pick([r.near(1), r.log(0.11, 100)]);
        return [r.near(r.pick([4, 4, 9]), 0.1) / a, a];
      },
    },
  },
];

export default references;
