/** The quick tier of the hypergeometric law: a mass from the logarithms of factorials, and a tail by its direct sum. */
import {
  add,
  div,
  type DoubleDouble,
  expExtended,
  LN_SQRT_TWO_PI_DD,
  logExtended,
  mul,
  pair,
  sub,
} from '@sf/core/internal';
import { logGammaPositive, stirlingRemainderAtPrecision } from '@sf/gamma/internal';
import type { Law } from '../base/law';
import type { Tier } from '../base/quickTier';
import { LOWER, type Side } from '../tails/logTail';
import { expInRange, isCount, LOG_RANGE, logOfMass } from './arithmetic';
import { type CountKernels, countTier } from './counts';

/** @value */
interface Margins {
  readonly successes: number;
  readonly draws: number;
  /** The failures that are left, less the successes that are drawn. */
  readonly spare: number;
  /** The mass is exp of this, over the factorials of the four cells. */
  readonly logFactor: DoubleDouble;
  readonly mean: number;
}

/** Up to here, a count times the error of its logarithm is below 2^-58, and products of two counts are exact. */
const POPULATION_TO = 5e4;
const STIRLING_FROM = 30;

/** ln n!. @kernel */
function logFactorial(n: number): DoubleDouble {
  if (n < STIRLING_FROM) return logGammaPositive(n + 1);
  const main = sub(mul(logExtended(n), n + 0.5), n);
  return add(main, add(LN_SQRT_TWO_PI_DD, stirlingRemainderAtPrecision(n, false)));
}

/** @kernel */
function logFactorials(a: number, b: number, c: number, d: number): DoubleDouble {
  return add(add(logFactorial(a), logFactorial(b)), add(logFactorial(c), logFactorial(d)));
}

/** @kernel */
function logMass(k: number, law: Margins): DoubleDouble {
  const isInside = isCount(k) && k + law.spare >= 0 && k <= Math.min(law.successes, law.draws);
  return isInside ? sub(law.logFactor, logFactorials(k, k + law.spare, law.successes - k, law.draws - k)) : pair(NaN);
}

/** @kernel */
function hypergeometricDensity(k: number, law: Margins): number {
  return expInRange(logMass(k, law));
}

/** @kernel */
function hypergeometricLogDensity(k: number, law: Margins): number {
  return logOfMass(logMass(k, law));
}

/** Shares of the first term: below one the terms are summed in double precision, and below the other not at all. */
const PLAIN_BELOW = 1e-3;
const NEGLIGIBLE = 1e-19;

/** The masses from one table outwards, over the first. The cells a and b fall, and c and d rise. @kernel */
function sumOutwards(a: number, b: number, c: number, d: number): DoubleDouble {
  let sum = pair(0);
  let term = pair(1);
  let j = 0;
  for (; term.hi > PLAIN_BELOW; j++) {
    sum = add(sum, term);
    term = div(mul(term, (a - j) * (b - j)), (c + j + 1) * (d + j + 1));
  }
  let rest = 0;
  for (let small = term.hi; small > NEGLIGIBLE; j++) {
    rest += small;
    small *= ((a - j) * (b - j)) / ((c + j + 1) * (d + j + 1));
  }
  return add(sum, rest);
}

/** @kernel */
function hypergeometricTail(x: number, law: Margins, side: Side): number {
  const { successes, draws, spare } = law;
  const isLeft = Math.floor(x) + 0.5 < law.mean;
  const k = Math.floor(x) + (isLeft ? 0 : 1);
  const log = logMass(k, law);
  if (!(log.hi > -LOG_RANGE)) return NaN;
  const sum = isLeft
    ? sumOutwards(k, k + spare, successes - k, draws - k)
    : sumOutwards(successes - k, draws - k, k, k + spare);
  const outer = mul(expExtended(log), sum);
  return isLeft === (side === LOWER) ? outer.hi : sub(1, outer).hi;
}

const HYPERGEOMETRIC: CountKernels<Margins> = {
  density: { at: hypergeometricDensity },
  logDensity: { at: hypergeometricLogDensity },
  tail: { at: hypergeometricTail },
};

export function hypergeometricTier(law: Law, population: number, successes: number, draws: number): Tier {
  const [hit, drawn] = [successes / population, draws / population];
  const mean = draws * hit;
  const variance = mean * (1 - hit) * ((population - draws) / (population - 1));
  const moments = [mean, variance, ((1 - 2 * hit) * (1 - 2 * drawn)) / Math.sqrt(variance)] as const;
  if (population > POPULATION_TO) return countTier(law, moments);
  const logMargins = logFactorials(successes, population - successes, draws, population - draws);
  const logFactor = sub(logMargins, logFactorial(population));
  return countTier(law, moments, [
    HYPERGEOMETRIC,
    { successes, draws, spare: population - successes - draws, logFactor, mean },
  ]);
}
