/** Laws on the whole line. */
import { HALF_PI, log } from '@sf/core/internal';
import { type Estimator, LOCATION, POSITIVE_OR_INFINITE, REAL, SCALE, type Values } from '../estimator';
import type { Observations } from '../observations';
import { mean, meanOf, quantiles, variance } from '../statistics';

/** The median, and the scale at which a law's quartiles are those of the data. They are `spread` scales apart. */
export function byQuartiles(data: Observations, spread: number): Values {
  const [first, location, third] = quantiles(data, [0.25, 0.5, 0.75]);
  return { location, scale: (third - first || data.greatest - data.least) / spread };
}

const NINTHS = [1, 2, 3, 4, 5, 6, 7, 8].map((k) => k / 9);

/** A stable law, whose standard form has this median and its quartiles `spread` apart. */
const stable = (median: number, spread: number, drift = 0): Estimator => ({
  ranges: () => ({ location: LOCATION, scale: SCALE }),
  start(data, fixed) {
    const { location, scale: found } = byQuartiles(data, spread);
    const scale = fixed.scale ?? found;
    return { location: location - scale * (median + drift * log(scale)), scale };
  },
  drift,
});

/** The skew normal law of this shape with the mean and the variance of the data. */
function skewNormalOf(data: Observations, shape: number): Values {
  const shift = shape / Math.sqrt(HALF_PI * (1 + shape * shape));
  const scale = Math.sqrt(variance(data) / (1 - shift * shift));
  return { location: mean(data) - scale * shift, scale, shape };
}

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

  Holtsmark: stable(0, 1.94),
  Landau: stable(0.58, 2.97, 1 / HALF_PI),
  MapAiry: stable(-0.72, 2.11),
  SasPoint5: stable(0, 2.57),

  SkewNormal: {
    ranges: () => ({ location: LOCATION, scale: SCALE, shape: REAL }),
    // The likelihood is stationary at a shape of 0 whatever the data, so a start lies on each side of that.
    start: (data, { shape }) => (shape === undefined ? [-2, 2] : [shape]).map((start) => skewNormalOf(data, start)),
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
