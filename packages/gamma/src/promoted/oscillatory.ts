/** The sine, cosine and Fresnel integrals under `promoteDouble`, for x > 0. */
import {
  add,
  div,
  divScaled,
  type DoubleDouble,
  EULER_GAMMA_DD,
  fitOnDemand,
  HALF_PI_DD,
  logPrecise,
  mul,
  pair,
  PI_DD,
  scale,
  type Scaled,
  sinCosPiPrecise,
  sinCosPrecise,
  sqr,
  sub,
} from '@sf/core/internal';
import { integralFromZero, integralsToInfinity, SERIES_TO } from '../precise/oscillatory';

/** @compact */
function siPrecise(x: number): DoubleDouble {
  if (x < SERIES_TO) return integralFromZero(0, pair(x), 1);
  return sub(HALF_PI_DD, div(integralsToInfinity(0, pair(x), sinCosPrecise(x)).sin, x));
}

/** @compact */
function ciPrecise(x: number): DoubleDouble | Scaled {
  if (x < SERIES_TO) return add(add(logPrecise(x), EULER_GAMMA_DD), integralFromZero(0, pair(x), 2));
  return divScaled(integralsToInfinity(0, pair(x), sinCosPrecise(x)).cos, -x);
}

/** With t = πx²/2. @compact */
function fresnelPrecise(x: number, part: 'sin' | 'cos'): DoubleDouble {
  const t = mul(sqr(x), HALF_PI_DD);
  if (t.hi < SERIES_TO) return mul(integralFromZero(0.5, t, part === 'sin' ? 1 : 0), x / 2);
  return sub(0.5, div(integralsToInfinity(0.5, t, sinCosPiPrecise(scale(sqr(x), 0.5)))[part], mul(PI_DD, x)));
}

export const SI_FIT = /* @__PURE__ */ fitOnDemand(siPrecise, 0.5);
export const CI_FIT = /* @__PURE__ */ fitOnDemand(ciPrecise, 0.5);
export const FRESNEL_S_FIT = /* @__PURE__ */ fitOnDemand((x) => fresnelPrecise(x, 'sin'), 0.015625);
export const FRESNEL_C_FIT = /* @__PURE__ */ fitOnDemand((x) => fresnelPrecise(x, 'cos'), 0.015625);
