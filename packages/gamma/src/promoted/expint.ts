/** The exponential integral Ei under `promoteDouble`. */
import {
  add,
  div,
  type DoubleDouble,
  EULER_GAMMA_DD,
  expPrecise,
  fitOnDemand,
  logPrecise,
  mul,
  mulScaled,
  pair,
  promoted,
  type Scaled,
  sub,
} from '@sf/core/internal';
import { EI_ZEROS } from '../generated/zeros';
import { nextToZero } from '../precise/zeros';

/** Beyond this size every result is out of range. */
export const IN_RANGE_TO = 750;

/** Between these the power series cancels by at most 2^-20, and has under 200 terms. */
const SERIES_FROM = -6;
const SERIES_TO = 70;
const NEGLIGIBLE = 1e-32;

/** DLMF 6.6.1. @compact */
function series(x: number): DoubleDouble {
  let [power, sum] = [pair(x), pair(x)];
  for (let k = 2; Math.abs(power.hi) > NEGLIGIBLE * Math.abs(sum.hi); k++) {
    power = div(mul(power, x), k);
    sum = add(sum, div(power, k));
  }
  return nextToZero(EI_ZEROS, x, add(add(logPrecise(Math.abs(x)), EULER_GAMMA_DD), sum));
}

/**
 * exp(-x) Ei x by the even part of DLMF 6.9.1. On the right its first convergents are those of the asymptotic series,
 * whose least term is below 2^-96.
 * @compact
 */
function fraction(x: number): DoubleDouble {
  let tail = pair(0);
  for (let k = x < 0 ? Math.ceil(-240 / x) + 14 : 14; k > 0; k--) tail = div(k * k, sub(sub(x, 2 * k + 1), tail));
  return div(1, sub(sub(x, 1), tail));
}

/** @compact */
function eiPrecise(x: number): DoubleDouble | Scaled {
  return x > SERIES_FROM && x < SERIES_TO ? series(x) : mulScaled(expPrecise(x), fraction(x));
}

export const EI_FIT = /* @__PURE__ */ fitOnDemand(eiPrecise, 0.5);

/** NaN where the plain function is to go on. */
export const promotedExpintEi = (x: number): number =>
  x !== 0 && Math.abs(x) < IN_RANGE_TO ? promoted(EI_FIT, x) : NaN;
