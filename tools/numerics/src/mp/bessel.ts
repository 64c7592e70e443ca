/** Bessel functions of any real order and x > 0, to the present precision: by their series wherever those are short. */
import { UNIFORM_FROM, uniformCylinder, uniformModified } from './besselUniform';
import { cosPi, sinPi } from './gamma';
import { isNegligible, sumSeries } from './iterate';
import { pi, precision, real, type Real, withPrecision } from './real';

/** J for a sign of -1, and I for 1 (DLMF 10.2.2, 10.25.2). */
function powerSeries(v: Real, x: Real, sign: number): Real {
  const sum = withPrecision(precision() + 1.5 * x.toNumber(), () => {
    const y = x.sqr().mul(sign / 4);
    const next = (term: Real, k: number): Real => term.mul(y).div(v.add(k).mul(k));
    // For a negative order the terms may shrink to nothing and then grow again.
    const skipped = Math.max(0, Math.ceil(-v.toNumber()));
    let [term, start] = [real(1), real(0)];
    for (let k = 1; k <= skipped; k++) [start, term] = [start.add(term), next(term, k)];
    return start.add(sumSeries(term, (previous, k) => next(previous, k + skipped)));
  });
  return sum.mul(x.div(2).pow(v)).div(v.add(1).apply('gamma'));
}

/** Runs a formula that divides by sin πv. An integer order moves by less than the precision can show. */
function offInteger<T>(v: Real, moreBits: number, formula: (v: Real) => T): T {
  const gap = Math.max(v.sub(v.round()).exponent(), -precision() - 20);
  const isMoved = gap === -precision() - 20;
  return withPrecision(precision() - gap + moreBits + 32, () => formula(isMoved ? v.add(real(1).scale(gap)) : v));
}

/** Hankel's terms aₖ(v)/xᵏ (DLMF 10.17.1), summed apart by k mod 4. */
function hankelSums(v: Real, x: Real, bits: number): Real[] {
  const sums = [1, 0, 0, 0].map(real);
  const least = real(1).scale(precision() - bits);
  for (let k = 1, term = real(1); !isNegligible(term, least); k++) {
    if (k > 1e5) throw new Error(`Hankel's series does not serve at (${v.toNumber()}, ${x.toNumber()})`);
    term = term.mul(v.sqr().sub((k - 0.5) ** 2)).div(x.mul(2 * k));
    sums[k % 4] = sums[k % 4].add(term);
  }
  return sums;
}

const hankelServes = (v: Real, x: Real): boolean => x.compare(precision()) > 0 && x.compare(v) > 0;
/** Hankel's terms grow by about so many bits before they shrink. */
const hankelGrowth = (v: Real, x: Real): number => 0.75 * v.sqr().div(x).toNumber();

/** J and Y for v ≥ 0. */
function cylinderPositive(v: Real, x: Real): [Real, Real] {
  if (v.compare(UNIFORM_FROM) >= 0) return uniformCylinder(v, x);
  if (!hankelServes(v, x)) {
    return offInteger(v, 0, (order) => {
      const j = powerSeries(order, x, -1);
      const mirrored = powerSeries(order.neg(), x, -1);
      return [j, j.mul(cosPi(order)).sub(mirrored).div(sinPi(order))];
    });
  }
  const bits = precision();
  return withPrecision(bits + hankelGrowth(v, x) + x.exponent(), () => {
    const sums = hankelSums(v, x, bits);
    const amplitude = pi().mul(x).div(2).sqrt().inv();
    const [p, q] = [0, 1].map((k) => sums[k].sub(sums[k + 2]).mul(amplitude));
    const angle = x.sub(pi().mul(v.add(0.5)).div(2));
    const [sin, cos] = [angle.sin(), angle.cos()];
    return [p.mul(cos).sub(q.mul(sin)), p.mul(sin).add(q.mul(cos))];
  });
}

/** J and Y. */
export function cylinder(v: Real, x: Real): [Real, Real] {
  if (v.compare(0) >= 0) return cylinderPositive(v, x);
  const [j, y] = cylinderPositive(v.neg(), x);
  const [sin, cos] = [sinPi(v), cosPi(v)];
  return [j.mul(cos).add(y.mul(sin)), y.mul(cos).sub(j.mul(sin))];
}

/** I and K for v ≥ 0, times exp(shift·x). */
function modifiedPositive(v: Real, x: Real, shift: number): [Real, Real] {
  if (v.compare(UNIFORM_FROM) >= 0) return uniformModified(v, x, shift);
  if (!hankelServes(v, x)) {
    return offInteger(v, 3 * x.toNumber(), (order) => {
      const [i, mirrored] = [order, order.neg()].map((each) => powerSeries(each, x, 1).mul(x.mul(shift).exp()));
      return [i, mirrored.sub(i).mul(pi()).div(sinPi(order).mul(2))];
    });
  }
  const bits = Math.ceil(precision() + hankelGrowth(v, x));
  return withPrecision(bits + hankelGrowth(v, x), () => {
    const sums = hankelSums(v, x, bits);
    const [even, odd] = [0, 1].map((k) => sums[k].add(sums[k + 2]).div(pi().mul(x).mul(2).sqrt()));
    const [rising, falling] = [1, -1].map((sign) => x.mul(shift + sign).exp());
    return [even.sub(odd).mul(rising), even.add(odd).mul(falling).mul(pi())];
  });
}

/** I and K, times exp(shift·x). */
export function modified(v: Real, x: Real, shift = 0): [Real, Real] {
  const [i, k] = modifiedPositive(v.abs(), x, shift);
  return [v.compare(0) >= 0 ? i : i.sub(k.mul(sinPi(v)).mul(2).div(pi())), k];
}

export type Bessel = (v: Real, x: Real) => Real;

export const besselJ: Bessel = (v, x) => cylinder(v, x)[0];
export const besselY: Bessel = (v, x) => cylinder(v, x)[1];
export const besselI: Bessel = (v, x) => modified(v, x)[0];
export const besselK: Bessel = (v, x) => modified(v, x)[1];

/** The derivative of f, from the next order (DLMF 10.6.2, 10.29.2). */
export function derivative(f: Bessel): Bessel {
  return (v, x) =>
    withPrecision(precision() + Math.max(0, v.exponent()), () => {
      const next = f(v.add(1), x).mul(f === besselI ? 1 : -1);
      return f(v, x).mul(v).div(x).add(next);
    });
}
