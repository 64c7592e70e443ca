import { generalizedF } from '../../mp/hypergeometric';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';
import { nearInteger, reaches, ROWS } from './confluent';

/** p, then p + q parameters up to a size, and z. */
const row = (r: Random, p: number, q: number, size: number, z: number): number[] => [
  p,
  ...Array.from({ length: p + q }, () => r.uniform(-size, size)),
  z,
];

function withRadius(r: Random, size: number, z: number): number[] {
  const q = r.integer(2, 4);
  return row(r, q + 1, q, size, z);
}

const references: Reference[] = [
  {
    name: 'hypergeometricPFQ',
    ulps: 8,
    rows: ROWS,
    // The references need ever more terms towards the unit circle, so z stays where it is.
    reaches: (args, known) => reaches!(args, known) && args[0] === known[0] && args.at(-1) === known.at(-1),
    exact: (p, ...rest) => generalizedF(rest.slice(0, p.toNumber()), rest.slice(p.toNumber(), -1), rest.at(-1)!),
    regions: {
      usual: (r) => row(r, r.integer(0, 2), r.integer(2, 4), 10, r.uniform(-50, 50)),
      cancelling: (r) => row(r, r.integer(1, 2), 3, 10, -r.log(100, 1e4)),
      inside: (r) => withRadius(r, 10, r.uniform(-0.9, 0.9)),
      nearCircle: (r) => withRadius(r, 3, r.pick([1, -1, -1.031]) * r.uniform(0.98, 0.986)),
      farLeft: (r) => withRadius(r, 10, -r.log(1.1, 1e12)),
      polynomial: (r) => row(r, r.integer(3, 5), r.integer(0, 3), 20, r.uniform(-3, 3)).with(1, r.integer(-40, -1)),
      nearPolynomial: (r) => row(r, 2, 2, 10, r.uniform(-30, 30)).with(1, nearInteger(r, -30, 0)),
      large: (r) => row(r, 2, r.integer(2, 3), 200, r.uniform(-100, 100)),
    },
  },
];

export default references;
