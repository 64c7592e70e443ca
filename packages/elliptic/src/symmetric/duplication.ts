/**
 * Carlson's integrals in double-double, for arguments that are zero or within some 1e±120 of 1.
 *
 * Adding λ = √x√y + √y√z + √z√x to every argument halves R_F (DLMF 19.26.18), and halves R_J but for an elementary
 * term (19.26.22). The arguments grow fourfold while their differences stay, until a short series serves.
 */
import {
  abs,
  add,
  atan2Extended,
  div,
  type DoubleDouble,
  type Extended,
  fastTwoSum,
  logUsual,
  mul,
  pair,
  scale,
  sqrt,
  sub,
} from '@sf/core/internal';
import { bothSeries, degenerateSeries, firstKindSeries, RC_SERIES_TO, THIRD_KIND_SPREAD } from './series';

/** The relative spreads of the arguments at which the series are good to 2^-66, and to 2^-100. */
export const CLOSE_SPREAD = 1 / 200;
export const FINE_SPREAD = 1e-7;

/** @inline */
function lambdaOf(a: DoubleDouble, b: DoubleDouble, c: DoubleDouble): DoubleDouble {
  return add(mul(a, b), mul(c, add(a, b)));
}

/** @inline */
function deviation(x: DoubleDouble, mean: DoubleDouble): number {
  return (mean.hi - x.hi + (mean.lo - x.lo)) / mean.hi;
}

/** @kernel */
export function extendedRF(x0: Extended, y0: Extended, z0: Extended, spread: number): DoubleDouble {
  let x = pair(x0);
  let y = pair(y0);
  let z = pair(z0);
  let weight = 1;
  const enough = Math.max(Math.abs(x.hi - y.hi), Math.abs(y.hi - z.hi), Math.abs(z.hi - x.hi)) / spread;
  while (x.hi < enough && weight < Infinity) {
    const lambda = lambdaOf(sqrt(x), sqrt(y), sqrt(z));
    x = add(x, lambda);
    y = add(y, lambda);
    z = add(z, lambda);
    weight *= 2;
  }
  const mean = div(add(add(x, y), z), 3);
  return scale(div(add(1, firstKindSeries(deviation(x, mean), deviation(y, mean))), sqrt(mean)), weight);
}

/** R_C for y > 0, to 2^-58, as an inverse circular or hyperbolic function (DLMF 19.2.18, 19.2.19). @kernel */
export function elementaryRC(x: DoubleDouble, y: DoubleDouble): DoubleDouble {
  const gap = sub(y, x);
  const root = sqrt(x);
  if (Math.abs(gap.hi) < RC_SERIES_TO * x.hi) return div(fastTwoSum(1, degenerateSeries(gap.hi / x.hi)), root);
  const rootOfGap = sqrt(abs(gap));
  const angle = gap.hi > 0 ? atan2Extended(rootOfGap, root) : logUsual(div(add(root, rootOfGap), sqrt(y)));
  return div(angle, rootOfGap);
}

/** R_C(1, w), as well as a series at this spread. @inline */
function unitRC(w: DoubleDouble, spread: number): DoubleDouble {
  const e = w.hi - 1 + w.lo;
  if (Math.abs(e) < (spread < THIRD_KIND_SPREAD ? spread * spread : RC_SERIES_TO))
    return fastTwoSum(1, degenerateSeries(e));
  return spread < THIRD_KIND_SPREAD ? extendedRF(1, w, w, spread) : elementaryRC(pair(1), w);
}

/** For p > 0. R_D has p = z, and its elementary terms are algebraic. @kernel */
export function extendedRJ(
  x0: Extended,
  y0: Extended,
  z0: Extended,
  p0: Extended,
  spread: number,
  isRD = false,
): DoubleDouble {
  let x = pair(x0);
  let y = pair(y0);
  let z = pair(z0);
  let p = pair(p0);
  let weight = 1;
  let sum = pair(0);
  const enough = (Math.max(x.hi, y.hi, z.hi, p.hi) - Math.min(x.hi, y.hi, z.hi, p.hi)) / spread;
  while (x.hi < enough && weight < Infinity) {
    const a = sqrt(x);
    const b = sqrt(y);
    const c = sqrt(z);
    const r = isRD ? c : sqrt(p);
    const lambda = lambdaOf(a, b, c);
    x = add(x, lambda);
    y = add(y, lambda);
    z = add(z, lambda);
    p = isRD ? z : add(p, lambda);
    weight *= 2;
    let term = div(3 * weight, isRD ? scale(mul(r, p), 2) : mul(mul(add(r, a), add(r, b)), add(r, c)));
    if (!isRD) {
      // The term is 6·R_C(1, w)/d, with d = (√p + √x)(√p + √y)(√p + √z) and w = 2√p(p + λ)/d.
      const w = div(mul(mul(r, p), term), 1.5 * weight);
      term = mul(term, unitRC(w, spread));
    }
    sum = add(sum, term);
  }
  const mean = div(add(add(x, y), z), 3);
  const linear = div(sub(scale(mean, 8), mul(p, 3)), mul(mean, 5));
  const series = add(linear, bothSeries(deviation(x, mean), deviation(y, mean), deviation(p, mean)).third);
  return add(sum, scale(div(series, mul(mean, sqrt(mean))), weight));
}
