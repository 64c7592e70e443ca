import { besselJ, besselY } from '../../mp/bessel';
import { besselZero } from '../../mp/besselZeros';
import type { Reference } from '../../sweep/reference';

const regions: Reference['regions'] = {
  usual: (r) => [r.uniform(0, 20), r.integer(1, 30)],
  first: (r) => [r.uniform(-3, 3), 1],
  negative: (r) => [-r.uniform(0, 60), r.integer(1, 3)],
  nearInteger: (r) => [-r.integer(0, 12) / 2 + r.sign() * r.log(1e-15, 0.01), r.integer(1, 2)],
  largeOrder: (r) => [r.sign() * r.log(500, r.pick([1e9, 1e30])), Math.round(r.log(1, 1000))],
  late: (r) => [r.sign() * r.log(0.01, 1e12), Math.round(r.log(1000, r.pick([1e12, 1e30])))],
};

const references: Reference[] = [
  { name: 'besselJZero', ulps: 2, exact: (v, m) => besselZero(besselJ, v, m), regions },
  { name: 'besselYZero', ulps: 2, exact: (v, m) => besselZero(besselY, v, m), regions },
];

export default references;
