import type { PolicyArgument } from '@sf/core';
import { positive } from '../base/checks';
import { InverseGammaFamily } from '../gammaBeta/inverseGammaFamily';

/**
 * The law of scale/G, for a gamma variable G of unit scale. Boost: `inverse_gamma_distribution`. SciPy: `invgamma`.
 * Within 8 ulp.
 *
 * @example
 * new InverseGammaDistribution(3, 4).mean(); // 2
 */
export class InverseGammaDistribution extends InverseGammaFamily {
  constructor(
    readonly shape: number,
    readonly scale: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('shape', shape) ?? positive('scale', scale);
    super({ name: 'InverseGammaDistribution', parameters: { shape, scale }, problem, support: [0, Infinity] }, policy);
    Object.freeze(this);
  }

  protected gammaShape(): number {
    return this.shape;
  }

  protected scaleFactors(): number[] {
    return [this.scale];
  }

  protected conditionFor(order: number): string {
    return `shape > ${order}`;
  }
}
