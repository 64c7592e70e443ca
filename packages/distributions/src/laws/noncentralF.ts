import type { PolicyArgument } from '@sf/core';
import type { DoubleDouble, Scaled } from '@sf/core/internal';
import { nonNegative, positive, positiveOrInfinite } from '../base/checks';
import type { Moments } from '../base/law';
import { MixtureFamily } from '../base/mixtureFamily';
import { halved } from '../kernels/incomplete';
import { logDensityAtEnd } from '../kernels/logTail';
import { mixtureOf } from '../kernels/mixture';
import { fisherMoments } from '../kernels/moments';
import { fraction, over, paired, rounded, times } from '../kernels/wide';

/**
 * The noncentral F law. An infinite df2 acts as the largest double. Boost: `non_central_f_distribution`. SciPy: `ncf`.
 * Within 256 ulp.
 *
 * @example
 * new NoncentralFDistribution(3, 20, 8).survival(3.1); // 0.5608036747500941
 */
export class NoncentralFDistribution extends MixtureFamily {
  constructor(
    readonly df1: number,
    readonly df2: number,
    readonly lambda: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('df1', df1) ?? positiveOrInfinite('df2', df2) ?? nonNegative('lambda', lambda);
    super(
      { name: 'NoncentralFDistribution', parameters: { df1, df2, lambda }, problem, support: [0, Infinity] },
      () => mixtureOf(halved(df1), halved(Math.min(df2, Number.MAX_VALUE)), lambda),
      policy,
    );
    Object.freeze(this);
  }

  protected pointOf(x: number): Scaled {
    return over(times(x, this.mixture.a), this.mixture.b);
  }

  protected valueAt(point: Scaled): number {
    return rounded(this.stretch(point));
  }

  protected stretch(point: Scaled): Scaled {
    return over(times(point, this.mixture.b), this.mixture.a);
  }

  protected slope(x: number, power: number): number {
    const { a, b } = this.mixture;
    return power - rounded(fraction([x, a, b + 1], [b]));
  }

  protected logDensityAt(): DoubleDouble {
    return logDensityAtEnd(this.mixture.a, () => paired(-this.lambda / 2));
  }

  protected moments(): Moments {
    return fisherMoments(this.df1, 2 * this.mixture.b, this.lambda);
  }
}
