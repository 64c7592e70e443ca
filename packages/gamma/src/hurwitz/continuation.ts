/**
 * Hurwitz's function for s < 1. The terms of Euler and Maclaurin's formula then cancel, so it is worked in double-double.
 * Where that would lose too much, for a small a and s ≤ -7, Hurwitz's Fourier series is short.
 */
import {
  add,
  addScaled,
  div,
  divScaled,
  type DoubleDouble,
  EULER_MACLAURIN,
  EULER_MACLAURIN_TAILS,
  expPrecise,
  LN_SQRT_TWO_PI_DD,
  logPrecise,
  mul,
  mulScaled,
  pair,
  pow,
  type Scaled,
  sinPiExtended,
  subScaled,
  toScaled,
  twoSum,
} from '@sf/core/internal';
import { logGammaPrecise } from '../precise/logGamma';
import { reachOf } from './eulerMaclaurin';

/** Down to here the formula loses at most 40 bits. */
const FOURIER_TO = -7;
/** From here on its terms fall to 2^-95, for such orders. */
const PRECISE_REACH = 16;
/** Beyond this its corrections are lost. */
const CORRECTED_TO = 1e30;

const NEGLIGIBLE = 1e-18;

/** @compact */
function inversePower(x: DoubleDouble, s: number): Scaled {
  return expPrecise(mul(logPrecise(x), -s));
}

/** Σ (a + k)⁻ˢ over so many terms. @compact */
function firstTerms(s: number, a: number, count: number): Scaled {
  let sum = toScaled(0);
  for (let k = 0; k < count; k++) sum = addScaled(sum, inversePower(twoSum(a, k), s));
  return sum;
}

/** DLMF 25.11.43. @compact */
function byEulerMaclaurin(s: number, a: number): Scaled {
  const count = Math.max(0, Math.ceil(PRECISE_REACH - a));
  const y = twoSum(a, count);
  let corrections = pair(0.5);
  let factor = y.hi < CORRECTED_TO ? div(s, y) : pair(0);
  for (let k = 0; k < EULER_MACLAURIN.length && factor.hi !== 0; k++) {
    corrections = add(corrections, mul(factor, { hi: EULER_MACLAURIN[k], lo: EULER_MACLAURIN_TAILS[k] }));
    factor = mul(factor, div(mul(twoSum(s, 2 * k + 1), twoSum(s, 2 * k + 2)), mul(y, y)));
  }
  const rest = mulScaled(inversePower(y, s), addScaled(divScaled(y, twoSum(s, -1)), corrections));
  return addScaled(firstTerms(s, a, count), rest);
}

/** 2Γ(1 - s)(2π)ˢ⁻¹ Σ nˢ⁻¹ sin π(2na + s/2), for 0 < a ≤ 1 (DLMF 25.11.9). @compact */
function byFourierSeries(s: number, a: number): Scaled {
  let sum = pair(0);
  for (let n = 1, weight = 1; weight > NEGLIGIBLE; n++, weight = pow(n, s) / n) {
    sum = add(sum, mul(sinPiExtended(add(mul(2 * n, a), (s / 2) % 2)), weight));
  }
  const log = add(logGammaPrecise(twoSum(1, -s)), mul(LN_SQRT_TWO_PI_DD, twoSum(2 * s, -2)));
  return mulScaled(expPrecise(log), mul(sum, 2));
}

/** For s < 1 and finite a > 0. The work is linear in |s|. @compact */
export function continuedZeta(s: number, a: number): Scaled {
  if (s > FOURIER_TO || a >= reachOf(-s)) return byEulerMaclaurin(s, a);
  const count = Math.ceil(a) - 1;
  return subScaled(byFourierSeries(s, a - count), firstTerms(s, a - count, count));
}
