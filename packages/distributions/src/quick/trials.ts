/**
 * The quick tier of the binomial and negative binomial laws. Both have the cdf I_x(a, k + 1): one with x = 1 - p and
 * a = trials - k, and the other with x = p and a = successes.
 */
import {
  add,
  type DoubleDouble,
  fastTwoSum,
  isModerate,
  logExtended,
  logUsual,
  mul,
  pair,
  sub,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import { betaLogPrefix, betaTail, probability } from '@sf/gamma/internal';
import type { Law } from '../base/law';
import type { Tier } from '../base/quickTier';
import type { Side } from '../tails/logTail';
import { aboveZero, expInRange, isCount, isUsualShape, logOfMass } from './arithmetic';
import { type CountKernels, countTier } from './counts';

/** @value */
interface Trials {
  /** trials + 1, or successes. */
  readonly size: number;
  /** 1 where a falls with k, and otherwise 0. */
  readonly fall: number;
  readonly x: DoubleDouble;
  readonly y: DoubleDouble;
  /** ln xy, or ln y. */
  readonly logDivisor: DoubleDouble;
}

/** @kernel */
function trialsLog(k: number, law: Trials): DoubleDouble {
  const a = law.size - law.fall * k;
  if (!(isCount(k) && a > 0)) return pair(NaN);
  const logDivisor = add(law.logDivisor, logUsual(twoSum(law.size, k - law.fall * k)));
  return sub(betaLogPrefix(a, k + 1, law.x, law.y, false), logDivisor);
}

/** @kernel */
function trialsDensity(k: number, law: Trials): number {
  return expInRange(trialsLog(k, law));
}

/** @kernel */
function trialsLogDensity(k: number, law: Trials): number {
  return logOfMass(trialsLog(k, law));
}

/** @kernel */
function trialsTail(x: number, law: Trials, side: Side): number {
  const k = Math.floor(x);
  const a = law.size - law.fall * (k + 1);
  if (!(isCount(k) && a > 0)) return NaN;
  if (a === k + 1 && law.x.hi === 0.5 && law.x.lo === 0) return 0.5;
  return aboveZero(probability(betaTail(a, k + 1, law.x, law.y, side, false), side));
}

const TRIALS: CountKernels<Trials> = {
  density: { at: trialsDensity, code: vectorize(trialsDensity) },
  logDensity: { at: trialsLogDensity, code: vectorize(trialsLogDensity) },
  tail: { at: trialsTail, code: vectorize(trialsTail) },
};

/** @param mayBeExact Whether some probabilities are exact doubles, which takes the careful code. */
export function binomialTier(law: Law, trials: number, p: number, mayBeExact: boolean): Tier {
  const q = fastTwoSum(1, -p);
  const variance = trials * p * q.hi;
  const moments = [trials * p, variance, (q.hi - p) / Math.sqrt(variance)] as const;
  if (mayBeExact || !isUsualShape(trials) || !isModerate(p)) return countTier(law, moments);
  return countTier(law, moments, [
    TRIALS,
    { size: trials + 1, fall: 1, x: q, y: pair(p), logDivisor: logExtended(mul(q, p)) },
  ]);
}

export function negativeBinomialTier(law: Law, successes: number, p: number, mayBeExact: boolean): Tier {
  const q = fastTwoSum(1, -p);
  const mean = (successes * q.hi) / p;
  const moments = [mean, mean / p, (2 - p) / Math.sqrt(successes * q.hi)] as const;
  if (mayBeExact || !isUsualShape(successes) || !isModerate(p)) return countTier(law, moments);
  return countTier(law, moments, [TRIALS, { size: successes, fall: 0, x: pair(p), y: q, logDivisor: logExtended(q) }]);
}
