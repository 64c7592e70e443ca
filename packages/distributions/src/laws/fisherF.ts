import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  logSafe,
  mulScaled,
  pair,
  ratioOfProducts,
  type Scaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { positiveOrInfinite } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { digammaLessLog, logOddsEntropy } from '../gammaBeta/entropy';
import { halved, oddsLogDensity, oddsLogTail, pointOfTail } from '../gammaBeta/incomplete';
import { fisherMoments } from '../moments/cumulants';
import { logDensityAtEnd, type LogTail, type Side } from '../tails/logTail';

/**
 * The F law of a ratio of two variances. An infinite df acts as the largest double. Boost: `fisher_f_distribution`.
 * SciPy: `f`. Within 64 ulp.
 *
 * @example
 * new FisherFDistribution(5, 10).quantile(0.95); // 3.325834530413011
 */
export class FisherFDistribution extends LogarithmicDistribution {
  private readonly a: number;
  private readonly b: number;

  constructor(
    readonly df1: number,
    readonly df2: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positiveOrInfinite('df1', df1) ?? positiveOrInfinite('df2', df2);
    super({ name: 'FisherFDistribution', parameters: { df1, df2 }, problem, support: [0, Infinity] }, policy);
    this.a = halved(Math.min(df1, Number.MAX_VALUE));
    this.b = halved(Math.min(df2, Number.MAX_VALUE));
    Object.freeze(this);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    if (x === 0) return logDensityAtEnd(this.a, () => pair(0));
    return subSafe(oddsLogDensity(this.a, this.b, this.odds(x)), logSafe(x));
  }

  protected logTailExtended(x: number): LogTail {
    return oddsLogTail(this.a, this.b, this.odds(x));
  }

  protected override invert(p: number, side: Side): number {
    const { a, b } = this;
    return p === 0.5 && a === b ? 1 : toNumber(mulScaled(pointOfTail(a, b, p, side), divScaled(b, a)));
  }

  protected moments(): Moments {
    return fisherMoments(2 * this.a, 2 * this.b, 0);
  }

  protected peak(): Figure {
    const { a, b } = this;
    return a > 1 ? ((a - 1) / a) * (b / (b + 1)) : 0;
  }

  protected override information(): number {
    const { a, b } = this;
    // For tiny shapes it is 1/b - 1/a, whose terms may overflow.
    if (Math.min(a, b) < 1e-300 && a !== b) return toNumber(ratioOfProducts([a - b], [a, b]));
    return addSafe(logOddsEntropy(a, b), a === b ? 0 : subSafe(digammaLessLog(a), digammaLessLog(b))).hi;
  }

  private odds(x: number): Scaled {
    return divScaled(mulScaled(x, this.a), this.b);
  }
}
