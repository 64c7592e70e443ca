import type { PolicyArgument } from '@sf/core';
import { Call, divShort, fastTwoSum, mulScaled, mulShort, shortHead, sqrtShort, toNumber } from '@sf/core/internal';
import { restOf, squaresOf } from './legendre/amplitude';
import { generalComplete } from './legendre/bulirsch';
import { extendedK } from './legendre/completeFits';
import { MODULUS_RANGE } from './modulus';

/** Z = k²·s·c·Δ·R_J(0, k′², 1, Δ²)/(3K), for |k| < 1. Unlike E(φ) - E·F(φ)/K it is a product. @kernel */
function zetaProduct(k: number, phi: number): number {
  const { sin, cos } = restOf(phi);
  const { delta } = squaresOf(k, sin, cos);
  const ratio = divShort(generalComplete(k, delta, 0), shortHead(extendedK(k)));
  const { hi, lo } = mulShort(shortHead(mulShort(shortHead(cos), sqrtShort(delta))), ratio);
  return toNumber(mulScaled(mulScaled(mulScaled(k, k), sin), fastTwoSum(hi, lo)));
}

/**
 * Jacobi's zeta function Z(φ, k) = E(φ, k) - E(k)·F(φ, k)/K(k) of the amplitude φ, for |k| ≤ 1. Its period is π.
 * Boost: `jacobi_zeta`. Within 2 ulp.
 *
 * It takes the modulus k, not the parameter m = k² of SciPy: Mathematica's `JacobiZeta[phi, m]` is
 * `jacobiZeta(Math.sqrt(m), phi)`.
 *
 * @example
 * jacobiZeta(0.5, 1); // 0.061847782565098666
 */
export function jacobiZeta(k: number, phi: number, policy?: PolicyArgument): number {
  const y = Number.isFinite(k) && Math.abs(k) < 1 && Number.isFinite(phi) ? zetaProduct(k, phi) : 0;
  if (y !== 0) return y;
  const call = new Call('jacobiZeta', [k, phi], policy);
  if (call.hasNaN()) return NaN;
  if (Math.abs(k) > 1) return call.domainError(MODULUS_RANGE);
  if (k === 0 || phi === 0) return 0 * (Math.sign(phi) || phi);
  if (Math.abs(phi) === Infinity) return call.domainError('the function is periodic, so phi must be finite');
  return Math.abs(k) === 1 ? restOf(phi).sin.hi : call.checkRange(y);
}
