/**
 * Γ and its kin under `promoteDouble`. Each is NaN where the plain function is to go on. No polynomial follows a row of
 * poles, so the negative axis is reflected: two fits give the value, and their bounds add up.
 */
import {
  add,
  approximation,
  div,
  divScaled,
  type DoubleDouble,
  expm1Precise,
  fitOnDemand,
  logExtended,
  mul,
  mulScaled,
  PI_DD,
  promoted,
  relativeErrorOf,
  roundedIfCertain,
  roundedIfWithin,
  scale,
  type Scaled,
  signOf,
  SIN_PI_FIT,
  sinCosPiPrecise,
  slowlyRounded,
  sqr,
  sub,
  subScaled,
  toNumber,
} from '@sf/core/internal';
import { DIGAMMA_ZEROS, LOG_GAMMA_ZEROS } from '../generated/zeros';
import { IN_RANGE_TO, isPole, signOfGamma, SIMPLE_POLE_TO } from '../logGamma/gamma';
import { LOG_GAMMA_TO } from '../logGamma/logGamma';
import {
  digammaNegativePrecise,
  digammaPrecise,
  gammaPrecise,
  logGamma1pPrecise,
  logGammaNegativePrecise,
  logGammaPrecise,
  trigammaPrecise,
} from '../precise/logGamma';
import { nextToZero } from '../precise/zeros';

/** @inline */
function isRegular(x: number, greatest: number): boolean {
  return Math.abs(x) > SIMPLE_POLE_TO && Math.abs(x) < greatest && (x > 0 || !isPole(x));
}

export const GAMMA_FIT = /* @__PURE__ */ fitOnDemand(gammaPrecise, 0.125);

/** |Γ(x)|, with a relative bound. @value */
interface GammaSize {
  readonly size: DoubleDouble;
  readonly error: number;
}

/** |Γ(-a)| = π/(a·|sin πa|·Γ(a)). @kernel */
function reflectedGamma(a: number): GammaSize {
  const sin = approximation(SIN_PI_FIT, Math.abs(a - Math.round(a)));
  const mirrored = approximation(GAMMA_FIT, a);
  return {
    size: div(PI_DD, mul(mul(sin.value, a), mirrored.value)),
    error: relativeErrorOf(sin) + relativeErrorOf(mirrored),
  };
}

/** @kernel */
export function promotedGamma(x: number): number {
  if (!isRegular(x, IN_RANGE_TO)) return NaN;
  if (x > 0) return promoted(GAMMA_FIT, x);
  const { size, error } = reflectedGamma(-x);
  return signOfGamma(x) * roundedIfWithin(size, error) || slowlyRounded(GAMMA_FIT, x);
}

/** @compact */
function slowReciprocal(x: number): number {
  const y = toNumber(divScaled(1, gammaPrecise(x)));
  return y !== 0 && Math.abs(y) < Infinity ? y : NaN;
}

/** @inline */
function positiveGamma(x: number): GammaSize {
  const gamma = approximation(GAMMA_FIT, x);
  return { size: gamma.value, error: relativeErrorOf(gamma) };
}

/** @kernel */
export function promotedReciprocalGamma(x: number): number {
  if (!isRegular(x, IN_RANGE_TO)) return NaN;
  const { size, error } = x > 0 ? positiveGamma(x) : reflectedGamma(-x);
  return signOfGamma(x) * roundedIfWithin(div(1, size), error) || slowReciprocal(x);
}

/** @compact */
export function anyLogGamma(x: number): DoubleDouble {
  return x > 0 ? logGammaPrecise(x) : nextToZero(LOG_GAMMA_ZEROS, x, logGammaNegativePrecise(x));
}

export const LOG_GAMMA_FIT = /* @__PURE__ */ fitOnDemand(anyLogGamma);

/** Four times the bound of `logExtended`. */
const LOG_ERROR = 2.2e-22;

/** @kernel */
export function promotedLgamma(x: number): number {
  if (!isRegular(x, LOG_GAMMA_TO)) return NaN;
  if (x > 0) return promoted(LOG_GAMMA_FIT, x);
  if (x < -IN_RANGE_TO) return slowlyRounded(LOG_GAMMA_FIT, x);
  const { size, error } = reflectedGamma(-x);
  const y = error < 1 ? roundedIfCertain({ value: logExtended(size), error: error + LOG_ERROR }) : NaN;
  return y || slowlyRounded(LOG_GAMMA_FIT, x);
}

/** From the logarithm wherever Γ(1 + x) may be next to 1. @compact */
function anyGamma1pm1(x: number): DoubleDouble | Scaled {
  if (x > -1 && x < 2) return expm1Precise(logGamma1pPrecise(x));
  const isPositiveOnTheLeft = x < -1 && signOfGamma(x + 1) > 0;
  return isPositiveOnTheLeft ? expm1Precise(anyLogGamma(x + 1)) : subScaled(mulScaled(gammaPrecise(x), x), 1);
}

export const GAMMA_1PM1_FIT = /* @__PURE__ */ fitOnDemand(anyGamma1pm1, 0.125);

export function promotedGamma1pm1(x: number): number {
  if (!(Math.abs(x) > 1e-280 && Math.abs(x) < IN_RANGE_TO) || isPole(x)) return NaN;
  return x > -1 ? promoted(GAMMA_1PM1_FIT, x) : slowlyRounded(GAMMA_1PM1_FIT, x);
}

/** @compact */
export function anyDigamma(x: number): DoubleDouble {
  return nextToZero(DIGAMMA_ZEROS, x, x > 0 ? digammaPrecise(x) : digammaNegativePrecise(-x));
}

/** @compact */
function cotangent(r: number): DoubleDouble {
  const { sin, cos } = sinCosPiPrecise(r);
  return mul(PI_DD, div(cos, sin));
}

export const DIGAMMA_FIT = /* @__PURE__ */ fitOnDemand(anyDigamma);
/** π cot πr. */
export const COTANGENT_FIT = /* @__PURE__ */ fitOnDemand(cotangent);

/** @kernel */
export function promotedDigamma(x: number): number {
  if (!isRegular(x, LOG_GAMMA_TO)) return NaN;
  if (x > 0) return promoted(DIGAMMA_FIT, x);
  const r = x - Math.round(x);
  const cot = approximation(COTANGENT_FIT, Math.abs(r));
  const mirrored = approximation(DIGAMMA_FIT, -x);
  const value = sub(sub(mirrored.value, div(1, x)), scale(cot.value, signOf(r)));
  return roundedIfCertain({ value, error: cot.error + mirrored.error }) || slowlyRounded(DIGAMMA_FIT, x);
}

/** ψ₁(x) = π²/sin²πx - ψ₁(1 - x) (DLMF 5.15.6). @compact */
function anyTrigamma(x: number): DoubleDouble {
  return x > 0 ? trigammaPrecise(x) : sub(sqr(div(PI_DD, sinCosPiPrecise(x).sin)), trigammaPrecise(sub(1, x)));
}

export const TRIGAMMA_FIT = /* @__PURE__ */ fitOnDemand(anyTrigamma);

/** @kernel */
export function promotedTrigamma(x: number): number {
  if (!isRegular(x, LOG_GAMMA_TO)) return NaN;
  if (x > 0) return promoted(TRIGAMMA_FIT, x);
  const sin = approximation(SIN_PI_FIT, Math.abs(x - Math.round(x)));
  const mirrored = approximation(TRIGAMMA_FIT, -x);
  const poles = sqr(div(PI_DD, sin.value));
  const value = add(poles, sub(div(1, sqr(x)), mirrored.value));
  const error = 2 * poles.hi * relativeErrorOf(sin) + mirrored.error;
  return roundedIfCertain({ value, error }) || slowlyRounded(TRIGAMMA_FIT, x);
}
