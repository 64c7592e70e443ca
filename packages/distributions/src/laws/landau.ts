import type { PolicyArgument } from '@sf/core';
import { type DoubleDouble, logPrecise, mulSafe, TWO_OVER_PI_DD } from '@sf/core/internal';
import type { Tier } from '../base/quickTier';
import { stableTier } from '../quick/stable';
import { StableDistribution, type StandardStable } from '../stable/family';
import { KERNELS, standard } from '../stable/landau';

/**
 * The Landau law, which is the stable law of index 1 and skewness 1. The scale also moves it, by `scale·(2/π)·ln(scale)`.
 * Boost: `landau_distribution`. SciPy: `landau(location + scale·(2/π)·ln(scale), scale)`. Within 8 ulp.
 *
 * @example
 * new LandauDistribution(0, 1).survival(40); // 0.0167614509428664…
 */
export class LandauDistribution extends StableDistribution {
  constructor(location: number, scale: number, policy: PolicyArgument = {}) {
    super('LandauDistribution', location, scale, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return stableTier(KERNELS, this.location, this.scale, this.drift());
  }

  protected standard(): StandardStable {
    return standard();
  }

  protected override drift(): DoubleDouble {
    return mulSafe(logPrecise(this.scale), TWO_OVER_PI_DD);
  }
}
