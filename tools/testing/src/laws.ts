/**
 * A law's arguments from a row of numbers, as tables and workloads hold them. The row of a hyperexponential law has its
 * probabilities and then its rates.
 */
export function lawArguments(className: string, row: readonly number[]): unknown[] {
  const half = row.length / 2;
  return className === 'HyperexponentialDistribution' ? [row.slice(0, half), row.slice(half)] : [...row];
}

/** Likewise for a function. The row of `hypergeometricPFQ` has p, the upper and the lower parameters, and z. */
export function functionArguments(name: string, row: readonly number[]): unknown[] {
  if (name !== 'hypergeometricPFQ') return [...row];
  return [row.slice(1, 1 + row[0]), row.slice(1 + row[0], -1), row.at(-1)];
}
