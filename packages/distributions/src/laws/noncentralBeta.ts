import type { PolicyArgument } from '@sf/core';
import {
  addScaled,
  divScaled,
  type DoubleDouble,
  type Finite,
  logSafe,
  logScaled,
  mulScaled,
  ratioOfProducts,
  type Scaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { nonNegative, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { betaCumulants, fromCumulants } from '../moments/cumulants';
import { mixtureOf } from '../noncentral/mixture';
import { MixtureFamily } from '../noncentral/mixtureFamily';
import { poissonNodes } from '../noncentral/poissonWeights';
import { logDensityAtEnd } from '../tails/logTail';

/**
 * The noncentral beta law of type I: alpha is raised by a Poisson count of mean lambda/2.
 * Boost: `non_central_beta_distribution`. Within 256 ulp.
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

  protected pointOf(x: number): Scaled {
    return divScaled(x, subSafe(1, x));
  }

  protected valueAt(odds: Scaled): number {
    return toNumber(divScaled(odds, addScaled(odds, 1)));
  }

  protected jacobian(odds: Scaled): Scaled {
    const total = addScaled(odds, 1);
    return divScaled(odds, mulScaled(total, total));
  }

  protected slope(x: number, power: number): number {
    return power * (1 - x) - (this.beta - 1) * x;
  }

  protected logDensityAt(end: number): DoubleDouble {
    const { alpha, beta, lambda } = this;
    if (end === 0) return logDensityAtEnd(alpha, () => subSafe(logSafe(beta), lambda / 2));
    return logDensityAtEnd(beta, () => logScaled(addScaled(alpha, lambda / 2)));
  }

  /** The central moments of each beta law, moved to the common mean and averaged. */
  protected moments(): Moments {
    const { alpha, beta, lambda } = this;
    const middle = addScaled(addScaled(alpha, beta), lambda / 2);
    const parts = poissonNodes(lambda / 2, 1, false).map(({ j, share }) => {
      const a = Math.min(alpha + j, Number.MAX_VALUE);
      const n = addScaled(a, beta);
      const offset = ratioOfProducts([beta, subSafe(j, lambda / 2)], [n, middle]);
      return { share, offset, mean: divScaled(a, n), ...betaCumulants(a, beta) };
    });
    type Part = (typeof parts)[number];
    const average = (of: (part: Part) => Finite[][]): Scaled =>
      parts.flatMap((part) => of(part).map((factors) => ratioOfProducts([part.share, ...factors]))).reduce(addScaled);
    const shift = average(({ offset }) => [[-1, offset]]);
    for (const part of parts) part.offset = addScaled(part.offset, shift);
    const variance = average(({ offset: d, second }) => [[second], [d, d]]);
    const third = average(({ offset: d, second, third }) => [[third], [3, second, d], [d, d, d]]);
    const fourth = average(({ offset: d, second, third, fourth }) => {
      const surplus = addScaled(addScaled(second, mulScaled(d, d)), mulScaled(variance, -1));
      return [[fourth], [4, third, d], [3, surplus, surplus], [-2, d, d, d, d]];
    });
    const mean = average((part) => [[part.mean]]);
    return fromCumulants(mean, variance, third, fourth);
  }

  protected override peak(): Figure {
    const { alpha, beta, lambda } = this;
    if (alpha < 1 && beta < 1) return 'with alpha and beta below 1 the density is U-shaped, so there is no single mode';
    if (alpha === 1 && beta === 1 && lambda === 0) return 'the density is flat, so there is no single mode';
    return alpha >= 1 && beta <= 1 ? 1 : super.peak();
  }
}
