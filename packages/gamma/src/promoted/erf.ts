/** The error functions and their inverses under `promoteDouble`. Each is NaN where the plain function is to go on. */
import {
  divScaled,
  type DoubleDouble,
  exp,
  expPrecise,
  fitOnDemand,
  mulScaled,
  pair,
  promoted,
  type Scaled,
  signOf,
  sqr,
  SQRT_PI,
  sub,
  subScaled,
  toPair,
  toScaled,
  twoSum,
} from '@sf/core/internal';
import { erfInvPositive } from '../errorFunction/inverseTables';
import { ERF_SATURATES_AT, erfcxExtended, LOG_ERFC_TABLE_TO } from '../errorFunction/tables';
import { erfcPrecise, erfcxPrecise, erfPrecise } from '../precise/erf';

/** Below this, exact products would underflow, and the plain functions take their linear terms. */
export const LINEAR_TO = 1e-280;

export const ERF_FIT = /* @__PURE__ */ fitOnDemand(erfPrecise, 0.25);

/** @kernel */
export function promotedErf(x: number): number {
  const size = Math.abs(x);
  return size > LINEAR_TO && size < ERF_SATURATES_AT ? signOf(x) * promoted(ERF_FIT, size) : NaN;
}

/** @compact */
function anyErfc(x: number): DoubleDouble | Scaled {
  return x < 0 ? sub(2, toPair(erfcPrecise(-x))) : erfcPrecise(x);
}

/** The rows narrow here, as the function steepens. */
const STEEP_FROM = 8;
export const ERFC_FIT = /* @__PURE__ */ fitOnDemand(anyErfc, 0.03125);
export const STEEP_ERFC_FIT = /* @__PURE__ */ fitOnDemand(erfcPrecise, 0.0078125);

/** @kernel */
export function promotedErfc(x: number): number {
  return x > -ERF_SATURATES_AT && x < LOG_ERFC_TABLE_TO ? promoted(x < STEEP_FROM ? ERFC_FIT : STEEP_ERFC_FIT, x) : NaN;
}

/** erfcx(-a) = 2 exp(a²) - erfcx(a). @compact */
function mirroredErfcx(a: number): Scaled {
  return subScaled(mulScaled(expPrecise(sqr(a)), 2), erfcxPrecise(a));
}

export const ERFCX_FIT = /* @__PURE__ */ fitOnDemand(erfcxPrecise);
export const MIRRORED_ERFCX_FIT = /* @__PURE__ */ fitOnDemand(mirroredErfcx, 0.015625);

/** From here on the plain asymptotic series rounds nothing that counts. */
const ASYMPTOTIC_FROM = 1e6;

export function promotedErfcx(x: number): number {
  if (x >= 0) return x < ASYMPTOTIC_FROM ? promoted(ERFCX_FIT, x) : NaN;
  return x > -LOG_ERFC_TABLE_TO ? promoted(MIRRORED_ERFCX_FIT, -x) : NaN;
}

/** One step of Newton's method from the table, for p up to a little over ½. @compact */
function erfInvPrecise(p: number): DoubleDouble {
  if (!(p > LINEAR_TO)) return pair(NaN);
  const x = erfInvPositive(p, 0, 1 - p).hi;
  return twoSum(x, -0.5 * SQRT_PI * exp(x * x) * sub(erfPrecise(x), p).hi);
}

/** The same for erfc. @compact */
function erfcInvPrecise(q: number): DoubleDouble {
  const x = erfInvPositive(-q, 1, q).hi;
  const relativeResidual = sub(1, toPair(divScaled(toScaled(q), erfcPrecise(x)))).hi;
  return twoSum(x, 0.5 * SQRT_PI * erfcxExtended(x).hi * relativeResidual);
}

export const ERF_INV_FIT = /* @__PURE__ */ fitOnDemand(erfInvPrecise);
export const ERFC_INV_FIT = /* @__PURE__ */ fitOnDemand(erfcInvPrecise);

/** Below p = ½ and from there on. An index spares a branch that could not be predicted. */
const INVERSE_FITS = [ERF_INV_FIT, ERFC_INV_FIT];

/** The x ≥ 0 with erf x = p and erfc x = q, from the smaller of the two, which is exact. @inline */
function inverse(p: number, q: number): number {
  return q > 0 ? promoted(INVERSE_FITS[Math.min(2 * p, 1) | 0], Math.min(p, q)) : NaN;
}

/** @kernel */
export function promotedErfInv(p: number): number {
  return signOf(p) * inverse(Math.abs(p), 1 - Math.abs(p));
}

/** @kernel */
export function promotedErfcInv(q: number): number {
  return signOf(1 - q) * inverse(Math.abs(1 - q), Math.min(q, 2 - q));
}
