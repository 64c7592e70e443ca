/** The gamma and beta laws, and those that are made from them. */
import { increasingRoot, log1pSafe, logRatio, pow, subSafe } from '@sf/core/internal';
import { logBeta, trigamma } from '@sf/gamma/internal';
import { digammaLessLog } from '../../gammaBeta/entropy';
import {
  type Estimate,
  type Estimator,
  FRACTION,
  NON_NEGATIVE,
  POSITIVE,
  POSITIVE_OR_INFINITE,
  SCALE,
  type Values,
} from '../estimator';
import { type Observations, observationsOf } from '../observations';
import { mean, meanLog, meanOf, moments, quantiles, variance } from '../statistics';

/** With this many values, and a gap above the second, the logarithm of their product gives the gap to 12 digits. */
const PRODUCT_FROM = 4096;
const PRODUCT_GAP_FROM = 2e-4;

/** ln(mean) - mean(ln x). With t = x/mean - 1 it is the mean of t - ln(1 + t), whose terms do not cancel. */
function logGap(data: Observations, centre: number): number {
  const quick = data.values.length >= PRODUCT_FROM ? -meanLog(data, 0, 1 / centre) : 0;
  if (quick > PRODUCT_GAP_FROM) return quick;
  return meanOf(data, (x) => {
    const t = (x - centre) / centre;
    return subSafe(t, Math.abs(t) < 0.5 ? log1pSafe(t) : logRatio(x, centre)).hi;
  });
}

/** From here on, k·ψ₁(k) - 1 would cancel, and three terms of its series (DLMF 5.15.8) are enough. */
const SERIES_FROM = 1000;

/** The shape k solves ln k - ψ(k) = `gap`, and the scale is then mean/k. */
function fitGamma(count: number, centre: number, gap: number, knownShape: number | undefined): Estimate {
  // The root of (3k + 1)/(6k² + k) = gap is within 2% of the shape.
  const rough = (3 - gap + Math.sqrt((gap - 3) * (gap - 3) + 24 * gap)) / (12 * gap);
  const k =
    knownShape ?? increasingRoot((a) => digammaLessLog(a).hi + gap, { x: rough, step: rough / 50 }, 0, Infinity);
  const excess = k < SERIES_FROM ? k * trigamma(k) - 1 : (0.5 + (1 / 6 - 1 / (30 * k * k)) / k) / k;
  const scale = centre / k;
  const relativeVariance = knownShape === undefined ? (1 + 1 / excess) / k : 1 / k;
  return {
    values: { shape: k, scale },
    errors: { shape: Math.sqrt(k / excess / count), scale: scale * Math.sqrt(relativeVariance / count) },
  };
}

function gammaByMoments(data: Observations): Values {
  const centre = mean(data);
  const shape = 1 / meanOf(data, (x) => ((x - centre) / centre) * ((x - centre) / centre));
  return shape < Infinity ? { shape, scale: centre / shape } : { shape: 1, scale: centre };
}

function reciprocals({ values, weights }: Observations): Observations {
  return observationsOf(
    values.map((x) => 1 / x),
    weights,
  );
}

function betaByMoments(data: Observations): Values {
  const [centre, spread] = moments(data);
  const size = (centre * (1 - centre)) / spread - 1;
  return { alpha: centre * size, beta: (1 - centre) * size };
}

/** The sufficient statistics of a beta law cancel by about the sum of its shapes. Up to here they keep 12 digits. */
const SUFFICIENT_TO = 1e4;

export const GAMMA_BETA: Record<string, Estimator> = {
  Gamma: {
    ranges: () => ({ shape: POSITIVE, scale: SCALE }),
    support: () => POSITIVE,
    start(data, fixed) {
      const shape = fixed.shape ?? (fixed.scale ? mean(data) / fixed.scale : gammaByMoments(data).shape);
      return { shape, scale: mean(data) / shape };
    },
    solve(data, fixed, solver) {
      if (fixed.scale !== undefined || data.censored.length > 0) return undefined;
      const centre = mean(data);
      const gap = logGap(data, centre);
      const estimate = fitGamma(data.count, centre, gap, fixed.shape);
      // The log density is linear in x and ln x, so its mean follows from its value at the mean.
      const atMean = solver.make(estimate.values).logPdf(centre);
      return { ...estimate, logLikelihood: data.count * (atMean - (estimate.values.shape - 1) * gap) };
    },
  },

  InverseGamma: {
    ranges: () => ({ shape: POSITIVE, scale: SCALE }),
    support: () => POSITIVE,
    start(data, fixed) {
      const inverse = reciprocals(data);
      const shape = fixed.shape ?? (fixed.scale ? mean(inverse) * fixed.scale : gammaByMoments(inverse).shape);
      return { shape, scale: shape / mean(inverse) };
    },
    solve(data, fixed) {
      if (fixed.scale !== undefined || data.censored.length > 0) return undefined;
      const inverse = reciprocals(data);
      const { values, errors } = fitGamma(data.count, mean(inverse), logGap(inverse, mean(inverse)), fixed.shape);
      const scale = 1 / values.scale;
      return { values: { ...values, scale }, errors: { ...errors, scale: scale * (errors.scale as number) * scale } };
    },
  },

  InverseChiSquared: {
    ranges: () => ({ df: POSITIVE, scale: SCALE }),
    support: () => POSITIVE,
    start(data) {
      const inverse = reciprocals(data);
      return { df: 2 * gammaByMoments(inverse).shape, scale: 1 / mean(inverse) };
    },
  },

  Kumaraswamy: {
    ranges: () => ({ a: POSITIVE, b: POSITIVE }),
    support: () => FRACTION,
    // For each a the best b has a closed form. A narrow law has an a near the reciprocal of the spread of ln x.
    start: (data, fixed) =>
      (fixed.a ? [fixed.a] : [1, mean(data) / Math.sqrt(variance(data))]).map((a) => ({
        a,
        b: -1 / meanOf(data, (x) => log1pSafe(-pow(x, a)).hi),
      })),
  },

  ChiSquared: {
    ranges: () => ({ df: POSITIVE }),
    support: () => POSITIVE,
    start: (data) => ({ df: mean(data) }),
  },

  NoncentralChiSquared: {
    ranges: () => ({ df: POSITIVE, lambda: NON_NEGATIVE }),
    support: () => POSITIVE,
    start: (data) => [0.2, 0.8].map((share) => ({ df: share * mean(data), lambda: (1 - share) * mean(data) })),
  },

  Beta: {
    ranges: () => ({ alpha: POSITIVE, beta: POSITIVE }),
    support: () => FRACTION,
    start: betaByMoments,
    logLikelihood(data) {
      const { alpha, beta } = betaByMoments(data);
      if (!(alpha + beta < SUFFICIENT_TO)) return undefined;
      const [logs, logsOfRest] = [meanLog(data, 0, 1), meanLog(data, 1, -1)];
      return ({ alpha: a, beta: b }) => data.count * ((a - 1) * logs + (b - 1) * logsOfRest - logBeta(a, b, false).hi);
    },
  },

  NoncentralBeta: {
    ranges: () => ({ alpha: POSITIVE, beta: POSITIVE, lambda: NON_NEGATIVE }),
    support: () => FRACTION,
    start(data) {
      const { alpha, beta } = betaByMoments(data);
      return [0.2, 0.8].map((share) => ({ alpha: share * alpha, beta, lambda: 2 * (1 - share) * alpha }));
    },
  },

  FisherF: {
    ranges: () => ({ df1: POSITIVE_OR_INFINITE, df2: POSITIVE_OR_INFINITE }),
    support: () => POSITIVE,
    start: () => ({ df1: 5, df2: 5 }),
  },

  NoncentralF: {
    ranges: () => ({ df1: POSITIVE, df2: POSITIVE_OR_INFINITE, lambda: NON_NEGATIVE }),
    support: () => POSITIVE,
    start(data) {
      const excess = Math.max(quantiles(data, [0.5])[0] - 1, 0.2);
      return [2, 10].map((df1) => ({ df1, df2: 10, lambda: df1 * excess }));
    },
  },
};
