export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Loose enough for a peer with six digits; far too tight for a wrong argument order or convention. */
const TOLERANCE = 1e-4;

/** The share of the results on which two contestants agree. */
export function agreement(a: Float64Array, b: Float64Array): number {
  return (
    a.filter((value, i) => value === b[i] || Math.abs(value - b[i]) <= TOLERANCE * Math.abs(value)).length / a.length
  );
}
