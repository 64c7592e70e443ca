/**
 * Integrals of sᵃ⁻¹cos s and sᵃ⁻¹sin s in double-double arithmetic (DLMF §8.21). The sine and cosine integrals have
 * a = 0, and Fresnel's have a = ½.
 */
import { add, div, type DoubleDouble, mul, pair, type SinCos, sqr, sub } from '@sf/core/internal';

/** Up to here the power series cancels by at most 2^-24. From here on the fraction has at most 36 levels. */
export const SERIES_TO = 18;

const NEGLIGIBLE = 1e-32;

/** Σ ±tᵏ/(k!(a + k)) over every second k from `first` on, with the signs of sin t or cos t: the integral from 0, over tᵃ. @compact */
export function integralFromZero(a: number, t: DoubleDouble, first: number): DoubleDouble {
  let power = [pair(1), t, div(sqr(t), -2)][first];
  let sum = div(power, a + first);
  for (let k = first + 2; Math.abs(power.hi) > NEGLIGIBLE * Math.abs(sum.hi); k += 2) {
    power = div(mul(power, sqr(t)), k * (1 - k));
    sum = add(sum, div(power, a + k));
  }
  return sum;
}

/** Both integrals from t to ∞, over tᵃ⁻¹, given the sine and cosine of t: Legendre's fraction for Γ(a, -it). @compact */
export function integralsToInfinity(a: number, t: DoubleDouble, { sin, cos }: SinCos): SinCos {
  const w = t.hi < 1e100 ? div(1, t) : pair(0);
  let [re, im] = [pair(0), pair(0)];
  for (let k = Math.ceil(400 * w.hi) + 12; k >= 0; k--) {
    // The numerator over (2k + 1 - a)w - i, less the level below.
    const [x, y] = [sub(mul(w, 2 * k + 1 - a), re), add(im, 1)];
    const factor = div(k > 0 ? mul(sqr(w), k * (k - a)) : 1, add(sqr(x), sqr(y)));
    [re, im] = [mul(factor, x), mul(factor, y)];
  }
  return { cos: sub(mul(re, cos), mul(im, sin)), sin: add(mul(re, sin), mul(im, cos)) };
}
