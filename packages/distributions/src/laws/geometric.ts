import type { PolicyArgument } from '@sf/core';
import { addSafe, type DoubleDouble, type Guess, log1pSafe, logSafe, mulSafe, mulScaled } from '@sf/core/internal';
import { positiveProbability } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { bernoulliEntropy } from '../discrete/trials';
import { varianceOf } from '../moments/cumulants';
import { geometricTier } from '../quick/exponential';
import { hazardOfTail, tailOfHazard } from '../tails/cumulativeHazard';
import { type LogTail, LOWER, type Side } from '../tails/logTail';

/**
 * The number of failures before the first success. Boost: `geometric_distribution`. SciPy: `geom(p, loc=-1)`.
 * Within 8 ulp.
 *
 * @example
 * new GeometricDistribution(0.5).cdf(2); // 0.875
 */
export class GeometricDistribution extends SearchedDistribution {
  constructor(
    readonly p: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positiveProbability('p', p);
    super(
      {
        name: 'GeometricDistribution',
        parameters: { p },
        problem,
        support: [0, p === 1 ? 0 : Infinity],
        discrete: true,
      },
      policy,
    );
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return geometricTier(this.p);
  }

  protected logDensityExtended(k: number): DoubleDouble {
    return addSafe(logSafe(this.p), mulSafe(k, log1pSafe(-this.p)));
  }

  protected logTailExtended(k: number): LogTail {
    return tailOfHazard(mulScaled(addSafe(k, 1), hazardOfTail(this.p, LOWER)));
  }

  protected override failureRate(): number {
    return this.p / (1 - this.p);
  }

  protected override guess(p: number, side: Side): Guess {
    return { x: hazardOfTail(p, side).hi / hazardOfTail(this.p, LOWER).hi - 0.5, step: 1 };
  }

  protected moments(): Moments {
    const { p } = this;
    const q = 1 - p;
    return {
      mean: q / p,
      ...varianceOf([q], [p, p]),
      skewness: (2 - p) / Math.sqrt(q),
      kurtosisExcess: 6 + (p * p) / q,
    };
  }

  protected peak(): Figure {
    return 0;
  }

  protected override information(): number {
    return bernoulliEntropy(this.p, this.p);
  }
}
