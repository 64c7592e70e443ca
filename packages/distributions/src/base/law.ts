/** What a law supplies, and the defaults that derive the rest. `Distribution` puts checks and policies in front. */
import { type Guess, log1pSafe, logSafe } from '@sf/core/internal';
import type { Draws } from '../sampling/uniforms';
import { LOWER, opposite, type Side, UPPER } from '../tails/logTail';
import { BoundMethods } from './boundMethods';
import { defaults, type SearchHooks } from './defaults';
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

  /** A faster way to many draws than inversion, if there is one. Only a law with a quick tier is asked. */
  protected makeSampler(): Draws | undefined {
    return undefined;
  }

  protected logDensity(x: number): number {
    return logSafe(this.density(x)).hi;
  }

  protected logTail(x: number, side: Side): number {
    const p = this.tail(x, side);
    return (p < 0.5 ? logSafe(p) : log1pSafe(-this.tail(x, opposite(side)))).hi;
  }

  /** The density over the upper tail, where both are defined; and its limit at an infinite x. */
  protected failureRate(x: number): number {
    return x === Infinity ? 0 : this.density(x) / this.tail(x, UPPER);
  }

  /** The point where the tail on this side is p. For a continuous law 0 < p ≤ ½, and for a discrete one 0 < p < 1. */
  protected invert(p: number, side: Side): number {
    return defaults.invert(this as unknown as SearchHooks, p, side);
  }

  /** ln(p/tail). */
  protected shortfall(x: number, p: number, side: Side): number {
    return logSafe(p / this.tail(x, side)).hi;
  }

  /** Where the search for a quantile starts: by default two terms of the Cornish-Fisher expansion. */
  protected guess(p: number, side: Side): Guess {
    return defaults.guess(this as unknown as SearchHooks, p, side);
  }

  /** The entropy, by default as a sum or an integral. */
  protected information(): number {
    return defaults.information(this as unknown as SearchHooks);
  }

  /** One value, from numbers strictly between 0 and 1. By default it inverts the first of them. */
  protected draw(uniform: () => number): number {
    return this.pointAt(uniform(), LOWER);
  }

  /** The quick tier or else `invert`, for any 0 < p < 1. */
  protected pointAt(p: number, side: Side): number {
    const x = this.lazyTier.quickly(this, 'point', p, side);
    if (x === x) return x;
    return p <= 0.5 || this.isDiscrete ? this.invert(p, side) : this.invert(1 - p, opposite(side));
  }
}
