/** Polynomials with fixed coefficients, lowest power first. The build unrolls each recursion. */

/** Horner's rule: the fewest operations and the least rounding. @inline */
export function horner(coefficients: readonly number[], x: number, from = 0): number {
  return from === coefficients.length - 1
    ? coefficients[from]
    : coefficients[from] + x * horner(coefficients, x, from + 1);
}

/** Up to four terms from `power` on. @inline */
function cubic(c: ArrayLike<number>, start: number, power: number, degree: number, x: number, x2: number): number {
  if (power === degree) return c[start + power];
  const lower = c[start + power] + x * c[start + (power + 1)];
  if (power + 1 === degree) return lower;
  return lower + x2 * (power + 2 === degree ? c[start + degree] : c[start + (power + 2)] + x * c[start + (power + 3)]);
}

/** Horner's rule in x⁴ over cubics. @inline */
function cubics(
  c: ArrayLike<number>,
  start: number,
  power: number,
  degree: number,
  x: number,
  x2: number,
  x4: number,
): number {
  const lower = cubic(c, start, power, degree, x, x2);
  return power + 4 > degree ? lower : lower + x4 * cubics(c, start, power + 4, degree, x, x2, x4);
}

/** A polynomial that starts at `start` in a table, by Estrin's scheme, whose parts run side by side. @inline */
export function polynomialAt(table: ArrayLike<number>, start: number, degree: number, x: number): number {
  const x2 = x * x;
  return cubics(table, start, 0, degree, x, x2, x2 * x2);
}

/** With a third of the latency of Horner's rule, and a rounding or two more. @inline */
export function polynomial(coefficients: readonly number[], x: number): number {
  return polynomialAt(coefficients, 0, coefficients.length - 1, x);
}
