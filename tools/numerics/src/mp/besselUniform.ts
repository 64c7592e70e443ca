/** The expansions of Bessel functions for a large order, from their defining recurrences. */
import { horner, range } from '../fit/chebyshev';
import { airy, airyCoefficients } from './besselAiry';
import { pi, precision, real, type Real, withPrecision } from './real';

/** Debye's Uₖ(p)/pᵏ and Vₖ(p)/pᵏ as polynomials in p², up to k = last (DLMF 10.41.10, 10.41.11). */
export function debyePolynomials(last: number): { u: Real[][]; v: Real[][] } {
  const [u, v] = [[[real(1)]], [[real(1)]]];
  for (let k = 0; k < last; k++) {
    const [nextU, nextV] = [0, 1].map(() => range(k + 2).map(() => real(0)));
    u[k].forEach((c, j) => {
      const n = k + 2 * j;
      nextU[j] = nextU[j].add(c.mul(4 * n * (n + 1) + 1).div(8 * (n + 1)));
      nextU[j + 1] = nextU[j + 1].sub(c.mul(4 * n * (n + 3) + 5).div(8 * (n + 3)));
      nextV[j] = nextV[j].sub(c.mul(n + 0.5));
      nextV[j + 1] = nextV[j + 1].add(c.mul(n + 0.5));
    });
    u.push(nextU);
    v.push(nextV.map((c, j) => c.add(nextU[j])));
  }
  return { u, v };
}

/** ζ/(1 - z²), with Olver's ζ(z) (DLMF 10.20.2, 10.20.3), for z other than 1. */
export function zetaRatio(z: Real): Real {
  const w = z.sqr().neg().add(1);
  const t = w.abs().sqrt();
  const xi = w.compare(0) > 0 ? t.add(1).div(z).log().sub(t) : t.sub(t.apply('atan'));
  return xi.mul(1.5).sqr().apply('cbrt').div(w.abs());
}

/** Olver's Aₖ, Bₖ, Cₖ and Dₖ for k < count (DLMF 10.20.10 to 10.20.13). They cancel badly next to z = 1. */
export function olverCoefficients(z: Real, count: number): Record<'a' | 'b' | 'c' | 'd', Real[]> {
  const w = z.sqr().neg().add(1);
  const root = zetaRatio(z).sqrt();
  const [constants, polynomials] = [airyCoefficients(2 * count), debyePolynomials(2 * count)];
  const [u, v] = [polynomials.u, polynomials.v].map((list) => list.map((c) => horner(c, w.inv())));
  const step = root.sqr().mul(root).mul(w).inv().mul(1.5);
  const sum = (weights: Real[], values: Real[], n: number): Real =>
    horner(
      range(n + 1).map((j) => weights[j].mul(values[n - j])),
      step,
    ).div(w.pow(n >> 1));
  return {
    a: range(count).map((k) => sum(constants.v, u, 2 * k)),
    b: range(count).map((k) => sum(constants.u, u, 2 * k + 1).div(root.mul(w).neg())),
    c: range(count).map((k) => sum(constants.v, v, 2 * k + 1).mul(root.neg())),
    d: range(count).map((k) => sum(constants.u, v, 2 * k)),
  };
}

/** From this order on, the terms that the two functions below leave out are under 2^-110. */
export const UNIFORM_FROM = 500;
const TERMS = 6;

/** J and Y (DLMF 10.20.4, 10.20.5). */
export function uniformCylinder(v: Real, x: Real): [Real, Real] {
  const gap = x.compare(v) === 0 ? v.scale(-precision() - v.exponent()) : x.sub(v);
  const cancelled = 3 * TERMS * Math.max(0, v.exponent() - gap.exponent());
  return withPrecision(precision() + cancelled + Math.max(v.exponent(), x.exponent()) + 32, () => {
    const z = (x.compare(v) === 0 ? x.add(gap) : x).div(v);
    const [ratio, root] = [zetaRatio(z), v.apply('cbrt')];
    const { a, b } = olverCoefficients(z, TERMS);
    const y = ratio.mul(z.sqr().neg().add(1)).mul(root.sqr());
    const { ai, bi, aiPrime, biPrime } = withPrecision(precision() - cancelled, () => airy(y));
    const factor = ratio.mul(4).pow(0.25).div(root);
    const [ofValue, ofSlope] = [horner(a, v.pow(-2)), horner(b, v.pow(-2)).div(v).div(root)];
    const combine = (value: Real, slope: Real): Real => value.mul(ofValue).add(slope.mul(ofSlope)).mul(factor);
    return [combine(ai, aiPrime), combine(bi, biPrime).neg()];
  });
}

/** I and K, times exp(shift·x) (DLMF 10.41.3, 10.41.4). */
export function uniformModified(v: Real, x: Real, shift: number): [Real, Real] {
  return withPrecision(precision() + Math.max(v.exponent(), x.exponent()), () => {
    const radius = v.sqr().add(x.sqr()).sqrt();
    const eta = radius.sub(v.mul(v.div(x).apply('asinh')));
    const terms = debyePolynomials(2 * TERMS).u.map((c) => horner(c, v.div(radius).sqr()));
    const part = (sign: number): Real =>
      horner(terms, radius.inv().mul(sign))
        .mul(eta.mul(sign).add(x.mul(shift)).exp())
        .div(pi().mul(radius).mul(2).sqrt());
    return [part(1), part(-1).mul(pi())];
  });
}
