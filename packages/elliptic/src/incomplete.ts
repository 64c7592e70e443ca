/**
 * Legendre's incomplete integrals (DLMF 19.2(ii)). Each half turn of the amplitude adds twice the complete integral.
 * Usual arguments are evaluated in doubles, and all others in double-double.
 */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  addScaled,
  Call,
  type DoubleDouble,
  HALF_PI,
  mul,
  mulScaled,
  NEAR_ANGLE_TO,
  type Scaled,
  toNumber,
} from '@sf/core/internal';
import { fineRestOf, halfTurnsIn, nearHalfTurns, nearRest, QUARTER_TURN, restOf } from './legendre/amplitude';
import { completePi } from './legendre/bulirsch';
import { firstKind, kindD, type Point, pointAt, secondKind, thirdKind } from './legendre/byCarlson';
import { completeD, completeE, extendedK } from './legendre/completeFits';
import { quickFirstKind, quickKindD, quickSecondKind, quickThirdKind } from './legendre/quickCarlson';

/** Below this amplitude, products of its sine lose their tails. */
const QUICK_FROM = 1e-90;

/** Below this characteristic, products in the quick form of Π could overflow. */
const QUICK_CHARACTERISTIC_FROM = -1e100;

/** @inline */
function isQuick(k: number, phi: number): boolean {
  if (!(Number.isFinite(k) && Number.isFinite(phi))) return false;
  return Math.abs(k) < 1 && Math.abs(phi) < NEAR_ANGLE_TO && Math.abs(phi) > QUICK_FROM;
}

/** The integral up to φ, from the part up to the rest of φ and the complete integral. @kernel */
function withTurns(part: number, phi: number, sinOfRest: number, complete: DoubleDouble): number {
  return add(mul(complete, 2 * nearHalfTurns(phi, sinOfRest)), part).hi;
}

/** @kernel */
function ellipticFKernel(k: number, phi: number): number {
  const { sin, cos } = nearRest(phi);
  const part = quickFirstKind(k, sin, cos.hi);
  return Math.abs(phi) <= HALF_PI ? part : withTurns(part, phi, sin.hi, extendedK(k));
}

/** @kernel */
function ellipticEIncKernel(k: number, phi: number): number {
  const { sin, cos } = nearRest(phi);
  const part = quickSecondKind(k, sin, cos.hi);
  return Math.abs(phi) <= HALF_PI ? part : withTurns(part, phi, sin.hi, completeE(Math.abs(k)));
}

/** @kernel */
function ellipticDIncKernel(k: number, phi: number): number {
  const { sin, cos } = nearRest(phi);
  const part = quickKindD(k, sin, cos);
  return Math.abs(phi) <= HALF_PI ? part : withTurns(part, phi, sin.hi, completeD(Math.abs(k)));
}

/** @kernel */
function ellipticPiIncKernel(k: number, n: number, phi: number): number {
  const { sin, cos } = nearRest(phi);
  const part = quickThirdKind(k, n, sin, cos);
  return Math.abs(phi) <= HALF_PI ? part : withTurns(part, phi, sin.hi, completePi(k, n));
}

/** Any of the integrals, at any arguments. All but the third kind have n = 0. @compact */
function incomplete(call: Call, kind: (point: Point) => Scaled, k: number, n: number, phi: number): number {
  if (call.hasNaN()) return NaN;
  if (phi === 0) return phi;
  const size = Math.abs(k);
  const hasTurns = Math.abs(phi) > HALF_PI;
  const complex = 'the result is complex; for |k| > 1, |phi| must be at most asin(1/|k|)';
  const pastPole = 'n·sin²(phi) must be below 1';
  if (size > 1 && (hasTurns || size === Infinity)) return call.domainError(complex);
  if (n === Infinity || (n > 1 && Math.abs(phi) === Infinity)) return call.domainError(pastPole);
  if (hasTurns && (n === 1 || (size === 1 && kind !== secondKind))) {
    const reason = `the integral diverges at π/2; for ${n === 1 ? 'n = 1' : 'k = ±1'}, |phi| must be below that`;
    return call.poleError(reason, (n > 1 ? -phi : phi) * Infinity);
  }
  if (Math.abs(phi) === Infinity)
    return n === -Infinity ? call.domainError('n and phi must not both be infinite') : phi;

  const rest = size > 1 || n > 1 ? fineRestOf(phi) : restOf(phi);
  const point = pointAt(k, n === -Infinity ? 0 : n, rest);
  if (!(point.deltaSquared.hi >= 0)) return call.domainError(complex);
  if (!(point.p.hi > 0)) return call.domainError(pastPole);
  if (n === -Infinity) return 0 * phi;
  if (!hasTurns || n > 1) return call.checkRange(toNumber(kind(point)));
  const turns = mulScaled(mulScaled(halfTurnsIn(phi, rest), 2), kind(pointAt(k, n, QUARTER_TURN)));
  return call.checkRange(toNumber(addScaled(turns, kind(point))));
}

/**
 * The incomplete elliptic integral of the first kind F(φ, k), for any real amplitude. |k| may exceed 1 while
 * |φ| ≤ asin(1/|k|). Boost: `ellint_1(k, phi)`. Within 4 ulp.
 *
 * It takes the modulus k, not the parameter m = k²: SciPy's `ellipkinc(phi, m)` is `ellipticF(Math.sqrt(m), phi)`.
 *
 * @example
 * ellipticF(0.5, 1); // 1.0373561200021773
 */
export function ellipticF(k: number, phi: number, policy?: PolicyArgument): number {
  if (isQuick(k, phi)) return ellipticFKernel(k, phi);
  return incomplete(new Call('ellipticF', [k, phi], policy), firstKind, k, 0, phi);
}

/**
 * The incomplete elliptic integral of the second kind E(φ, k), for any real amplitude. |k| may exceed 1 while
 * |φ| ≤ asin(1/|k|). Boost: `ellint_2(k, phi)`. Within 4 ulp.
 *
 * It takes the modulus k, not the parameter m = k²: SciPy's `ellipeinc(phi, m)` is `ellipticEInc(Math.sqrt(m), phi)`.
 *
 * @example
 * ellipticEInc(0.5, 1); // 0.9648764542686274
 */
export function ellipticEInc(k: number, phi: number, policy?: PolicyArgument): number {
  if (isQuick(k, phi)) return ellipticEIncKernel(k, phi);
  return incomplete(new Call('ellipticEInc', [k, phi], policy), secondKind, k, 0, phi);
}

/**
 * The incomplete elliptic integral D(φ, k) = (F - E)/k², for any real amplitude. |k| may exceed 1 while
 * |φ| ≤ asin(1/|k|). Boost: `ellint_d(k, phi)`. Within 2 ulp.
 *
 * It takes the modulus k, not the parameter m = k²: SciPy's `(ellipkinc(phi, m) - ellipeinc(phi, m)) / m` is
 * `ellipticDInc(Math.sqrt(m), phi)`.
 *
 * @example
 * ellipticDInc(0.5, 1); // 0.2899186629341992
 */
export function ellipticDInc(k: number, phi: number, policy?: PolicyArgument): number {
  if (isQuick(k, phi)) return ellipticDIncKernel(k, phi);
  return incomplete(new Call('ellipticDInc', [k, phi], policy), kindD, k, 0, phi);
}

/**
 * The incomplete elliptic integral of the third kind Π(φ, n, k), with 1 - n·sin²θ in the denominator, for any real
 * amplitude. |k| may exceed 1 while |φ| ≤ asin(1/|k|). n may exceed 1 while n·sin²φ < 1, and the period is then π.
 * Boost: `ellint_3(k, n, phi)`. Within 4 ulp.
 *
 * It takes the modulus k, not the parameter m = k²: mpmath's `ellippi(n, phi, m)` is
 * `ellipticPiInc(Math.sqrt(m), n, phi)`.
 *
 * @example
 * ellipticPiInc(0.5, 0.25, 1); // 1.1194468781439306
 */
export function ellipticPiInc(k: number, n: number, phi: number, policy?: PolicyArgument): number {
  const isUsual = isQuick(k, phi) && typeof n === 'number' && n < 1 && n > QUICK_CHARACTERISTIC_FROM;
  const y = isUsual ? ellipticPiIncKernel(k, n, phi) : NaN;
  if (y === y) return y;
  return incomplete(new Call('ellipticPiInc', [k, n, phi], policy), thirdKind, k, n, phi);
}
