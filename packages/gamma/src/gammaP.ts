/** The incomplete gamma functions. The methods are mapped in `incomplete/gammaTail.ts`. */
import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  Call,
  type DoubleDouble,
  exp,
  expScaled,
  logExtended,
  logPrecise,
  mulSafe,
  mulScaled,
  neg,
  pair,
  promotes,
  toNumber,
} from '@sf/core/internal';
import { BOTH_INFINITE, isFinitePositive } from './domain';
import { gamma } from './gamma';
import { gammaProbability, gammaTail } from './incomplete/gammaTail';
import { gammaLogPrefix } from './incomplete/prefix';
import { logProbability, LOWER, onSide, probability, SMALLER, UPPER } from './incomplete/tail';
import { logGammaAtPrecision } from './logGamma/atPrecision';
import { promotedGammaTail } from './promoted/tails';

/** The cause of a domain error, if there is one. */
function faultOf(a: number, x: number): string | undefined {
  if (!(a > 0)) return 'a must be above 0';
  if (x < 0) return 'x must be at least 0';
  return a === Infinity && x === Infinity ? BOTH_INFINITE : undefined;
}

/** @kernel */
function regularizedKernel(a: number, x: number, side: number, isPrecise: boolean): number {
  return isPrecise ? probability(promotedGammaTail(a, pair(x), side), side) : gammaProbability(a, x, side);
}

/** @inline */
function regularized(name: string, a: number, x: number, side: number, policy?: PolicyArgument): number {
  const y = isFinitePositive(a) && isFinitePositive(x) ? regularizedKernel(a, x, side, promotes(policy)) : NaN;
  return y > 0 ? y : regularizedRare(name, a, x, side, y, policy);
}

function regularizedRare(name: string, a: number, x: number, side: number, y: number, policy?: PolicyArgument): number {
  const call = new Call(name, [a, x], policy);
  if (call.hasNaN()) return NaN;
  const fault = faultOf(a, x);
  if (fault) return call.domainError(fault);
  if (x === 0 || a === Infinity) return side === LOWER ? 0 : 1;
  return x === Infinity ? (side === LOWER ? 1 : 0) : call.checkRange(y);
}

/**
 * The regularized lower incomplete gamma function P(a, x), for a > 0 and x ≥ 0. Boost: `gamma_p`. SciPy: `gammainc`.
 * Within 4 ulp; honours `promoteDouble`.
 *
 * @example
 * gammaP(29, 0.3); // 5.808347615140544e-47
 */
export function gammaP(a: number, x: number, policy?: PolicyArgument): number {
  return regularized('gammaP', a, x, LOWER, policy);
}

/**
 * Q(a, x) = 1 - P(a, x), with relative accuracy down to the subnormals. Boost: `gamma_q`. SciPy: `gammaincc`. Within
 * 4 ulp; honours `promoteDouble`.
 *
 * @example
 * gammaQ(2, 100); // 3.757276735781044e-42
 */
export function gammaQ(a: number, x: number, policy?: PolicyArgument): number {
  return regularized('gammaQ', a, x, UPPER, policy);
}

/** @kernel */
function logKernel(a: number, x: number, side: number): number {
  return logProbability(gammaTail(a, pair(x), SMALLER, false), side);
}

/** @inline */
function logarithm(name: string, a: number, x: number, side: number, policy?: PolicyArgument): number {
  const y = isFinitePositive(a) && isFinitePositive(x) ? logKernel(a, x, side) : NaN;
  return y < 0 && y > -Infinity ? y : logarithmRare(new Call(name, [a, x], policy), a, x, side, y);
}

/** @compact */
function logarithmRare(call: Call, a: number, x: number, side: number, y: number): number {
  if (call.hasNaN()) return NaN;
  const fault = faultOf(a, x);
  if (fault) return call.domainError(fault);
  if (x === 0 && side === LOWER) return call.poleError('P is 0 at x = 0; x must be above 0', -Infinity);
  if (x === 0 || x === Infinity || a === Infinity) return (x === Infinity) === (side === LOWER) ? 0 : -Infinity;
  return call.checkRange(-Math.abs(y));
}

/**
 * ln P(a, x), for a > 0 and x > 0, with relative accuracy where P underflows and where it is next to 1. Boost:
 * `lgamma_p`. Within 4 ulp. There is a pole at x = 0.
 *
 * @example
 * logGammaP(1000, 1); // -5913.12717898…
 */
export function logGammaP(a: number, x: number, policy?: PolicyArgument): number {
  return logarithm('logGammaP', a, x, LOWER, policy);
}

/**
 * ln Q(a, x), for a > 0 and x ≥ 0, with relative accuracy where Q underflows and where it is next to 1. Boost:
 * `lgamma_q`. Within 4 ulp.
 *
 * @example
 * logGammaQ(1, 1000); // -1000
 */
export function logGammaQ(a: number, x: number, policy?: PolicyArgument): number {
  return logarithm('logGammaQ', a, x, UPPER, policy);
}

/** Beyond this Γ(a) is far out of range, and only a tail far from the mean can bring the integral back. */
const WHOLE_IN_RANGE_TO = 200;

/** For finite a > 0 and x > 0. It is infinite where it overflows. @kernel */
function integralKernel(a: number, x: number, side: number): number {
  const found = gammaTail(a, pair(x), side, false);
  if (a >= WHOLE_IN_RANGE_TO) return found.side === side ? farIntegral(a, x, found.ratio) : Infinity;
  const { log, ratio } = onSide(found, side);
  return toNumber(mulScaled(expScaled(addSafe(log, logGammaAtPrecision(a, false))), ratio));
}

/** xᵃe⁻ˣ·ratio. @compact */
function farIntegral(a: number, x: number, ratio: DoubleDouble): number {
  return exp(addSafe(addSafe(mulSafe(a, logPrecise(x)), -x), logExtended(ratio)));
}

/** @inline */
function integral(name: string, a: number, x: number, side: number, policy?: PolicyArgument): number {
  const y = isFinitePositive(a) && isFinitePositive(x) ? integralKernel(a, x, side) : NaN;
  return y > 0 && y < Infinity ? y : integralRare(name, a, x, side, y, policy);
}

/** @compact */
function integralRare(name: string, a: number, x: number, side: number, y: number, policy?: PolicyArgument): number {
  const call = new Call(name, [a, x], policy);
  if (call.hasNaN()) return NaN;
  const fault = faultOf(a, x);
  if (fault) return call.domainError(fault);
  if (x === (side === LOWER ? 0 : Infinity)) return 0;
  if (a === Infinity) return side === LOWER && x <= 1 ? 0 : Infinity;
  return call.checkRange(x === 0 || x === Infinity ? gamma(a, { overflowError: 'ignore' }) : y);
}

/**
 * The lower incomplete gamma function γ(a, x), the integral of tᵃ⁻¹e⁻ᵗ from 0 to x, for a > 0 and x ≥ 0. Boost:
 * `tgamma_lower`. Within 4 ulp.
 *
 * @example
 * gammaLower(1000, 1); // 0.000368247320245102…
 */
export function gammaLower(a: number, x: number, policy?: PolicyArgument): number {
  return integral('gammaLower', a, x, LOWER, policy);
}

/**
 * The upper incomplete gamma function Γ(a, x), the integral of tᵃ⁻¹e⁻ᵗ from x to ∞, for a > 0 and x ≥ 0. Boost:
 * `tgamma(a, x)`. Within 4 ulp.
 *
 * @example
 * gammaUpper(3, 2); // 1.353352832366127
 */
export function gammaUpper(a: number, x: number, policy?: PolicyArgument): number {
  return integral('gammaUpper', a, x, UPPER, policy);
}

/** @kernel */
function derivativeKernel(a: number, x: number): number {
  return exp(addSafe(gammaLogPrefix(a, pair(x), false), neg(logExtended(x))));
}

/**
 * The derivative of P(a, x) in x, which is the gamma density xᵃ⁻¹e⁻ˣ/Γ(a). Boost: `gamma_p_derivative`. Within 2 ulp.
 * For a < 1 there is a pole at x = 0.
 *
 * @example
 * gammaPDerivative(3, 2); // 0.2706705664732254
 */
export function gammaPDerivative(a: number, x: number, policy?: PolicyArgument): number {
  const y = isFinitePositive(a) && isFinitePositive(x) ? derivativeKernel(a, x) : NaN;
  if (y > 0 && y < Infinity) return y;
  const call = new Call('gammaPDerivative', [a, x], policy);
  if (call.hasNaN()) return NaN;
  const fault = faultOf(a, x);
  if (fault) return call.domainError(fault);
  if (x === 0 && a <= 1) return a === 1 ? 1 : call.poleError('this is a pole; x must be above 0 where a < 1', Infinity);
  return x === 0 || x === Infinity || a === Infinity ? 0 : call.checkRange(y);
}
