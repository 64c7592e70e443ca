import type { PolicyArgument } from '@sf/core';
import type { DoubleDouble } from '@sf/core/internal';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { logBias, reducedEntropy } from '../kernels/gammaEntropy';
import { gammaLogDensity, gammaLogTail, pointOfTail } from '../kernels/incomplete';
import { type LogTail, opposite, reflected, type Side } from '../kernels/logTail';
import { existingBelow, inverseGammaShape, spread } from '../kernels/moments';
import { fraction, ln, lnScaled, minus, over, paired, plus, root, rounded } from '../kernels/wide';

/**
 * The law of scale/G, for a gamma variable G of unit scale. Boost: `inverse_gamma_distribution`. SciPy: `invgamma`.
 * Within 64 ulp.
 *
 * @example
 * new InverseGammaDistribution(3, 4).mean(); // 2
 */
export class InverseGammaDistribution extends LogarithmicDistribution {
  constructor(
    readonly shape: number,
    readonly scale: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('shape', shape) ?? positive('scale', scale);
    super({ name: 'InverseGammaDistribution', parameters: { shape, scale }, problem, support: [0, Infinity] }, policy);
    Object.freeze(this);
  }

  protected fineLogDensity(x: number): DoubleDouble {
    return x === 0 ? paired(-Infinity) : minus(gammaLogDensity(this.shape, over(this.scale, x)), ln(x));
  }

  protected fineTail(x: number): LogTail {
    return reflected(gammaLogTail(this.shape, over(this.scale, x)));
  }

  protected override invert(p: number, side: Side): number {
    return rounded(over(this.scale, pointOfTail(this.shape, Infinity, p, opposite(side))));
  }

  protected moments(): Moments {
    const { shape: a, scale } = this;
    return existingBelow(a, (order) => `shape > ${order}`, {
      mean: scale / (a - 1),
      ...spread([scale, scale], [a - 1, a - 1, a - 2]),
      ...inverseGammaShape(a),
    });
  }

  protected peak(): Figure {
    return this.scale / (this.shape + 1);
  }

  protected override information(): number {
    const { shape: a, scale } = this;
    return plus(minus(reducedEntropy(a), logBias(a)), lnScaled(fraction([scale], [a, root(a)]))).hi;
  }
}
