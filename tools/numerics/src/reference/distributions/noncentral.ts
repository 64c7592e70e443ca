/** The noncentral laws. The reference sums every term, which bounds the noncentrality that it can reach. */
import { NONCENTRAL_LAWS } from '../../mp/noncentral';
import { exp, ifPositive, type LawDraws, lawReferences } from '../../sweep/law';
import type { Random } from '../../sweep/random';

const shape = (r: Random): number => r.pick([r.integer(1, 40), r.log(0.05, 500)]);
const extreme = (r: Random): number => r.pick([r.log(1e-30, 0.05), r.log(500, 1e16), shape(r)]);
const deviations = (r: Random): number => r.pick([r.uniform(-3, 3), r.uniform(-35, 35)]);

/** A gamma variable of this shape over its mean, some deviations from 1. */
function nearOne(r: Random, size: number): number {
  const z = deviations(r) / Math.sqrt(Math.max(size, 1));
  return z > 0 ? 1 + z + (z * z) / 3 : exp(z - (z * z) / 6);
}

function draws(row: (r: Random, a: number, b: number, lambda: number) => number[] | false): LawDraws {
  return {
    usual: (r) => row(r, shape(r), shape(r), r.log(0.01, 200)),
    strided: (r) => row(r, shape(r), shape(r), r.log(40, 2000)),
    extreme: (r) => row(r, extreme(r), extreme(r), r.pick([r.log(1e-30, 1), r.log(1, 200)])),
  };
}

/** The odds of the beta variable. */
const odds = (r: Random, a: number, b: number, lambda: number): number =>
  ((a + lambda / 2) / b) * (b < a + lambda / 2 ? 1 / nearOne(r, b) : nearOne(r, a + lambda / 2));

const DRAWS = {
  NoncentralChiSquared: {
    ...draws((r, df, _, lambda) => ifPositive([df, lambda, (df + lambda) * nearOne(r, (df + lambda) / 3)])),
    'one degree': (r) => {
      const delta = r.log(10, 1e14);
      const root = delta + r.pick([deviations(r), r.sign() * r.log(30, 1e4)]);
      return [1, delta * delta, root * root];
    },
  },
  NoncentralBeta: draws((r, a, b, lambda) => {
    const x = 1 / (1 + 1 / odds(r, a, b, lambda));
    return x > 0 && x < 1 && [a, b, lambda, x];
  }),
  NoncentralF: draws((r, a, b, lambda) => ifPositive([2 * a, 2 * b, lambda, odds(r, a, b, lambda) * (b / a)])),
  NoncentralT: {
    ...draws((r, df, _, lambda) => {
      const [sign, delta] = [r.sign(), Math.sqrt(lambda)];
      const t = Math.abs(delta + deviations(r) / 2) / Math.sqrt(nearOne(r, df));
      return [df, sign * delta, sign * t];
    }),
    opposite: (r) => {
      const sign = r.sign();
      return [extreme(r), sign * r.log(0.01, 12), -sign * r.log(1e-3, 12)];
    },
    'opposite and far': (r) => [r.log(0.05, 30), r.log(0.01, 15), -r.log(1, 1e100)],
  },
} satisfies Record<string, LawDraws>;

/** Shapes a + j that are not doubles, far out in the tail. */
const POINTS: Record<string, number[][]> = { NoncentralChiSquared: [[1, 26136924318598636, 26136944919447060]] };

export default Object.entries(DRAWS).flatMap(([name, draws]) =>
  lawReferences(name, NONCENTRAL_LAWS[name as keyof typeof DRAWS], { draws, ulps: 256, points: POINTS[name] }),
);
