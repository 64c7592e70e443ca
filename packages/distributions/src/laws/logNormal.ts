import type { PolicyArgument } from '@sf/core';
import { ddLog, type DoubleDouble } from '@sf/core/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { gaussianEntropy } from '../kernels/entropy';
import { gaussianLogDensity, gaussianScore, gaussianTail } from '../kernels/gaussian';
import { decayTail, logOn, type LogTail, LOWER, type Side } from '../kernels/logTail';
import {
  expLess1,
  exponential,
  fraction,
  ln,
  lnScaled,
  minus,
  paired,
  plus,
  product,
  quotient,
  rounded,
  times,
} from '../kernels/wide';

/** Below this sigma, the score magnifies the error of the usual logarithm too much. */
const FINE_BELOW = 1e-3;

/**
 * The law of exp(N), for a normal N with mean mu and deviation sigma. Boost: `lognormal_distribution`.
 * SciPy: `lognorm(sigma, scale=exp(mu))`. Within 64 ulp.
 *
 * @example
 * new LogNormalDistribution(0, 1).mean(); // 1.6487212707001282
 */
export class LogNormalDistribution extends LogarithmicDistribution {
  constructor(
    readonly mu: number,
    readonly sigma: number,
    policy: PolicyArgument = {},
  ) {
    const problem = finite('mu', mu) ?? positive('sigma', sigma);
    super({ name: 'LogNormalDistribution', parameters: { mu, sigma }, problem, support: [0, Infinity] }, policy);
    Object.freeze(this);
  }

  protected fineLogDensity(x: number): DoubleDouble {
    if (x === 0) return paired(-Infinity);
    return minus(gaussianLogDensity(this.score(x)), lnScaled(times(x, this.sigma)));
  }

  protected fineTail(x: number): LogTail {
    return gaussianTail(this.score(x));
  }

  protected override farHazard(x: number, rate: number): number {
    if (x === Infinity) return 0;
    const { mu, sigma } = this;
    return rounded(rate < Infinity ? fraction([rate], [x, sigma]) : fraction([minus(ln(x), mu)], [x, sigma, sigma]));
  }

  protected override invert(p: number, side: Side): number {
    return exponential(plus(this.mu, product(this.sigma, gaussianScore(p, side))));
  }

  protected moments(): Moments {
    const { mu, sigma } = this;
    const square = product(sigma, sigma);
    // w - 1 for w = exp σ², and the logarithm of 1 - 1/w.
    const excess = expLess1(square).hi;
    const logShare = logOn(decayTail(times(sigma, sigma)), LOWER);
    const logDeviation = plus(plus(mu, square), product(logShare, 0.5));
    return {
      mean: exponential(plus(mu, product(sigma, sigma / 2))),
      variance: exponential(product(logDeviation, 2)),
      standardDeviation: exponential(logDeviation),
      skewness: (excess + 3) * exponential(product(plus(square, logShare), 0.5)),
      kurtosisExcess: excess * (16 + excess * (15 + excess * (6 + excess))),
    };
  }

  protected peak(): Figure {
    return exponential(minus(this.mu, product(this.sigma, this.sigma)));
  }

  protected override information(): number {
    return plus(gaussianEntropy(this.sigma), this.mu).hi;
  }

  private score(x: number): DoubleDouble {
    return quotient(minus(this.sigma < FINE_BELOW ? ddLog(x) : ln(x), this.mu), this.sigma);
  }
}
