/** Laws on the integers. */
import { leastInteger } from '../../discrete/search';
import { type Estimate, type Estimator, integers, POSITIVE, PROBABILITY, NON_NEGATIVE, type Range } from '../estimator';
import type { Observations } from '../observations';
import { mean, variance } from '../statistics';

const POSITIVE_PROBABILITY: Range = { lower: 0, upper: 1, ends: [1] };

/** The least count that the data is known to reach. */
const reached = ({ greatest, censored }: Observations): number =>
  censored.reduce((most, x) => Math.max(most, Math.floor(x) + 1), greatest);

/** A parameter with the variance that one observation gives it. That is 0 only on a boundary, where it has no error. */
function estimateOf(name: string, value: number, unitVariance: number, { count }: Observations): Estimate {
  return { values: { [name]: value }, errors: unitVariance > 0 ? { [name]: Math.sqrt(unitVariance / count) } : {} };
}

function shareOfSuccesses(data: Observations, trials: number): Estimate | undefined {
  const p = mean(data) / trials || 0;
  return data.censored.length > 0 ? undefined : estimateOf('p', p, (p * (1 - p)) / trials, data);
}

function chanceOfSuccess(data: Observations, successes: number): Estimate | undefined {
  const failures = mean(data);
  const p = successes / (successes + failures);
  return data.censored.length > 0
    ? undefined
    : estimateOf('p', p, (p * p * failures) / (successes + failures) / successes, data);
}

/** The number of successes that stands for the Poisson limit, as a multiple of the mean. */
const NEARLY_POISSON = 1e8;

export const COUNTS: Record<string, Estimator> = {
  Bernoulli: {
    ranges: () => ({ p: PROBABILITY }),
    support: () => integers(0, 1),
    start: (data) => ({ p: mean(data) }),
    solve: (data) => shareOfSuccesses(data, 1),
  },

  Binomial: {
    ranges: (data) => ({ trials: integers(reached(data)), p: PROBABILITY }),
    support: ({ trials }) => integers(0, trials),
    start: (data, { trials = reached(data) }) => ({ trials, p: mean(data) / trials }),
    solve: (data, { trials }) => shareOfSuccesses(data, trials as number),
  },

  BetaBinomial: {
    ranges: (data) => ({ trials: integers(reached(data)), alpha: POSITIVE, beta: POSITIVE }),
    support: ({ trials }) => integers(0, trials),
    start(data, { trials = reached(data) }) {
      const p = mean(data) / trials;
      // The variance is that of the binomial law, times 1 + (trials - 1)/(alpha + beta + 1).
      const size = (trials - 1) / Math.max(variance(data) / (trials * p * (1 - p)) - 1, 0.1) - 1;
      return { trials, alpha: p * size, beta: (1 - p) * size };
    },
  },

  DiscreteUniform: {
    // Both ends are found at once, so neither is sought as a whole number.
    ranges: (data, fixed) => ({
      lower: { ...integers(-Infinity, data.least), isInteger: fixed.lower !== undefined },
      upper: { ...integers(reached(data)), isInteger: fixed.upper !== undefined },
    }),
    support: ({ lower = -Infinity, upper }) => integers(lower, upper),
    start: (data) => ({ lower: data.least, upper: reached(data) }),
    solve(data, { lower = data.least, upper }, solver) {
      const least = reached(data);
      const height = (k: number): number => solver.logLikelihood({ lower, upper: k });
      // Censored values may pull the upper end beyond what the data reaches.
      const isPast = (k: number): boolean => data.censored.length === 0 || !(height(k + 1) > height(k));
      return {
        values: { lower, upper: upper ?? leastInteger(isPast, { x: least, step: 1 }, least, Number.MAX_SAFE_INTEGER) },
        errors: {},
      };
    },
  },

  Poisson: {
    ranges: () => ({ mean: NON_NEGATIVE }),
    support: () => integers(0),
    start: (data) => ({ mean: mean(data) }),
    solve: (data) => (data.censored.length > 0 ? undefined : estimateOf('mean', mean(data), mean(data), data)),
  },

  Geometric: {
    ranges: () => ({ p: POSITIVE_PROBABILITY }),
    support: () => integers(0),
    start: (data) => ({ p: 1 / (1 + mean(data)) }),
    solve: (data) => chanceOfSuccess(data, 1),
  },

  NegativeBinomial: {
    ranges: () => ({ successes: POSITIVE, p: POSITIVE_PROBABILITY }),
    support: () => integers(0),
    start(data, fixed) {
      const p = fixed.p ?? Math.min(mean(data) / variance(data), 0.9);
      return { successes: (mean(data) * p) / (1 - p), p };
    },
    solve(data, fixed) {
      if (fixed.successes !== undefined) return chanceOfSuccess(data, fixed.successes);
      if (fixed.p !== undefined || data.censored.length > 0 || variance(data) > mean(data)) return undefined;
      // Without a variance above the mean, the likelihood rises all the way to the Poisson law (Levin and Reeds, 1977).
      const values = { successes: NEARLY_POISSON * mean(data), p: 1 / (1 + 1 / NEARLY_POISSON) };
      return { values, errors: {}, converged: false };
    },
  },

  Hypergeometric: {
    ranges: (data, { population = Infinity, successes = 0, draws = 0 }) => ({
      population: integers(Math.max(successes, draws, successes + draws - data.least)),
      successes: integers(reached(data), Math.min(population, population - draws + data.least)),
      draws: integers(reached(data), Math.min(population, population - successes + data.least)),
    }),
    support: ({ population = Infinity, successes, draws }) =>
      integers(
        Math.max(0, (successes ?? 0) + (draws ?? 0) - population),
        Math.min(successes ?? population, draws ?? population),
      ),
    start(data, { population = NaN, successes = NaN, draws = NaN }) {
      const centre = mean(data);
      return {
        population: (successes * draws) / centre,
        successes: (population * centre) / draws,
        draws: (population * centre) / successes,
      };
    },
  },
};
