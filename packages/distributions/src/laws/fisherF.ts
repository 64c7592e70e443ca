import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  logSafe,
  mulScaled,
  pair,
  ratioOfProducts,
  scale,
  type Scaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { positiveOrInfinite } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { digammaLessLog, logGammaEntropy, logOddsEntropy } from '../gammaBeta/entropy';
import { centralLogDensity, centralLogTail, halved, pointOfTail } from '../gammaBeta/incomplete';
import { centralSaddlepoint, type Saddlepoint } from '../gammaBeta/saddlepoint';
import { fisherMoments } from '../moments/cumulants';
import { fisherTier } from '../quick/beta';
import { fisherSampler } from '../sampling/gamma';
import { type Draws, readingAhead } from '../sampling/uniforms';
import { logDensityAtEnd, type LogTail, opposite, reflected, type Side } from '../tails/logTail';

/**
 * The F law of a ratio of two variances. An infinite df gives the limit, or if both are, the law of the largest
 * doubles. Boost: `fisher_f_distribution`.
 * SciPy: `f`. Within 8 ulp.
 *
 * @example
 * new FisherFDistribution(5, 10).quantile(0.95); // 3.325834530413011
 */
export class FisherFDistribution extends LogarithmicDistribution {
  /** Whether df1 alone is infinite. The shapes are then those of 1/X, so that only b is ever infinite. */
  private readonly isInverse: boolean;
  private readonly a: number;
  private readonly b: number;

  constructor(
    readonly df1: number,
    readonly df2: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positiveOrInfinite('df1', df1) ?? positiveOrInfinite('df2', df2);
    super({ name: 'FisherFDistribution', parameters: { df1, df2 }, problem, support: [0, Infinity] }, policy);
    const most = df1 === df2 ? Number.MAX_VALUE : Infinity;
    this.isInverse = df1 === Infinity && df2 < Infinity;
    this.a = halved(Math.min(this.isInverse ? df2 : df1, most));
    this.b = halved(Math.min(this.isInverse ? df1 : df2, most));
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return fisherTier(this.a, this.b);
  }

  protected override makeSampler(): Draws | undefined {
    return readingAhead(fisherSampler(this.df1, this.df2));
  }

  protected logDensityExtended(x: number): DoubleDouble {
    if (x === 0) return logDensityAtEnd(this.df1 / 2, () => pair(0));
    const point = this.pointOf(x);
    return subSafe(this.saddlepoint(x, point)?.logDensity ?? centralLogDensity(this.a, this.b, point), logSafe(x));
  }

  protected logTailExtended(x: number): LogTail {
    const point = this.pointOf(x);
    const tail = this.saddlepoint(x, point)?.tail ?? centralLogTail(this.a, this.b, point);
    return this.isInverse ? reflected(tail) : tail;
  }

  protected override asymptoticHazard(x: number, rate: number): number {
    const isGamma = this.b === Infinity && !this.isInverse;
    return isGamma && rate === Infinity ? this.a - this.a / x : super.asymptoticHazard(x, rate);
  }

  protected override invert(p: number, side: Side): number {
    const { a, b, isInverse } = this;
    if (p === 0.5 && a === b) return 1;
    const x = divScaled(pointOfTail(a, b, p, isInverse ? opposite(side) : side), this.pointOf(1));
    return toNumber(isInverse ? divScaled(1, x) : x);
  }

  protected moments(): Moments {
    const { df1, df2 } = this;
    return df1 === df2 ? fisherMoments(2 * this.a, 2 * this.b, 0) : fisherMoments(df1, df2, 0);
  }

  protected peak(): Figure {
    const { df1, df2 } = this;
    return df1 > 2 ? (df1 < Infinity ? (df1 - 2) / df1 : 1) * (df2 < Infinity ? df2 / (df2 + 2) : 1) : 0;
  }

  protected override information(): number {
    const { a, b } = this;
    if (b === Infinity) {
      const meanLog = scale(digammaLessLog(a), this.isInverse ? -1 : 1);
      return addSafe(subSafe(logGammaEntropy(a), scale(logSafe(a), 0.5)), meanLog).hi;
    }
    // For tiny shapes it is 1/b - 1/a, whose terms may overflow.
    if (Math.min(a, b) < 1e-300 && a !== b) return toNumber(ratioOfProducts([a - b], [a, b]));
    return addSafe(logOddsEntropy(a, b), a === b ? 0 : subSafe(digammaLessLog(a), digammaLessLog(b))).hi;
  }

  private saddlepoint(x: number, point: Scaled): Saddlepoint | undefined {
    const excess = (): Scaled => ratioOfProducts([this.a, subSafe(x, 1)], [this.isInverse ? -x : 1]);
    return centralSaddlepoint(this.a, this.b, point, excess);
  }

  /** The odds of the beta variable, or the gamma variable. */
  private pointOf(x: number): Scaled {
    const { a, b } = this;
    return this.isInverse ? divScaled(a, x) : divScaled(mulScaled(x, a), b < Infinity ? b : 1);
  }
}
