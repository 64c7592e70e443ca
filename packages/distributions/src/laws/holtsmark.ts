import type { PolicyArgument } from '@sf/core';
import type { Tier } from '../base/quickTier';
import { stableTier } from '../quick/stable';
import { StableDistribution, type StandardStable } from '../stable/family';
import { KERNELS, standard } from '../stable/holtsmark';

/**
 * The Holtsmark law, which is the symmetric stable law of index 3/2. Boost: `holtsmark_distribution`.
 * SciPy: `levy_stable(1.5, 0, location, scale)`. Within 8 ulp.
 *
 * @example
 * new HoltsmarkDistribution(0, 1).survival(40); // 0.000793479451609843…
 */
export class HoltsmarkDistribution extends StableDistribution {
  constructor(location: number, scale: number, policy: PolicyArgument = {}) {
    super('HoltsmarkDistribution', location, scale, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return stableTier(KERNELS, this.location, this.scale);
  }

  protected standard(): StandardStable {
    return standard();
  }
}
