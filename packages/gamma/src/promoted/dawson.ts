/** Dawson's integral and erfi under `promoteDouble`. Each is NaN where the plain function is to go on. */
import {
  add,
  div,
  type DoubleDouble,
  expPrecise,
  fitOnDemand,
  mul,
  mulScaled,
  neg,
  ONE_OVER_SQRT_PI_DD,
  pair,
  promoted,
  scale,
  type Scaled,
  signOf,
  sqr,
  toPair,
} from '@sf/core/internal';
import { LINEAR_TO } from './erf';

export const ERFI_OVERFLOWS_BY = 27;

/** From here on the least term of the asymptotic series is below 2^-90. */
const ASYMPTOTIC_FROM = 8;
/** From here on the plain function rounds nothing that counts. */
const PLAIN_FROM = 100;
const NEGLIGIBLE = 1e-26;

/** The integral of exp(t²) from 0 to x > 0 (DLMF 7.6.4). @compact */
function series(x: number): DoubleDouble {
  let [power, sum] = [pair(x), pair(x)];
  for (let k = 1; power.hi > NEGLIGIBLE * sum.hi; k++) {
    power = div(mul(power, sqr(x)), k);
    sum = add(sum, div(power, 2 * k + 1));
  }
  return sum;
}

/** @compact */
function dawsonPrecise(x: number): DoubleDouble {
  if (x < ASYMPTOTIC_FROM) return toPair(mulScaled(expPrecise(neg(sqr(x))), series(x)));
  let [term, sum] = [pair(1), pair(1)];
  for (let k = 0.5; term.hi > NEGLIGIBLE; k++) {
    term = div(mul(term, k), sqr(x));
    sum = add(sum, term);
  }
  return div(sum, 2 * x);
}

/** @compact */
function erfiPrecise(x: number): Scaled {
  const integral = x < ASYMPTOTIC_FROM ? series(x) : mulScaled(expPrecise(sqr(x)), dawsonPrecise(x));
  return mulScaled(integral, scale(ONE_OVER_SQRT_PI_DD, 2));
}

export const DAWSON_FIT = /* @__PURE__ */ fitOnDemand(dawsonPrecise);
export const ERFI_FIT = /* @__PURE__ */ fitOnDemand(erfiPrecise, 0.015625);

export const promotedDawson = (x: number): number =>
  Math.abs(x) > LINEAR_TO && Math.abs(x) < PLAIN_FROM ? signOf(x) * promoted(DAWSON_FIT, Math.abs(x)) : NaN;

export const promotedErfi = (x: number): number =>
  Math.abs(x) > LINEAR_TO && Math.abs(x) < ERFI_OVERFLOWS_BY ? signOf(x) * promoted(ERFI_FIT, Math.abs(x)) : NaN;
