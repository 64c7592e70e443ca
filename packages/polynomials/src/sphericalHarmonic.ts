/** Spherical harmonics, orthonormal on the sphere, with the Condon-Shortley phase (DLMF 14.30.1). */
import type { Complex, PolicyArgument } from '@sf/core';
import { Call, type DoubleDouble, mulScaled, scale, type Scaled, truncate } from '@sf/core/internal';
import { inverseRootFactorial, zonalNorm } from './closedForms/factorial';
import { azimuthal, polarAngle, polarPart, sectoral } from './closedForms/harmonic';
import {
  quickAzimuthal,
  quickPart,
  quickPolarAngle,
  quickPolarPart,
  shortPower,
  suitsQuick,
} from './closedForms/quickHarmonic';
import { checkedResult, isDegree, MAX_DEGREE, refusal } from './degree';
import { legendreArgument, usualColumn } from './recurrences/compensated';
import { legendreColumn } from './recurrences/threeTerm';

export const INFINITE_ANGLE = 'theta and phi must be finite';

const REAL = 1;
const IMAGINARY = 0;

/** A negative order has no Condon-Shortley phase (DLMF 14.30.6). @inline */
function phaseOf(order: number): number {
  return 1 - 2 * (truncate(0.5 * (order + Math.abs(order))) & 1);
}

/** Yₙᵐ at φ = 0, for |m| ≤ n. It is NaN next to a pole. @kernel */
function quickMeridian(n: number, order: number, theta: number): DoubleDouble {
  const m = Math.abs(order);
  const { sin, cos } = quickPolarAngle(theta);
  const polar = quickPolarPart(n, m, usualColumn(n, m, legendreArgument(cos)).value, shortPower(sin, m));
  return scale(polar, sin.hi === sin.hi ? phaseOf(order) : NaN);
}

/** The same for any degree and angle. @compact */
function onMeridian(n: number, order: number, theta: number): Scaled {
  const m = Math.abs(order);
  const { sin, cos } = polarAngle(theta);
  const norm = scale(zonalNorm(n), phaseOf(order));
  return polarPart(
    legendreColumn(n, m, cos),
    sectoral(m, sin),
    inverseRootFactorial(n - m),
    inverseRootFactorial(n + m),
    norm,
  );
}

/** @inline */
function isOrder(m: number, n: number): boolean {
  return Number.isInteger(m) && Math.abs(m) <= n;
}

function isValid(n: number, m: number, theta: number, phi: number): boolean {
  return Number.isFinite(theta) && Number.isFinite(phi) && isDegree(n, MAX_DEGREE) && isOrder(m, n);
}

/** The result for arguments that are not valid, or for |m| > n, which is the same for both parts. */
function unusual(call: Call, n: number, m: number, theta: number, phi: number): number {
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (!Number.isInteger(m)) return call.domainError('the order m must be an integer');
  return Number.isFinite(theta) && Number.isFinite(phi) ? 0 : call.domainError(INFINITE_ANGLE);
}

/** @compact */
function partRare(call: Call, which: number, n: number, m: number, theta: number, phi: number): number {
  if (!isValid(n, m, theta, phi)) return unusual(call, n, m, theta, phi);
  return checkedResult(call, mulScaled(onMeridian(n, m, theta), azimuthal(m, phi, which)));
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
  const isQuick = suitsQuick(n, theta, phi) && isOrder(m, n);
  const y = isQuick ? quickPart(quickMeridian(n, m, theta), quickAzimuthal(m, phi, which)) : NaN;
  return y === y ? y : partRare(new Call(name, [n, m, theta, phi], policy), which, n, m, theta, phi);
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
  if (suitsQuick(n, theta, phi) && isOrder(m, n)) {
    const polar = quickMeridian(n, m, theta);
    const re = quickPart(polar, quickAzimuthal(m, phi, REAL));
    if (re === re) return { re, im: quickPart(polar, quickAzimuthal(m, phi, IMAGINARY)) };
  }
  return harmonicRare(new Call('sphericalHarmonic', [n, m, theta, phi], policy), n, m, theta, phi);
}

/** @compact */
function harmonicRare(call: Call, n: number, m: number, theta: number, phi: number): Complex {
  if (!isValid(n, m, theta, phi)) {
    const y = unusual(call, n, m, theta, phi);
    return { re: y, im: y };
  }
  const polar = onMeridian(n, m, theta);
  return {
    re: checkedResult(call, mulScaled(polar, azimuthal(m, phi, REAL))),
    im: checkedResult(call, mulScaled(polar, azimuthal(m, phi, IMAGINARY))),
  };
}
