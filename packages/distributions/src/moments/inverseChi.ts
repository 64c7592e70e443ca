/** The moments of 1/S, where S² is a chi-squared variable over its degrees of freedom ν. */
import {
  addSafe,
  divSafe,
  type DoubleDouble,
  expm1Precise,
  expScaled,
  type Finite,
  horner,
  logPrecise,
  ratioOfProducts,
  scale,
  type Scaled,
  subSafe,
} from '@sf/core/internal';
import { logGammaPrecise } from '@sf/gamma/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import {
  INVERSE_CHI_FOURTH,
  INVERSE_CHI_FROM,
  INVERSE_CHI_MEAN,
  INVERSE_CHI_SECOND,
  INVERSE_CHI_THIRD,
} from '../generated/cumulants';
import { CONSTANT, type Cumulants } from './cumulants';

/** ln E[1/S], for ν > 1. */
function logMean(df: number): DoubleDouble {
  return addSafe(subSafe(logGammaPrecise((df - 1) / 2), logGammaPrecise(df / 2)), scale(logPrecise(df / 2), 0.5));
}

/** The mean of 1/S, for ν > 1. */
export function inverseChiMean(df: number): Finite {
  return df < INVERSE_CHI_FROM ? expScaled(logMean(df)) : horner(INVERSE_CHI_MEAN, 1 / df);
}

/** The cumulants of 1/S over its mean. Those of an order from ν up are placeholders. */
export function inverseChiCumulants(df: number): Cumulants {
  if (df <= 2 || df === Infinity) return CONSTANT;
  if (df >= INVERSE_CHI_FROM) {
    const fitted = (fit: number[], ...powers: number[]): Scaled => ratioOfProducts([horner(fit, 1 / df)], powers);
    return [
      1,
      fitted(INVERSE_CHI_SECOND, df),
      fitted(INVERSE_CHI_THIRD, df, df),
      fitted(INVERSE_CHI_FOURTH, df, df, df),
    ];
  }
  // Over powers of the mean, E[1/S²] is r = 1 + v, E[1/S³] is r(ν - 2)/(ν - 3) and E[1/S⁴] is r²(ν - 2)/(ν - 4).
  const v = expm1Precise(subSafe(logPrecise(divSafe(df, df - 2)), scale(logMean(df), 2)));
  const r = addSafe(v, 1);
  const third = df > 3 ? subSafe(divSafe(r, df - 3), scale(v, 2)) : 0;
  return [1, v, third, df > 4 ? sumOfProducts([2, r, divSafe(r, df - 4)], [-4, third], [-4, v], [-2, v, v]) : 0];
}
