import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  type Guess,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  pair,
  ratioOfProducts,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { floorOfQuotient } from '../arithmetic/sumOfProducts';
import { positive, positiveProbability } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { sumEntropy, unimodalEntropy } from '../discrete/entropy';
import { skewedEntropy } from '../discrete/skewedEntropy';
import { mayBeExact, trialsLogDensity, trialsTail } from '../discrete/trials';
import { digammaLessLog, logGammaEntropy } from '../gammaBeta/entropy';
import { pointOfTail } from '../gammaBeta/incomplete';
import { type FiniteMoments, varianceOf } from '../moments/cumulants';
import { negativeBinomialTier } from '../quick/trials';
import type { LogTail, Side } from '../tails/logTail';

/** With a skewness below the reciprocal of this, the law is one smooth peak. */
const SMOOTH_FROM = 12;
/** From this deviation on, that peak has the entropy of a gamma law. */
const CONTINUOUS_FROM = 1e7;
/** With fewer successes, the masses above 0 are in proportion to their number, and may be subnormal. */
const PROPORTIONAL_BELOW = 1e-250;

/**
 * The number of failures before so many successes, which need not be an integer.
 * Boost: `negative_binomial_distribution`. SciPy: `nbinom`. Within 8 ulp.
 *
 * @example
 * new NegativeBinomialDistribution(3, 0.5).cdf(2); // 0.5
 */
export class NegativeBinomialDistribution extends SearchedDistribution {
  constructor(
    readonly successes: number,
    readonly p: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('successes', successes) ?? positiveProbability('p', p);
    super(
      {
        name: 'NegativeBinomialDistribution',
        parameters: { successes, p },
        problem,
        support: [0, p === 1 ? 0 : Infinity],
        discrete: true,
      },
      policy,
    );
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return negativeBinomialTier(this, this.successes, this.p, this.isPrecise(1));
  }

  protected logDensityExtended(k: number): DoubleDouble {
    const { successes, p } = this;
    if (k === 0) return mulSafe(successes, logSafe(p));
    return subSafe(trialsLogDensity(successes, pair(k), p, this.isPrecise(k)), logSafe(k));
  }

  protected logTailExtended(k: number): LogTail {
    return trialsTail(pair(this.successes), addSafe(k, 1), this.p, this.isPrecise(k));
  }

  protected override asymptoticHazard(k: number, rate: number): number {
    const { successes, p } = this;
    return (k === Infinity ? p : rate / 2 / (successes / 2 + k / 2)) / (1 - p);
  }

  /** A wide law may be very skewed, and is then close to the gamma law with its mean and variance. */
  protected override guess(p: number, side: Side): Guess {
    const q = 1 - this.p;
    if (q < 0.9) return super.guess(p, side);
    const shape = Math.max(this.successes * q, Number.MIN_VALUE);
    return { x: toNumber(divScaled(pointOfTail(shape, Infinity, p, side), this.p)), step: 1 };
  }

  protected moments(): Moments {
    const { successes: r, p } = this;
    const q = 1 - p;
    return {
      mean: toNumber(ratioOfProducts([r, q], [p])),
      ...varianceOf([r, q], [p, p]),
      skewness: (2 - p) / (Math.sqrt(r) * Math.sqrt(q)),
      kurtosisExcess: (6 + (p * p) / q) / r,
    };
  }

  protected peak(): Figure {
    const { successes: r, p } = this;
    return r > 1 ? floorOfQuotient([[r], [-r, p], [p], [-1]], [[p]]) : 0;
  }

  protected override information(): number {
    const { successes: r, p } = this;
    if (r < PROPORTIONAL_BELOW) {
      const perSuccess = new NegativeBinomialDistribution(PROPORTIONAL_BELOW, p).information() / PROPORTIONAL_BELOW;
      return r * addSafe(perSuccess, mulSafe(logSafe(p), logSafe(r / PROPORTIONAL_BELOW))).hi;
    }
    const { mean, standardDeviation: deviation, skewness } = this.moments() as FiniteMoments;
    const logMass = (k: number): DoubleDouble => this.logDensityExtended(k);
    if (mean < 1 && p > 0.1) return sumEntropy(logMass, 0, 1, 0, Infinity);
    if (skewness * SMOOTH_FROM > 1) return skewedEntropy(logMass, r, p);
    if (deviation < CONTINUOUS_FROM) return unimodalEntropy(logMass, mean, deviation, Infinity);
    // The gamma law of the same variance and skewness differs by the order of 1/deviation⁴, or 1/(r·deviation²).
    const shape = 4 / (skewness * skewness);
    const logDeviation = logScaled(divScaled(sqrtScaled(mulScaled(r, 1 - p)), p));
    return addSafe(addSafe(logGammaEntropy(shape), digammaLessLog(shape)), logDeviation).hi;
  }

  private isPrecise(k: number): boolean {
    return Number.isInteger(this.successes) && mayBeExact(this.successes + k, this.p);
  }
}
