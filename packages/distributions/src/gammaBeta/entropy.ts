/**
 * The entropies of the laws made from gamma variables. For G of shape a, ln G has the mean ψ(a) and the entropy
 * ln Γ(a) - aψ(a) + a. Both are held without their terms in ln a, which would cancel.
 */
import {
  addSafe,
  addScaled,
  divSafe,
  type DoubleDouble,
  LN_SQRT_TWO_PI_DD,
  logSafe,
  logScaled,
  mulSafe,
  pair,
  ratioOfProducts,
  subSafe,
} from '@sf/core/internal';
import { digammaPositive, logGammaAtPrecision } from '@sf/gamma/internal';

/** From here, seven terms of Stirling's series give 2^-54. */
const STIRLING_FROM = 12;
/** B₂ₖ/(2k - 1), for the Bernoulli numbers B. */
const ENTROPY_SERIES = [1 / 6, -1 / 90, 1 / 210, -1 / 210, 5 / 594, -691 / 30030, 7 / 78];

/** Outside these, ψ is its leading term. */
const DIGAMMA_FROM = 1e-20;
const DIGAMMA_TO = 1e20;

/** @compact */
function digamma(a: number): DoubleDouble {
  return a < DIGAMMA_FROM ? divSafe(-1, a) : pair(digammaPositive(a));
}

/** ψ(a) - ln a. */
export function digammaLessLog(a: number): DoubleDouble {
  return a > DIGAMMA_TO ? pair(0) : subSafe(digamma(a), logSafe(a));
}

/** The entropy of √a·ln G, which tends to that of the standard normal law. @compact */
export function logGammaEntropy(a: number): DoubleDouble {
  if (a >= STIRLING_FROM) {
    const series = ENTROPY_SERIES.reduceRight((sum, term) => term + sum / (a * a)) / a;
    return addSafe(addSafe(LN_SQRT_TWO_PI_DD, 0.5), series);
  }
  const product = a < DIGAMMA_FROM ? pair(-1) : mulSafe(a, digamma(a));
  return addSafe(addSafe(subSafe(logGammaAtPrecision(a, false), product), a), mulSafe(logSafe(a), 0.5));
}

/** The entropy of the log odds of a beta law. */
export function logOddsEntropy(a: number, b: number): DoubleDouble {
  const reduced = subSafe(addSafe(logGammaEntropy(a), logGammaEntropy(b)), logGammaEntropy(a + b));
  return addSafe(reduced, mulSafe(logScaled(ratioOfProducts([addScaled(a, b)], [a, b])), 0.5));
}
