/** The moments of 1/S, where S² is a chi-squared variable over its degrees of freedom ν. */
import {
  addSafe,
  divSafe,
  type DoubleDouble,
  exp,
  expm1Precise,
  expScaled,
  log1pSafe,
  logPrecise,
  mulSafe,
  mulScaled,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { logGammaPrecise } from '@sf/gamma/internal';
import type { Shape } from './cumulants';

/** From here the series of the variance of 1/S is summed. */
const SERIES_FROM = 400;
/** Beyond this the cumulants cancel too far, and are interpolated in 1/ν between here and their limits. */
const INTERPOLATE_FROM = 1e7;

/** ln(E[1/S²]/E[1/S]²) = ln z + 2 ln Γ(z) - 2 ln Γ(z + ½), with z = ν/2 - 1 (DLMF 5.11.8). */
function logMomentRatio(df: number): DoubleDouble {
  const z = df / 2 - 1;
  if (df < SERIES_FROM)
    return addSafe(logPrecise(z), mulSafe(subSafe(logGammaPrecise(z), logGammaPrecise(addSafe(z, 0.5))), 2));
  const u = divSafe(1, z);
  const v = mulSafe(u, u);
  const rest = v.hi * (1 / 320 - v.hi * (17 / 7168 - v.hi * (31 / 9216)));
  return mulSafe(u, addSafe(0.25, mulSafe(v, addSafe(divSafe(-1, 96), rest))));
}

/** The mean of 1/S, for ν > 1. */
export function inverseChiMean(df: number): number {
  if (df >= SERIES_FROM) return exp(mulSafe(addSafe(log1pSafe(-2 / df), logMomentRatio(df)), -0.5));
  return toNumber(
    mulScaled(sqrtScaled(df / 2), expScaled(subSafe(logGammaPrecise((df - 1) / 2), logGammaPrecise(df / 2)))),
  );
}

/** The deviation of 1/S over its mean, for ν > 2, and its shape, for ν > 3 and 4. */
export function inverseChiShape(df: number): Shape & { variation: number } {
  const v = expm1Precise(logMomentRatio(df));
  const variation = toNumber(sqrtScaled(v));
  if (df > INTERPOLATE_FROM) {
    const known = inverseChiShape(INTERPOLATE_FROM);
    const between = (limit: number, value: number): number => limit + (value - limit) * (INTERPOLATE_FROM / df);
    return {
      variation,
      skewness: between(5 * Math.SQRT1_2, known.skewness * Math.sqrt(INTERPOLATE_FROM)) / Math.sqrt(df),
      kurtosisExcess: between(24, known.kurtosisExcess * INTERPOLATE_FROM) / df,
    };
  }
  // Over powers of the mean, E[1/S³] is r(ν - 2)/(ν - 3) and E[1/S⁴] is r²(ν - 2)/(ν - 4), with r = 1 + v.
  const r = addSafe(v, 1);
  const third = subSafe(divSafe(r, df - 3), mulSafe(v, 2));
  const lead = divSafe(mulSafe(mulSafe(r, r), 2), df - 4);
  const fourth = subSafe(lead, addSafe(mulSafe(third, 4), mulSafe(v, addSafe(4, mulSafe(v, 2)))));
  return { variation, skewness: third.hi / (v.hi * variation), kurtosisExcess: fourth.hi / (v.hi * v.hi) };
}
