/** Polynomials that interpolate at Chebyshev points, which is within a bit or two of the best possible. */
import { type Operand, pi, real, type Real, scoped } from '../mp/real';

export type RealFunction = (x: Real) => Real;
export type Interval = readonly [from: number, to: number];

export const range = (length: number, from = 0): number[] => Array.from({ length }, (_, i) => from + i);

export function horner(coefficients: readonly Operand[], x: Real): Real {
  return coefficients.reduceRight<Real>((sum, coefficient) => sum.mul(x).add(coefficient), real(0));
}

/** Chebyshev points of the first kind, moved by a hair so that none is a removable singularity at the middle. */
export function chebyshevPoints([from, to]: Interval, count: number): Real[] {
  return range(count).map((k) => {
    const unit = pi()
      .mul(k + 0.5)
      .div(count)
      .cos()
      .add(1 + 2 ** -30)
      .scale(-1);
    return real(to).sub(from).mul(unit).add(from);
  });
}

/** The coefficients, lowest power first, by Newton's divided differences. */
export function interpolate(f: RealFunction, interval: Interval, degree: number): Real[] {
  return scoped(() => {
    const points = chebyshevPoints(interval, degree + 1);
    const c = points.map((x) => scoped(() => f(x)));
    for (let order = 1; order <= degree; order++) {
      for (let i = degree; i >= order; i--) c[i] = c[i].sub(c[i - 1]).div(points[i].sub(points[i - order]));
    }
    for (let order = degree - 1; order >= 0; order--) {
      for (let i = order; i < degree; i++) c[i] = c[i].sub(c[i + 1].mul(points[order]));
    }
    return c;
  });
}

/** The largest of |error(x)| on a grid that resolves the ripples of a fit of this degree. */
export function largestError(error: RealFunction, interval: Interval, degree: number): number {
  const sizeAt = (x: Real): number => scoped(() => Math.abs(error(x).toNumber()));
  return scoped(() => Math.max(...chebyshevPoints(interval, 3 * degree + 5).map(sizeAt)));
}

export interface PolynomialFit {
  coefficients: number[];
  /** The interval and the error of the rounded coefficients, for a comment. */
  summary: string;
}

export const showError = (error: number): string => (error === 0 ? '0' : `2^${Math.log2(error).toFixed(1)}`);

/** A polynomial for f. Its error is reported after multiplying by `weight`: its effect on the final result. */
export function fitPolynomial(
  f: RealFunction,
  interval: Interval,
  degree: number,
  weight: RealFunction,
): PolynomialFit {
  const coefficients = scoped(() => interpolate(f, interval, degree).map((c) => c.toNumber()));
  const error = largestError((x) => horner(coefficients, x).sub(f(x)).mul(weight(x)), interval, degree);
  const [from, to] = interval.map((end) => Number(end.toPrecision(4)));
  return { coefficients, summary: `On [${from}, ${to}]; it errs by ${showError(error)} of the result.` };
}
