/** Riemann's zeta function under `promoteDouble`. */
import {
  add,
  div,
  type DoubleDouble,
  expm1Precise,
  expPrecise,
  fitOnDemand,
  LN_SQRT_TWO_PI_DD,
  LN_TWO_DD,
  logPrecise,
  mul,
  mulScaled,
  neg,
  ONE_OVER_PI_DD,
  pair,
  promoted,
  type Scaled,
  sinCosPiPrecise,
  sub,
  toPair,
  twoSum,
} from '@sf/core/internal';
import { logGammaPrecise } from '../precise/logGamma';

/** From here on ζ(s) rounds to 1. */
export const SATURATES_AT = 55;
/** Nearer to zero, it rounds to -½. */
export const FLAT_TO = 1e-20;
/** Below this it overflows, even next to a zero. */
export const IN_RANGE_FROM = -400;

/** Each term gains a factor of 3 + √8, so these give 2^-80. */
const TERMS = 32;

/** k⁻ˢ for k up to TERMS. Only a prime takes an exponential. @compact */
function inversePowers(s: DoubleDouble): DoubleDouble[] {
  const powers = [pair(0), pair(1)];
  for (let k = 2; k <= TERMS; k++) {
    const factor = [2, 3, 5].find((prime) => prime < k && k % prime === 0);
    powers.push(factor ? mul(powers[factor], powers[k / factor]) : toPair(expPrecise(neg(mul(s, logPrecise(k))))));
  }
  return powers;
}

/**
 * ζ(1 + t) for t ≥ -1, from the alternating series (DLMF 25.2.3). Its partial sums are averaged with the coefficients of
 * a Chebyshev polynomial as weights (Borwein, CMS Conf. Proc. 27, 2000).
 * @compact
 */
function fromPole(t: DoubleDouble): DoubleDouble {
  const powers = inversePowers(add(t, 1));
  let [weight, total, partial, sum] = [pair(1), pair(1), pair(0), pair(0)];
  for (let k = 1; k <= TERMS; k++) {
    weight = div(mul(weight, 2 * (TERMS + k - 1) * (TERMS - k + 1)), k * (2 * k - 1));
    partial = (k % 2 === 1 ? add : sub)(partial, powers[k]);
    total = add(total, weight);
    sum = add(sum, mul(weight, partial));
  }
  return div(sum, mul(total, neg(expm1Precise(neg(mul(t, LN_TWO_DD))))));
}

/** Below zero by DLMF 25.4.1. @compact */
function zetaPrecise(s: number): DoubleDouble | Scaled {
  if (s >= 0) return fromPole(twoSum(s, -1));
  const log = add(logGammaPrecise(twoSum(1, -s)), mul(LN_SQRT_TWO_PI_DD, 2 * s));
  return mulScaled(expPrecise(log), mul(mul(sinCosPiPrecise(s / 2).sin, ONE_OVER_PI_DD), fromPole(pair(-s))));
}

export const ZETA_FIT = /* @__PURE__ */ fitOnDemand(zetaPrecise, 0.125);
/** In s - 1, which is exact from s = ½ to 2. */
export const ZETA_POLE_FIT = /* @__PURE__ */ fitOnDemand((t) => fromPole(pair(t)));

/** NaN where the plain function is to go on. */
export function promotedZeta(s: number): number {
  if (!(s >= IN_RANGE_FROM && s < SATURATES_AT && Math.abs(s) > FLAT_TO && s !== 1)) return NaN;
  return s >= 0.5 && s < 2 ? promoted(ZETA_POLE_FIT, s - 1) : promoted(ZETA_FIT, s);
}
