import type { PolicyArgument } from '@sf/core';
import { type DoubleDouble, EULER_GAMMA_DD, LN_TWO_DD, PI_DD, type Scaled, SQRT_HALF_PI } from '@sf/core/internal';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { decayAt, decayTail, type LogTail, type Side } from '../kernels/logTail';
import { spread } from '../kernels/moments';
import { fraction, ln, lnScaled, minus, over, plus, product, root, rounded, times, unscaled } from '../kernels/wide';

/**
 * The Rayleigh law, with survival exp(-x²/(2·sigma²)). Boost: `rayleigh_distribution`. SciPy: `rayleigh(scale=sigma)`.
 * Within 64 ulp.
 *
 * @example
 * new RayleighDistribution(1).cumulativeHazard(4); // 8
 */
export class RayleighDistribution extends LogarithmicDistribution {
  constructor(
    readonly sigma: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('sigma', sigma);
    super({ name: 'RayleighDistribution', parameters: { sigma }, problem, support: [0, Infinity] }, policy);
    Object.freeze(this);
  }

  protected fineLogDensity(x: number): DoubleDouble {
    return minus(lnScaled(over(x, times(this.sigma, this.sigma))), unscaled(this.decay(x)));
  }

  protected fineTail(x: number): LogTail {
    return decayTail(this.decay(x));
  }

  protected override failureRate(x: number): number {
    return x === Infinity ? x : rounded(over(x, times(this.sigma, this.sigma)));
  }

  protected override invert(p: number, side: Side): number {
    return rounded(times(this.sigma, root(times(decayAt(p, side), 2))));
  }

  protected moments(): Moments {
    const { sigma } = this;
    const rest = minus(4, PI_DD);
    const peakedness = minus(product(product(PI_DD, 6), rest), 16);
    return {
      mean: sigma * SQRT_HALF_PI,
      ...spread([sigma, sigma, rest], [2]),
      skewness: rounded(fraction([2, root(PI_DD), minus(PI_DD, 3)], [rest, root(rest)])),
      kurtosisExcess: rounded(fraction([peakedness], [rest, rest])),
    };
  }

  protected peak(): Figure {
    return this.sigma;
  }

  protected override information(): number {
    return plus(plus(ln(this.sigma), 1), product(minus(EULER_GAMMA_DD, LN_TWO_DD), 0.5)).hi;
  }

  private decay(x: number): Scaled {
    const z = over(x, this.sigma);
    return times(times(z, z), 0.5);
  }
}
