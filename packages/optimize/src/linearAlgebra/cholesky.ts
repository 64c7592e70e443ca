import type { Vector } from '../vectors';

/** The rows of the lower triangle L with L·Lᵀ = A, from those of A. Undefined unless A is positive definite beyond rounding. */
export function cholesky(matrix: readonly Vector[]): Vector[] | undefined {
  const factor = matrix.map((row) => row.slice());
  for (const [i, row] of factor.entries()) {
    for (let j = 0; j <= i; j++) {
      const other = factor[j];
      let rest = row[j];
      for (let k = 0; k < j; k++) rest -= row[k] * other[k];
      if (j === i && !(rest > 4 * Number.EPSILON * row[i] && rest < Infinity)) return undefined;
      row[j] = j === i ? Math.sqrt(rest) : rest / other[j];
    }
  }
  return factor;
}
