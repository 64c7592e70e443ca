/** Entropies that have no formula, as sums and integrals. */
import { addSafe, type DoubleDouble, exp, LN_SQRT_TWO_PI_DD, log1pSafe, logSafe } from '@sf/core/internal';

/** Of a normal law. */
export function gaussianEntropy(deviation: number): DoubleDouble {
  return addSafe(addSafe(LN_SQRT_TWO_PI_DD, 0.5), logSafe(deviation));
}

/** From this deviation on, a count is normal but for its skewness, to 2^-53. */
const NORMAL_FROM = 1e4;
const STRIDE_PER_DEVIATION = 0.35;
const MAX_TERMS = 1e5;

/** The entropy of a count whose skewness is at most the reciprocal of its deviation. */
export function countEntropy(
  logMass: (k: number) => DoubleDouble,
  mean: number,
  deviation: number,
  skewness: number,
  last: number,
): number {
  if (deviation > NORMAL_FROM) return addSafe(gaussianEntropy(deviation), -(skewness * skewness) / 12).hi;
  return humpEntropy(logMass, mean, deviation, last);
}

/** The entropy of one hump that is smooth, or else narrow. A wide one is sampled at a stride. */
export function humpEntropy(
  logMass: (k: number) => DoubleDouble,
  mean: number,
  deviation: number,
  last: number,
): number {
  return sumEntropy(logMass, Math.round(mean), Math.max(Math.floor(STRIDE_PER_DEVIATION * deviation), 1), 0, last);
}

/** -Σ f·ln f from `start` outwards, while the terms count. It is NaN if they count for too long. */
export function sumEntropy(
  logMass: (k: number) => DoubleDouble,
  start: number,
  stride: number,
  first: number,
  last: number,
): number {
  let sum = addSafe(0, 0);
  let rest = 0;
  for (const step of [stride, -stride]) {
    for (let k = start + step, count = 0; k >= first && k <= last; k += step) {
      const log = logMass(k);
      const mass = exp(log);
      rest += mass;
      if (mass > 0) sum = addSafe(sum, -mass * log.hi);
      if (mass <= 1e-20 * rest) break;
      if (++count > MAX_TERMS) return NaN;
    }
  }
  // A mass next to 1 is known better from the others.
  const log = stride === 1 && rest < 0.1 ? log1pSafe(-rest) : logMass(start);
  const mass = exp(log);
  return stride * addSafe(sum, mass > 0 ? -mass * log.hi : 0).hi;
}

/** The mean of f over 0 < p < 1, by the tanh-sinh rule. f takes the distance from the nearer end, and that end's side. */
export function meanOverProbabilities(f: (p: number, side: -1 | 1) => number): number {
  const step = 1 / 32;
  let sum = 0;
  for (let t = step / 2; t < 3.5; t += step) {
    const rise = exp(t);
    const p = 1 / (1 + exp((Math.PI / 2) * (rise - 1 / rise)));
    const weight = p * (1 - p) * (Math.PI / 2) * (rise + 1 / rise);
    // A point that has rounded to an end of the support may give an infinity, and has no weight to speak of.
    for (const value of [f(p, -1), f(p, 1)]) if (Number.isFinite(value)) sum += weight * value;
  }
  return sum * step;
}
