import type { PolicyArgument } from '@sf/core';
import type { Tier } from '../base/quickTier';
import { stableTier } from '../quick/stable';
import { StableDistribution, type StandardStable } from '../stable/family';
import { KERNELS, standard } from '../stable/sasPoint5';

/**
 * The symmetric stable law of index 1/2. Boost: `saspoint5_distribution`. SciPy: `levy_stable(0.5, 0, location, scale)`.
 * Within 8 ulp.
 *
 * @example
 * new SasPoint5Distribution(0, 1).survival(40); // 0.0592306196750274…
 */
export class SasPoint5Distribution extends StableDistribution {
  constructor(location: number, scale: number, policy: PolicyArgument = {}) {
    super('SasPoint5Distribution', location, scale, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return stableTier(KERNELS, this.location, this.scale);
  }

  protected standard(): StandardStable {
    return standard();
  }
}
