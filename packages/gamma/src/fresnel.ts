/**
 * Fresnel's integrals, by the size of x:
 *
 *   S below ½    x³ times a polynomial (DLMF 7.6.6)
 *   below 4      tables
 *   beyond       S = ½ - M cos πφ and C = ½ + M sin πφ, with M near 1/(πx), and φ = x²/2 less a lag near 1/(πx)²
 *
 * The square in the phase is exact, and so is its reduction.
 */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  cosPiExtended,
  type DoubleDouble,
  fastTwoSum,
  type FitOnDemand,
  mul,
  mulScaled,
  neg,
  PI,
  piecewise,
  polynomial,
  promoted,
  roundedIfCertain,
  scale,
  signOf,
  sinPiExtended,
  slowlyRounded,
  sqr,
  toNumber,
  uniformRow,
  whenPromoted,
} from '@sf/core/internal';
import { FRESNEL_C, FRESNEL_S, LAG, MODULUS, S_SERIES, S_TABLE_FROM, SIXTH_PI, TABLE_TO } from './generated/fresnel';
import { FRESNEL_C_FIT, FRESNEL_S_FIT } from './promoted/oscillatory';

/** From here on both round to ½. */
const SATURATES_AT = 1e17;
/** Below this the tail of x³ would underflow. */
const CUBE_FROM = 1e-90;

/** Up to here the rows of the middle tier follow the waves. Beyond, the plain value takes the rounding test. */
const FITTED_TO = 16;
/** The wave over πx has four roundings, that of π among them, so the plain value errs by this over x. */
export const WAVE_ERROR = 1.5e-16;

/** @inline */
function lessWholeTurns(halfTurns: number): number {
  return halfTurns - 2 * Math.trunc(0.5 * halfTurns);
}

/** For x ≥ TABLE_TO. @kernel */
export function fresnelWave(argument: number, isSine: boolean): DoubleDouble {
  const x = Math.min(argument, SATURATES_AT);
  const square = scale(sqr(x), 0.5);
  const z = 0.5 / square.hi;
  const phase = add(add(lessWholeTurns(square.hi), lessWholeTurns(square.lo)), -z * polynomial(LAG, z * z));
  const wave = isSine ? neg(cosPiExtended(phase)) : sinPiExtended(phase);
  return fastTwoSum(0.5, (wave.hi + (wave.lo + wave.hi * (z * z) * polynomial(MODULUS, z * z))) / (PI * x));
}

/** For x ≥ CUBE_FROM. @kernel */
function sKernel(x: number): number {
  if (x >= TABLE_TO) return fresnelWave(x, true).hi;
  if (x >= S_TABLE_FROM) return piecewise(FRESNEL_S, uniformRow(FRESNEL_S, x, 16), x).hi;
  const square = sqr(x);
  const z = square.hi * square.hi;
  return mul(mul(square, x), add(SIXTH_PI, z * polynomial(S_SERIES, z))).hi;
}

/** For x ≥ 0. @kernel */
function cKernel(x: number): number {
  return x < TABLE_TO ? piecewise(FRESNEL_C, uniformRow(FRESNEL_C, x, 16), x).hi : fresnelWave(x, false).hi;
}

/** NaN where the plain function is to go on. @inline */
function promotedFresnel(fit: FitOnDemand, x: number, isSine: boolean): number {
  const size = Math.abs(x);
  if (!(size > CUBE_FROM && size < SATURATES_AT)) return NaN;
  if (size < FITTED_TO) return signOf(x) * promoted(fit, size);
  const y = roundedIfCertain({ value: fresnelWave(size, isSine), error: WAVE_ERROR / size });
  return signOf(x) * (y || slowlyRounded(fit, size));
}

const promotedS = (x: number): number => promotedFresnel(FRESNEL_S_FIT, x, true);
const promotedC = (x: number): number => promotedFresnel(FRESNEL_C_FIT, x, false);

/**
 * Fresnel's integral S(x), of sin(πt²/2) from 0 to x. SciPy: `fresnel(x)[0]`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * fresnelS(1); // 0.43825914739035476
 */
export function fresnelS(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedS, x);
  if (promoted === promoted) return promoted;
  return typeof x === 'number' && Math.abs(x) > CUBE_FROM ? signOf(x) * sKernel(Math.abs(x)) : fresnelSRare(x, policy);
}

/** @compact */
function fresnelSRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('fresnelS', [x], policy);
  if (call.hasNaN() || x === 0) return x;
  return call.checkRange(toNumber(mulScaled(mulScaled(mulScaled(x, x), x), SIXTH_PI)));
}

/**
 * Fresnel's integral C(x), of cos(πt²/2) from 0 to x. SciPy: `fresnel(x)[1]`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * fresnelC(1); // 0.7798934003768229
 */
export function fresnelC(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedC, x);
  if (promoted === promoted) return promoted;
  if (typeof x === 'number' && x === x) return signOf(x) * cKernel(Math.abs(x));
  return new Call('fresnelC', [x], policy).hasNaN() ? NaN : x;
}
