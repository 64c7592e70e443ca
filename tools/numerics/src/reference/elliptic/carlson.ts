import { carlsonRC, carlsonRF, carlsonRJ } from '../../mp/elliptic';
import type { Real } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

type Draw = (r: Random) => number;

const SIZES: Record<string, Draw> = {
  usual: (r) => r.uniform(0, 10),
  close: (r) => r.near(3, 0.03),
  unlike: (r) => r.pick([1e-8, 1e-4, 1]) * r.log(0.1, 10),
  wide: (r) => r.log(1e-30, 1e30),
  seams: (r) => r.pick([1e-60, 1, 1e60]) * r.log(0.1, 10),
  extreme: (r) => r.log(5e-324, 1.7e308),
  ends: (r) => (r.sign() < 0 ? r.log(5e-324, 1e-300) : r.log(1e300, 1.7e308)),
};

const anySize = (r: Random): Draw => SIZES[r.pick(['usual', 'wide', 'extreme'])];
const draws = (r: Random, draw: Draw, length: number): number[] => Array.from({ length }, () => draw(r));

function regionsOf(count: number): Reference['regions'] {
  return {
    ...Object.fromEntries(Object.entries(SIZES).map(([name, draw]) => [name, (r: Random) => draws(r, draw, count)])),
    zero: (r) => [0, ...draws(r, anySize(r), count - 1)],
    equal: (r) => {
      const two = draws(r, anySize(r), 2);
      return draws(r, () => r.pick(two), count);
    },
  };
}

const principal = (r: Random, count: number): number[] =>
  draws(r, anySize(r), count).map((x, i) => (i === count - 1 ? -x : x));

/** DLMF 19.21.11, whose terms are all positive. */
function carlsonRG(x: Real, y: Real, z: Real): Real {
  const term = (a: Real, b: Real, c: Real): Real => (c.compare(0) ? carlsonRJ(a, b, c, c).mul(c).mul(a.add(b)) : c);
  return term(x, y, z)
    .add(term(y, z, x))
    .add(term(z, x, y))
    .div(6);
}

const references: Reference[] = [
  { name: 'carlsonRC', ulps: 1, exact: carlsonRC, regions: { ...regionsOf(2), principal: (r) => principal(r, 2) } },
  { name: 'carlsonRF', ulps: 1, exact: carlsonRF, regions: regionsOf(3) },
  { name: 'carlsonRD', ulps: 1, exact: (x, y, z) => carlsonRJ(x, y, z, z), regions: regionsOf(3) },
  { name: 'carlsonRG', ulps: 1, exact: carlsonRG, regions: regionsOf(3) },
  {
    name: 'carlsonRJ',
    ulps: 2,
    exact: carlsonRJ,
    regions: {
      ...regionsOf(4),
      principal: (r) => principal(r, 4),
      principalUnlike: (r) => [...draws(r, SIZES.unlike, 3), -SIZES.unlike(r)],
      principalZero: (r) => [0, ...principal(r, 3)],
      signChange: (r) => [2, 3, 4, -r.near(1.2552, 1e-3)],
    },
  },
];

export default references;
