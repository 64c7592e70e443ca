import type { PolicyArgument } from '@sf/core';
import { addSafe, divSafe, type DoubleDouble, type Guess, logSafe, mulSafe, neg, subSafe } from '@sf/core/internal';
import type { Figure, Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { varianceOf } from '../moments/cumulants';
import { discreteUniformTier } from '../quick/discreteUniform';
import { logTail, type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';

const safeInteger = (name: string, value: number): string | undefined =>
  Number.isSafeInteger(value) ? undefined : `${name} must be an integer below 2^53 in size`;

/**
 * The uniform law on the integers from lower to upper, both included. SciPy: `randint(lower, upper + 1)`. Within 8 ulp.
 *
 * @example
 * new DiscreteUniformDistribution(1, 6).cdf(3); // 0.5
 */
export class DiscreteUniformDistribution extends SearchedDistribution {
  constructor(
    readonly lower: number,
    readonly upper: number,
    policy: PolicyArgument = {},
  ) {
    const problem =
      safeInteger('lower', lower) ??
      safeInteger('upper', upper) ??
      (lower <= upper ? undefined : 'lower must be at most upper');
    const support = [lower, upper] as const;
    super(
      { name: 'DiscreteUniformDistribution', parameters: { lower, upper }, problem, support, discrete: true },
      policy,
    );
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return discreteUniformTier(this.lower, this.upper);
  }

  protected override density(): number {
    return divSafe(1, this.count()).hi;
  }

  protected logDensityExtended(): DoubleDouble {
    return neg(logSafe(this.count()));
  }

  protected override tail(k: number, side: Side): number {
    return this.share(k, side).hi;
  }

  protected logTailExtended(k: number): LogTail {
    const side = k - this.lower < this.upper - k ? LOWER : UPPER;
    return logTail(side, logSafe(this.share(k, side)));
  }

  protected override failureRate(k: number): number {
    return divSafe(1, subSafe(this.upper, k)).hi;
  }

  protected override guess(p: number, side: Side): Guess {
    return { x: (side === LOWER ? this.lower : this.upper) - side * p * this.count().hi, step: 1 };
  }

  protected moments(): Moments {
    const count = this.count();
    const lessOne = mulSafe(subSafe(count, 1), addSafe(count, 1));
    return {
      mean: this.lower / 2 + this.upper / 2,
      ...varianceOf([lessOne], [12]),
      skewness: 0,
      kurtosisExcess: divSafe(mulSafe(addSafe(lessOne, 2), -6), mulSafe(lessOne, 5)).hi,
    };
  }

  protected peak(): Figure {
    return 'all values have the same mass, so there is no single mode';
  }

  protected override information(): number {
    return logSafe(this.count()).hi;
  }

  private count(): DoubleDouble {
    return addSafe(subSafe(this.upper, this.lower), 1);
  }

  private share(k: number, side: Side): DoubleDouble {
    return divSafe(side === LOWER ? addSafe(subSafe(k, this.lower), 1) : subSafe(this.upper, k), this.count());
  }
}
