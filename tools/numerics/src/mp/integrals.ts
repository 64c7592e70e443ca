/** Dawson's integral, the dilogarithm and Owen's T, by plain series. */
import { isNegligible, sumSeries } from './iterate';
import { pi, precision, real, type Real } from './real';

/** By DLMF 7.6.4, or by the asymptotic series where that reaches the precision. */
export function dawson(x: Real): Real {
  const square = x.sqr();
  if (square.compare(precision()) > 0) return sumSeries(x.inv().div(2), (term, k) => term.mul(k - 0.5).div(square));
  return sumSeries(x, (term, k) =>
    term
      .mul(square)
      .mul(2 * k - 1)
      .div(k * (2 * k + 1)),
  ).div(square.exp());
}

/** The power series, after DLMF 25.12.3 and 25.12.6 have brought x between 0 and ½. */
export function dilog(x: Real, rest = real(1).sub(x)): Real {
  if (x.compare(0) < 0) return dilog(x.div(rest).neg(), rest.inv()).add(x.neg().apply('log1p').sqr().div(2)).neg();
  if (x.compare(0.5) > 0) return pi().sqr().div(6).sub(x.log().mul(rest.log())).sub(dilog(rest, x));
  return x.compare(0) === 0
    ? x
    : sumSeries(x, (term, k) =>
        term
          .mul(x)
          .mul(k * k)
          .div((k + 1) * (k + 1)),
      );
}

export const normalTail = (x: Real): Real => x.div(real(2).sqrt()).apply('erfc').div(2);

/**
 * For h ≥ 0 and a > 0. Up to a = 1 it is Euler's series for the arc tangent, each term times a partial sum of the
 * exponential series (Komelj, Amer. J. Comput. Math. 13, 2023).
 */
export function owensT(h: Real, a: Real): Real {
  const g = h.mul(a);
  if (g.sqr().compare(2 * precision()) > 0) return normalTail(h).div(2);
  if (a.compare(1) > 0) {
    const [first, second] = [normalTail(h), normalTail(g)];
    return first.add(second).div(2).sub(first.mul(second)).sub(owensT(g, a.inv()));
  }
  const stretch = a.sqr().add(1);
  const [y, z] = [a.sqr().div(stretch), h.sqr().mul(stretch).div(2)];
  let [weight, power, partial, sum] = [real(1), real(1), real(1), real(0)];
  for (let k = 1; k === 1 || !isNegligible(weight.mul(partial), sum); k++) {
    sum = sum.add(weight.mul(partial));
    weight = weight
      .mul(y)
      .mul(2 * k)
      .div(2 * k + 1);
    power = power.mul(z).div(k);
    partial = partial.add(power);
  }
  return sum.mul(a).div(stretch).div(z.exp()).div(pi()).div(2);
}
