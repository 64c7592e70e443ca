import type { PolicyArgument } from '@sf/core';
import type { Tier } from '../base/quickTier';
import { stableTier } from '../quick/stable';
import { StableDistribution, type StandardStable } from '../stable/family';
import { KERNELS, standard } from '../stable/mapAiry';

/**
 * The map-Airy law, which is the stable law of index 3/2 and skewness 1. Boost: `mapairy_distribution`.
 * SciPy: `levy_stable(1.5, 1, location, scale)`. Within 8 ulp.
 *
 * @example
 * new MapAiryDistribution(0, 1).survival(40); // 0.00157685005349633…
 */
export class MapAiryDistribution extends StableDistribution {
  constructor(location: number, scale: number, policy: PolicyArgument = {}) {
    super('MapAiryDistribution', location, scale, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return stableTier(KERNELS, this.location, this.scale);
  }

  protected standard(): StandardStable {
    return standard();
  }
}
