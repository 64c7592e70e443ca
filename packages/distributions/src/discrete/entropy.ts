/** The entropies of counts, as sums. */
import { addSafe, type DoubleDouble, exp, log1pSafe } from '@sf/core/internal';
import { normalEntropy } from '../normal/standard';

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
  if (deviation > NORMAL_FROM) return addSafe(normalEntropy(deviation), -(skewness * skewness) / 12).hi;
  return unimodalEntropy(logMass, mean, deviation, last);
}

/** The entropy of one peak that is smooth, or else narrow. A wide one is sampled at a stride. */
export function unimodalEntropy(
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
