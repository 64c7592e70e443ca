import { gaussF, legendreQ } from '../../mp/hypergeometric';
import { real } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';
import { nearInteger, reaches, ROWS } from './confluent';

/** Sums of these are exact. */
const short = (r: Random): number => (2 * r.integer(-320, 320) + 1) / 64;

const nearOne = (r: Random): number => 1 - r.log(1e-15, 0.3);

const parameters = (r: Random, size: number): number[] => [0, 1, 2].map(() => r.uniform(-size, size));

function withGap(r: Random, gap: number): number[] {
  const [a, b] = [short(r), short(r) + 1 / 128];
  return r.pick([
    [a, b, a + b + gap, nearOne(r)],
    [a, a + gap, b, -r.log(1, 1e9)],
  ]);
}

const references: Reference[] = [
  {
    name: 'hypergeometric2F1',
    ulps: 8,
    exact: (a, b, c, z) => gaussF(a, b, c, z),
    regions: {
      usual: (r) => [r.uniform(-5, 5), r.uniform(-5, 5), r.uniform(0.5, 10), r.uniform(-2, 0.95)],
      seams: (r) => [...parameters(r, 10), r.near(r.pick([-40, -9, -1, -0.25, 0.4, 0.9, 0.98]), 0.02)],
      nearOne: (r) => [...parameters(r, 10), nearOne(r)],
      farLeft: (r) => [...parameters(r, 10), -r.log(1, 1e30)],
      polynomial: (r) => [r.integer(-80, -1), r.uniform(-80, 80), r.uniform(-30, 30), r.uniform(-3, 3)],
      nearPolynomial: (r) => [nearInteger(r, -30, 0), r.uniform(-20, 20), r.uniform(0.5, 20), r.uniform(-3, 1)],
      nearPole: (r) => [r.uniform(-5, 5), r.uniform(-5, 5), nearInteger(r, -40, 0), r.uniform(-1, 1)],
      integerGap: (r) => withGap(r, r.integer(-6, 6)),
      nearIntegerGap: (r) => withGap(r, nearInteger(r, -6, 6)),
      large: (r) => [...parameters(r, 200), r.uniform(-2, 1)],
    },
    points: [
      [-431.234375, -282.15625, -721.390625, 0.9999999528710463],
      [658.9999999997339, -601.5, 575.9999990241275, 0.6885433403445593],
    ],
  },
  {
    name: 'legendreFunctionP',
    ulps: 8,
    exact: (v, x) => gaussF(v.neg(), v.add(1), real(1), x.neg().add(1).div(2)),
    regions: {
      usual: (r) => [r.uniform(-20, 20), r.uniform(-1, 1)],
      nearMinusOne: (r) => [r.pick([r.uniform(-20, 20), nearInteger(r, -9, 9)]), -nearOne(r)],
      aboveOne: (r) => [r.pick([r.uniform(-20, 20), r.integer(-9, 9) + 0.5]), 1 + r.log(1e-10, 1e10)],
      polynomial: (r) => [r.integer(-60, 60), r.uniform(-2, 2)],
      large: (r) => [r.uniform(20, 1000), r.uniform(-0.3, 1.1)],
    },
  },
  {
    name: 'legendreFunctionQ',
    ulps: 8,
    exact: legendreQ,
    regions: {
      usual: (r) => [r.uniform(-10, 20), r.uniform(1, 10)],
      nearOne: (r) => [r.pick([r.uniform(-10, 20), r.integer(0, 20)]), 1 + r.log(1e-15, 0.1)],
      nearPole: (r) => [nearInteger(r, -9, -1), r.uniform(1, 10)],
      far: (r) => [r.uniform(-3, 3), r.log(10, 1e80)],
      large: (r) => [r.uniform(20, 1000), 1 + r.log(1e-6, 0.2)],
    },
  },
];

export default references.map((reference) => ({ ...reference, rows: ROWS, reaches }));
