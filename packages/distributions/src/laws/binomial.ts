import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  Call,
  divScaled,
  type DoubleDouble,
  log1pSafe,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  subSafe,
} from '@sf/core/internal';
import { invertTail, shareOfOdds } from '@sf/gamma/internal';
import { floorOfQuotient } from '../arithmetic/sumOfProducts';
import { count, probability } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { countEntropy } from '../discrete/entropy';
import { bernoulliExcess, mayBeExact, trialsLogDensity, trialsTail } from '../discrete/trials';
import { varianceOf } from '../moments/cumulants';
import { binomialTier } from '../quick/trials';
import { binomialSampler, quietMass } from '../sampling/counts';
import { type Draws, readingAhead } from '../sampling/uniforms';
import { type LogTail, LOWER, reflected, UPPER } from '../tails/logTail';

/** ln of the probability of k successes in n trials. */
function logMass(n: number, p: number, k: number): DoubleDouble {
  if (k === 0 || k === n) return mulSafe(n, k === 0 ? log1pSafe(-p) : logSafe(p));
  const failures = subSafe(n, k);
  const prefix = trialsLogDensity(k, failures, p, mayBeExact(n, p));
  return addSafe(prefix, logScaled(divScaled(n, mulScaled(k, failures))));
}

/**
 * The number of successes in so many trials of probability p. Boost: `binomial_distribution`. SciPy: `binom`.
 * Within 8 ulp.
 *
 * @example
 * new BinomialDistribution(10, 0.5).cdf(4); // 0.376953125
 */
export class BinomialDistribution extends SearchedDistribution {
  constructor(
    readonly trials: number,
    readonly p: number,
    policy: PolicyArgument = {},
  ) {
    const problem = count('trials', trials) ?? probability('p', p);
    super(
      {
        name: 'BinomialDistribution',
        parameters: { trials, p },
        problem,
        support: [p === 1 ? trials : 0, p === 0 ? 0 : trials],
        discrete: true,
      },
      policy,
    );
    Object.freeze(this);
  }

  /**
   * Clopper and Pearson's interval for p, which covers it with at least this confidence. Boost: `find_lower_bound_on_p` and
   * `find_upper_bound_on_p`. SciPy: `binomtest(successes, trials).proportion_ci(confidence)`.
   *
   * @example
   * BinomialDistribution.intervalOnP(18, 5, 0.95)[1]; // 0.53480196558305…
   */
  static intervalOnP(
    trials: number,
    successes: number,
    confidence: number,
    policy?: PolicyArgument,
  ): [lower: number, upper: number] {
    const call = new Call('BinomialDistribution.intervalOnP', [trials, successes, confidence], policy);
    if (call.hasNaN()) return [NaN, NaN];
    const problem =
      count('trials', trials) ??
      count('successes', successes) ??
      (successes <= trials ? probability('confidence', confidence) : 'successes must be at most trials');
    if (problem) {
      const end = call.domainError(problem);
      return [end, end];
    }
    // Each end is a quantile of a beta law.
    const [tail, failures] = [(1 - confidence) / 2, trials - successes];
    return [
      successes === 0 || tail === 0 ? 0 : shareOfOdds(invertTail(successes, failures + 1, tail, LOWER)),
      failures === 0 || tail === 0 ? 1 : shareOfOdds(invertTail(successes + 1, failures, tail, UPPER)),
    ];
  }

  protected override makeQuickTier(): Tier | undefined {
    return binomialTier(this, this.trials, this.p, mayBeExact(this.trials, this.p));
  }

  protected override makeSampler(): Draws | undefined {
    return readingAhead(binomialSampler(quietMass(this), this.trials, this.p));
  }

  protected logDensityExtended(k: number): DoubleDouble {
    return logMass(this.trials, this.p, k);
  }

  protected logTailExtended(k: number): LogTail {
    const { trials, p } = this;
    return reflected(trialsTail(addSafe(k, 1), subSafe(trials, k), p, mayBeExact(trials, p)));
  }

  protected override asymptoticHazard(k: number, rate: number): number {
    return rate / (this.trials - k) / this.p;
  }

  protected moments(): Moments {
    const { trials, p } = this;
    const { variance, standardDeviation } = varianceOf([trials, p, subSafe(1, p)]);
    return {
      mean: trials * p,
      variance,
      standardDeviation,
      skewness: (1 - 2 * p) / standardDeviation,
      kurtosisExcess: bernoulliExcess(p) / variance,
    };
  }

  protected peak(): Figure {
    return floorOfQuotient([[this.trials, this.p], [this.p]], [[1]]);
  }

  protected override information(): number {
    const { trials } = this;
    const p = Math.min(this.p, 1 - this.p);
    return countEntropy(
      (k) => logMass(trials, p, k),
      trials * p,
      this.standardDeviation(),
      this.moments().skewness as number,
      trials,
    );
  }
}
