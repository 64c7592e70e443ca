/** Three special functions, each from its integral. */
import type { Complex } from '@sf/core';
import { gamma } from '@sf/gamma';
import { expSinh, fourierCos, fourierSin, integrate, type QuadratureResult, tanhSinh } from '@sf/quadrature';

const { cos, cosh, exp, PI, sin } = Math;

function trusted<T extends number | Complex>({
  value,
  error,
  converged,
}: QuadratureResult<T>): QuadratureResult<T>['value'] {
  if (!converged) throw new RangeError(`the integral did not converge; its error may be ${error}`);
  return value;
}

/** Si(x), the integral of sin(t)/t from 0 to x. Over many waves it is easier to take the rest from π/2 (DLMF 6.7.12). */
export function sineIntegral(x: number): number {
  if (x < 0) return -sineIntegral(-x);
  if (x < 10) return trusted(tanhSinh((t) => sin(t) / t, 0, x));
  const shifted = (t: number): number => 1 / (t + x);
  return PI / 2 - cos(x) * trusted(fourierSin(shifted, 1)) - sin(x) * trusted(fourierCos(shifted, 1));
}

/** Dirichlet's η(s) = 1 - 2⁻ˢ + 3⁻ˢ - …, for s > 0 (DLMF 25.5.3). */
export function dirichletEta(s: number): number {
  if (!(s > 0)) throw new RangeError(`the integral for eta needs s > 0, not ${s}`);
  // Integrating by parts once removes the singularity at 0, which is too strong for doubles when s is small.
  return trusted(expSinh((t) => t ** s / (2 + 2 * cosh(t)))) / gamma(s + 1);
}

/** K_ν(z) for Re z > 0: the integral of exp(-z·cosh t)·cosh νt from 0 to ∞ (DLMF 10.32.9). */
export function complexBesselK(order: number, z: Complex): Complex {
  if (!(z.re > 0)) throw new RangeError(`the integral for K needs Re z > 0, not ${z.re}`);
  const integrand = (t: number): Complex => {
    const size = exp(-z.re * cosh(t)) * cosh(order * t);
    return { re: size * cos(z.im * cosh(t)), im: -size * sin(z.im * cosh(t)) };
  };
  // Far out the integrand is 0·NaN, long after it has died away. The integrator passes over that.
  return trusted(integrate(integrand, 0, Infinity));
}
