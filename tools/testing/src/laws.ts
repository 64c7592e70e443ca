/**
 * A law's arguments from a row of numbers, as tables and workloads hold them. The row of a hyperexponential law has its
 * probabilities and then its rates.
 */
export function lawArguments(className: string, row: readonly number[]): unknown[] {
  const half = row.length / 2;
  return className === 'HyperexponentialDistribution' ? [row.slice(0, half), row.slice(half)] : [...row];
}
