/** Polynomials in two variables: Chebyshev series, cut where their terms fall below a tolerance. */
import { pi, real, type Real, scoped } from '../mp/real';
import { type Interval, range, showError } from './chebyshev';
import { toShort } from './rounding';

/** Σ aⁱ·Pᵢ(b - centre). The coefficients of the Pᵢ follow one another, lowest power first. */
export type Bivariate = { centre: number; degrees: number[]; coefficients: number[] };

export interface BivariateOptions {
  /** Several functions, which share the work of one evaluation. */
  f(a: Real, b: Real): Real[];
  intervals: [a: Interval, b: Interval];
  /** More than the number of terms that each variable needs. */
  points: [a: number, b: number];
  /** For each function, the factor by which its error reaches the result. */
  weights: number[];
  /** A term is dropped if its effect on the result is below 2^-bits. */
  bits: number;
}

const dot = (a: Real[], b: Real[]): Real => scoped(() => a.reduce((sum, x, i) => sum.add(x.mul(b[i])), real(0)));
const transpose = <T>(rows: T[][]): T[][] => rows[0].map((_, j) => rows.map((row) => row[j]));
/** left·middle·rightᵀ. */
const transform = (left: Real[][], middle: Real[][], right: Real[][]): Real[][] => {
  const columns = right.map((weights) => middle.map((row) => dot(row, weights)));
  return left.map((weights) => columns.map((column) => dot(column, weights)));
};

/** The Chebyshev points, the matrix from values to Chebyshev terms, and that from terms to powers of x - origin. */
function axis([from, to]: Interval, count: number, origin: number): { at: Real[]; terms: Real[][]; powers: Real[][] } {
  const [middle, radius] = [real(to).add(from).div(2), real(to).sub(from).div(2)];
  const angles = range(count).map((k) => pi().mul(real(k + 0.5).div(count)));
  const unit = [middle.neg().add(origin).div(radius), radius.inv()];
  const basis = [[real(1)], unit].map((start) => range(count).map((j) => start[j] ?? real(0)));
  for (let n = 2; n < count; n++) {
    const [older, last] = basis.slice(-2);
    const product = last.map((c, j) => c.mul(unit[0]).add(unit[1].mul(last[j - 1] ?? 0)));
    basis.push(product.map((c, j) => c.mul(2).sub(older[j])));
  }
  return {
    at: angles.map((angle) => angle.cos().mul(radius).add(middle)),
    terms: range(count).map((n) => angles.map((angle) => real(n ? 2 : 1).mul(angle.mul(n).cos().div(count)))),
    powers: transpose(basis),
  };
}

/** A polynomial in two variables for each function, and a sentence on the error: the sum of the terms dropped. */
export function fitBivariate({ f, intervals, points, weights, bits }: BivariateOptions): [Bivariate[], string] {
  const centre = (intervals[1][0] + intervals[1][1]) / 2;
  const reach = [intervals[0][1], intervals[1][1] - centre];
  const [a, b] = [axis(intervals[0], points[0], 0), axis(intervals[1], points[1], centre)];
  const samples = a.at.map((x) => b.at.map((y) => scoped(() => f(x, y))));
  let worst = 0;
  const fits = weights.map((weight, which) => {
    const tolerance = 2 ** -bits / weight;
    const values = samples.map((row) => row.map((all) => all[which]));
    const terms = transform(a.terms, values, b.terms);
    const sizes = terms.map((row) => row.map((c) => Math.abs(c.toNumber())));
    const needed = sizes.map((row) => row.findLastIndex((size) => size > tolerance));
    const degrees = needed.map((_, i) => Math.max(...needed.slice(i))).filter((degree) => degree >= 0);
    if (degrees.length === points[0] || degrees[0] === points[1] - 1) throw new Error('a fit needs more points');
    const dropped = sizes.flatMap((row, i) => row.slice((degrees[i] ?? -1) + 1)).reduce((sum, size) => sum + size);
    worst = Math.max(worst, weight * dropped);
    const kept = terms.map((row, i) => row.map((c, j) => (j <= degrees[i] ? c : real(0))));
    const powers = transform(a.powers, kept, b.powers);
    const coefficients = degrees.flatMap((degree, i) =>
      range(degree + 1).map((j) => toShort(powers[i][j], tolerance / 8 / reach[0] ** i / reach[1] ** j)),
    );
    return { centre, degrees, coefficients };
  });
  return [fits, `The terms dropped come to ${showError(worst)} of the result.`];
}
