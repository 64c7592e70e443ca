/** Both tails of the gamma and beta laws: a plain series or fraction, or for large parameters the integral itself. */
import { continuedFraction, sumSeries } from './iterate';
import { precision, real, type Real, scoped, withPrecision } from './real';

export interface Tails {
  lower: Real;
  upper: Real;
}

const fromLower = (lower: Real): Tails => ({ lower, upper: real(1).sub(lower) });
const swapped = ({ lower, upper }: Tails): Tails => ({ lower: upper, upper: lower });

/** From this size of every parameter on, the series and fractions are slow next to the mean. */
const INTEGRATE_FROM = 2000;
/** A series is used up to this x, with bits to spare for the subtraction from 1. */
const SERIES_TO = 30;

/** The bits that large parameters lose in a logarithm, and small ones in a complement. */
function workingPrecision(...sizes: Real[]): number {
  const exponents = sizes.map((size) => size.exponent());
  return precision() + 60 + Math.max(0, ...exponents) - Math.min(0, ...exponents.slice(0, 2));
}

/**
 * The integral of exp(logRatio(s)) over s > 0, for a concave logRatio that falls from 0 within `width`. With
 * s = width·exp(τ - exp(-τ)) the trapezoidal rule gives 90 bits.
 */
function integrateTail(logRatio: (s: Real) => Real, width: Real): Real {
  let sum = real(0);
  for (let node = -60; node < 66; node++) {
    const term = scoped(() => {
      const decay = real(-node).div(14).exp();
      const s = real(node).div(14).sub(decay).exp().mul(width);
      return logRatio(s).exp().mul(s).mul(decay.add(1));
    });
    sum = sum.add(term);
  }
  return sum.div(14);
}

/** The tail away from the mean, for a density in u whose logarithm changes by a·s - growth(s) over a step s. */
function integrated(prefix: Real, a: Real, excess: Real, size: Real, growth: (s: Real) => Real): Tails {
  const side = excess.compare(0) > 0 ? 1 : -1;
  const logRatio = (s: Real): Real => a.mul(s.mul(side)).sub(growth(s.mul(side)));
  const tails = fromLower(prefix.mul(integrateTail(logRatio, excess.abs().add(size.sqrt()).inv())));
  return side > 0 ? swapped(tails) : tails;
}

export const logBeta = (a: Real, b: Real): Real =>
  withPrecision(precision() + 20 + Math.max(a.exponent(), b.exponent(), 0), () =>
    a.lgamma().add(b.lgamma()).sub(a.add(b).lgamma()),
  );

/** ln(xᵃe⁻ˣ/Γ(a)). */
export const gammaLogPrefix = (a: Real, x: Real): Real =>
  withPrecision(precision() + 20 + Math.max(a.exponent(), 0), () => x.log().mul(a).sub(x).sub(a.lgamma()));

/** ln(xᵃyᵇ/B(a, b)), where x + y = 1. The smaller of the two is taken as given. */
export function betaLogPrefix(a: Real, b: Real, x: Real, y: Real): Real {
  if (x.compare(y) > 0) return betaLogPrefix(b, a, y, x);
  return withPrecision(precision() + 20 + Math.max(a.exponent(), b.exponent(), 0), () =>
    x.log().mul(a).add(x.neg().apply('log1p').mul(b)).sub(logBeta(a, b)),
  );
}

export function gammaTails(a: Real, x: Real): Tails {
  return withPrecision(workingPrecision(a, a, x), () => {
    const prefix = gammaLogPrefix(a, x).exp();
    if (a.compare(INTEGRATE_FROM) > 0) return integrated(prefix, a, x.sub(a), a, (s) => s.apply('expm1').mul(x));
    // DLMF 8.7.1 and 8.9.2.
    if (x.compare(a.add(SERIES_TO)) < 0)
      return fromLower(prefix.mul(sumSeries(a.inv(), (t, k) => t.mul(x).div(a.add(k)))));
    const fraction = continuedFraction(x, (k) => (k % 2 ? [real((k + 1) / 2).sub(a), real(1)] : [real(k / 2), x]));
    return swapped(fromLower(prefix.div(fraction)));
  });
}

/** For x + y = 1. The smaller of the two is taken as given. */
export function betaTails(a: Real, b: Real, x: Real, givenY: Real): Tails {
  if (x.compare(givenY) > 0) return swapped(betaTails(b, a, givenY, x));
  return withPrecision(workingPrecision(a, b), () => {
    const [n, y] = [a.add(b), real(1).sub(x)];
    const prefix = betaLogPrefix(a, b, x, y).exp();
    const excess = n.mul(x).sub(a);
    if (a.compare(INTEGRATE_FROM) > 0 && b.compare(INTEGRATE_FROM) > 0) {
      return integrated(prefix, a, excess, a.mul(b).div(n), (s) => s.apply('expm1').mul(x).apply('log1p').mul(n));
    }
    // DLMF 8.17.8, and 8.17.22 for the mirrored law.
    if (excess.compare(SERIES_TO) < 0) {
      return fromLower(
        prefix.mul(
          sumSeries(a.inv(), (t, k) =>
            t
              .mul(x)
              .mul(n.add(k - 1))
              .div(a.add(k)),
          ),
        ),
      );
    }
    const fraction = continuedFraction(real(1), (k) => {
      const m = k >> 1;
      const top = k % 2 ? b.add(m).mul(n.add(m)).neg() : a.sub(m).mul(m);
      return [top.mul(y).div(b.add(k - 1).mul(b.add(k))), real(1)];
    });
    return swapped(fromLower(prefix.div(b).div(fraction)));
  });
}
