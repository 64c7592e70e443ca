/** Polynomials in two variables, with fixed coefficients. The build unrolls them. */
import { polynomialAt } from '@sf/core/internal';

/** Σ aⁱ·Pᵢ(b - centre). The coefficients of the Pᵢ follow one another, lowest power first. */
export interface Bivariate {
  readonly centre: number;
  readonly degrees: readonly number[];
  readonly coefficients: readonly number[];
}

/** @inline @compact */
function rowsFrom(fit: Bivariate, row: number, start: number, a: number, t: number): number {
  const degree = fit.degrees[row];
  const value = polynomialAt(fit.coefficients, start, degree, t);
  return row === fit.degrees.length - 1 ? value : value + a * rowsFrom(fit, row + 1, start + degree + 1, a, t);
}

/** @inline @compact */
export function bivariate(fit: Bivariate, a: number, b: number): number {
  return rowsFrom(fit, 0, 0, a, b - fit.centre);
}
