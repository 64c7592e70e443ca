/**
 * Orders 0 and 1 under `promoteDouble`. Each is NaN where the plain function is to go on. The slow functions are:
 *
 *   J, Y   Miller's recurrence and Neumann's series, then Hankel's expansion
 *   I      the power series, then Hankel's expansion
 *   K      the power series, then Temme's recurrence
 */
import {
  add,
  div,
  divScaled,
  type DoubleDouble,
  EULER_GAMMA_DD,
  expPrecise,
  fitOnDemand,
  HALF_PI_DD,
  logPrecise,
  mul,
  mulScaled,
  neg,
  pair,
  PI_DD,
  promoted,
  scale,
  type Scaled,
  signOf,
  sinCosPrecise,
  sqr,
  sqrt,
  SQRT_HALF_DD,
  sqrtScaled,
  sub,
  TWO_OVER_PI_DD,
} from '@sf/core/internal';
import { TABLE_TO } from '../generated/cylinder01';
import { decay, DECAY_FROM, growth, HANKEL_FROM, oscillations } from './largeArgument';
import { unlessNextToZero } from './nextToZeros';

type Value = DoubleDouble | Scaled;

const NEGLIGIBLE = 1e-33;
/** Up to here the power series serve J and Y too. */
const SERIES_TO = 2;
/** Beyond this I and K are out of range. */
const IN_RANGE_TO = 750;

/** ln(x/2) + γ. @compact */
function shiftedLog(x: number): DoubleDouble {
  return add(logPrecise(x, -1), EULER_GAMMA_DD);
}

/** With a sign of 1, Iₙ and Kₙ. With -1, Jₙ and -πYₙ/2 (DLMF 10.25.2, 10.31.1, 10.2.2, 10.8.1). @compact */
function series(n: number, x: number, sign: number): Value[] {
  const y = scale(sqr(x), sign / 4);
  let [term, regular, harmonic, weighted] = [pair(1), pair(1), pair(n / 2), pair(n / 2)];
  for (let k = 1; Math.abs(term.hi) > NEGLIGIBLE * Math.abs(regular.hi); k++) {
    term = div(mul(term, y), k * (k + n));
    harmonic = add(harmonic, div(k + n / 2, k * (k + n)));
    regular = add(regular, term);
    weighted = add(weighted, mul(term, harmonic));
  }
  const singular = sub(weighted, mul(shiftedLog(x), regular));
  if (n === 0) return [regular, singular];
  return [mulScaled(scale(regular, 0.5), x), divScaled(sub(1, mul(scale(y, 2), singular)), x)];
}

/** Jₙ and Yₙ by the backward recurrence, normalised by DLMF 10.12.4, and by Neumann's series (DLMF 10.23.16). @compact */
function miller(n: number, x: number): DoubleDouble[] {
  let [above, current, norm, sum] = [pair(0), pair(1), pair(0), pair(0)];
  for (let order = 2 * Math.ceil(0.75 * x + 18); order > 0; order--) {
    const k = order >> 1;
    if (order % 2 === 0) norm = add(norm, scale(current, 2));
    if (order % 2 === n && k > 0) sum = add(sum, div(mul(current, k % 2 === 0 ? order : -order), k * (k + n)));
    [above, current] = [current, sub(div(mul(current, 2 * order), x), above)];
  }
  norm = add(norm, current);
  const first = n === 0 ? current : above;
  const second = sub(mul(sub(shiftedLog(x), n), first), n === 0 ? sum : add(sum, div(current, x)));
  return [div(first, norm), mul(div(second, norm), TWO_OVER_PI_DD)];
}

/** Jₙ and Yₙ, for x > 0. @compact */
function cylinder(n: number, x: number): Value[] {
  if (x < SERIES_TO) return series(n, x, -1).map((y, i) => (i === 0 ? y : mulScaled(y, neg(TWO_OVER_PI_DD))));
  if (x < HANKEL_FROM) return miller(n, x);
  const turned = sinCosPrecise(x);
  const [sin, cos] = [sub, add].map((combine) => mul(combine(turned.sin, turned.cos), SQRT_HALF_DD));
  const amplitude = sqrtScaled(divScaled(TWO_OVER_PI_DD, x));
  const phase = n === 0 ? { sin, cos } : { sin: neg(cos), cos: sin };
  return oscillations(4 * n, x, phase).map((y) => mulScaled(amplitude, y));
}

/** @compact */
function growing(n: number, x: number): Value {
  return x < HANKEL_FROM
    ? series(n, x, 1)[0]
    : mulScaled(expPrecise(x), div(growth(4 * n, x), sqrt(mul(PI_DD, 2 * x))));
}

/** @compact */
function decaying(n: number, x: number): Value {
  return x < DECAY_FROM
    ? series(n, x, 1)[1]
    : mulScaled(expPrecise(-x), mul(decay(4 * n, x), sqrt(div(HALF_PI_DD, x))));
}

const WIDTH = 0.5;
export const J0_FIT = /* @__PURE__ */ fitOnDemand((x) => cylinder(0, x)[0], WIDTH);
export const J1_FIT = /* @__PURE__ */ fitOnDemand((x) => cylinder(1, x)[0], WIDTH);
export const Y0_FIT = /* @__PURE__ */ fitOnDemand((x) => cylinder(0, x)[1], WIDTH);
export const Y1_FIT = /* @__PURE__ */ fitOnDemand((x) => cylinder(1, x)[1], WIDTH);
export const I0_FIT = /* @__PURE__ */ fitOnDemand((x) => growing(0, x), WIDTH);
export const I1_FIT = /* @__PURE__ */ fitOnDemand((x) => growing(1, x), WIDTH);
export const K0_FIT = /* @__PURE__ */ fitOnDemand((x) => decaying(0, x), WIDTH);
export const K1_FIT = /* @__PURE__ */ fitOnDemand((x) => decaying(1, x), WIDTH);

/** Where there are zeros, and the plain functions have tables. @inline */
function isTabled(x: number): boolean {
  return x > 0.5 && x < TABLE_TO;
}

/** @inline */
function isInRange(x: number): boolean {
  return x > 0 && x < IN_RANGE_TO;
}

export const promotedBesselJ0 = (x: number): number =>
  x !== 0 ? unlessNextToZero(J0_FIT, Math.abs(x), isTabled(Math.abs(x))) : NaN;
export const promotedBesselJ1 = (x: number): number =>
  x !== 0 ? signOf(x) * unlessNextToZero(J1_FIT, Math.abs(x), isTabled(Math.abs(x))) : NaN;
export const promotedBesselY0 = (x: number): number => (x > 0 ? unlessNextToZero(Y0_FIT, x, isTabled(x)) : NaN);
export const promotedBesselY1 = (x: number): number => (x > 0 ? unlessNextToZero(Y1_FIT, x, isTabled(x)) : NaN);
export const promotedBesselI0 = (x: number): number => (isInRange(Math.abs(x)) ? promoted(I0_FIT, Math.abs(x)) : NaN);
export const promotedBesselI1 = (x: number): number =>
  isInRange(Math.abs(x)) ? signOf(x) * promoted(I1_FIT, Math.abs(x)) : NaN;
export const promotedBesselK0 = (x: number): number => (isInRange(x) ? promoted(K0_FIT, x) : NaN);
export const promotedBesselK1 = (x: number): number => (isInRange(x) ? promoted(K1_FIT, x) : NaN);
