/** The incomplete beta functions. The methods are mapped in `incomplete/betaTail.ts`. */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  addSafe,
  Call,
  exp,
  expScaled,
  fastTwoSum,
  ieee,
  logExtended,
  mulScaled,
  neg,
  pair,
  promotes,
  toNumber,
} from '@sf/core/internal';
import { beta } from './beta';
import { BOTH_INFINITE, isFinitePositive, isInsideUnit } from './domain';
import { betaProbability, betaTail } from './incomplete/betaTail';
import { betaLogPrefix } from './incomplete/prefix';
import { LOWER, onSide, probability, UPPER } from './incomplete/tail';
import { logBeta } from './logGamma/difference';
import { promotedBetaTail } from './promoted/tails';

const X_RANGE = 'x must be between 0 and 1';

/** The cause of a domain error, if there is one. */
function faultOf(a: number, b: number, x: number): string | undefined {
  if (a < 0 || b < 0 || (a === 0 && b === 0)) return 'a and b must be at least 0, and one of them above 0';
  if (x < 0 || x > 1) return X_RANGE;
  return a === Infinity && b === Infinity ? BOTH_INFINITE : undefined;
}

/** @inline */
function isUsual(a: number, b: number, x: number): boolean {
  return isFinitePositive(a) && isFinitePositive(b) && isInsideUnit(x);
}

/** @kernel */
function regularizedKernel(a: number, b: number, x: number, side: number, isPrecise: boolean): number {
  return isPrecise
    ? probability(promotedBetaTail(a, b, pair(x), fastTwoSum(1, -x), side), side)
    : betaProbability(a, b, x, side);
}

/** @inline */
function regularized(name: string, a: number, b: number, x: number, side: number, policy?: PolicyArgument): number {
  const y = isUsual(a, b, x) ? regularizedKernel(a, b, x, side, promotes(policy)) : NaN;
  return y > 0 ? y : regularizedRare(new Call(name, [a, b, x], policy), side, y);
}

function regularizedRare(call: Call, side: number, y: number): number {
  if (call.hasNaN()) return NaN;
  const [a, b, x] = call.args as number[];
  const fault = faultOf(a, b, x);
  if (fault) return call.domainError(fault);
  if (isUsual(a, b, x)) return call.checkRange(y);
  // A shape of zero puts all the mass at one end, as in Boost; an infinite shape puts it next to the other.
  const isAllBelow = a === 0 || (b !== 0 && (x === 1 || (x > 0 && b === Infinity)));
  return isAllBelow === (side === LOWER) ? 1 : 0;
}

/**
 * The regularized incomplete beta function Iₓ(a, b), for a, b ≥ 0, not both zero, and 0 ≤ x ≤ 1. SciPy: `betainc`.
 * Within 4 ulp; honours `promoteDouble`.
 *
 * @example
 * ibeta(2.5, 3, 0.3); // 0.2412375…
 */
export function ibeta(a: number, b: number, x: number, policy?: PolicyArgument): number {
  return regularized('ibeta', a, b, x, LOWER, policy);
}

/**
 * 1 - Iₓ(a, b), with relative accuracy down to the subnormals. SciPy: `betaincc`. Within 4 ulp; honours
 * `promoteDouble`.
 *
 * @example
 * ibetac(2, 300, 0.5); // 7.412731132599567e-89
 */
export function ibetac(a: number, b: number, x: number, policy?: PolicyArgument): number {
  return regularized('ibetac', a, b, x, UPPER, policy);
}

/** With both shapes above this the whole integral underflows. */
const IN_RANGE_TO = 600;

/** @kernel */
function integralKernel(a: number, b: number, x: number, side: number): number {
  if (Math.min(a, b) > IN_RANGE_TO) return 0;
  const { log, ratio } = onSide(betaTail(a, b, pair(x), fastTwoSum(1, -x), side, false), side);
  return toNumber(mulScaled(expScaled(addSafe(log, logBeta(a, b, false))), ratio));
}

/** @inline */
function integral(name: string, a: number, b: number, x: number, side: number, policy?: PolicyArgument): number {
  const y = isUsual(a, b, x) ? integralKernel(a, b, x, side) : NaN;
  return y > 0 && y < Infinity ? y : integralRare(new Call(name, [a, b, x], policy), side, y);
}

function integralRare(call: Call, side: number, y: number): number {
  if (call.hasNaN()) return NaN;
  const [a, b, x] = call.args as number[];
  if (!(a > 0 && b > 0)) return call.domainError('a and b must be above 0');
  if (x < 0 || x > 1) return call.domainError(X_RANGE);
  if (x === (side === LOWER ? 0 : 1) || a === Infinity || b === Infinity) return 0;
  return call.checkRange(isInsideUnit(x) ? y : beta(a, b, ieee));
}

/**
 * The incomplete beta function Bₓ(a, b), the integral of tᵃ⁻¹(1 - t)ᵇ⁻¹ from 0 to x, for a, b > 0 and 0 ≤ x ≤ 1. Boost:
 * `beta(a, b, x)`. Within 4 ulp.
 *
 * @example
 * betaLower(2, 3, 0.5); // 0.0572916666666666…
 */
export function betaLower(a: number, b: number, x: number, policy?: PolicyArgument): number {
  return integral('betaLower', a, b, x, LOWER, policy);
}

/**
 * The integral of tᵃ⁻¹(1 - t)ᵇ⁻¹ from x to 1, for a, b > 0 and 0 ≤ x ≤ 1. Boost: `betac`. Within 4 ulp.
 *
 * @example
 * betaUpper(2, 3, 0.5); // 0.0260416666666666…
 */
export function betaUpper(a: number, b: number, x: number, policy?: PolicyArgument): number {
  return integral('betaUpper', a, b, x, UPPER, policy);
}

/** @kernel */
function derivativeKernel(a: number, b: number, x: number): number {
  const y = fastTwoSum(1, -x);
  return exp(addSafe(betaLogPrefix(a, b, pair(x), y, false), neg(add(logExtended(x), logExtended(y)))));
}

/**
 * The derivative of Iₓ(a, b) in x, which is the beta density, for a, b > 0. Boost: `ibeta_derivative`. Within 2 ulp.
 * There is a pole at x = 0 for a < 1, and at x = 1 for b < 1.
 *
 * @example
 * ibetaDerivative(2, 3, 0.25); // 1.6875
 */
export function ibetaDerivative(a: number, b: number, x: number, policy?: PolicyArgument): number {
  const y = isUsual(a, b, x) ? derivativeKernel(a, b, x) : NaN;
  if (y > 0 && y < Infinity) return y;
  const call = new Call('ibetaDerivative', [a, b, x], policy);
  if (call.hasNaN()) return NaN;
  const fault = a > 0 && b > 0 ? faultOf(a, b, x) : 'a and b must be above 0';
  if (fault) return call.domainError(fault);
  if (isUsual(a, b, x)) return call.checkRange(y);
  const [near, far] = x === 0 ? [a, b] : [b, a];
  if (isInsideUnit(x) || near > 1) return 0;
  return near === 1 ? far : call.poleError('this is a pole; x must not be 0 where a < 1, nor 1 where b < 1', Infinity);
}
