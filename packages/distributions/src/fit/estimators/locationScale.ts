/** Laws on the whole line. */
import { type Estimator, LOCATION, POSITIVE_OR_INFINITE, REAL, SCALE, type Values } from '../estimator';
import type { Observations } from '../observations';
import { mean, meanOf, quantiles, variance } from '../statistics';

/** The median, and the scale at which a law's quartiles are those of the data. They are `spread` scales apart. */
export function byQuartiles(data: Observations, spread: number): Values {
  const [first, location, third] = quantiles(data, [0.25, 0.5, 0.75]);
  return { location, scale: (third - first || data.greatest - data.least) / spread };
}

const NINTHS = [1, 2, 3, 4, 5, 6, 7, 8].map((k) => k / 9);

export const LOCATION_SCALE: Record<string, Estimator> = {
  Normal: {
    ranges: () => ({ mean: LOCATION, sd: SCALE }),
    start: (data) => ({ mean: mean(data), sd: Math.sqrt(variance(data)) }),
    solve(data, fixed) {
      if (data.censored.length > 0) return undefined;
      const centre = fixed.mean ?? mean(data);
      const sd = fixed.sd ?? Math.sqrt(variance(data, fixed.mean));
      return {
        values: { mean: centre, sd },
        errors: { mean: sd / Math.sqrt(data.count), sd: sd / Math.sqrt(2 * data.count) },
      };
    },
  },

  Laplace: {
    ranges: () => ({ location: LOCATION, scale: SCALE }),
    start: (data) => byQuartiles(data, 1.39),
    solve(data, fixed) {
      if (data.censored.length > 0) return undefined;
      const location = fixed.location ?? quantiles(data, [0.5])[0];
      const scale = fixed.scale ?? meanOf(data, (x) => Math.abs(x - location));
      // The likelihood has a kink at the median, so the location's error is from the expected information.
      const error = scale / Math.sqrt(data.count);
      return { values: { location, scale }, errors: { location: error, scale: error } };
    },
    isIrregular: true,
  },

  Logistic: {
    ranges: () => ({ location: LOCATION, scale: SCALE }),
    start: (data) => byQuartiles(data, 2.2),
  },

  Cauchy: {
    ranges: () => ({ location: LOCATION, scale: SCALE }),
    // The likelihood has one peak in both parameters together (Copas, 1975), but may have many in the location alone.
    start(data, fixed) {
      if (fixed.scale === undefined) return byQuartiles(data, 2);
      const locations = data.values.length <= 100 ? [...data.values] : quantiles(data, [0.5, ...NINTHS]);
      return locations.map((location) => ({ location }));
    },
  },

  StudentT: {
    ranges: () => ({ df: POSITIVE_OR_INFINITE }),
    start: () => ({ df: 3 }),
  },

  NoncentralT: {
    ranges: () => ({ df: POSITIVE_OR_INFINITE, delta: REAL }),
    start: (data) => ({ df: 5, delta: quantiles(data, [0.5])[0] }),
  },
};
