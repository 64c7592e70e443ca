import { MathError } from '@sf/core';
import type { Distribution } from '@sf/distributions';
import type { Values } from './estimator';
import { attempt, type Family } from './family';
import { type Observations, sum } from './observations';
import { meanByBlocks } from './statistics';
import { logs } from './terms';

/** What `compute` gives, or -∞ if that is not finite or a law refuses it. */
export function finiteLog(compute: () => number): number {
  try {
    const value = compute();
    return Number.isFinite(value) ? value : -Infinity;
  } catch (error) {
    if (error instanceof MathError) return -Infinity;
    throw error;
  }
}

/** A sum needs no relative accuracy in its terms, so the quick `survival` serves wherever it is far from underflow. */
function logSurvivals(law: Distribution, censored: Float64Array): number {
  const tails = law.batch.survival(censored);
  return sum(tails.every((tail) => tail > 1e-280) ? logs(tails, tails) : law.batch.logSurvival(censored, tails));
}

function ofLaw(law: Distribution, data: Observations): number {
  const { count, least, greatest, censored } = data;
  // The extremes show at once whether the support holds the data.
  if (law.logPdf(least) + law.logPdf(greatest) === -Infinity) return -Infinity;
  const observed = count * meanByBlocks(data, (values, out) => law.batch.logPdf(values, out));
  return censored.length > 0 ? observed + logSurvivals(law, censored) : observed;
}

/** The log-likelihood as a function of the parameters. It is -∞ where they make no law, or leave out some of the data. */
export function likelihoodOf({ estimator, make }: Family, data: Observations): (values: Values) => number {
  const quick = data.censored.length === 0 ? estimator.logLikelihood?.(data) : undefined;
  return (values) => {
    const law = attempt(() => make(values));
    return law ? finiteLog(() => (quick ? quick(values) : ofLaw(law, data))) : -Infinity;
  };
}
