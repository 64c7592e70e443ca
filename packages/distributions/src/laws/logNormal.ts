import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  atanhFixed,
  divSafe,
  type DoubleDouble,
  exp,
  expm1Safe,
  exponentOf,
  fromFixedScaled,
  logPrecise,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  pair,
  ratioOfProducts,
  subSafe,
  toFixed,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import {
  normalEntropy,
  normalLogDensity,
  normalQuantileExtended,
  normalTail,
  refinedNormalQuantile,
} from '../normal/standard';
import { logNormalTier, REFINED_FROM } from '../quick/normal';
import { logNormalSampler } from '../sampling/normal';
import { type Draws, readingAhead } from '../sampling/uniforms';
import { tailOfHazard } from '../tails/cumulativeHazard';
import { logOn, type LogTail, LOWER, type Side } from '../tails/logTail';

/** Below this sigma, the score magnifies the error of the usual logarithm too much. */
const PRECISE_BELOW = 1e-3;
/** Where ln x - mu is a smaller share of mu than this, double-double is not enough either. */
const FIXED_BELOW = 1e-9;
const FIXED_BITS = 320;

/** Below this sigma, exp σ² - 1 is σ². */
const LINEAR_TO = 1e-10;

/** ln x - mu, however much of it cancels. With x = m·2ᵉ, ln x is 2·atanh((m - 1)/(m + 1)) + 2e·atanh ⅓. @compact */
function logDistance(x: number, mu: number): DoubleDouble {
  const distance = subSafe(logPrecise(x), mu);
  if (Math.abs(distance.hi) >= FIXED_BELOW * Math.abs(mu)) return distance;
  const [one, exponent] = [toFixed(1, FIXED_BITS), exponentOf(x)];
  const m = toFixed(x, FIXED_BITS - exponent);
  const [ofMantissa, ofTwo] = [((m - one) * one) / (m + one), one / 3n].map((t) => 2n * atanhFixed(t, FIXED_BITS));
  return toPairSafe(fromFixedScaled(ofMantissa + BigInt(exponent) * ofTwo - toFixed(mu, FIXED_BITS), FIXED_BITS));
}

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

  protected override makeQuickTier(): Tier | undefined {
    return logNormalTier(this.mu, this.sigma);
  }

  protected override makeSampler(): Draws | undefined {
    return readingAhead(logNormalSampler(this.mu, this.sigma));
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
    const { mu, sigma } = this;
    const z = normalQuantileExtended(p, side);
    return exp(addSafe(mu, mulSafe(sigma, sigma * Math.abs(z.hi) < REFINED_FROM ? z : refinedNormalQuantile(p, side))));
  }

  protected moments(): Moments {
    const { mu, sigma } = this;
    const square = mulSafe(sigma, sigma);
    // w - 1 for w = exp σ², and the logarithm of 1 - 1/w.
    const excess = expm1Safe(square);
    const logShare = logOn(tailOfHazard(mulScaled(sigma, sigma)), LOWER);
    const quartic = [6, 15, 16].reduce((sum, c) => mulSafe(addSafe(sum, c), excess), excess);
    const logDeviation = addSafe(addSafe(mu, square), mulSafe(logShare, 0.5));
    return {
      mean: exp(addSafe(mu, mulSafe(sigma, sigma / 2))),
      variance: exp(mulSafe(logDeviation, 2)),
      standardDeviation: exp(logDeviation),
      skewness: (excess.hi + 3) * exp(mulSafe(addSafe(square, logShare), 0.5)),
      // A subnormal σ² has too few bits to be multiplied.
      kurtosisExcess: sigma < LINEAR_TO ? 16 * sigma * sigma : quartic.hi,
    };
  }

  protected peak(): Figure {
    return exp(subSafe(this.mu, mulSafe(this.sigma, this.sigma)));
  }

  protected override information(): number {
    return addSafe(normalEntropy(this.sigma), this.mu).hi;
  }

  private score(x: number): DoubleDouble {
    const { mu, sigma } = this;
    return divSafe(sigma < PRECISE_BELOW ? logDistance(x, mu) : subSafe(logSafe(x), mu), sigma);
  }
}
