/** The sine, cosine and Fresnel integrals, as integrals of sᵃ⁻¹cos s and sᵃ⁻¹sin s (DLMF §8.21). */
import { sumSeries } from './iterate';
import { euler, pi, precision, real, type Real, withPrecision } from './real';

/** The power series of the integral from 0, over tᵃ, from the power `first` on. */
function series(a: number, t: Real, first: number): Real {
  const lead = [real(1), t, t.sqr().div(-2)][first].div(a + first);
  return sumSeries(lead, (term, j) => {
    const k = first + 2 * j;
    return term
      .mul(t.sqr())
      .mul(a + k - 2)
      .div(k * (1 - k) * (a + k));
  });
}

/** The integrals of the cosine and the sine from t on, over tᵃ⁻¹, by their asymptotic series. */
function asymptotic(a: number, t: Real): [Real, Real] {
  const part = (lead: Real, k: number): Real =>
    sumSeries(lead, (term, j) => term.mul((a - k - 2 * j + 1) * (k + 2 * j - a)).div(t.sqr()));
  const [p, q] = [part(real(1), 0), part(t.inv().mul(a - 1), 1)];
  return [p.mul(t.sin()).add(q.mul(t.cos())).neg(), p.mul(t.cos()).sub(q.mul(t.sin()))];
}

/** Picks the series, with the bits that it cancels, unless the asymptotic one reaches the precision. */
function either(t: Real, near: () => Real[], far: () => Real[]): Real[] {
  if (t.compare(precision() + 50) > 0) return far();
  return withPrecision(precision() + 1.5 * t.toNumber(), near);
}

/** Si x and Ci x, for x > 0. */
export const sineAndCosineIntegrals = (x: Real): Real[] =>
  either(
    x,
    () => [series(0, x, 1), series(0, x, 2).add(x.log()).add(euler())],
    () => {
      const [cos, sin] = asymptotic(0, x);
      return [pi().div(2).sub(sin.div(x)), cos.div(x).neg()];
    },
  );

/** S(x) and C(x), for x > 0. */
export function fresnelIntegrals(x: Real): Real[] {
  return withPrecision(precision() + 2 * Math.max(0, x.exponent()), () => {
    const t = (): Real => x.sqr().mul(pi()).div(2);
    return either(
      t(),
      () => [1, 0].map((first) => series(0.5, t(), first).mul(x).div(2)),
      () =>
        asymptotic(0.5, t())
          .reverse()
          .map((part) => real(0.5).sub(part.div(pi()).div(x))),
    );
  });
}
