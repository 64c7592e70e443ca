import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divSafe,
  type DoubleDouble,
  exp,
  expm1Safe,
  logPrecise,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  pair,
  ratioOfProducts,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { normalEntropy, normalLogDensity, normalQuantileExtended, normalTail } from '../normal/standard';
import { tailOfHazard } from '../tails/cumulativeHazard';
import { logOn, type LogTail, LOWER, type Side } from '../tails/logTail';

/** Below this sigma, the score magnifies the error of the usual logarithm too much. */
const PRECISE_BELOW = 1e-3;

/**
 * The law of exp(N), for a normal N with mean mu and deviation sigma. Boost: `lognormal_distribution`.
 * SciPy: `lognorm(sigma, scale=exp(mu))`. Within 4 ulp.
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

  protected logDensityExtended(x: number): DoubleDouble {
    if (x === 0) return pair(-Infinity);
    return subSafe(normalLogDensity(this.score(x)), logScaled(mulScaled(x, this.sigma)));
  }

  protected logTailExtended(x: number): LogTail {
    return normalTail(this.score(x));
  }

  protected override asymptoticHazard(x: number, rate: number): number {
    if (x === Infinity) return 0;
    const { mu, sigma } = this;
    return toNumber(
      rate < Infinity
        ? ratioOfProducts([rate], [x, sigma])
        : ratioOfProducts([subSafe(logSafe(x), mu)], [x, sigma, sigma]),
    );
  }

  protected override invert(p: number, side: Side): number {
    return exp(addSafe(this.mu, mulSafe(this.sigma, normalQuantileExtended(p, side))));
  }

  protected moments(): Moments {
    const { mu, sigma } = this;
    const square = mulSafe(sigma, sigma);
    // w - 1 for w = exp σ², and the logarithm of 1 - 1/w.
    const excess = expm1Safe(square).hi;
    const logShare = logOn(tailOfHazard(mulScaled(sigma, sigma)), LOWER);
    const logDeviation = addSafe(addSafe(mu, square), mulSafe(logShare, 0.5));
    return {
      mean: exp(addSafe(mu, mulSafe(sigma, sigma / 2))),
      variance: exp(mulSafe(logDeviation, 2)),
      standardDeviation: exp(logDeviation),
      skewness: (excess + 3) * exp(mulSafe(addSafe(square, logShare), 0.5)),
      kurtosisExcess: excess * (16 + excess * (15 + excess * (6 + excess))),
    };
  }

  protected peak(): Figure {
    return exp(subSafe(this.mu, mulSafe(this.sigma, this.sigma)));
  }

  protected override information(): number {
    return addSafe(normalEntropy(this.sigma), this.mu).hi;
  }

  private score(x: number): DoubleDouble {
    return divSafe(subSafe(this.sigma < PRECISE_BELOW ? logPrecise(x) : logSafe(x), this.mu), this.sigma);
  }
}
