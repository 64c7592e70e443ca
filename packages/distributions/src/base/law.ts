/** What a law supplies, and the defaults that derive the rest. `Distribution` puts checks and policies in front. */
import { clamp, exp, type Guess, HALF_PI, increasingRoot, log, log1pSafe, pair } from '@sf/core/internal';
import { trapezoid } from '../arithmetic/trapezoid';
import { sumEntropy } from '../discrete/entropy';
import { leastInteger } from '../discrete/search';
import { normalQuantile } from '../normal/standard';
import { LOWER, opposite, type Side, UPPER } from '../tails/logTail';
import { BoundMethods } from './boundMethods';
import type { LazyTier, Tier } from './quickTier';

/** A figure, or the reason why the law has none. */
export type Figure = number | string;

export interface Moments {
  readonly mean: Figure;
  readonly variance: Figure;
  /** The root of the variance by default. Give it if the variance may overflow or underflow. */
  readonly standardDeviation?: number;
  readonly skewness: Figure;
  readonly kurtosisExcess: Figure;
  /** Those of the missing figures that diverge to +∞. Where the domain error is ignored they give that, and not NaN. */
  readonly divergent?: readonly ('mean' | 'variance' | 'skewness' | 'kurtosisExcess')[];
}

export abstract class Law extends BoundMethods {
  /** The ends of the support. They are NaN for a law with a bad parameter. */
  declare protected least: number;
  declare protected greatest: number;
  declare protected isDiscrete: boolean;
  declare protected lazyTier: LazyTier;

  /** The density, or the mass of an integer. x is finite and in the support, and may be one of its ends. */
  protected abstract density(x: number): number;

  /**
   * P(X ≤ x) for the side -1, and P(X > x) for 1. x is strictly inside the support, or for a discrete law an integer
   * from its least up to but not including its greatest.
   */
  protected abstract tail(x: number, side: Side): number;

  protected abstract moments(): Moments;

  /** The mode. */
  protected abstract peak(): Figure;

  /** The kernels for usual inputs, if any serve these parameters. It is called once, on first use. */
  protected makeQuickTier(): Tier | undefined {
    return undefined;
  }

  protected logDensity(x: number): number {
    return log(this.density(x));
  }

  protected logTail(x: number, side: Side): number {
    const p = this.tail(x, side);
    return p < 0.5 ? log(p) : log1pSafe(-this.tail(x, opposite(side))).hi;
  }

  /** The density over the upper tail, where both are defined; and its limit at an infinite x. */
  protected failureRate(x: number): number {
    return x === Infinity ? 0 : this.density(x) / this.tail(x, UPPER);
  }

  /** The point where the tail on this side is p. For a continuous law 0 < p ≤ ½, and for a discrete one 0 < p < 1. */
  protected invert(p: number, side: Side): number {
    const guess = this.guess(p, side);
    if (!this.isDiscrete)
      return increasingRoot((x) => side * this.shortfall(x, p, side), guess, this.least, this.greatest);
    // The steps must be those of `cdf` and `survival`, to the last bit.
    const tier = this.lazyTier.of(this);
    const tailAt = (k: number): number => tier?.kernels.tail.at(k, tier.constants, side) || this.tail(k, side);
    const isReached = (k: number): boolean => k >= this.greatest || side * (p - tailAt(k)) >= 0;
    return leastInteger(isReached, guess, this.least, this.greatest);
  }

  /** ln(p/tail). */
  protected shortfall(x: number, p: number, side: Side): number {
    return log(p / this.tail(x, side));
  }

  /** Where the search for a quantile starts: by default two terms of the Cornish-Fisher expansion. */
  protected guess(p: number, side: Side): Guess {
    const { mean, variance, standardDeviation, skewness } = this.moments();
    const deviation = typeof variance === 'number' ? (standardDeviation ?? Math.sqrt(variance)) : 1;
    const z = normalQuantile(p, side);
    const skew = clamp(Number(skewness), -3 / (1 + Math.abs(z)), 3 / (1 + Math.abs(z)));
    const x = (Number(mean) || 0) + deviation * (z + (skew * (z * z - 1)) / 6);
    return { x, step: this.isDiscrete ? deviation * skew * skew * 0.05 : deviation / 4 };
  }

  /** The entropy, by default as a sum or an integral. */
  protected information(): number {
    if (!this.isDiscrete) return meanOverProbabilities((p, side) => -this.logDensity(this.invert(p, side)));
    return sumEntropy((k) => pair(this.logDensity(k)), this.invert(0.5, LOWER), 1, this.least, this.greatest);
  }

  /** One value, from numbers strictly between 0 and 1. By default it inverts the first of them. */
  protected draw(uniform: () => number): number {
    return this.pointAt(uniform(), LOWER);
  }

  /** The quick tier or else `invert`, for any 0 < p < 1. */
  protected pointAt(p: number, side: Side): number {
    const tier = this.lazyTier.of(this);
    const x = tier ? tier.kernels.point.at(p, tier.constants, side) : NaN;
    if (x === x) return x;
    return p <= 0.5 || this.isDiscrete ? this.invert(p, side) : this.invert(1 - p, opposite(side));
  }
}

/** The tanh-sinh rule in p, out to p = 1e-23. */
const PROBABILITY_GRID = { step: 1 / 32, start: 1 / 64 };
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
