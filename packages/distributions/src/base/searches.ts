/** Quantiles by a search and entropies by a sum or an integral, for a law that has no formula for them. */
import { clamp, exp, type Guess, HALF_PI, increasingRoot, pair } from '@sf/core/internal';
import { trapezoid } from '../arithmetic/trapezoid';
import { sumEntropy } from '../discrete/entropy';
import { leastInteger } from '../discrete/search';
import { normalQuantile } from '../normal/standard';
import { LOWER, type Side, UPPER } from '../tails/logTail';
import { type SearchHooks, setDefaults } from './defaults';
import { Distribution } from './distribution';
import { hookLoop } from './hookLoops';
import { LogarithmicDistribution } from './logarithmic';

function invert(law: SearchHooks, p: number, side: Side): number {
  const { least, greatest } = law;
  const start = law.guess(p, side);
  if (!law.isDiscrete) return increasingRoot((x) => side * law.shortfall(x, p, side), start, least, greatest);
  // The steps must be those of `cdf` and `survival`, to the last bit.
  const tailAt = (k: number): number => law.lazyTier.quickly(law, 'tail', k, side) || law.tail(k, side);
  return leastInteger((k) => k >= greatest || side * (p - tailAt(k)) >= 0, start, least, greatest);
}

function guess(law: SearchHooks, p: number, side: Side): Guess {
  const { mean, variance, standardDeviation, skewness } = law.moments();
  const deviation = typeof variance === 'number' ? (standardDeviation ?? Math.sqrt(variance)) : 1;
  const z = normalQuantile(p, side);
  const skew = clamp(Number(skewness), -3 / (1 + Math.abs(z)), 3 / (1 + Math.abs(z)));
  const x = (Number(mean) || 0) + deviation * (z + (skew * (z * z - 1)) / 6);
  return { x, step: law.isDiscrete ? deviation * skew * skew * 0.05 : deviation / 4 };
}

/** The tanh-sinh rule in p, out to p = 1e-23. */
const PROBABILITY_GRID = { step: 0.03125, start: 0.015625 };
const NODES_TO = 3.5;

/** The mean of f over 0 < p < 1. f takes the distance from the nearer end, and that end's side. */
function meanOverProbabilities(f: (p: number, side: Side) => number): number {
  const integrand = (v: number): number[] => {
    if (Math.abs(v) > NODES_TO) return [0];
    const rise = exp(Math.abs(v));
    const p = 1 / (1 + exp(HALF_PI * (rise - 1 / rise)));
    const value = f(p, v < 0 ? LOWER : UPPER);
    // A point that has rounded to an end of the support may give an infinity, and has no weight to speak of.
    return [Number.isFinite(value) ? p * (1 - p) * HALF_PI * (rise + 1 / rise) * value : 0];
  };
  return trapezoid(integrand, { ...PROBABILITY_GRID, from: -NODES_TO, to: NODES_TO })[0].hi;
}

function information(law: SearchHooks): number {
  if (!law.isDiscrete) return meanOverProbabilities((p, side) => -law.logDensity(law.invert(p, side)));
  return sumEntropy((k) => pair(law.logDensity(k)), law.invert(0.5, LOWER), 1, law.least, law.greatest);
}

/** The same class. A bundle that reaches it through this call has the defaults. */
function withDefaults<Class>(base: Class): Class {
  setDefaults({ invert, guess, information, loop: hookLoop });
  return base;
}

/**
 * The base of every law. A law of your own supplies `density`, `tail`, `moments` and `peak`, and gets every method.
 *
 * @example
 * new NormalDistribution(0, 1) instanceof Distribution; // true
 *
 * @class
 */
export const PublicDistribution = /* @__PURE__ */ withDefaults(Distribution);
export type PublicDistribution = Distribution;

/** The base of a logarithmic law that leaves `invert` or `information` to its default. */
export const SearchedDistribution = /* @__PURE__ */ withDefaults(LogarithmicDistribution);
