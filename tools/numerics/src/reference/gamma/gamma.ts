import { factorial, trigamma } from '../../mp/gamma';
import { real, type Real } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

/** An edge between two rows of a table with eight rows an octave. */
export const rowEdge = (r: Random, fromOctave: number, toOctave: number): number =>
  r.near(2 ** r.integer(fromOctave, toOctave) * (1 + r.integer(0, 15) / 16), 1e-6);

const shared: Reference['regions'] = {
  usual: (r) => r.uniform(0, 12),
  small: (r) => r.sign() * r.log(1e-25, 1),
  tiny: (r) => r.sign() * r.log(5e-324, 1e-100),
  negative: (r) => -r.log(0.01, 190),
  poles: (r) => -r.integer(1, 185) * (1 + r.sign() * r.log(3e-16, 1e-3)),
  zeros: (r) => r.near(r.pick([1, 2, 1.4616321449683622])),
  seams: (r) => rowEdge(r, -8, 14),
};

const unbounded: Reference['regions'] = {
  ...shared,
  large: (r) => r.log(8, 1e18),
  huge: (r) => r.log(1e18, 1.79e308),
  farNegative: (r) => -Math.floor(r.log(100, 1e12)) - r.uniform(0.001, 0.999),
};

function doubleFactorial(n: Real): Real {
  let product = real(1);
  for (let k = n.toNumber(); k > 1; k -= 2) product = product.mul(k);
  return product;
}

const references: Reference[] = [
  {
    name: 'gamma',
    ulps: 1,
    promoted: 0.51,
    exact: (x) => x.apply('gamma'),
    regions: { ...shared, large: (r) => r.uniform(12, 171.7), subnormal: (r) => -r.uniform(170, 180) },
  },
  {
    name: 'lgamma',
    ulps: 1,
    promoted: 0.51,
    exact: (x) => x.lgamma(),
    regions: {
      ...unbounded,
      negativeZeros: (r) => r.near(r.pick([-2.4570247382208, -2.7476826467274, -3.14358088835, -3.9552942848586])),
      middleTier: (r) => r.pick([r.uniform(-3.2, -2.3), -r.integer(4, 12) + r.sign() * r.log(1e-9, 0.05)]),
    },
    points: [[-2.4570247382208006], [-2.457024738220801], [-2.7476826467274127], [-3.14358088834998]],
  },
  {
    name: 'gamma1pm1',
    ulps: 1,
    exact: (x) =>
      x.exponent() < -60
        ? x.add(1).apply('digamma').add(real(1).apply('digamma')).div(2).mul(x).apply('expm1')
        : x.apply('gamma').mul(x).sub(1),
    regions: { ...shared, large: (r) => r.uniform(6, 171), middle: (r) => r.uniform(-6, 2) },
    points: [[-4.143580888349979], [-4.955294284858598], [2.063273593713e-312]],
  },
  {
    name: 'digamma',
    ulps: 1,
    exact: (x) => x.apply('digamma'),
    regions: {
      ...unbounded,
      negativeZeros: (r) => r.near(r.pick([-0.504083008264455, -1.573498473162391, -2.610720868444145])),
      middleTier: (r) => r.uniform(0.18, 0.55) - r.integer(1, 70),
    },
    points: [[-0.5040830082644554], [-1.5734984731623904]],
  },
  {
    name: 'trigamma',
    ulps: 1,
    exact: trigamma,
    regions: unbounded,
    points: [[5.0577428611425645], [7.999999999999999]],
  },
  {
    name: 'reciprocalGamma',
    ulps: 1,
    exact: (x) => x.apply('gamma').inv(),
    regions: { ...shared, large: (r) => r.sign() * r.uniform(12, 179), seams: (r) => r.sign() * rowEdge(r, -8, 7) },
  },
  {
    name: 'bernoulli',
    ulps: 0.501,
    // The tables come from ζ(n), and this from ζ(1 - n) (DLMF 25.6.3).
    exact: (n) => real(1).sub(n).apply('zeta').mul(n).neg(),
    regions: { even: (r) => 2 * r.integer(1, 129) },
  },
  { name: 'factorial', ulps: 0.501, exact: (n) => factorial(n.toNumber()), regions: { all: (r) => r.integer(0, 170) } },
  { name: 'doubleFactorial', ulps: 0.501, exact: doubleFactorial, regions: { all: (r) => r.integer(0, 300) } },
];

export default references;
