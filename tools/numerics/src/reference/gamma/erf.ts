import { erfcInvOfLog, erfcx, erfInv } from '../../mp/gamma';
import type { Reference } from '../../sweep/reference';
import { rowEdge } from './gamma';

const nearZero: Reference['regions'] = {
  small: (r) => r.sign() * r.log(1e-20, 0.5),
  tiny: (r) => r.sign() * r.log(5e-324, 1e-270),
};

const references: Reference[] = [
  {
    name: 'erf',
    ulps: 1,
    promoted: 0.51,
    exact: (x) => x.apply('erf'),
    regions: { usual: (r) => r.uniform(-6.5, 6.5), ...nearZero, seams: (r) => r.near(r.integer(1, 96) / 16, 1e-6) },
  },
  {
    name: 'erfc',
    ulps: 1,
    promoted: 0.51,
    exact: (x) => x.apply('erfc'),
    regions: {
      usual: (r) => r.uniform(-6.5, 6),
      tail: (r) => r.uniform(6, 26.5),
      subnormal: (r) => r.uniform(26.4, 27.3),
      ...nearZero,
      seams: (r) => r.near(r.integer(-96, 440) / 16, 1e-6),
    },
  },
  {
    name: 'erfcx',
    ulps: 1,
    exact: erfcx,
    regions: {
      usual: (r) => r.uniform(-3, 35),
      negative: (r) => r.uniform(-26.7, 0),
      large: (r) => r.log(28, 1e20),
      huge: (r) => r.log(1e270, 1.79e308),
      ...nearZero,
      seams: (r) => rowEdge(r, 0, 4) - 1,
    },
  },
  {
    name: 'erfInv',
    ulps: 1,
    promoted: 0.51,
    exact: erfInv,
    regions: {
      usual: (r) => r.uniform(-1, 1),
      ends: (r) => r.sign() * (1 - r.log(2e-16, 0.1)),
      ...nearZero,
      seams: (r) => 1 - rowEdge(r, -9, -1),
    },
  },
  {
    name: 'erfcInv',
    ulps: 1,
    promoted: 0.51,
    exact: (q) => (q.compare(0.5) < 0 ? erfcInvOfLog(q.log().neg()) : erfInv(q.neg().add(1))),
    regions: {
      usual: (r) => r.uniform(0, 2),
      tail: (r) => r.log(5e-324, 0.01),
      nearTail: (r) => r.log(1e-20, 0.01),
      zero: (r) => r.near(1),
      nearTwo: (r) => 2 - r.log(4e-16, 0.1),
      seams: (r) => rowEdge(r, -9, -1),
    },
  },
];

export default references;
