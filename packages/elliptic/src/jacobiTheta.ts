/** Jacobi's theta functions (DLMF §20.2). The methods are mapped in `theta/series.ts`. */
import type { PolicyArgument } from '@sf/core';
import { Call } from '@sf/core/internal';
import { LESS_ONE, thetaRare, usualTheta } from './theta/nome';

/** @inline */
function ofIndex(
  name: string,
  index: number,
  x: number,
  parameter: number,
  isTau: boolean,
  policy?: PolicyArgument,
): number {
  const y = usualTheta(index, x, parameter, isTau);
  return Math.abs(y) > 0 ? y : thetaRare(new Call(name, [x, parameter], policy), index, isTau, y);
}

/**
 * Jacobi's theta function θ₁(x, q) = 2q^¼(sin x - q² sin 3x + q⁶ sin 5x - …), for finite x and 0 ≤ q < 1. Boost:
 * `jacobi_theta1`. Within 4 ulp, where it is tiny too.
 *
 * @example
 * jacobiTheta1(0.5, 0.1); // 0.527983605456…
 */
export function jacobiTheta1(x: number, q: number, policy?: PolicyArgument): number {
  return ofIndex('jacobiTheta1', 1, x, q, false, policy);
}

/**
 * {@link jacobiTheta1} at q = exp(-π·tau), for tau > 0. That nome is not rounded. Boost: `jacobi_theta1tau`. Within 4
 * ulp, where it is tiny too.
 *
 * @example
 * jacobiTheta1Tau(0.5, 1); // 0.435478157546…
 */
export function jacobiTheta1Tau(x: number, tau: number, policy?: PolicyArgument): number {
  return ofIndex('jacobiTheta1Tau', 1, x, tau, true, policy);
}

/**
 * Jacobi's theta function θ₂(x, q) = 2q^¼(cos x + q² cos 3x + q⁶ cos 5x + …), for finite x and 0 ≤ q < 1. Boost:
 * `jacobi_theta2`. Within 4 ulp, where it is tiny too.
 *
 * @example
 * jacobiTheta2(0.5, 0.1); // 0.987796549635…
 */
export function jacobiTheta2(x: number, q: number, policy?: PolicyArgument): number {
  return ofIndex('jacobiTheta2', 2, x, q, false, policy);
}

/**
 * {@link jacobiTheta2} at q = exp(-π·tau), for tau > 0. That nome is not rounded. Boost: `jacobi_theta2tau`. Within 4
 * ulp, where it is tiny too.
 *
 * @example
 * jacobiTheta2Tau(0.5, 1); // 0.800367152430…
 */
export function jacobiTheta2Tau(x: number, tau: number, policy?: PolicyArgument): number {
  return ofIndex('jacobiTheta2Tau', 2, x, tau, true, policy);
}

/**
 * Jacobi's theta function θ₃(x, q) = 1 + 2(q cos 2x + q⁴ cos 4x + …), for finite x and 0 ≤ q < 1. Boost:
 * `jacobi_theta3`. Within 4 ulp, where it is tiny too.
 *
 * @example
 * jacobiTheta3(0.5, 0.1); // 1.107977229826…
 */
export function jacobiTheta3(x: number, q: number, policy?: PolicyArgument): number {
  return ofIndex('jacobiTheta3', 3, x, q, false, policy);
}

/**
 * {@link jacobiTheta3} at q = exp(-π·tau), for tau > 0. That nome is not rounded. Boost: `jacobi_theta3tau`. Within 4
 * ulp, where it is tiny too.
 *
 * @example
 * jacobiTheta3Tau(0.5, 1); // 1.046694256873…
 */
export function jacobiTheta3Tau(x: number, tau: number, policy?: PolicyArgument): number {
  return ofIndex('jacobiTheta3Tau', 3, x, tau, true, policy);
}

/**
 * Jacobi's theta function θ₄(x, q) = 1 - 2(q cos 2x - q⁴ cos 4x + …), for finite x and 0 ≤ q < 1. Boost:
 * `jacobi_theta4`. Within 4 ulp, where it is tiny too.
 *
 * @example
 * jacobiTheta4(0.5, 0.1); // 0.891856311439…
 */
export function jacobiTheta4(x: number, q: number, policy?: PolicyArgument): number {
  return ofIndex('jacobiTheta4', 4, x, q, false, policy);
}

/**
 * {@link jacobiTheta4} at q = exp(-π·tau), for tau > 0. That nome is not rounded. Boost: `jacobi_theta4tau`. Within 4
 * ulp, where it is tiny too.
 *
 * @example
 * jacobiTheta4Tau(0.5, 1); // 0.953299938141…
 */
export function jacobiTheta4Tau(x: number, tau: number, policy?: PolicyArgument): number {
  return ofIndex('jacobiTheta4Tau', 4, x, tau, true, policy);
}

/**
 * θ₃(x, q) - 1, accurate for a small q, for finite x and 0 ≤ q < 1. Boost: `jacobi_theta3m1`. Within 4 ulp; next to a
 * zero, of its size a fraction of a wave away.
 *
 * @example
 * jacobiTheta3m1(0.5, 0.1); // 0.107977229826…
 */
export function jacobiTheta3m1(x: number, q: number, policy?: PolicyArgument): number {
  return ofIndex('jacobiTheta3m1', 3 + LESS_ONE, x, q, false, policy);
}

/**
 * {@link jacobiTheta3m1} at q = exp(-π·tau), for tau > 0. That nome is not rounded. Boost: `jacobi_theta3m1tau`.
 * Within 4 ulp; next to a zero, of its size a fraction of a wave away.
 *
 * @example
 * jacobiTheta3m1Tau(0.5, 1); // 0.046694256873…
 */
export function jacobiTheta3m1Tau(x: number, tau: number, policy?: PolicyArgument): number {
  return ofIndex('jacobiTheta3m1Tau', 3 + LESS_ONE, x, tau, true, policy);
}

/**
 * θ₄(x, q) - 1, accurate for a small q, for finite x and 0 ≤ q < 1. Boost: `jacobi_theta4m1`. Within 4 ulp; next to a
 * zero, of its size a fraction of a wave away.
 *
 * @example
 * jacobiTheta4m1(0.5, 0.1); // -0.10814368856…
 */
export function jacobiTheta4m1(x: number, q: number, policy?: PolicyArgument): number {
  return ofIndex('jacobiTheta4m1', 4 + LESS_ONE, x, q, false, policy);
}

/**
 * {@link jacobiTheta4m1} at q = exp(-π·tau), for tau > 0. That nome is not rounded. Boost: `jacobi_theta4m1tau`.
 * Within 4 ulp; next to a zero, of its size a fraction of a wave away.
 *
 * @example
 * jacobiTheta4m1Tau(0.5, 1); // -0.04670006185…
 */
export function jacobiTheta4m1Tau(x: number, tau: number, policy?: PolicyArgument): number {
  return ofIndex('jacobiTheta4m1Tau', 4 + LESS_ONE, x, tau, true, policy);
}
