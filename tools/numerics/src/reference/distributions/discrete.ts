/** The laws of counts. */
import { CENTRAL_LAWS } from '../../mp/laws/central';
import { real, type Real } from '../../mp/real';
import { type LawDraws, lawReferences } from '../../sweep/law';
import { anyRatio, anyShape, score } from '../../sweep/lawDraws';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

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

/** The least count of a hypergeometric law, or a double above it. */
function leastCount(n: number, good: number, draws: number): number {
  return Math.floor(Math.max(0, Math.max(good, draws) - n + Math.min(good, draws)) * (1 + Number.EPSILON));
}

function hypergeometric(r: Random, n: number, good: number, draws: number): number[] | false {
  const mean = draws * (good / n);
  const variance = mean * (1 - good / n) * (1 - draws / n);
  const first = leastCount(n, good, draws);
  return Math.max(good, draws) < n && near(r, [n, good, draws], mean, variance, first, Math.min(good, draws));
}

const share = (r: Random, n: number): number[] | false =>
  hypergeometric(r, n, Math.round(n * r.unit()), Math.round(n * r.unit()));

const anyChance = (r: Random): number =>
  r.pick([chance(r), r.integer(1, 15) / 16, r.log(1e-300, 1), 1 - r.log(1e-15, 1)]);
const anyCount = (r: Random): number => Math.round(r.pick([r.log(1, 1e300), r.log(1e14, 1e38)]));

/** The same parameters, with the count kept or moved far. */
function anywhere(r: Random, args: number[] | false, last = Infinity, first = 0): number[] | false {
  const k = args ? Math.round(args.at(-1)! * anyRatio(r, Infinity)) : NaN;
  return args && k >= first && k < last && args.with(-1, k);
}

const DRAWS = {
  Bernoulli: { usual: (r) => [chance(r), 0], tiny: (r) => [r.log(1e-320, 1), 0] },
  Binomial: {
    usual: (r) => binomial(r, whole(r, 1, 1e4), r.pick([chance(r), 0.5])),
    huge: (r) => binomial(r, whole(r, 1e4, 1e24), chance(r)),
    rare: (r) => {
      const n = whole(r, 1, 1e300);
      return binomial(r, n, r.pick([Math.min(r.log(1e-3, 1e5) / n, 0.5), r.log(1e-320, 1 / n)]));
    },
    'any size': (r) => {
      const n = anyCount(r);
      return anywhere(r, binomial(r, n, anyChance(r)), n);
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
    'any size': (r) => {
      const n = anyCount(r);
      const [good, draws] = [anyChance(r), anyChance(r)].map((part) => Math.ceil(n * part));
      return anywhere(r, hypergeometric(r, n, good, draws), Math.min(good, draws), leastCount(n, good, draws));
    },
  },
  NegativeBinomial: {
    usual: (r) => negativeBinomial(r, r.pick([r.integer(1, 40), r.log(0.05, 500)]), chance(r)),
    huge: (r) => negativeBinomial(r, r.log(500, 1e20), chance(r)),
    tiny: (r) => negativeBinomial(r, r.pick([r.log(1e-300, 1), r.log(0.1, 100)]), r.log(1e-150, 1)),
    'any size': (r) =>
      r.pick([anywhere(r, negativeBinomial(r, anyShape(r), anyChance(r))), [anyShape(r), anyChance(r), anyCount(r)]]),
  },
  Poisson: {
    usual: (r) => poisson(r, r.log(0.01, 1e4)),
    huge: (r) => poisson(r, r.log(1e4, 1e28)),
    tiny: (r) => [r.log(1e-320, 0.01), r.integer(0, 5)],
    'any size': (r) => r.pick([anywhere(r, poisson(r, anyCount(r))), [anyShape(r), anyCount(r)]]),
  },
} satisfies Record<string, LawDraws>;

function geometric(r: Random, p: number): number[] {
  return [p, Math.floor(r.pick([r.log(1e-20, 1e3), r.uniform(0, 745)]) / p)];
}

/** The mean lies between two doubles, or the law does, or a quotient rounds up to the next mode, or the masses are subnormal. */
const POINTS: Record<string, number[][]> = {
  Hypergeometric: [[3.667065865094789e256, 4.5838323313684865e255, 1.375149699410546e256, 1.7189371242631825e255]],
  NegativeBinomial: [
    [2, 0.1, 8],
    [1e-300, 0.9999999999999999, 0],
    [1e-315, 0.01, 3],
  ],
  Binomial: [
    [9, 0.3, 2],
    [3.89e35, 0.17, 6.613e34],
    [8.8e60, 0.04, 3.52e59],
    [8.6e28, 0.37, 3.181999999999929e28],
  ],
};

/** No count that is drawn is the last, so the quantiles of a Bernoulli law would all be 0. These go by the definition. */
function bernoulliInverse(isOne: (p: Real, level: Real) => boolean): Partial<Reference> {
  const besideStep = (r: Random, p: number): number[] => [p, r.pick([p, 1 - p]) + r.sign() * r.log(1e-15, 0.1)];
  return {
    exact: (p, level) => real(Number(isOne(p, level))),
    scale: undefined,
    regions: { usual: (r) => [r.unit(), r.unit()], 'at the step': (r) => besideStep(r, r.uniform(0.4, 0.6)) },
  };
}

const OVERRIDES: Record<string, Partial<Reference>> = {
  'BernoulliDistribution.quantile': bernoulliInverse((p, level) => p.add(level).compare(1) > 0),
  'BernoulliDistribution.inverseSurvival': bernoulliInverse((p, level) => p.compare(level) > 0),
};

export default Object.entries(DRAWS)
  .flatMap(([name, draws]) =>
    lawReferences(name, CENTRAL_LAWS[name as keyof typeof DRAWS], {
      draws,
      isDiscrete: true,
      hasOwnPrecision: true,
      points: POINTS[name],
    }),
  )
  .map((reference) => ({ ...reference, ...OVERRIDES[reference.name] }));
