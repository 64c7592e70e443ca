/** Members of the gamma family that MPFR lacks, by plain formulas. */
import { converge, sumSeries } from './iterate';
import { type Operand, pi, precision, real, type Real, scoped, withPrecision } from './real';

export const factorial = (n: number): Real => real(n + 1).apply('gamma');

/** sin πx, exact at the integers. */
export function sinPi(x: Real): Real {
  const n = x.round();
  const isOdd = n.scale(-1).round().scale(1).compare(n) !== 0;
  return x
    .sub(n)
    .mul(pi())
    .sin()
    .mul(isOdd ? -1 : 1);
}

export const cosPi = (x: Real): Real => withPrecision(precision() + 1100, () => sinPi(x.add(0.5)));

const bernoulliCache = new Map<number, string>();

/** The Bernoulli number B₂ₖ, from ζ(2k) (DLMF 25.6.2). */
export function bernoulli(k: number): Real {
  if (!bernoulliCache.has(k)) {
    const size = (): Real =>
      real(2 * k)
        .apply('zeta')
        .mul(factorial(2 * k))
        .div(
          pi()
            .scale(1)
            .pow(2 * k),
        );
    bernoulliCache.set(
      k,
      withPrecision(700, () =>
        size()
          .mul(k % 2 ? 2 : -2)
          .toDecimal(200),
      ),
    );
  }
  return real(bernoulliCache.get(k)!);
}

/** The Hurwitz function ζ(s, x) for x > 0, by Euler-Maclaurin summation (DLMF 25.11.43). */
export function hurwitzZeta(s: Operand, x: Real): Real {
  return scoped(() => {
    const order = real(s);
    const from = precision() / 3 + Math.abs(order.toNumber());
    let [sum, a] = [real(0), x];
    for (; a.compare(from) < 0; a = a.add(1)) sum = sum.add(a.pow(order.neg()));
    let factor = order.div(a).div(2);
    const corrections = sumSeries(a.div(order.sub(1)).add(0.5), (_, k) => {
      const term = factor.mul(bernoulli(k));
      factor = factor
        .mul(order.add(2 * k - 1))
        .mul(order.add(2 * k))
        .div(a.sqr())
        .div((2 * k + 1) * (2 * k + 2));
      return term;
    });
    return sum.add(corrections.mul(a.pow(order.neg())));
  });
}

/** ψ₁(x), with DLMF 5.15.6 for negative x. */
export function trigamma(x: Real): Real {
  if (x.compare(0) > 0) return hurwitzZeta(2, x);
  return pi()
    .div(sinPi(x))
    .sqr()
    .sub(trigamma(x.neg().add(1)));
}

/** exp(x²) erfc(x), with the asymptotic series DLMF 7.12.1 where erfc would underflow. */
export function erfcx(x: Real): Real {
  if (x.compare(100) < 0) return x.sqr().exp().mul(x.apply('erfc'));
  return sumSeries(real(1), (term, k) => term.mul(0.5 - k).div(x.sqr())).div(x.mul(pi().sqrt()));
}

/** The x with erfc(x) = exp(-w), for w > 0: Newton's method on the logarithm, which is concave. */
export function erfcInvOfLog(w: Real): Real {
  return converge(w.sqrt(), (x) => {
    const scaled = erfcx(x);
    return scaled.log().sub(x.sqr()).add(w).mul(scaled).mul(pi().sqrt()).div(-2);
  });
}

export function erfInv(p: Real): Real {
  if (p.compare(0) <= 0) return p.compare(0) === 0 ? p : erfInv(p.neg()).neg();
  if (p.compare(0.5) > 0) return erfcInvOfLog(p.neg().apply('log1p').neg());
  return converge(p, (x) => x.apply('erf').sub(p).mul(x.sqr().exp()).mul(pi().sqrt()).div(2));
}
