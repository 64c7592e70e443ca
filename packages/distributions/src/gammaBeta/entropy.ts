/**
 * The entropies of the laws made from gamma variables. For G of shape a, ln G has the mean ψ(a) and the entropy
 * ln Γ(a) - aψ(a) + a. Both are held without their terms in ln a, which would cancel.
 */
import {
  addSafe,
  addScaled,
  divSafe,
  type DoubleDouble,
  type Extended,
  head,
  logPrecise,
  logScaled,
  mulSafe,
  ratioOfProducts,
  scale,
  subSafe,
} from '@sf/core/internal';
import { digammaPrecise, logGammaPrecise } from '@sf/gamma/internal';
import { normalEntropy } from '../normal/standard';

/** From here one term of the asymptotic series is enough. Up to here the formulas cancel within double-double. */
const ASYMPTOTIC_FROM = 1e9;
/** Below this, ψ and ln Γ are their leading terms. */
const POLE_TO = 1e-40;

/** ψ(a) - ln a. @compact */
export function digammaLessLog(a: Extended): DoubleDouble {
  if (head(a) >= ASYMPTOTIC_FROM) return divSafe(-0.5, a);
  return subSafe(head(a) < POLE_TO ? divSafe(-1, a) : digammaPrecise(a), logPrecise(a));
}

/** The entropy of √a·ln G, which tends to that of the standard normal law. @compact */
export function logGammaEntropy(a: Extended): DoubleDouble {
  if (head(a) >= ASYMPTOTIC_FROM) return addSafe(normalEntropy(1), 1 / 6 / head(a));
  const halfLog = scale(logPrecise(a), 0.5);
  if (head(a) < POLE_TO) return subSafe(1, halfLog);
  return addSafe(addSafe(subSafe(logGammaPrecise(a), mulSafe(a, digammaPrecise(a))), a), halfLog);
}

/** The entropy of the log odds of a beta law. */
export function logOddsEntropy(a: number, b: number): DoubleDouble {
  const reduced = subSafe(addSafe(logGammaEntropy(a), logGammaEntropy(b)), logGammaEntropy(addSafe(a, b)));
  return addSafe(reduced, mulSafe(logScaled(ratioOfProducts([addScaled(a, b)], [a, b])), 0.5));
}

export function betaEntropy(a: number, b: number): DoubleDouble {
  const n = addScaled(a, b);
  const bias = subSafe(addSafe(digammaLessLog(a), digammaLessLog(b)), mulSafe(digammaLessLog(addSafe(a, b)), 2));
  return addSafe(addSafe(logOddsEntropy(a, b), bias), logScaled(ratioOfProducts([a, b], [n, n])));
}
