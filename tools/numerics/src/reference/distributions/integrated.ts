/** The laws whose tails are integrals or sums with no closed form. */
import { INTEGRATED_LAWS } from '../../mp/laws/integrated';
import { STUDENTIZED_RANGE } from '../../mp/laws/studentizedRange';
import { type LawDraws, lawReferences } from '../../sweep/law';
import { anySize, score } from '../../sweep/lawDraws';
import type { Random } from '../../sweep/random';

/** The point is on the scale of either tail. */
function skewNormal(r: Random, location: number, scale: number, size: number): number[] {
  const z = score(r);
  const sign = r.sign();
  return [location, scale, sign * size, location + sign * scale * (z < 0 || r.unit() < 0.3 ? z / (1 + size) : z)];
}

function vonMises(r: Random, location: number, kappa: number): number[] | false {
  const angle = r.pick([
    score(r) / Math.sqrt(kappa + 1),
    r.sign() * r.pick([r.uniform(0, 3.14), Math.PI - r.log(1e-13, 1)]),
  ]);
  return Math.abs(angle) < Math.PI && [location, kappa, location + angle];
}

function betaBinomial(r: Random, n: number, a: number, b: number): number[] | false {
  const [p, size] = [1 / (1 + b / a), a + b];
  const deviation = Math.sqrt(n * p * (1 - p) * (1 + (n - 1) / (size + 1)));
  const k = r.pick([
    Math.round(n * p + deviation * score(r)),
    r.pick([r.integer(0, n - 1), r.integer(0, 3), n - r.integer(1, 3)]),
  ]);
  return k >= 0 && k < n && [n, a, b, k];
}

const DRAWS: Record<keyof typeof INTEGRATED_LAWS, LawDraws> = {
  BetaBinomial: {
    usual: (r) => betaBinomial(r, r.integer(1, 300), r.log(0.1, 100), r.log(0.1, 100)),
    long: (r) => betaBinomial(r, Math.round(r.log(500, 2e4)), r.log(0.01, 1e5), r.log(0.01, 1e5)),
    'any size'(r) {
      const a = r.pick([r.log(1e-100, 1e100), r.log(1e-20, 1e20)]);
      return betaBinomial(r, Math.round(r.log(1, 2000)), a, r.pick([a * r.log(1e-3, 1e3), r.log(1e-100, 1e100)]));
    },
  },
  SkewNormal: {
    usual: (r) => skewNormal(r, r.uniform(-100, 100), r.log(1e-3, 1e3), r.log(0.05, 30)),
    'any shape': (r) => skewNormal(r, 0, r.log(0.1, 10), r.pick([r.log(1e-20, 1e20), r.log(1e-4, 1e4)])),
    'any size'(r) {
      const scale = anySize(r);
      return skewNormal(r, r.pick([0, r.sign() * scale * r.log(1e-5, 1e12)]), scale, r.log(0.05, 30));
    },
    far: (r) => [0, 1, r.sign() * r.log(1e-12, 1e3), r.sign() * r.log(100, 1e12)],
  },
  VonMises: {
    usual: (r) => vonMises(r, r.uniform(-3, 3), r.log(0.01, 300)),
    'any size': (r) => vonMises(r, r.pick([0, r.uniform(-3, 3)]), r.pick([r.log(1e-20, 1e30), r.log(100, 1e13)])),
  },
};

const groups = (r: Random): number => r.pick([2, 3, 5, 12, 40]);

export default [
  ...Object.entries(INTEGRATED_LAWS).flatMap(([name, law]) =>
    lawReferences(name, law.values, {
      draws: DRAWS[name as keyof typeof DRAWS],
      figures: law,
      isDiscrete: name === 'BetaBinomial',
      hasOwnPrecision: true,
      sweep: 1,
    }),
  ),
  ...lawReferences('StudentizedRange', STUDENTIZED_RANGE.values, {
    draws: {
      usual: (r) => [groups(r), r.integer(2, 60), r.uniform(0.5, 8)],
      tails: (r) => [groups(r), r.log(0.7, 150), r.pick([r.log(1e-3, 1), r.log(6, 60)])],
    },
    figures: STUDENTIZED_RANGE,
    hasOwnPrecision: true,
    sweep: 0.24,
  }),
];
