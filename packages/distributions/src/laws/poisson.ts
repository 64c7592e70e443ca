import type { PolicyArgument } from '@sf/core';
import { addSafe, asScaled, type DoubleDouble } from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { nonNegative } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { countEntropy } from '../discrete/entropy';
import { gammaLogTail, poissonLogMass } from '../gammaBeta/incomplete';
import { tailAtShape } from '../gammaBeta/inexactShape';
import { centralSaddlepoint } from '../gammaBeta/saddlepoint';
import { poissonTier } from '../quick/poisson';
import { poissonSampler, quietMass } from '../sampling/counts';
import { type Draws, readingAhead } from '../sampling/uniforms';
import { type LogTail, reflected } from '../tails/logTail';

/**
 * The Poisson law. Boost: `poisson_distribution`. SciPy: `poisson`. Within 8 ulp.
 *
 * @example
 * new PoissonDistribution(3).quantile(0.999); // 10
 */
export class PoissonDistribution extends SearchedDistribution {
  private readonly intensity: number;

  constructor(mean: number, policy: PolicyArgument = {}) {
    const problem = nonNegative('mean', mean);
    super(
      {
        name: 'PoissonDistribution',
        parameters: { mean },
        problem,
        support: [0, mean === 0 ? 0 : Infinity],
        discrete: true,
      },
      policy,
    );
    this.intensity = mean;
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return poissonTier(this, this.intensity);
  }

  protected override makeSampler(): Draws | undefined {
    return readingAhead(poissonSampler(quietMass(this), this.intensity));
  }

  protected logDensityExtended(k: number): DoubleDouble {
    return poissonLogMass(k, asScaled(this.intensity));
  }

  protected logTailExtended(k: number): LogTail {
    const [shape, mean] = [addSafe(k, 1), asScaled(this.intensity)];
    const huge = centralSaddlepoint(shape, Infinity, mean, () => sumOfProducts([mean], [-k], [-1]));
    return reflected(huge?.tail ?? tailAtShape(shape, (a) => gammaLogTail(a, mean)));
  }

  protected override asymptoticHazard(k: number, rate: number): number {
    return rate / this.intensity;
  }

  protected moments(): Moments {
    const mean = this.intensity;
    return { mean, variance: mean, skewness: 1 / Math.sqrt(mean), kurtosisExcess: 1 / mean };
  }

  protected peak(): Figure {
    return Math.floor(this.intensity);
  }

  protected override information(): number {
    const deviation = Math.sqrt(this.intensity);
    return countEntropy((k) => this.logDensityExtended(k), this.intensity, deviation, 1 / deviation, Infinity);
  }
}
