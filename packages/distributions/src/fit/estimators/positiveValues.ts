/** Laws of positive values, most of whose estimates have closed forms. */
import { exp, LN_SQRT_TWO_PI_DD, log } from '@sf/core/internal';
import {
  closed,
  type Estimator,
  integers,
  NON_NEGATIVE,
  POSITIVE,
  POSITIVE_OR_INFINITE,
  REAL,
  SCALE,
} from '../estimator';
import { type Observations, sum } from '../observations';
import { mean, meanByBlocks, meanOf, moments, quantiles } from '../statistics';
import { logRatios, logs } from '../terms';

/** The sum of a term over the censored values, for each one observed in full. */
function censoredShare({ censored, count }: Observations, term: (x: number) => number): number {
  return sum(censored.map(term)) / count;
}

/** Where the logarithms of the data span less than this part of their size, their rounding would show in their variance. */
const NARROW = 0.01;

/** The mean of ln x, and its variance. */
function momentsOfLog(data: Observations): { centre: number; spread: number } {
  const { least, greatest } = data;
  const isNarrow = log(greatest) - log(least) < NARROW * Math.abs(log(least));
  const [centre, spread] = moments(data, isNarrow ? (values, out) => logRatios(values, least, out) : logs);
  return { centre: (isNarrow ? log(least) : 0) + centre, spread };
}

/** The mean of (x - centre)²/(x·centre²), which is the reciprocal of an inverse Gaussian law's shape. */
function dispersion(data: Observations, centre: number): number {
  return meanOf(data, (x) => ((x - centre) / centre) * ((x - centre) / centre / x));
}

export const POSITIVE_VALUES: Record<string, Estimator> = {
  Exponential: {
    ranges: () => ({ rate: { ...POSITIVE, unit: 'rate' } }),
    support: () => NON_NEGATIVE,
    start: (data) => ({ rate: 1 / mean(data) }),
    solve(data) {
      const rate = 1 / (mean(data) + censoredShare(data, (x) => x));
      return { values: { rate }, errors: { rate: rate / Math.sqrt(data.count) } };
    },
  },

  Rayleigh: {
    ranges: () => ({ sigma: SCALE }),
    support: () => POSITIVE,
    start: (data) => ({ sigma: mean(data) }),
    solve(data) {
      const unit = data.censored.reduce((a, b) => Math.max(a, b), data.greatest);
      const square = (x: number): number => (x / unit) * (x / unit);
      const sigma = unit * Math.sqrt((meanOf(data, square) + censoredShare(data, square)) / 2);
      return { values: { sigma }, errors: { sigma: sigma / Math.sqrt(4 * data.count) } };
    },
  },

  LogNormal: {
    ranges: () => ({ mu: REAL, sigma: POSITIVE }),
    support: () => POSITIVE,
    start(data) {
      const { centre, spread } = momentsOfLog(data);
      return { mu: centre, sigma: Math.sqrt(spread) };
    },
    solve(data, fixed) {
      if (data.censored.length > 0) return undefined;
      const { centre, spread } = momentsOfLog(data);
      const mu = fixed.mu ?? centre;
      const square = spread + (centre - mu) * (centre - mu);
      const sigma = fixed.sigma ?? Math.sqrt(square);
      return {
        values: { mu, sigma },
        errors: { mu: sigma / Math.sqrt(data.count), sigma: sigma / Math.sqrt(2 * data.count) },
        logLikelihood: -data.count * (centre + log(sigma) + LN_SQRT_TWO_PI_DD.hi + square / sigma / sigma / 2),
      };
    },
  },

  InverseGaussian: {
    ranges: () => ({ mean: SCALE, shape: SCALE }),
    support: () => POSITIVE,
    start: (data) => ({ mean: mean(data), shape: 1 / dispersion(data, mean(data)) }),
    solve(data, fixed) {
      if (data.censored.length > 0) return undefined;
      const centre = fixed.mean ?? mean(data);
      const shape = fixed.shape ?? 1 / dispersion(data, centre);
      return {
        values: { mean: centre, shape },
        errors: { mean: centre * Math.sqrt(centre / shape / data.count), shape: shape * Math.sqrt(2 / data.count) },
      };
    },
  },

  KolmogorovSmirnov: {
    ranges: () => ({ n: POSITIVE }),
    support: () => POSITIVE,
    // The mean of n·x² is π²/12.
    start: (data) => ({ n: 0.8 / meanOf(data, (x) => x * x) }),
  },

  StudentizedRange: {
    ranges: () => ({ groups: integers(2, 1e6), df: POSITIVE_OR_INFINITE }),
    support: () => POSITIVE,
    start: (data) => ({ groups: Math.round(exp(0.72 * quantiles(data, [0.5])[0])), df: 10 }),
  },

  Pareto: {
    ranges: ({ least }) => ({ scale: { ...SCALE, upper: least, ends: [least] }, shape: POSITIVE }),
    support: ({ scale }) => (scale !== undefined && scale > 0 ? closed(scale, Infinity) : POSITIVE),
    start: ({ least }) => ({ scale: least / 2, shape: 1 }),
    solve(data, fixed) {
      const scale = fixed.scale ?? data.least;
      const beyond =
        sum(
          logRatios(
            data.censored.filter((x) => x > scale),
            scale,
          ),
        ) / data.count;
      const shape = 1 / (meanByBlocks(data, (values, out) => logRatios(values, scale, out)) + beyond);
      return { values: { scale, shape }, errors: { shape: shape / Math.sqrt(data.count) } };
    },
  },
};
