/** Moments that several laws share, in forms that neither cancel nor overflow. */
import {
  addScaled,
  divScaled,
  type Finite,
  mulScaled,
  ratioOfProducts,
  type Scaled,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import type { Moments } from '../base/law';

/** The variance as a fraction, and its root, which may be in range where the variance is not. */
export function varianceOf(above: Finite[], below: Finite[] = []): { variance: number; standardDeviation: number } {
  const variance = ratioOfProducts(above, below);
  return { variance: toNumber(variance), standardDeviation: toNumber(sqrtScaled(variance)) };
}

/** Of a law that has them all. */
export type FiniteMoments = Record<Exclude<keyof Moments, 'divergent'>, number>;

/** The mean, the variance, and the third and fourth cumulants. */
export type Cumulants = readonly [Finite, Finite, Finite, Finite];

/** The moments of a multiple of the variable that has these cumulants. */
export function fromCumulants([mean, second, third, fourth]: Cumulants, factor: Finite = 1): Moments {
  return {
    mean: toNumber(mulScaled(mean, factor)),
    ...varianceOf([second, factor, factor]),
    skewness: toNumber(ratioOfProducts([third], [second, sqrtScaled(second)])),
    kurtosisExcess: toNumber(ratioOfProducts([fourth], [second, second])),
  };
}

/** From the first four moments about an origin. They cancel unless that is within a few deviations of the mean. */
export function cumulantsAbout(origin: number, [m1, m2, m3, m4]: readonly Finite[]): Cumulants {
  const second = sumOfProducts([m2], [-1, m1, m1]);
  const third = sumOfProducts([m3], [-3, m1, second], [-1, m1, m1, m1]);
  const fourth = sumOfProducts([m4], [-4, m1, third], [-3, second, second], [-6, m1, m1, second], [-1, m1, m1, m1, m1]);
  return [addScaled(origin, m1), second, third, fourth];
}

/**
 * Of a law whose moments exist only below the order `limit`. The rest are replaced by the reason. One of them diverges to
 * +∞ if the mean and variance that it is built on are finite, and if its order is even or only the upper tail is heavy.
 */
export function existingBelow(
  limit: number,
  heavy: 'upper' | 'both',
  condition: (order: number) => string,
  moments: Moments,
): Moments {
  const names = ['mean', 'variance', 'skewness', 'kurtosisExcess'] as const;
  const missing = names.map((name, i) => [name, i + 1] as const).filter(([, order]) => order >= limit);
  const diverging = missing.filter(
    ([, order]) => limit > Math.min(order - 1, 2) && (order % 2 === 0 || heavy === 'upper'),
  );
  return {
    ...moments,
    ...Object.fromEntries(missing.map(([name, order]) => [name, `it exists only for ${condition(order)}`])),
    divergent: diverging.map(([name]) => name),
  };
}

/** The same for a law of extremes, whose upper tail has the power -1/shape. */
export function existingForShape(shape: number, moments: Moments): Moments {
  // The double next to 1/3 is below it, and its reciprocal rounds to 3.
  const limit = shape === 1 / 3 ? 3.5 : shape > 0 ? 1 / shape : Infinity;
  return existingBelow(limit, 'upper', (order) => `shape < ${order === 1 ? 1 : `1/${order}`}`, moments);
}

export function betaCumulants(a: number, b: number): Cumulants {
  const n = addScaled(a, b);
  const [n1, n2, n3] = [1, 2, 3].map((k) => addScaled(n, k));
  const gap = subSafe(b, a);
  const second = ratioOfProducts([a, b], [n, n, n1]);
  const asymmetry = ratioOfProducts([gap, gap, n1], [a, b, n2]);
  const fourth = ratioOfProducts([6, addScaled(asymmetry, -1), second, second], [n3]);
  return [divScaled(a, n), second, ratioOfProducts([2, gap, second], [n, n2]), fourth];
}

/** Of the noncentral chi-squared law, whose cumulant of order n is 2ⁿ⁻¹(n - 1)!(df + nλ). */
export function chiSquaredCumulants(df: number, lambda: number): Cumulants {
  const of = (n: number, factor: number): Scaled => mulScaled(addScaled(df, mulScaled(n, lambda)), factor);
  return [of(1, 1), of(2, 2), of(3, 8), of(4, 48)];
}

/** Of an inverse gamma variable over its mean. Those of an order from the shape up are placeholders. */
export function inverseGammaCumulants(a: number): Cumulants {
  const [a2, a3, a4] = [2, 3, 4].map((order) => (a > order ? subSafe(a, order) : 1));
  const fourth = ratioOfProducts([sumOfProducts([30, a], [-66])], [a2, a2, a3, a4]);
  return [1, divScaled(1, a2), ratioOfProducts([4], [a2, a3]), fourth];
}

/** Of XY, for independent X and Y, where Y has mean 1. The terms are those of the law of total cumulance, so none cancel. */
export function productCumulants([m, k2, k3, k4]: Cumulants, [, c2, c3, c4]: Cumulants): Cumulants {
  const mix = (one: number, second: number, third: number, fourth: number, square: number): Scaled =>
    sumOfProducts([one], [second, c2], [third, c3], [fourth, c4], [square, c2, c2]);
  return [
    m,
    sumOfProducts([k2], [k2, c2], [m, m, c2]),
    sumOfProducts([k3, mix(1, 3, 1, 0, 0)], [3, m, k2, mix(0, 2, 1, 0, 0)], [m, m, m, c3]),
    sumOfProducts(
      [k4, mix(1, 6, 4, 1, 3)],
      [3, k2, k2, mix(0, 4, 4, 1, 2)],
      [4, m, k3, mix(0, 3, 3, 1, 3)],
      [6, m, m, k2, mix(0, 0, 2, 1, 2)],
      [m, m, m, m, c4],
    ),
  ];
}

/** Of the F law, central or not. An infinite df1 or df2 makes the numerator or the denominator a constant. */
export function fisherMoments(df1: number, df2: number, lambda: number): Moments {
  const numerator: Cumulants = df1 < Infinity ? chiSquaredCumulants(df1, lambda) : CONSTANT;
  const cumulants = productCumulants(numerator, df2 < Infinity ? inverseGammaCumulants(df2 / 2) : CONSTANT);
  const inflation = df2 > 2 && df2 < Infinity ? divScaled(df2, subSafe(df2, 2)) : 1;
  const moments = fromCumulants(cumulants, divScaled(inflation, df1 < Infinity ? df1 : 1));
  return existingBelow(df2 / 2, 'upper', (order) => `df2 > ${2 * order}`, moments);
}

/** Of the constant 1. */
export const CONSTANT: Cumulants = [1, 0, 0, 0];
