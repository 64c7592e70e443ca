/** Polynomials with fixed coefficients, lowest power first. The build unrolls each recursion. */

/** Every `stride`-th coefficient from `start + power` to `start + degree`, by Horner's rule. @inline */
function chain(c: ArrayLike<number>, start: number, power: number, degree: number, stride: number, x: number): number {
  if (power + stride > degree) return c[start + power];
  return c[start + power] + x * chain(c, start, power + stride, degree, stride, x);
}

/** Horner's rule: the fewest operations and the least rounding. @inline */
export function horner(coefficients: readonly number[], x: number): number {
  return chain(coefficients, 0, 0, coefficients.length - 1, 1, x);
}

/** A polynomial that starts at `start` in a table, as two chains in x² that run side by side. @inline */
export function polynomialAt(table: ArrayLike<number>, start: number, degree: number, x: number): number {
  const square = x * x;
  return chain(table, start, 0, degree, 2, square) + x * chain(table, start, 1, degree, 2, square);
}

/** A polynomial of degree 1 or more, with half the latency of Horner's rule. @inline */
export function polynomial(coefficients: readonly number[], x: number): number {
  return polynomialAt(coefficients, 0, coefficients.length - 1, x);
}
