export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Loose enough for a peer with six digits; far too tight for a wrong argument order or convention. */
const AGREEMENT = 1e-4;

/** Whether two contestants compute the same function: most results are close. Not all, as jstat's erfc is 1 - erf. */
export function agree(a: Float64Array, b: Float64Array): boolean {
  return a.filter((value, i) => Math.abs(value - b[i]) <= AGREEMENT * Math.abs(value)).length > a.length / 2;
}

/** Nanoseconds an element on one workload, or undefined where there is no such contestant. */
export interface Times {
  readonly name: string;
  readonly simd: boolean;
  readonly scalar: number;
  readonly batch?: number;
  /** The fastest of the peers that set the target. */
  readonly peer?: number;
  readonly boost?: number;
}

export interface Ratio {
  readonly heading: string;
  readonly description: string;
  /** For the geometric mean. */
  readonly target: number;
  /** Whether every row must also be above 1. */
  readonly everyRow: boolean;
  /** How many times faster sf is, or NaN where the ratio does not apply. */
  of(times: Times): number;
}

export const RATIOS: readonly Ratio[] = [
  {
    heading: 'peer/scalar',
    description: 'Scalar against the fastest of Math, stdlib and cephes',
    target: 2,
    everyRow: true,
    of: ({ peer = NaN, scalar }) => peer / scalar,
  },
  {
    heading: 'Boost/batch',
    description: 'Batch against native Boost.Math',
    target: 1.5,
    everyRow: false,
    of: ({ boost = NaN, batch = NaN }) => boost / batch,
  },
  {
    heading: 'scalar/batch',
    description: 'Batch against scalar, on the vector rows',
    target: 1.5,
    everyRow: false,
    of: ({ simd, scalar, batch = NaN }) => (simd ? scalar / batch : NaN),
  },
];

/** One sentence: the geometric mean of a ratio, its worst row, and whether the target is met. */
export function verdict(ratio: Ratio, rows: readonly Times[]): string {
  const measured = rows.filter((row) => !Number.isNaN(ratio.of(row))).sort((a, b) => ratio.of(a) - ratio.of(b));
  if (measured.length === 0) return `${ratio.description}: not measured.`;
  const mean = geometricMean(measured.map(ratio.of));
  const behind = ratio.everyRow ? measured.filter((row) => ratio.of(row) <= 1).map((row) => row.name) : [];
  const outcome = mean >= ratio.target && behind.length === 0 ? 'met' : 'MISSED';
  return (
    `${ratio.description}: ${mean.toFixed(2)}x over ${measured.length} ${measured.length === 1 ? 'row' : 'rows'}, ` +
    `least ${ratio.of(measured[0]).toFixed(2)}x (${measured[0].name}). ` +
    `Target ${ratio.target}x${ratio.everyRow ? ' and ahead on every row' : ''}: ${outcome}` +
    `${behind.length > 0 ? `, behind on ${behind.join(', ')}` : ''}.`
  );
}
