/** Hypergeometric functions by their series. Cancellation is left to the caller, who raises the precision. */
import { pi, precision, real, type Real, scoped, withPrecision } from './real';

const isInteger = (x: Real): boolean => x.compare(x.round()) === 0;
const isPole = (x: Real): boolean => isInteger(x) && x.compare(0) <= 0;
const gamma = (x: Real): Real => x.apply('gamma');
const reciprocalGamma = (x: Real): Real => (isPole(x) ? real(0) : gamma(x).inv());
const oneLess = (x: Real): Real => x.neg().add(1);

/** Terms may fall and rise again, so the sum goes on until every factor is positive and the terms are falling. */
export function series(upper: Real[], lower: Real[], z: Real): Real {
  const positiveFrom = 2 * Math.max(0, ...[...upper, ...lower].map((x) => -x.toNumber())) + 2;
  return scoped(() => {
    let [term, sum] = [real(1), real(1)];
    for (let k = 0; k < 1e6; k++) {
      const before = term.exponent();
      const [last, total] = [term, sum];
      [term, sum] = scoped(() => {
        const above = upper.reduce((product, a) => product.mul(a.add(k)), last.mul(z));
        const next = above.compare(0) === 0 ? above : lower.reduce((rest, b) => rest.div(b.add(k)), above.div(k + 1));
        return [next, total.add(next)];
      });
      const after = term.exponent();
      if (after === -Infinity || (k > positiveFrom && after < before && after < sum.exponent() - precision()))
        return sum;
    }
    throw new Error('a hypergeometric series does not converge');
  });
}

/** From here on, the asymptotic series reach every precision that is asked for. The parameters must be small. */
const ASYMPTOTIC_FROM = 2e4;

/** For x of either sign, DLMF 13.7.3: x^a·U(a, b, x) where x > 0. */
const asymptoticSeries = (a: Real, b: Real, x: Real): Real => series([a, a.sub(b).add(1)], [], x.inv().neg());

/** The power series, or the leading part of DLMF 13.7.2. */
export function kummerM(a: Real, b: Real, z: Real): Real {
  if (isPole(a)) return series([a], [b], z);
  if (z.compare(0) < 0) return kummerM(b.sub(a), b, z.neg()).mul(z.exp());
  return z.compare(ASYMPTOTIC_FROM) < 0 ? series([a], [b], z) : z.exp().mul(dominantPart(a, b, z));
}

/** e^-x·M(a, b, x) for a huge x. */
export function dominantPart(a: Real, b: Real, x: Real): Real {
  return asymptoticSeries(b.sub(a), b, x.neg())
    .mul(x.pow(a.sub(b)))
    .mul(gamma(b))
    .div(gamma(a));
}

/** A formula whose terms have poles where `gap` is an integer. It is then given a step to move a parameter by. */
function offPoles(gap: Real, formula: (step: Real) => Real): Real {
  const bits = precision();
  return isInteger(gap) ? withPrecision(2 * bits + 64, () => formula(real(1).scale(-bits))) : formula(real(0));
}

/** As a limit at the poles of Γ(b). */
export const regularizedM = (a: Real, b: Real, z: Real): Real =>
  offPoles(b, (step) => kummerM(a, b.add(step), z).div(gamma(b.add(step))));

/** DLMF 13.2.42. */
export function tricomiU(a: Real, given: Real, z: Real): Real {
  if (z.compare(ASYMPTOTIC_FROM) >= 0 || isPole(a)) return asymptoticSeries(a, given, z).div(z.pow(a));
  return offPoles(given, (step) => {
    const b = given.add(step);
    const c = a.sub(b).add(1);
    const first = series([a], [b], z)
      .mul(gamma(oneLess(b)))
      .mul(reciprocalGamma(c));
    return first.add(
      series([c], [oneLess(b).add(1)], z)
        .mul(gamma(b.sub(1)))
        .mul(reciprocalGamma(a))
        .mul(z.pow(oneLess(b))),
    );
  });
}

/** The power series, DLMF 15.8.1 and 15.10.21. @param rest 1 - z, which z may be too short to give. */
export function gaussF(a: Real, b: Real, given: Real, z: Real, rest = oneLess(z)): Real {
  if (isPole(a) || isPole(b)) return series([a, b], [given], z);
  if (z.compare(0) < 0) return gaussF(a, given.sub(b), given, z.neg().div(rest), rest.inv()).div(rest.pow(a));
  if (z.compare(0.7) < 0) return series([a, b], [given], z);
  return offPoles(given.sub(a).sub(b), (step) => {
    const c = given.add(step);
    const [s, ca, cb] = [c.sub(a).sub(b), c.sub(a), c.sub(b)];
    const first = series([a, b], [oneLess(s)], rest)
      .mul(gamma(s))
      .mul(reciprocalGamma(ca))
      .mul(reciprocalGamma(cb));
    const second = series([ca, cb], [s.add(1)], rest)
      .mul(gamma(s.neg()))
      .div(gamma(a))
      .div(gamma(b));
    return first.add(second.mul(rest.pow(s))).mul(gamma(c));
  });
}

/** With x = cosh ξ, Qᵥ = √π·Γ(v + 1)/Γ(v + 3/2)·e^(-(v + 1)ξ)·F(½, v + 1; v + 3/2; e^(-2ξ)). */
export function legendreQ(v: Real, x: Real): Real {
  const decay = x.apply('acosh').neg().exp();
  const factor = pi()
    .sqrt()
    .mul(gamma(v.add(1)))
    .div(gamma(v.add(1.5)));
  return gaussF(real(0.5), v.add(1), v.add(1.5), decay.sqr())
    .mul(decay.pow(v.add(1)))
    .mul(factor);
}

/** The power series, or for p = q + 1 and z < -1 DLMF 16.8.8, where no two upper parameters may differ by an integer. */
export function generalizedF(upper: Real[], lower: Real[], z: Real): Real {
  if (upper.length <= lower.length || upper.some(isPole) || z.compare(-1) > 0) return series(upper, lower, z);
  const terms = upper.map((a) => {
    const others = upper.filter((other) => other !== a);
    const ratios = (list: Real[]): Real => list.reduce((p, x) => p.mul(gamma(x)).div(gamma(x.sub(a))), real(1));
    const reflected = (list: Real[]): Real[] => list.map((x) => a.sub(x).add(1));
    const sum = series([a, ...reflected(lower)], reflected(others), z.inv());
    return sum.mul(ratios(lower)).div(ratios(others)).div(z.neg().pow(a));
  });
  return terms.reduce((total, term) => total.add(term));
}
