import type { PolicyArgument } from '@sf/core';
import {
  add,
  addScaled,
  addShort,
  Call,
  divShort,
  fastTwoSum,
  HALF_PI,
  mul,
  mulScaled,
  mulShort,
  NEAR_ANGLE_TO,
  type Scaled,
  shortHead,
  type SinCos,
  sqrtShort,
  toNumber,
  toPair,
  toScaled,
  TWO_OVER_PI_DD,
} from '@sf/core/internal';
import { halfTurnsIn, nearHalfTurns, restOf, squared } from './legendre/amplitude';
import { generalComplete } from './legendre/bulirsch';
import { complementSquared } from './legendre/completeFits';
import { MODULUS_RANGE } from './modulus';

/** For |k| < 1 and |φ| ≤ π/2. With Δ² = c² + k²s², Λ₀ = (2/π)·(k′²·s·c/Δ)·Π(k²/Δ², k), a product. @kernel */
function withinQuarterTurn(k: number, rest: SinCos): Scaled {
  const { sin, cos } = rest;
  const deltaSquared = addShort(squared(cos), squared(mul(sin, k)));
  const shortCos = shortHead(cos);
  const ratio = divShort(mulShort(shortHead(complementSquared(k)), shortCos), deltaSquared);
  const third = shortHead(mulShort(generalComplete(k, mulShort(ratio, shortCos), 1), shortHead(TWO_OVER_PI_DD)));
  const { hi, lo } = mulShort(third, shortHead(mulShort(ratio, sqrtShort(deltaSquared))));
  return mulScaled(sin, fastTwoSum(hi, lo));
}

/** For |k| < 1 and finite φ. Each half turn adds 2. @kernel */
function lambdaKernel(k: number, phi: number): number {
  const rest = restOf(phi);
  const part = withinQuarterTurn(k, rest);
  if (Math.abs(phi) <= HALF_PI) return toNumber(part);
  if (Math.abs(phi) < NEAR_ANGLE_TO) return add(toPair(part), 2 * nearHalfTurns(phi, rest.sin.hi)).hi;
  return toNumber(addScaled(mulScaled(halfTurnsIn(phi, rest), 2), part));
}

/**
 * Heuman's lambda function Λ₀(φ, k) = (2/π)·(K(k)·E(φ, k′) - (K(k) - E(k))·F(φ, k′)), for |k| ≤ 1. Each half turn of
 * φ adds 2. Boost: `heuman_lambda`. Within 2 ulp.
 *
 * It takes the modulus k, not the parameter m = k² of SciPy: Λ₀(φ | m) is `heumanLambda(Math.sqrt(m), phi)`.
 *
 * @example
 * heumanLambda(0.5, 1); // 0.7927451830080711
 */
export function heumanLambda(k: number, phi: number, policy?: PolicyArgument): number {
  if (Number.isFinite(k) && Math.abs(k) < 1 && Number.isFinite(phi) && phi !== 0) return lambdaKernel(k, phi);
  const call = new Call('heumanLambda', [k, phi], policy);
  if (call.hasNaN()) return NaN;
  if (Math.abs(k) > 1) return call.domainError(MODULUS_RANGE);
  if (phi === 0 || Math.abs(phi) === Infinity) return phi;
  return toNumber(mulScaled(toScaled(phi), TWO_OVER_PI_DD));
}
