/** Spherical harmonics, orthonormal on the sphere, with the Condon-Shortley phase (DLMF 14.30.1). */
import type { Complex, PolicyArgument } from '@sf/core';
import { Call, mulScaled, scale, type Scaled, toNumber } from '@sf/core/internal';
import { inverseRootFactorial, zonalNorm } from './closedForms/factorial';
import { azimuthal, polarAngle, polarPart, sectoral } from './closedForms/harmonic';
import { checkedResult, isDegree, MAX_DEGREE, refusal } from './degree';
import { legendreColumn } from './recurrences/threeTerm';

export const INFINITE_ANGLE = 'theta and phi must be finite';

const REAL = 1;
const IMAGINARY = 0;

/** Yₙᵐ at φ = 0, for |m| ≤ n. A negative order has no Condon-Shortley phase (DLMF 14.30.6). @kernel */
function onMeridian(n: number, order: number, theta: number): Scaled {
  const m = Math.abs(order);
  const { sin, cos } = polarAngle(n, theta);
  const norm = scale(zonalNorm(n), 1 - 2 * (Math.max(order, 0) & 1));
  return polarPart(
    legendreColumn(n, m, cos),
    sectoral(m, sin),
    inverseRootFactorial(n - m),
    inverseRootFactorial(n + m),
    norm,
  );
}

/** @inline */
function isUsual(n: number, m: number, theta: number, phi: number): boolean {
  const hasAngles = Number.isFinite(theta) && Number.isFinite(phi);
  return hasAngles && isDegree(n, MAX_DEGREE) && Number.isInteger(m) && Math.abs(m) <= n;
}

/** @kernel */
function part(n: number, m: number, theta: number, phi: number, which: number): Scaled {
  return mulScaled(onMeridian(n, m, theta), azimuthal(m, phi, which));
}

/** The result for arguments that are not usual, which is the same for both parts. */
function unusual(call: Call, n: number, m: number, theta: number, phi: number): number {
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (!Number.isInteger(m)) return call.domainError('the order m must be an integer');
  return Number.isFinite(theta) && Number.isFinite(phi) ? 0 : call.domainError(INFINITE_ANGLE);
}

/** @inline */
function realValued(
  name: string,
  which: number,
  n: number,
  m: number,
  theta: number,
  phi: number,
  policy?: PolicyArgument,
): number {
  if (!isUsual(n, m, theta, phi)) return unusual(new Call(name, [n, m, theta, phi], policy), n, m, theta, phi);
  const value = part(n, m, theta, phi, which);
  const y = toNumber(value);
  return y !== 0 ? y : checkedResult(new Call(name, [n, m, theta, phi], policy), value);
}

/**
 * The real part of `sphericalHarmonic`. Boost: `spherical_harmonic_r`. SciPy: `sph_harm_y(n, m, theta, phi).real`.
 * Within 2 ulp.
 *
 * @example
 * sphericalHarmonicRe(3, -2, 1, 2); // -0.2555646979520824
 */
export function sphericalHarmonicRe(n: number, m: number, theta: number, phi: number, policy?: PolicyArgument): number {
  return realValued('sphericalHarmonicRe', REAL, n, m, theta, phi, policy);
}

/**
 * The imaginary part of `sphericalHarmonic`. Boost: `spherical_harmonic_i`. SciPy: `sph_harm_y(n, m, theta, phi).imag`.
 * Within 2 ulp.
 *
 * @example
 * sphericalHarmonicIm(3, -2, 1, 2); // 0.2958982463061625
 */
export function sphericalHarmonicIm(n: number, m: number, theta: number, phi: number, policy?: PolicyArgument): number {
  return realValued('sphericalHarmonicIm', IMAGINARY, n, m, theta, phi, policy);
}

/**
 * The spherical harmonic Yₙᵐ(θ, φ), orthonormal and with the Condon-Shortley phase. θ is the polar angle and φ the
 * azimuth. It is zero for |m| > n. For θ outside [0, π] the factor sinᵐθ keeps its sign. Boost: `spherical_harmonic`.
 * SciPy: `sph_harm_y(n, m, theta, phi)`. Each part is within 2 ulp.
 *
 * @example
 * sphericalHarmonic(3, -2, 1, 2).im; // 0.2958982463061625
 */
export function sphericalHarmonic(n: number, m: number, theta: number, phi: number, policy?: PolicyArgument): Complex {
  const call = new Call('sphericalHarmonic', [n, m, theta, phi], policy);
  if (!isUsual(n, m, theta, phi)) {
    const y = unusual(call, n, m, theta, phi);
    return { re: y, im: y };
  }
  const polar = onMeridian(n, m, theta);
  return {
    re: checkedResult(call, mulScaled(polar, azimuthal(m, phi, REAL))),
    im: checkedResult(call, mulScaled(polar, azimuthal(m, phi, IMAGINARY))),
  };
}
