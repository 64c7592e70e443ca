/** The laws that are generated tables: the stable ones, and Kolmogorov's. */
import { KOLMOGOROV_SMIRNOV } from '../../mp/laws/kolmogorov';
import { stableLaw, STANDARD_STABLE } from '../../mp/laws/stable';
import { type LawDraws, lawReferences } from '../../sweep/law';
import { anySize, ifPositive, log } from '../../sweep/lawDraws';
import type { Random } from '../../sweep/random';

/** How far below 0 the light tails are drawn: to where they underflow, and beyond. */
const LIGHT: Record<string, [number, number]> = { Landau: [5.2, 60], MapAiry: [22, 1e20] };

function stableDraws(name: string): LawDraws {
  const heavy = (r: Random): number => r.pick([r.uniform(0, 4), r.log(1e-4, 100), r.log(30, 1e20), r.log(1, 1e300)]);
  const light = (r: Random): number =>
    r.pick([r.uniform(0, 3.3), r.uniform(0, LIGHT[name][0]), r.log(1e-3, LIGHT[name][1])]);
  const at = (r: Random, location: number, scale: number): number[] | false => {
    const drift = name === 'Landau' ? (2 / Math.PI) * log(scale) : 0;
    const z = r.sign() > 0 ? heavy(r) : -(name in LIGHT ? light : heavy)(r);
    return [location, scale, location + scale * (z + drift)];
  };
  return {
    standard: (r) => at(r, 0, 1),
    usual: (r) => at(r, r.uniform(-100, 100), r.log(1e-3, 1e3)),
    'any size'(r) {
      const scale = r.pick([anySize(r), r.log(1e-30, 1e30)]);
      return at(r, r.pick([0, r.sign() * scale * r.log(1e-5, 1e12)]), scale);
    },
  };
}

const kolmogorov = (r: Random, n: number): number[] | false =>
  ifPositive([n, r.pick([r.uniform(0.3, 2), r.log(0.04, 20), r.log(1e-20, 1e20)]) / Math.sqrt(n)]);

const MISSING = ['variance', 'standardDeviation', 'skewness', 'kurtosis', 'kurtosisExcess'];

export default [
  ...Object.entries(STANDARD_STABLE).flatMap(([name, { index }]) => {
    const law = stableLaw(name);
    const lacks = index > 1 ? MISSING : ['mean', ...MISSING];
    return lawReferences(name, law.values, { draws: stableDraws(name), figures: law, lacks, hasOwnPrecision: true });
  }),
  ...lawReferences('KolmogorovSmirnov', KOLMOGOROV_SMIRNOV.values, {
    draws: { usual: (r) => kolmogorov(r, r.integer(1, 1000)), 'any size': (r) => kolmogorov(r, anySize(r)) },
    figures: KOLMOGOROV_SMIRNOV,
  }),
];
