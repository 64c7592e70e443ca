import type { PolicyArgument } from '@sf/core';
import {
  addScaled,
  divScaled,
  type DoubleDouble,
  logSafe,
  logScaled,
  mulScaled,
  type Scaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { nonNegative, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { betaCumulants, fromCumulants } from '../moments/cumulants';
import { noncentralBetaCumulants } from '../moments/noncentralBeta';
import { mixtureOf, type Point } from '../noncentral/mixture';
import { MixtureFamily } from '../noncentral/mixtureFamily';
import { mixtureTier } from '../noncentral/quickMixture';
import { ODDS } from '../noncentral/variable';
import { logDensityAtEnd } from '../tails/logTail';

/**
 * The noncentral beta law of type I: alpha is raised by a Poisson count of mean lambda/2.
 * Boost: `non_central_beta_distribution`. Within 16 ulp.
 *
 * @example
 * new NoncentralBetaDistribution(2, 3, 4).cdf(0.5); // 0.3793756737080499
 */
export class NoncentralBetaDistribution extends MixtureFamily {
  constructor(
    readonly alpha: number,
    readonly beta: number,
    readonly lambda: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('alpha', alpha) ?? positive('beta', beta) ?? nonNegative('lambda', lambda);
    super(
      { name: 'NoncentralBetaDistribution', parameters: { alpha, beta, lambda }, problem, support: [0, 1] },
      () => mixtureOf(alpha, beta, lambda),
      policy,
    );
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return mixtureTier(this, this.mixture, ODDS, 1);
  }

  protected pointOf(x: number): Point {
    const { a, b, mean } = this.mixture;
    const y = subSafe(1, x);
    const excess = (): Scaled => divScaled(sumOfProducts([b, x], [a, x], [mean, x], [-a], [-1, mean]), y);
    return { value: divScaled(x, y), excess };
  }

  protected valueAt(odds: Scaled): number {
    return toNumber(divScaled(odds, addScaled(odds, 1)));
  }

  protected jacobian(odds: Scaled): Scaled {
    const total = addScaled(odds, 1);
    return divScaled(odds, mulScaled(total, total));
  }

  protected decay(): DoubleDouble {
    return subSafe(this.beta, 1);
  }

  protected logDensityAt(end: number): DoubleDouble {
    const { alpha, beta, lambda } = this;
    if (end === 0) return logDensityAtEnd(alpha, () => subSafe(logSafe(beta), lambda / 2));
    return logDensityAtEnd(beta, () => logScaled(addScaled(alpha, lambda / 2)));
  }

  protected moments(): Moments {
    const { alpha, beta, lambda } = this;
    return fromCumulants(lambda === 0 ? betaCumulants(alpha, beta) : noncentralBetaCumulants(alpha, beta, lambda));
  }

  protected override peak(): Figure {
    const { alpha, beta, lambda } = this;
    if (alpha < 1 && beta < 1) return 'with alpha and beta below 1 the density is U-shaped, so there is no single mode';
    if (alpha === 1 && beta === 1 && lambda === 0) return 'the density is flat, so there is no single mode';
    return alpha >= 1 && beta <= 1 ? 1 : super.peak();
  }
}
