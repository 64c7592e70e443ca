import type { PolicyArgument } from '@sf/core';
import {
  addScaled,
  clamp,
  divScaled,
  type DoubleDouble,
  exp,
  expScaled,
  type Guess,
  mulSafe,
  mulScaled,
  pair,
  ratioOfProducts,
  type Scaled,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { integrate, spansOf } from '../arithmetic/panels';
import { floorOfQuotient, sumOfProducts } from '../arithmetic/sumOfProducts';
import { positive } from '../base/checks';
import type { Figure } from '../base/law';
import { Lazy } from '../base/lazy';
import type { Tier } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { type BetaBinomial, betaBinomialOf, betaBinomialTail, logMass } from '../discrete/betaBinomial';
import { leastInteger } from '../discrete/search';
import { oddsLogTail, pointOfTail } from '../gammaBeta/incomplete';
import { type FiniteMoments, varianceOf } from '../moments/cumulants';
import { normalQuantile } from '../normal/standard';
import { countTier } from '../quick/counts';
import { logOn, type LogTail, LOWER, opposite, probabilityOn, type Side, UPPER } from '../tails/logTail';

/** Up to this deviation, or so many trials, the quick tier keeps the values of the law. */
const NARROW_TO = 250;
const FEW_TRIALS = 4000;

/**
 * The number of successes in so many trials, whose common chance of success is a beta variable.
 * SciPy: `betabinom(trials, alpha, beta)`. Within 8 ulp.
 *
 * @example
 * new BetaBinomialDistribution(9, 1, 1).cdf(4); // 0.5
 */
export class BetaBinomialDistribution extends SearchedDistribution {
  private readonly table: Lazy<BetaBinomial>;

  constructor(
    readonly trials: number,
    readonly alpha: number,
    readonly beta: number,
    policy: PolicyArgument = {},
  ) {
    const problem =
      (Number.isSafeInteger(trials) && trials >= 0 ? undefined : 'trials must be an integer from 0 up, below 2^53') ??
      positive('alpha', alpha) ??
      positive('beta', beta);
    const parameters = { trials, alpha, beta };
    super({ name: 'BetaBinomialDistribution', parameters, problem, support: [0, trials], discrete: true }, policy);
    this.table = new Lazy(() => betaBinomialOf(trials, alpha, beta));
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    const { mean, variance, skewness, standardDeviation } = this.moments();
    return this.trials <= FEW_TRIALS || standardDeviation <= NARROW_TO
      ? countTier(this, [mean, variance, skewness])
      : undefined;
  }

  protected logDensityExtended(k: number): DoubleDouble {
    const log = logMass(this.table.value, k);
    return log.hi < 0 ? log : { hi: 0, lo: 0 };
  }

  protected logTailExtended(k: number): LogTail {
    return betaBinomialTail(this.table.value, k);
  }

  protected override asymptoticHazard(_: number, rate: number): number {
    return rate;
  }

  /** The quantile of the chance of success, and beyond it what the trials add to the deviation. */
  protected override guess(p: number, side: Side): Guess {
    const { trials: n, alpha, beta } = this;
    const { x, step } = this.binomialGuess(this.oddsAt(p, side), 0);
    const share = 1 / (Math.sqrt(n / (alpha + beta)) + Math.sqrt(1 + n / (alpha + beta)));
    return { x: x + step * share * normalQuantile(p, side), step: (step * share) / 4 };
  }

  /** A wide law draws its chance of success, and then the binomial count. */
  protected override draw(uniform: () => number): number {
    if (this.lazyTier.of(this)) return super.draw(uniform);
    const n = this.trials;
    const odds = this.oddsAt(uniform(), LOWER);
    if (!(odds.mantissa.hi > 0 && odds.mantissa.hi < Infinity)) return odds.mantissa.hi > 0 ? n : 0;
    const u = uniform();
    const holds = (k: number): boolean => k >= n || probabilityOn(oddsLogTail(k + 1, n - k, odds), UPPER) >= u;
    return leastInteger(holds, { x: this.binomialGuess(odds, normalQuantile(u, LOWER)).x, step: 1 }, 0, n);
  }

  protected moments(): FiniteMoments {
    const { trials: n, alpha: a, beta: b } = this;
    const s = addScaled(a, b);
    const [s1, s2, s3, total] = [1, 2, 3, n].map((more) => addScaled(s, more));
    const inner = sumOfProducts([a, a], [-4, a, b], [b, b], [-a], [-b], [6, n, total]);
    const fourth = sumOfProducts([s, s, s1, inner], [-6, a, b, n, sumOfProducts([5, s], [6]), total]);
    const root = sqrtScaled(ratioOfProducts([s1], [n, a, b, total]));
    return {
      mean: toNumber(ratioOfProducts([n, a], [s])),
      ...varianceOf([n, a, b, total], [s, s, s1]),
      skewness: toNumber(ratioOfProducts([addScaled(total, n), subSafe(b, a), root], [s2])),
      kurtosisExcess: toNumber(ratioOfProducts([fourth], [n, a, b, s2, s3, total])),
    };
  }

  protected peak(): Figure {
    const { trials: n, alpha, beta } = this;
    if (alpha > 1 && beta > 1) return Math.min(floorOfQuotient([[n + 1, alpha], [-n - 1]], [[alpha], [beta], [-2]]), n);
    if (alpha === beta)
      return `with alpha and beta both ${alpha} the masses are ${alpha < 1 ? 'U-shaped' : 'equal'}, so there is no single mode`;
    return alpha < beta ? 0 : n;
  }

  protected override information(): number {
    const n = this.trials;
    const { mean, standardDeviation } = this.moments();
    // A mass next to 1 is known better from the others.
    const atEnds = [this.logTailExtended(0), this.logTailExtended(n - 1)].map((tail, i) =>
      logOn(tail, i === 0 ? LOWER : UPPER),
    );
    const sum = atEnds.reduce((all, log) => (log.hi > -Infinity ? subSafe(all, mulSafe(log, exp(log))) : all), pair(0));
    if (n === 1) return sum.hi;
    const breaks = [
      1,
      n,
      ...[-8, -4, -2, 0, 2, 4, 8].map((z) => clamp(Math.round(mean + z * standardDeviation), 1, n)),
    ];
    // Next to an end that the law reaches, the mass goes as a power of the distance.
    for (let gap = 128; gap < Math.min(standardDeviation, n); gap = Math.floor(1.5 * gap))
      breaks.push(mean < 8 * standardDeviation ? gap : 1, n - mean < 8 * standardDeviation ? n - gap : n);
    const height = Math.max(
      ...[1, n - 1, clamp(Math.round(mean), 1, n - 1)].map((k) => logMass(this.table.value, k).hi),
    );
    const f = (k: number): number => {
      const log = logMass(this.table.value, k);
      return -exp(subSafe(log, height)) * log.hi;
    };
    const [between] = integrate({ f, isDiscrete: true, powers: 1, origin: 0, unit: 1 }, spansOf(breaks));
    return toNumber(addScaled(sum, mulScaled(between, expScaled(height))));
  }

  /** The odds of success at which their tail on this side is p. */
  private oddsAt(p: number, side: Side): Scaled {
    return pointOfTail(this.alpha, this.beta, Math.min(p, 1 - p), p > 0.5 ? opposite(side) : side);
  }

  /** The count z deviations from the mean of the binomial law at these odds, and that deviation. */
  private binomialGuess(odds: Scaled, z: number): Guess {
    const [chance, rest] = [toNumber(divScaled(1, odds)), toNumber(odds)].map((ratio) => 1 / (1 + ratio));
    const step = Math.sqrt(this.trials * chance * rest);
    return { x: this.trials * chance + step * z, step };
  }
}
