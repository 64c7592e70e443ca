import type { PolicyArgument } from '@sf/core';
import { log1pSafe, logSafe } from '@sf/core/internal';
import { probability } from '../base/checks';
import { Distribution } from '../base/distribution';
import type { Figure, Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { bernoulliEntropy, bernoulliExcess } from '../discrete/trials';
import { bernoulliTier } from '../quick/linear';
import { type Side, UPPER } from '../tails/logTail';

/**
 * One trial, which gives 1 with probability p and otherwise 0. Boost: `bernoulli_distribution`. SciPy: `bernoulli`.
 * Within 8 ulp.
 *
 * @example
 * new BernoulliDistribution(0.25).cdf(0); // 0.75
 */
export class BernoulliDistribution extends Distribution {
  constructor(
    readonly p: number,
    policy: PolicyArgument = {},
  ) {
    const problem = probability('p', p);
    super(
      {
        name: 'BernoulliDistribution',
        parameters: { p },
        problem,
        support: [p === 1 ? 1 : 0, p === 0 ? 0 : 1],
        discrete: true,
      },
      policy,
    );
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return bernoulliTier(this.p);
  }

  protected density(k: number): number {
    return k === 1 ? this.p : 1 - this.p;
  }

  protected override logDensity(k: number): number {
    return (k === 1 ? logSafe(this.p) : log1pSafe(-this.p)).hi;
  }

  protected tail(_: number, side: Side): number {
    return this.density(side === UPPER ? 1 : 0);
  }

  protected override invert(p: number, side: Side): number {
    return side * (p - this.tail(0, side)) >= 0 ? 0 : 1;
  }

  protected moments(): Moments {
    const { p } = this;
    const variance = p * (1 - p);
    return {
      mean: p,
      variance,
      skewness: (1 - 2 * p) / Math.sqrt(variance),
      kurtosisExcess: bernoulliExcess(p) / variance,
    };
  }

  protected peak(): Figure {
    return this.p > 0.5 ? 1 : 0;
  }

  protected override information(): number {
    return bernoulliEntropy(this.p, 1);
  }
}
