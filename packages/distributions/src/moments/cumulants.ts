/** Moments that several laws share, in forms that neither cancel nor overflow. */
import {
  addScaled,
  divScaled,
  type Finite,
  hypot,
  ieee,
  mulScaled,
  ratioOfProducts,
  type Scaled,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import type { Moments } from '../base/law';

/** The variance as a fraction, and its root, which may be in range where the variance is not. */
export function varianceOf(above: Finite[], below: Finite[] = []): { variance: number; standardDeviation: number } {
  const variance = ratioOfProducts(above, below);
  return { variance: toNumber(variance), standardDeviation: toNumber(sqrtScaled(variance)) };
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
  const n = addScaled(a, b);
  const [n1, n2, n3] = [1, 2, 3].map((k) => addScaled(n, k));
  const gap = subSafe(b, a);
  const second = ratioOfProducts([a, b], [n, n, n1]);
  const asymmetry = ratioOfProducts([gap, gap, n1], [a, b, n2]);
  return {
    second,
    third: ratioOfProducts([2, gap, second], [n, n2]),
    fourth: ratioOfProducts([6, addScaled(asymmetry, -1), second, second], [n3]),
  };
}

export function fromCumulants(mean: Scaled, second: Scaled, third: Scaled, fourth: Scaled): Moments {
  return {
    mean: toNumber(mean),
    ...varianceOf([second]),
    skewness: toNumber(ratioOfProducts([third], [second, sqrtScaled(second)])),
    kurtosisExcess: toNumber(ratioOfProducts([fourth], [second, second])),
  };
}

export function inverseGammaShape(a: number): Shape {
  return { skewness: 4 * (Math.sqrt(a - 2) / (a - 3)), kurtosisExcess: (30 + 24 / (a - 3)) / (a - 4) };
}

/** Of the noncentral chi-squared law, whose cumulant of order n is 2ⁿ⁻¹(n - 1)!(df + nλ). */
export function chiSquaredShape(df: number, lambda: number): Shape {
  const [second, third, fourth] = [2, 3, 4].map((n) => addScaled(df, mulScaled(n, lambda)));
  return {
    skewness: toNumber(ratioOfProducts([sqrtScaled(8), third], [second, sqrtScaled(second)])),
    kurtosisExcess: toNumber(ratioOfProducts([12, fourth], [second, second])),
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
  const [third, fourth] = [y.skewness * c, (y.kurtosisExcess + 2) * cc];
  const skewness = pp * p * x.skewness * (1 + cc * (3 + third)) + 3 * pp * q * c * (2 + third) + qq * q * y.skewness;
  const kurtosisExcess =
    pp * pp * (x.kurtosisExcess * (1 + cc * (6 + 4 * third + fourth + cc)) + 3 * cc * (4 + 4 * third + fourth)) +
    4 * pp * p * x.skewness * (3 + 3 * third + fourth + cc) * q * c +
    6 * pp * qq * (2 * third + fourth) +
    qq * qq * y.kurtosisExcess;
  return { deviation: total, skewness, kurtosisExcess };
}

/** Of the F law, central or not, for finite degrees of freedom. */
export function fisherMoments(df1: number, df2: number, lambda: number): Moments {
  const count = addScaled(df1, lambda);
  const second = mulScaled(2, addScaled(count, lambda));
  const factor = ratioOfProducts([df2], [df1, subSafe(df2, 2)]);
  const variation = toNumber(divScaled(sqrtScaled(second), count));
  const c = Math.sqrt(2 / (df2 - 4));
  const shape = productShape(1, variation, chiSquaredShape(df1, lambda), c, inverseGammaShape(df2 / 2));
  const numerator = addScaled(ratioOfProducts([2, count, count]), mulScaled(second, subSafe(df2, 2)));
  return existingBelow(df2 / 2, (order) => `df2 > ${2 * order}`, {
    ...shape,
    mean: toNumber(mulScaled(count, factor)),
    ...varianceOf([numerator, factor, factor], [subSafe(df2, 4)]),
  });
}
