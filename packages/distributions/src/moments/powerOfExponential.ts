/** The moments of Eᵗ, for a standard exponential variable E. That is a Weibull variable of the shape 1/t. */
import { type DoubleDouble, expPrecise, type Extended, mulSafe, subSafe } from '@sf/core/internal';
import { logGamma1pPrecise } from '@sf/gamma/internal';
import type { Moments } from '../base/law';
import { FIRST_KURTOSIS_ZERO, SECOND_KURTOSIS_ZERO, SKEWNESS_ZERO, ZERO_REACH } from '../generated/weibullZeros';
import { type Cumulants, cumulantsAbout } from './cumulants';

/** Below this shape every moment overflows. */
export const LEAST_SHAPE = 1e-4;

/** From the raw moments Γ(1 + nt). Those of an order with nt ≤ -1 do not exist, and are placeholders. */
export function cumulantsOfPower(t: DoubleDouble): Cumulants {
  const raw = [1, 2, 3, 4].map((n) => {
    const power = mulSafe(t, n);
    return subSafe(power, -1).hi > 0 ? expPrecise(logGamma1pPrecise(power)) : 1e30;
  });
  return cumulantsAbout(0, raw);
}

/** A moment next to one of its zeros, where the raw moments cancel beyond double-double. Elsewhere, nothing. */
function besideZero(shape: Extended, { at, slope }: typeof SKEWNESS_ZERO): number | undefined {
  const distance = subSafe(shape, at).hi;
  return Math.abs(distance) < ZERO_REACH
    ? distance * (slope[0] + distance * (slope[1] + distance * slope[2]))
    : undefined;
}

/** The same moments, with their relative accuracy kept where the skewness or the excess kurtosis is nearly 0. */
export function withZeros(moments: Moments, shape: Extended): Moments {
  return {
    ...moments,
    skewness: besideZero(shape, SKEWNESS_ZERO) ?? moments.skewness,
    kurtosisExcess:
      besideZero(shape, FIRST_KURTOSIS_ZERO) ?? besideZero(shape, SECOND_KURTOSIS_ZERO) ?? moments.kurtosisExcess,
  };
}
