import type { Policy, PolicyArgument } from '@sf/core';
import {
  addScaled,
  Call,
  divScaled,
  type DoubleDouble,
  ieee,
  logSafe,
  logScaled,
  mulScaled,
  pair,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { invertTail, shareOfOdds } from '@sf/gamma/internal';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { betaEntropy } from '../gammaBeta/entropy';
import { shapeFromCdf, shapeFromMoments, shapesFromMode } from '../gammaBeta/estimators';
import { betaLogDensity, betaLogTail } from '../gammaBeta/incomplete';
import { betaCumulants, fromCumulants } from '../moments/cumulants';
import { betaTier } from '../quick/beta';
import { betaSampler } from '../sampling/gamma';
import { type Draws, readingAhead } from '../sampling/uniforms';
import { logDensityAtEnd, type LogTail, type Side } from '../tails/logTail';

/**
 * The beta law. Boost: `beta_distribution`. SciPy: `beta`. Within 8 ulp.
 *
 * @example
 * new BetaDistribution(2, 5).cdf(0.5); // 0.890625
 */
export class BetaDistribution extends LogarithmicDistribution {
  constructor(
    readonly alpha: number,
    readonly beta: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('alpha', alpha) ?? positive('beta', beta);
    super({ name: 'BetaDistribution', parameters: { alpha, beta }, problem, support: [0, 1] }, policy);
    Object.freeze(this);
  }

  /**
   * The alpha of the law with this mean and variance. Boost: `find_alpha`.
   *
   * @example
   * BetaDistribution.findAlpha(0.25, 0.015625); // 2.75
   */
  static findAlpha(mean: number, variance: number, policy?: Policy): number;
  /** @deprecated A third number is ignored. Boost's `find_alpha(beta, x, p)` is `BetaDistribution.findAlphaFromCdf`. */
  static findAlpha(beta: number, x: number, p: number): number;
  /** The form that serves as a callback. */
  static findAlpha(mean: number, variance: number, policy?: PolicyArgument): number;
  static findAlpha(mean: number, variance: number, policy?: PolicyArgument): number {
    return shapeFromMoments(new Call('BetaDistribution.findAlpha', [mean, variance], policy), 'alpha');
  }

  /**
   * The beta of the law with this mean and variance. Boost: `find_beta`.
   *
   * @example
   * BetaDistribution.findBeta(0.25, 0.015625); // 8.25
   */
  static findBeta(mean: number, variance: number, policy?: Policy): number;
  /** @deprecated A third number is ignored. Boost's `find_beta(alpha, x, p)` is `BetaDistribution.findBetaFromCdf`. */
  static findBeta(alpha: number, x: number, p: number): number;
  /** The form that serves as a callback. */
  static findBeta(mean: number, variance: number, policy?: PolicyArgument): number;
  static findBeta(mean: number, variance: number, policy?: PolicyArgument): number {
    return shapeFromMoments(new Call('BetaDistribution.findBeta', [mean, variance], policy), 'beta');
  }

  /**
   * The alpha with `cdf(x) = p`. Boost: `find_alpha`. SciPy: `btdtria`.
   *
   * @example
   * BetaDistribution.findAlphaFromCdf(5, 0.5, 0.9); // 1.9048000167078827
   */
  static findAlphaFromCdf(beta: number, x: number, p: number, policy?: PolicyArgument): number {
    return shapeFromCdf(new Call('BetaDistribution.findAlphaFromCdf', [beta, x, p], policy), 'alpha');
  }

  /**
   * The beta with `cdf(x) = p`. Boost: `find_beta`. SciPy: `btdtrib`.
   *
   * @example
   * BetaDistribution.findBetaFromCdf(2, 0.5, 0.9); // 5.162363918499101
   */
  static findBetaFromCdf(alpha: number, x: number, p: number, policy?: PolicyArgument): number {
    return shapeFromCdf(new Call('BetaDistribution.findBetaFromCdf', [alpha, x, p], policy), 'beta');
  }

  /**
   * The law with this mode and `cdf(x) = p`. Where two laws fit, it is the narrower. If the policy lets an error pass,
   * both parameters are what it gave.
   *
   * @example
   * BetaDistribution.fromModeAndQuantile(0.2, 0.5, 0.9).beta; // 5.280999729230167
   */
  static fromModeAndQuantile(mode: number, x: number, p: number, policy?: PolicyArgument): BetaDistribution {
    const [alpha, beta] = shapesFromMode(new Call('BetaDistribution.fromModeAndQuantile', [mode, x, p], policy));
    return new BetaDistribution(alpha, beta, alpha > 0 && alpha < Infinity ? policy : ieee);
  }

  protected override makeQuickTier(): Tier | undefined {
    return betaTier(this.alpha, this.beta);
  }

  protected override makeSampler(): Draws | undefined {
    return readingAhead(betaSampler(this.alpha, this.beta));
  }

  protected logDensityExtended(x: number): DoubleDouble {
    const { alpha, beta } = this;
    if (x === 0 || x === 1) return logDensityAtEnd(x === 0 ? alpha : beta, () => logSafe(x === 0 ? beta : alpha));
    const y = subSafe(1, x);
    return subSafe(betaLogDensity(alpha, beta, pair(x), y), logScaled(mulScaled(x, y)));
  }

  protected logTailExtended(x: number): LogTail {
    return betaLogTail(this.alpha, this.beta, pair(x), subSafe(1, x));
  }

  protected override asymptoticHazard(x: number, rate: number): number {
    return rate / x / (1 - x);
  }

  protected override invert(p: number, side: Side): number {
    const { alpha, beta } = this;
    return p === 0.5 && alpha === beta ? 0.5 : shareOfOdds(invertTail(alpha, beta, p, side));
  }

  protected moments(): Moments {
    return fromCumulants(betaCumulants(this.alpha, this.beta));
  }

  protected peak(): Figure {
    const [a, b] = [subSafe(this.alpha, 1), subSafe(this.beta, 1)];
    if (a.hi > 0 && b.hi > 0) return toNumber(divScaled(a, addScaled(a, b)));
    if (a.hi < 0 && b.hi < 0) return 'with alpha and beta below 1 the density is U-shaped, so there is no single mode';
    if (a.hi === b.hi) return 'with alpha and beta both 1 the density is flat, so there is no single mode';
    return a.hi < b.hi ? 0 : 1;
  }

  protected override information(): number {
    const { alpha: a, beta: b } = this;
    if (a === 1 && b === 1) return 0;
    if (Math.min(a, b) * Number.MAX_VALUE < 1) return -Infinity;
    return betaEntropy(a, b).hi;
  }
}
