import { besselJ, besselY } from '../../mp/bessel';
import { airyZero, besselDerivativeZero, besselZero } from '../../mp/besselZeros';
import type { Reference } from '../../sweep/reference';

const regions: Reference['regions'] = {
  usual: (r) => [r.uniform(0, 20), r.integer(1, 30)],
  first: (r) => [r.uniform(-3, 3), 1],
  negative: (r) => [-r.uniform(0, 60), r.integer(1, 3)],
  nearInteger: (r) => [-r.integer(0, 12) / 2 + r.sign() * r.log(1e-15, 0.01), r.integer(1, 2)],
  largeOrder: (r) => [r.sign() * r.log(500, r.pick([1e9, 1e30])), Math.round(r.log(1, 1000))],
  late: (r) => [r.sign() * r.log(0.01, 1e12), Math.round(r.log(1000, r.pick([1e12, 1e30])))],
};

const ofDerivative: Reference['regions'] = {
  usual: regions.usual,
  first: (r) => [r.pick([r.uniform(0, 3), r.log(1e-20, 1), r.log(1e-300, 1)]), r.pick([1, 1, 2])],
  largeOrder: (r) => [r.log(500, r.pick([1e9, 1e30])), Math.round(r.log(1, 1000))],
  late: (r) => [r.log(0.01, 1e12), Math.round(r.log(1000, r.pick([1e12, 1e30])))],
};

const ofAiry: Reference['regions'] = {
  usual: (r) => r.integer(1, 60),
  late: (r) => Math.round(r.log(60, r.pick([1e6, 1e20, 1.7e308]))),
};

const references: Reference[] = [
  { name: 'besselJPrimeZero', ulps: 2, exact: (v, m) => besselDerivativeZero(besselJ, v, m), regions: ofDerivative },
  { name: 'besselYPrimeZero', ulps: 2, exact: (v, m) => besselDerivativeZero(besselY, v, m), regions: ofDerivative },
  { name: 'airyAiZero', ulps: 1, exact: (m) => airyZero('ai', m), regions: ofAiry },
  { name: 'airyBiZero', ulps: 1, exact: (m) => airyZero('bi', m), regions: ofAiry },
  { name: 'besselJZero', ulps: 2, exact: (v, m) => besselZero(besselJ, v, m), regions },
  { name: 'besselYZero', ulps: 2, exact: (v, m) => besselZero(besselY, v, m), regions },
];

export default references;
