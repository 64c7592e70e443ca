import { Call, show } from '@sf/core/internal';
import type { Distribution } from '@sf/distributions';
import { isDiscrete } from './family';
import { readFinite, sum } from './observations';

/** Distances between a law's cdf F and the data's Fₙ. Smaller is better. */
export interface GoodnessOfFit {
  /** D, the largest |Fₙ - F|. */
  readonly kolmogorovSmirnov: number;
  /** A² = n∫(Fₙ - F)²/(F(1 - F)) dF, which weights the tails. It is ∞ if a value lies where F is 0 or 1. */
  readonly andersonDarling: number;
}

/** A sum over counts leaves out tails of this probability beyond the data, whose terms are of its square. */
const NEGLIGIBLE = 1e-9;

/** Over more counts than this, ties do not matter, and the integral stands for the sum. */
const MOST_COUNTS = 1e6;

function continuousAndersonDarling(law: Distribution, sorted: Float64Array): number {
  const n = sorted.length;
  const [lower, upper] = [law.batch.logCdf(sorted), law.batch.logSurvival(sorted)];
  return sum(lower.map((logCdf, i) => -1 - ((2 * i + 1) * logCdf + (2 * (n - i) - 1) * upper[i]) / n));
}

/** The integral is then a sum over the counts (Choulakian, Lockhart and Stephens, 1994). */
function discreteAndersonDarling(law: Distribution, sorted: Float64Array): number {
  const n = sorted.length;
  const from = Math.min(sorted[0], law.quantile(NEGLIGIBLE));
  const to = Math.max(sorted[n - 1], law.inverseSurvival(NEGLIGIBLE));
  if (law.batch.logPdf(sorted).includes(-Infinity)) return Infinity;
  if (to - from > MOST_COUNTS) return continuousAndersonDarling(law, sorted);
  let below = 0;
  const terms = new Float64Array(to - from + 1).map((_, i) => {
    const k = from + i;
    while (sorted[below] <= k) below++;
    const [cdf, survival] = [law.cdf(k), law.survival(k)];
    const gap = cdf < survival ? below / n - cdf : survival - (n - below) / n;
    return gap === 0 ? 0 : cdf * survival === 0 ? Infinity : (gap * gap * law.pdf(k)) / (cdf * survival);
  });
  return n * sum(terms);
}

/**
 * The statistics of Kolmogorov and Smirnov and of Anderson and Darling. SciPy: those of `ks_1samp` and `goodness_of_fit`.
 * Published tables of their p-values do not hold for a law that was fitted to the same data.
 *
 * @example
 * goodnessOfFit(new UniformDistribution(0, 1), [0.25, 0.5, 0.875]).kolmogorovSmirnov; // 0.25
 */
export function goodnessOfFit(law: Distribution, data: ArrayLike<number>): GoodnessOfFit {
  if (typeof law?.batch?.cdf !== 'function') throw new TypeError(`goodnessOfFit: a law is due, not ${show(law)}`);
  const call = new Call('goodnessOfFit', [law, data], undefined);
  const sorted = readFinite(call, 'data', data).values.slice().sort();
  const n = sorted.length;
  if (n === 0) call.domainError('the data is empty');
  const at = law.batch.cdf(sorted);
  const before = isDiscrete(law) ? law.batch.cdf(sorted.map((x) => Math.ceil(x) - 1)) : at;
  let kolmogorovSmirnov = 0;
  for (let i = 0; i < n; i++) kolmogorovSmirnov = Math.max(kolmogorovSmirnov, (i + 1) / n - at[i], before[i] - i / n);
  const andersonDarling = (isDiscrete(law) ? discreteAndersonDarling : continuousAndersonDarling)(law, sorted);
  return { kolmogorovSmirnov, andersonDarling };
}
