/** The laws of extreme values. The logarithm of a Weibull variable, and a Gumbel variable negated, have one law. */
import { exp, increasingRoot, log } from '@sf/core/internal';
import { closed, type Estimator, LOCATION, POSITIVE, type Range, SCALE } from '../estimator';
import { type Observations, sum } from '../observations';
import { mean, quantiles } from '../statistics';
import { exponentials, logRatios } from '../terms';
import { byQuartiles } from './locationScale';

/** The estimates of the law with survival exp(-exp(k·(y - b))), and their standard errors. */
interface Minima {
  readonly k: number;
  readonly b: number;
  readonly kError: number;
  readonly bError: number;
}

/** Σ w·yⁿ·exp(k·y) for n = 0, 1 and 2. */
function tiltedSums(ys: Float64Array, weights: Float64Array | undefined, k: number, terms: Float64Array): number[] {
  exponentials(ys, k, terms.subarray(0, ys.length));
  return [0, 1, 2].map((power) => {
    if (power > 0) for (let i = 0; i < ys.length; i++) terms[i] *= ys[i];
    return sum(terms, weights, 0, ys.length);
  });
}

/**
 * For each k the best b has a closed form. The best k is then where 1/k is the mean of y under the weights exp(k·y), less
 * its plain mean.
 *
 * @param ys With `censored`, at most 0, so that no exponential overflows.
 */
function fitMinima(ys: Float64Array, censored: Float64Array, data: Observations, knownK: number | undefined): Minima {
  const { weights, count } = data;
  const terms = new Float64Array(Math.max(ys.length, censored.length));
  const sumsAt = (k: number): number[] => {
    const beyond = tiltedSums(censored, undefined, k, terms);
    return tiltedSums(ys, weights, k, terms).map((total, power) => total + beyond[power]);
  };
  const centre = sum(ys, weights) / count;
  const equation = (k: number): number => {
    const [total, first] = sumsAt(k);
    return k * (first / total - centre) - 1;
  };
  const k = knownK ?? increasingRoot(equation, { x: -2 / centre, step: -1 / centre }, 0, Infinity);
  const [total, first, second] = sumsAt(k);
  const b = log(total / count) / k;
  // The observed information, from the weighted mean and variance of z = k·(y - b).
  const shift = knownK === undefined ? k * (first / total - b) : 0;
  const information = 1 + k * k * (second / total - (first / total) * (first / total));
  const bError = Math.sqrt((1 + (shift * shift) / information) / count) / k;
  return { k, b, kError: k / Math.sqrt(count * information), bError };
}

/** The quartiles of a standard Gumbel law are this far apart. */
const GUMBEL_SPREAD = 1.57;

/** Below a shape of -1 the density has a pole at the upper end, and so the likelihood has no bound. A fixed one may be there. */
const shapesFor = (fixed: number): Range => ({ lower: fixed > -1 ? -1 : -Infinity, upper: Infinity });

export const EXTREME_VALUE: Record<string, Estimator> = {
  Weibull: {
    ranges: () => ({ shape: POSITIVE, scale: SCALE }),
    support: () => POSITIVE,
    start: (data, { scale = mean(data) }) => ({
      shape: 1 / Math.max(...logRatios(Float64Array.of(data.least, data.greatest), scale).map(Math.abs)),
      scale,
    }),
    solve(data, fixed) {
      if (fixed.scale !== undefined) return undefined;
      const censored = data.censored.filter((x) => x > 0);
      const top = censored.reduce((a, b) => Math.max(a, b), data.greatest);
      const { k, b, kError, bError } = fitMinima(
        logRatios(data.values, top),
        logRatios(censored, top),
        data,
        fixed.shape,
      );
      const scale = top * exp(b / 2) * exp(b / 2);
      return { values: { shape: k, scale }, errors: { shape: kError, scale: scale * bError } };
    },
  },

  Gumbel: {
    ranges: () => ({ location: LOCATION, scale: SCALE }),
    start: (data) => byQuartiles(data, GUMBEL_SPREAD),
    solve(data, fixed) {
      if (fixed.location !== undefined || data.censored.length > 0) return undefined;
      const ys = data.values.map((x) => data.least - x);
      const { k, b, kError, bError } = fitMinima(ys, data.censored, data, fixed.scale && 1 / fixed.scale);
      return {
        values: { location: data.least - b, scale: 1 / k },
        errors: { location: bError, scale: kError / k / k },
      };
    },
  },

  GeneralizedPareto: {
    ranges: ({ least }, { shape = 0 }) => ({
      location: { ...LOCATION, upper: least, ends: [least] },
      scale: SCALE,
      shape: shapesFor(shape),
    }),
    support: ({ location = -Infinity }) => closed(location, Infinity),
    start(data, { location = data.least - (data.greatest - data.least) / 64 }) {
      const scale = quantiles(data, [0.5])[0] - location;
      return [0, 0.5].map((shape) => ({ location, scale, shape }));
    },
    // The density falls from the location on, so that is the least value.
    solve: (data, fixed, solver) =>
      fixed.location === undefined && !((fixed.shape ?? 0) < -1)
        ? solver.estimate({ ...fixed, location: data.least })
        : undefined,
  },

  GeneralizedExtremeValue: {
    ranges: (_, { shape = 0 }) => ({
      location: LOCATION,
      scale: SCALE,
      shape: shapesFor(shape),
    }),
    start(data) {
      const start = byQuartiles(data, GUMBEL_SPREAD);
      return [0, 0.4].map((shape) => ({ ...start, shape }));
    },
  },
};
