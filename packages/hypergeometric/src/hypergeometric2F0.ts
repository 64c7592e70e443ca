import type { PolicyArgument } from '@sf/core';
import { Call, div, pair } from '@sf/core/internal';
import { signOfGammas } from './formulas/factor';
import { scaledTricomiU } from './methods/tricomi';
import { degreeOf, goalFor, polynomialLimit, rounded } from './result';
import { quickMiller, quickPolynomial } from './series/miller';
import { isQuick } from './series/quick';

/** NaN where it does not serve. @kernel */
export function quick2F0(a1: number, a2: number, z: number): number {
  const a = Math.min(a1, a2);
  const c = Math.max(a1, a2);
  const endsByC = c <= 0 && c === Math.floor(c);
  if (endsByC || (a <= 0 && a === Math.floor(a)))
    return quickPolynomial(endsByC ? -c : -a, pair(endsByC ? a : c), pair(z)).hi;
  return z < 0 ? quickMiller(pair(a), pair(c), div(-1, z)).hi : NaN;
}

/** ₂F₀, with the errors of a call. */
export function evaluate2F0(call: Call, a1: number, a2: number, z: number): number {
  if (z === 0 || a1 === 0 || a2 === 0) return 1;
  if (!Number.isFinite(a1) || !Number.isFinite(a2)) return call.domainError('the parameters must be finite');
  const isPolynomial = degreeOf(a1, a2) < Infinity;
  if (z > 0 && !isPolynomial) {
    return call.domainError('the result is complex; z above 0 needs a parameter of 0, -1, -2, …');
  }
  if (Number.isFinite(z)) return rounded(call, scaledTricomiU(a1, a2, [1, -z], goalFor(a1, a2)));
  if (isPolynomial) return polynomialLimit([a1, a2], [], z);
  // The function behaves as (-z)^-a/Γ(a′), where a is the lesser parameter and a′ the greater.
  return Math.min(a1, a2) > 0 ? 0 : signOfGammas(Math.max(a1, a2)) * Infinity;
}

/** @compact */
function carefully(a1: number, a2: number, z: number, policy?: PolicyArgument): number {
  const call = new Call('hypergeometric2F0', [a1, a2, z], policy);
  return call.hasNaN() ? NaN : evaluate2F0(call, a1, a2, z);
}

/**
 * The function ₂F₀(a₁, a₂; ; z). Boost: `hypergeometric_2F0`.
 *
 * It is a polynomial if a parameter is 0, -1, -2, … Otherwise the series diverges, z must not be positive, and the
 * result is x^a₁·U(a₁, a₁ - a₂ + 1, x) at x = -1/z, of which the series is the asymptotic expansion.
 *
 * Within 8 ulp. Parameters above 1e3 in size may be an `EvaluationError`.
 *
 * @example
 * hypergeometric2F0(-3, 1.5, 0.25); // 0.373046875
 */
export function hypergeometric2F0(a1: number, a2: number, z: number, policy?: PolicyArgument): number {
  const y = isQuick(a1) && isQuick(a2) && isQuick(z) ? quick2F0(a1, a2, z) : NaN;
  return y === y ? y : carefully(a1, a2, z, policy);
}
