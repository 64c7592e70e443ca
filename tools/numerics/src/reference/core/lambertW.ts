import { lambertW } from '../../mp/lambert';
import type { Real } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

const nearBranch = (r: Random): number => r.log(4e-17, 0.1) - 0.36787944117144233;

const principal: Reference['regions'] = {
  usual: (r) => r.pick([r.uniform(-0.36, 1), r.uniform(0, 70)]),
  branch: nearBranch,
  small: (r) => r.sign() * r.pick([r.log(5e-324, 1e-10), r.log(1e-22, 0.1)]),
  large: (r) => r.log(50, r.pick([1e10, 1.79e308])),
  seams: (r) => r.near(r.pick([-0.3125, 64, 1 / 64, -1 / 64, 1e-4, -0.3677, -0.354]), r.pick([1e-15, 0.0004])),
};

const lower: Reference['regions'] = {
  usual: (r) => r.uniform(-0.367, 0),
  branch: nearBranch,
  small: (r) => -r.log(r.pick([5e-324, 1e-10]), 0.1),
  seams: (r) => r.near(r.pick([-0.1875, -0.3677, -0.358]), 0.0004),
};

function withDerivative(name: string, branch: number, regions: Reference['regions']): Reference[] {
  const slope = (w: Real): Real => w.neg().exp().div(w.add(1));
  return [
    { name, ulps: 1, exact: (x) => lambertW(x, branch), regions },
    { name: `${name}Prime`, ulps: 1, exact: (x) => slope(lambertW(x, branch)), regions },
  ];
}

export default [...withDerivative('lambertW0', 0, principal), ...withDerivative('lambertWm1', -1, lower)];
