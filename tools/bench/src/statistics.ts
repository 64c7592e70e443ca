export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Loose enough for a peer with six digits; far too tight for a wrong argument order or convention. */
const AGREEMENT = 1e-4;

/** Whether two contestants compute the same function: most results are close. Not all, as jstat's erfc is 1 - erf. */
export function agree(a: Float64Array, b: Float64Array): boolean {
  return a.filter((value, i) => Math.abs(value - b[i]) <= AGREEMENT * Math.abs(value)).length > a.length / 2;
}
