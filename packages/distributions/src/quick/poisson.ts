/** The quick tier of the Poisson law, by the gamma law of shape k + 1 at the mean. */
import { type DoubleDouble, isModerate, logExtended, pair, sub, vectorize } from '@sf/core/internal';
import { gammaLogPrefix, gammaProbability } from '@sf/gamma/internal';
import type { Law } from '../base/law';
import type { Tier } from '../base/quickTier';
import type { Side } from '../tails/logTail';
import { aboveZero, expInRange, isCount, logOfMass } from './arithmetic';
import { type CountKernels, countTier } from './counts';

/** @value */
interface Poisson {
  readonly mean: number;
  readonly logMean: DoubleDouble;
}

/** @kernel */
function poissonLog(k: number, law: Poisson): DoubleDouble {
  return isCount(k) ? sub(gammaLogPrefix(k + 1, pair(law.mean), false), law.logMean) : pair(NaN);
}

/** @kernel */
function poissonDensity(k: number, law: Poisson): number {
  return expInRange(poissonLog(k, law));
}

/** @kernel */
function poissonLogDensity(k: number, law: Poisson): number {
  return logOfMass(poissonLog(k, law));
}

/** @kernel */
function poissonTail(x: number, law: Poisson, side: Side): number {
  const k = Math.floor(x);
  return isCount(k) ? aboveZero(gammaProbability(k + 1, law.mean, -side)) : NaN;
}

const POISSON: CountKernels<Poisson> = {
  density: { at: poissonDensity, code: vectorize(poissonDensity) },
  logDensity: { at: poissonLogDensity, code: vectorize(poissonLogDensity) },
  tail: { at: poissonTail, code: vectorize(poissonTail) },
};

export function poissonTier(law: Law, mean: number): Tier {
  const quick = isModerate(mean) ? ([POISSON, { mean, logMean: logExtended(mean) }] as const) : undefined;
  return countTier(law, [mean, mean, 1 / Math.sqrt(mean)], quick);
}
