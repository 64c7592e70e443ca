/** Dawson's integral, from a table and then its asymptotic series (DLMF 7.12), and the imaginary error function. */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  div,
  type DoubleDouble,
  expScaled,
  mul,
  mulScaled,
  ONE_OVER_SQRT_PI_DD,
  piecewise,
  polynomial,
  scale,
  signOf,
  sqr,
  toNumber,
  uniformRow,
  whenPromoted,
} from '@sf/core/internal';
import { DAWSON, DAWSON_ASYMPTOTIC, DAWSON_TABLE_TO } from './generated/dawson';
import { ERFI_OVERFLOWS_BY, promotedDawson, promotedErfi } from './promoted/dawson';
import { LINEAR_TO } from './promoted/erf';

/** Beyond this the integral is 1/(2x), and the tail of that would underflow. */
const RECIPROCAL_FROM = 1e100;

/** For 0 ≤ x < RECIPROCAL_FROM. @inline */
function dawsonExtended(x: number): DoubleDouble {
  if (x < DAWSON_TABLE_TO) return piecewise(DAWSON, uniformRow(DAWSON, x, 8), x);
  const z = 1 / (x * x);
  return div(add(1, z * polynomial(DAWSON_ASYMPTOTIC, z)), 2 * x);
}

/** @kernel */
function dawsonKernel(x: number): number {
  return Math.abs(x) < RECIPROCAL_FROM ? signOf(x) * dawsonExtended(Math.abs(x)).hi : 0.5 / x;
}

/**
 * Dawson's integral, exp(-x²) times the integral of exp(t²) from 0 to x. SciPy: `dawsn`. Within 1 ulp; honours
 * `promoteDouble`.
 *
 * @example
 * dawson(1); // 0.5380795069127684
 */
export function dawson(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedDawson, x);
  if (promoted === promoted) return promoted;
  if (typeof x === 'number') return dawsonKernel(x);
  return new Call('dawson', [x], policy).hasNaN() ? NaN : x;
}

/** (2/√π)·exp(x²) times Dawson's integral (DLMF 7.5.1). @kernel */
function erfiKernel(x: number): number {
  return toNumber(mulScaled(expScaled(sqr(x)), mul(dawsonExtended(x), scale(ONE_OVER_SQRT_PI_DD, 2))));
}

/**
 * The imaginary error function -i·erf(ix). SciPy: `erfi`. Within 1 ulp; honours `promoteDouble`. It overflows beyond
 * ±26.714.
 *
 * @example
 * erfi(1); // 1.6504257587975428
 */
export function erfi(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedErfi, x);
  if (promoted === promoted) return promoted;
  const isUsual = typeof x === 'number' && Math.abs(x) > LINEAR_TO && Math.abs(x) < ERFI_OVERFLOWS_BY;
  const y = isUsual ? erfiKernel(Math.abs(x)) : NaN;
  return y < Infinity ? signOf(x) * y : erfiRare(x, policy);
}

/** @compact */
function erfiRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('erfi', [x], policy);
  if (call.hasNaN() || x === 0 || !Number.isFinite(x)) return x;
  return Math.abs(x) > 1 ? call.overflowError(x * Infinity) : toNumber(mulScaled(2 * x, ONE_OVER_SQRT_PI_DD));
}
