import { type Airy, airy } from '../../mp/besselAiry';
import type { Real } from '../../mp/real';
import type { Reference } from '../../sweep/reference';

/** `slope` is the derivative of the function, from the equation w″ = xw. */
function reference(name: string, key: keyof Airy, slope: (all: Airy, x: Real) => Real): Reference {
  return {
    name,
    ulps: 1,
    exact: (x) => airy(x)[key],
    scale: (value, x) => (x.compare(0) < 0 ? slope(airy(x), x).div(x.abs().add(1).sqrt().mul(2)) : value),
    regions: {
      usual: (r) => r.uniform(-10, 10),
      small: (r) => r.sign() * r.log(5e-324, 1),
      positive: (r) => r.uniform(10, 108),
      negative: (r) => -r.log(10, 1e10),
      far: (r) => -r.log(1e8, 1.79e308),
      rows: (r) => r.near((r.integer(-40, 39) + 0.5) / 4, 1e-6),
      seams: (r) => r.near(r.pick([10, -10, -27257, -608220200, -1e100]), 1e-3),
    },
  };
}

const references: Reference[] = [
  reference('airyAi', 'ai', (all) => all.aiPrime),
  reference('airyBi', 'bi', (all) => all.biPrime),
  reference('airyAiPrime', 'aiPrime', (all, x) => all.ai.mul(x)),
  reference('airyBiPrime', 'biPrime', (all, x) => all.bi.mul(x)),
];

export default references;
