import type { PolicyArgument } from '@sf/core';
import { type DoubleDouble, logSafe, subSafe } from '@sf/core/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { normalEntropy, normalLogDensity, normalTail, refinedNormalQuantile } from '../normal/standard';
import { normalTier } from '../quick/normal';
import { normalSampler } from '../sampling/normal';
import { type Draws, readingAhead } from '../sampling/uniforms';
import { fromStandard, toStandard } from '../tails/locationScale';
import { type LogTail, type Side } from '../tails/logTail';

/**
 * The normal law, with a standard deviation sd. Boost: `normal_distribution`. SciPy: `norm`. Within 4 ulp.
 *
 * @example
 * new NormalDistribution(0, 1).survival(10); // 7.619853024160525e-24
 */
export class NormalDistribution extends LogarithmicDistribution {
  private readonly centre: number;

  constructor(
    mean: number,
    readonly sd: number,
    policy: PolicyArgument = {},
  ) {
    const problem = finite('mean', mean) ?? positive('sd', sd);
    super({ name: 'NormalDistribution', parameters: { mean, sd }, problem, support: [-Infinity, Infinity] }, policy);
    this.centre = mean;
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return normalTier(this.centre, this.sd);
  }

  protected override makeSampler(): Draws | undefined {
    return readingAhead(normalSampler(this.centre, this.sd));
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return subSafe(normalLogDensity(toStandard(x, this.centre, this.sd)), logSafe(this.sd));
  }

  protected logTailExtended(x: number): LogTail {
    return normalTail(toStandard(x, this.centre, this.sd));
  }

  protected override asymptoticHazard(x: number, rate: number): number {
    return rate / this.sd;
  }

  protected override invert(p: number, side: Side): number {
    return fromStandard(this.centre, this.sd, refinedNormalQuantile(p, side));
  }

  protected moments(): Moments {
    const { centre, sd } = this;
    return { mean: centre, variance: sd * sd, standardDeviation: sd, skewness: 0, kurtosisExcess: 0 };
  }

  protected peak(): Figure {
    return this.centre;
  }

  protected override information(): number {
    return normalEntropy(this.sd).hi;
  }
}
