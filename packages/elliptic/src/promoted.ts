/** The complete integrals under `promoteDouble`, by the arithmetic-geometric mean (DLMF 19.8.5, 19.8.6). */
import {
  add,
  div,
  type DoubleDouble,
  type FitOnDemand,
  fitOnDemand,
  HALF_PI_DD,
  mul,
  pair,
  promoted,
  scale,
  sqr,
  sqrt,
  sub,
  twoSum,
} from '@sf/core/internal';

type Integrals = Record<'K' | 'E' | 'D', DoubleDouble>;

/** For 0 ≤ k < 1. It keeps cₙ/k, so that D does not cancel for a small k. @compact */
function integrals(k: DoubleDouble): Integrals {
  let [a, b] = [pair(1), sqrt(mul(sub(1, k), add(1, k)))];
  let [ratio, sum] = [pair(1), pair(0.5)];
  for (let weight = 1; ratio.hi > 1e-17; weight *= 2) {
    [a, b] = [scale(add(a, b), 0.5), sqrt(mul(a, b))];
    ratio = div(mul(sqr(ratio), k), scale(a, 4));
    sum = add(sum, scale(sqr(ratio), weight));
  }
  const K = div(HALF_PI_DD, a);
  const D = mul(K, sum);
  return { K, D, E: sub(K, mul(sqr(k), D)) };
}

/** In k up to ½, and from there in 1 - k, whose rows narrow towards the singularity. */
const fitsOf = (name: keyof Integrals): FitOnDemand[] => [
  fitOnDemand((k) => integrals(pair(k))[name]),
  fitOnDemand((rest) => integrals(twoSum(1, -rest))[name]),
];

export const K_FITS = /* @__PURE__ */ fitsOf('K');
export const E_FITS = /* @__PURE__ */ fitsOf('E');
export const D_FITS = /* @__PURE__ */ fitsOf('D');

/** NaN where the plain function is to go on. @inline */
function complete(fits: FitOnDemand[], k: number): number {
  const size = Math.abs(k);
  return size < 1 ? promoted(fits[size < 0.5 ? 0 : 1], Math.min(size, 1 - size)) : NaN;
}

export const promotedEllipticK = (k: number): number => complete(K_FITS, k);
export const promotedEllipticE = (k: number): number => complete(E_FITS, k);
export const promotedEllipticD = (k: number): number => complete(D_FITS, k);
