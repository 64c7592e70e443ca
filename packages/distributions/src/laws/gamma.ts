import type { PolicyArgument } from '@sf/core';
import { positive } from '../base/checks';
import { GammaFamily } from '../gammaBeta/gammaFamily';

/**
 * The gamma law, with mean shape·scale. Boost: `gamma_distribution`. SciPy: `gamma(shape, scale=scale)`. Within 8 ulp.
 *
 * @example
 * new GammaDistribution(2, 3).survival(30); // 0.0004993992273873333
 */
export class GammaDistribution extends GammaFamily {
  constructor(
    readonly shape: number,
    readonly scale: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('shape', shape) ?? positive('scale', scale);
    super(
      { name: 'GammaDistribution', parameters: { shape, scale }, problem, support: [0, Infinity] },
      shape,
      scale,
      policy,
    );
    Object.freeze(this);
  }
}
