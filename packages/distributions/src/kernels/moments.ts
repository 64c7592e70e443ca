/** Moments that several laws share, in forms that neither cancel nor overflow. */
import { hypot, ieee, type Scaled } from '@sf/core/internal';
import type { Moments } from '../base/law';
import { type Finite, fraction, minus, over, root, rounded, scaledSum, times } from './wide';

/** The variance as a fraction, and its root, which may be in range where the variance is not. */
export function spread(above: Finite[], below: Finite[] = []): { variance: number; standardDeviation: number } {
  const variance = fraction(above, below);
  return { variance: rounded(variance), standardDeviation: rounded(root(variance)) };
}

/** Of a law whose moments exist only below the order `limit`. The rest are replaced by the reason. */
export function existingBelow(limit: number, condition: (order: number) => string, moments: Moments): Moments {
  const of = (order: number, value: number | string): number | string =>
    limit > order ? value : `it exists only for ${condition(order)}`;
  return {
    mean: of(1, moments.mean),
    variance: of(2, moments.variance),
    standardDeviation: moments.standardDeviation,
    skewness: of(3, moments.skewness),
    kurtosisExcess: of(4, moments.kurtosisExcess),
  };
}

export interface Shape {
  readonly skewness: number;
  readonly kurtosisExcess: number;
}

/** The cumulants of a beta law. */
export function betaCumulants(a: number, b: number): { second: Scaled; third: Scaled; fourth: Scaled } {
  const n = scaledSum(a, b);
  const [n1, n2, n3] = [1, 2, 3].map((k) => scaledSum(n, k));
  const gap = minus(b, a);
  const second = fraction([a, b], [n, n, n1]);
  const lopsided = fraction([gap, gap, n1], [a, b, n2]);
  return {
    second,
    third: fraction([2, gap, second], [n, n2]),
    fourth: fraction([6, scaledSum(lopsided, -1), second, second], [n3]),
  };
}

export function fromCumulants(mean: Scaled, second: Scaled, third: Scaled, fourth: Scaled): Moments {
  return {
    mean: rounded(mean),
    ...spread([second]),
    skewness: rounded(fraction([third], [second, root(second)])),
    kurtosisExcess: rounded(fraction([fourth], [second, second])),
  };
}

export function inverseGammaShape(a: number): Shape {
  return { skewness: 4 * (Math.sqrt(a - 2) / (a - 3)), kurtosisExcess: (30 + 24 / (a - 3)) / (a - 4) };
}

/** Of the noncentral chi-squared law, whose cumulant of order n is 2ⁿ⁻¹(n - 1)!(df + nλ). */
export function chiSquaredShape(df: number, lambda: number): Shape {
  const [second, third, fourth] = [2, 3, 4].map((n) => scaledSum(df, times(n, lambda)));
  return {
    skewness: rounded(fraction([root(8), third], [second, root(second)])),
    kurtosisExcess: rounded(fraction([12, fourth], [second, second])),
  };
}

/**
 * The deviation and shape of XY, for independent X and Y, where Y has mean 1 and deviation c. The terms are those of the
 * law of total cumulance, so none cancel.
 */
export function productShape(
  mean: number,
  deviation: number,
  x: Shape,
  c: number,
  y: Shape,
): Shape & { deviation: number } {
  const total = hypot(deviation * Math.sqrt(1 + c * c), mean * c, ieee);
  const [p, q] = [deviation / total, (mean * c) / total];
  const [pp, qq, cc] = [p * p, q * q, c * c];
  const [lean, peak] = [y.skewness * c, (y.kurtosisExcess + 2) * cc];
  const skewness = pp * p * x.skewness * (1 + cc * (3 + lean)) + 3 * pp * q * c * (2 + lean) + qq * q * y.skewness;
  const kurtosisExcess =
    pp * pp * (x.kurtosisExcess * (1 + cc * (6 + 4 * lean + peak + cc)) + 3 * cc * (4 + 4 * lean + peak)) +
    4 * pp * p * x.skewness * (3 + 3 * lean + peak + cc) * q * c +
    6 * pp * qq * (2 * lean + peak) +
    qq * qq * y.kurtosisExcess;
  return { deviation: total, skewness, kurtosisExcess };
}

/** Of the F law, central or not, for finite degrees of freedom. */
export function fisherMoments(df1: number, df2: number, lambda: number): Moments {
  const count = scaledSum(df1, lambda);
  const second = times(2, scaledSum(count, lambda));
  const factor = fraction([df2], [df1, minus(df2, 2)]);
  const variation = rounded(over(root(second), count));
  const c = Math.sqrt(2 / (df2 - 4));
  const shape = productShape(1, variation, chiSquaredShape(df1, lambda), c, inverseGammaShape(df2 / 2));
  const scatter = scaledSum(fraction([2, count, count]), times(second, minus(df2, 2)));
  return existingBelow(df2 / 2, (order) => `df2 > ${2 * order}`, {
    ...shape,
    mean: rounded(times(count, factor)),
    ...spread([scatter, factor, factor], [minus(df2, 4)]),
  });
}
