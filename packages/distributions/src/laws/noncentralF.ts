import type { PolicyArgument } from '@sf/core';
import {
  divScaled,
  type DoubleDouble,
  mulScaled,
  pair,
  ratioOfProducts,
  type Scaled,
  toNumber,
} from '@sf/core/internal';
import { nonNegative, positive, positiveOrInfinite } from '../base/checks';
import type { Moments } from '../base/law';
import { halved } from '../gammaBeta/incomplete';
import { fisherMoments } from '../moments/cumulants';
import { mixtureOf } from '../noncentral/mixture';
import { MixtureFamily } from '../noncentral/mixtureFamily';
import { logDensityAtEnd } from '../tails/logTail';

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
    return divScaled(mulScaled(x, this.mixture.a), this.mixture.b);
  }

  protected valueAt(point: Scaled): number {
    return toNumber(this.jacobian(point));
  }

  protected jacobian(point: Scaled): Scaled {
    return divScaled(mulScaled(point, this.mixture.b), this.mixture.a);
  }

  protected slope(x: number, power: number): number {
    const { a, b } = this.mixture;
    return power - toNumber(ratioOfProducts([x, a, b + 1], [b]));
  }

  protected logDensityAt(): DoubleDouble {
    return logDensityAtEnd(this.mixture.a, () => pair(-this.lambda / 2));
  }

  protected moments(): Moments {
    return fisherMoments(this.df1, 2 * this.mixture.b, this.lambda);
  }
}
