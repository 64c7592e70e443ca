/** The laws of counts. Their quantiles are exact, and are tested against `cdf`. */
import { CENTRAL_LAWS } from '../../mp/laws';
import { type LawDraws, lawReferences, score } from '../../sweep/law';
import type { Random } from '../../sweep/random';

const chance = (r: Random): number => r.pick([r.uniform(0, 1), r.log(1e-6, 1), 1 - r.log(1e-6, 1)]);
const whole = (r: Random, from: number, to: number): number => Math.round(r.log(from, to));

/** The parameters, and a count some deviations from the mean that is short of `last`. */
function near(
  r: Random,
  parameters: number[],
  mean: number,
  variance: number,
  first = 0,
  last = Infinity,
): number[] | false {
  const k = Math.round(mean + score(r) * Math.sqrt(variance + 0.3)) + 0;
  return k >= first && k < last && [...parameters, k];
}

const binomial = (r: Random, n: number, p: number): number[] | false => near(r, [n, p], n * p, n * p * (1 - p), 0, n);

const negativeBinomial = (r: Random, n: number, p: number): number[] | false =>
  near(r, [n, p], (n * (1 - p)) / p, (Math.max(n, 1) * (1 - p)) / p / p);

const poisson = (r: Random, mean: number): number[] | false => near(r, [mean], mean, mean);

function hypergeometric(r: Random, n: number, good: number, draws: number): number[] | false {
  const mean = draws * (good / n);
  const variance = mean * (1 - good / n) * (1 - draws / n);
  const first = Math.max(0, Math.max(good, draws) - n + Math.min(good, draws));
  return Math.max(good, draws) < n && near(r, [n, good, draws], mean, variance, first, Math.min(good, draws));
}

const share = (r: Random, n: number): number[] | false =>
  hypergeometric(r, n, Math.round(n * r.unit()), Math.round(n * r.unit()));

const DRAWS = {
  Bernoulli: { usual: (r) => [chance(r), 0], tiny: (r) => [r.log(1e-320, 1), 0] },
  Binomial: {
    usual: (r) => binomial(r, whole(r, 1, 1e4), r.pick([chance(r), 0.5])),
    huge: (r) => binomial(r, whole(r, 1e4, 1e24), chance(r)),
    rare: (r) => {
      const n = whole(r, 1, 1e300);
      return binomial(r, n, r.pick([Math.min(r.log(1e-3, 1e5) / n, 0.5), r.log(1e-320, 1 / n)]));
    },
  },
  Geometric: {
    usual: (r) => geometric(r, chance(r)),
    tiny: (r) => geometric(r, r.log(1e-320, 1e-6)),
  },
  Hypergeometric: {
    usual: (r) => share(r, whole(r, 2, 1e4)),
    wide: (r) => share(r, whole(r, 1e4, 1e8)),
    huge: (r) => {
      const n = whole(r, 1e8, r.pick([1e15, 1e300]));
      return hypergeometric(r, n, Math.round(n * chance(r) * r.pick([1, 1e-6])), whole(r, 1, 1e6));
    },
  },
  NegativeBinomial: {
    usual: (r) => negativeBinomial(r, r.pick([r.integer(1, 40), r.log(0.05, 500)]), chance(r)),
    huge: (r) => negativeBinomial(r, r.log(500, 1e20), chance(r)),
    tiny: (r) => negativeBinomial(r, r.pick([r.log(1e-300, 1), r.log(0.1, 100)]), r.log(1e-150, 1)),
  },
  Poisson: {
    usual: (r) => poisson(r, r.log(0.01, 1e4)),
    huge: (r) => poisson(r, r.log(1e4, 1e28)),
    tiny: (r) => [r.log(1e-320, 0.01), r.integer(0, 5)],
  },
} satisfies Record<string, LawDraws>;

function geometric(r: Random, p: number): number[] {
  return [p, Math.floor(r.pick([r.log(1e-20, 1e3), r.uniform(0, 745)]) / p)];
}

export default Object.entries(DRAWS).flatMap(([name, draws]) =>
  lawReferences(name, CENTRAL_LAWS[name as keyof typeof DRAWS], { draws, isDiscrete: true }),
);
