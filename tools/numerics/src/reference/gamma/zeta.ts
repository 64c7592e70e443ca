/** The zeta, polygamma and exponential integral functions. */
import { range } from '../../fit/chebyshev';
import { factorial, hurwitzZeta } from '../../mp/gamma';
import { gammaTails } from '../../mp/incomplete';
import { continuedFraction, sumSeries } from '../../mp/iterate';
import { pi, precision, real, type Real, withPrecision } from '../../mp/real';
import type { Reference } from '../../sweep/reference';
import { rowEdge } from './gamma';

/** Σ (x + k)⁻ˢ, for x of either sign. For a large order, a few terms are all there is. */
function inversePowers(s: number, x: Real): Real {
  const isSteep = s > 1000;
  const direct = isSteep ? 400 : Math.max(Math.ceil(-x.toNumber()), 0);
  let sum = isSteep ? real(0) : hurwitzZeta(s, x.add(direct));
  for (let k = 0; k < direct; k++) sum = sum.add(x.add(k).pow(-s));
  return sum;
}

const polygamma = (n: Real, x: Real): Real =>
  inversePowers(n.toNumber() + 1, x)
    .mul(factorial(n.toNumber()))
    .mul(n.toNumber() % 2 ? 1 : -1);

/** By DLMF 8.19.12 with bits to spare, or by the fraction DLMF 8.19.17. */
function expintEn(n: Real, x: Real): Real {
  const decay = (): Real => x.neg().exp();
  if (n.compare(0) === 0) return decay().div(x);
  if (x.compare(20) > 0 || n.compare(300) > 0) {
    return withPrecision(precision() + 1100, () =>
      decay().div(continuedFraction(x, (k) => (k % 2 ? [n.add(k >> 1), real(1)] : [real(k / 2), x]))),
    );
  }
  return withPrecision(precision() + 60, () => {
    let value = x.neg().apply('eint').neg();
    const first = decay();
    for (let k = 1; k < n.toNumber(); k++) value = first.sub(value.mul(x)).div(k);
    return value;
  });
}

/** By DLMF 8.19.10 with bits to spare, by the fraction, or from the incomplete gamma function. */
function expintE(v: Real, x: Real): Real {
  if (v.compare(0) < 0) {
    return withPrecision(precision() + 60 + Math.abs(v.exponent()), () => {
      const a = real(1).sub(v);
      return gammaTails(a, x).upper.mul(a.lgamma().sub(x.log().mul(a)).exp());
    });
  }
  if (v.round().compare(v) === 0 || x.compare(20) > 0 || v.compare(300) > 0) return expintEn(v, x);
  return withPrecision(precision() + 200, () => {
    const a = real(1).sub(v);
    const first = Math.ceil(v.toNumber()) + 60;
    const termAt = (k: number): Real => x.neg().pow(k).div(factorial(k)).div(a.add(k));
    const rest = sumSeries(termAt(first), (_, k) => termAt(first + k));
    return range(first).reduce((sum, k) => sum.sub(termAt(k)), a.apply('gamma').div(x.pow(a)).sub(rest));
  });
}

/** The amplitude of the Fourier series DLMF 25.11.9, over 8. */
function hurwitzScale(_: Real, s: Real): Real {
  const order = real(1).sub(s.compare(0) < 0 ? s : 0);
  return s.compare(1) > 0 ? real(0) : order.apply('gamma').div(pi().mul(2).pow(order)).div(4);
}

const references: Reference[] = [
  {
    name: 'hurwitzZeta',
    ulps: 4,
    exact: (s, a) =>
      s.compare(1000) > 0
        ? inversePowers(s.toNumber(), a)
        : withPrecision(precision() + 6 * Math.max(0, -s.toNumber()), () => hurwitzZeta(s, a)),
    scale: hurwitzScale,
    regions: {
      usual: (r) => [r.uniform(1, 30), r.uniform(0, 30)],
      pole: (r) => [r.near(1, 0.9), r.log(1e-45, 1e4)],
      wide: (r) => [r.uniform(1, r.pick([3, 12])), r.pick([r.log(1e-7, 1e9), r.log(1e-300, 1e300)])],
      steep: (r) => {
        const s = r.log(30, 1e12);
        return [s, real(r.uniform(-700, 700)).div(s).exp().toNumber()];
      },
      continued: (r) => [r.uniform(-8, 1), r.pick([r.uniform(0, 3), r.log(1e-10, 1e6)])],
      negative: (r) => [r.pick([-r.log(6, 40), -r.integer(0, 30)]), r.pick([r.unit(), r.uniform(0, 40)])],
    },
  },
  {
    name: 'expintE',
    ulps: 4,
    exact: expintE,
    regions: {
      usual: (r) => [r.uniform(0, 25), r.log(0.01, 30)],
      low: (r) => [r.uniform(0, 3), r.uniform(0, 2)],
      nearInteger: (r) => [r.integer(0, 6) + r.sign() * r.log(1e-15, 0.01), r.log(1e-5, 3)],
      small: (r) => [r.uniform(-1, 3), r.log(5e-324, 1e-3)],
      large: (r) => [r.sign() * r.log(0.01, 1e4), r.uniform(20, 745)],
      order: (r) => [r.log(20, 1e15), r.log(1e-10, 500)],
      negative: (r) => [-r.log(1e-3, 200), r.log(0.01, 200)],
      balanced: (r) => {
        const a = r.log(2000, 1e12);
        return [-a, a / Math.E + r.uniform(-200, 200)];
      },
    },
  },
  {
    name: 'zeta',
    ulps: 1,
    exact: (s) => s.apply('zeta'),
    regions: {
      usual: (r) => r.uniform(0, 60),
      pole: (r) => r.near(1, 0.9),
      small: (r) => r.sign() * r.log(1e-25, 1),
      negative: (r) => -r.log(0.1, 262),
      zeros: (r) => r.near(-2 * r.integer(1, 135), 1e-3),
      seams: (r) => rowEdge(r, 3, 5) - 8,
    },
  },
  {
    name: 'expintEi',
    ulps: 1,
    exact: (x) => x.apply('eint'),
    regions: {
      usual: (r) => r.sign() * r.log(0.01, 60),
      small: (r) => r.sign() * r.log(5e-324, 0.3),
      large: (r) => r.uniform(-745, 716.4),
      zero: (r) => r.near(0.3725074107813666, 0.3),
      seams: (r) => r.sign() * rowEdge(r, -2, 5),
    },
  },
  {
    name: 'expintEn',
    ulps: 4,
    exact: expintEn,
    regions: {
      usual: (r) => [r.integer(0, 30), r.log(0.01, 30)],
      small: (r) => [r.integer(0, 40), r.log(1e-300, 1)],
      large: (r) => [r.integer(0, 300), r.uniform(20, 745)],
      order: (r) => [Math.round(r.pick([r.log(20, 1e5), r.log(20, 1e300)])), r.log(1e-10, 500)],
      seams: (r) => [r.integer(1, 22), r.near(r.pick([0.25, 1.5, 48]))],
    },
  },
  {
    name: 'polygamma',
    ulps: 2,
    exact: polygamma,
    // Next to a zero on the negative axis, the size of the terms that cancel.
    scale: (_, n, x) => (x.compare(0) < 0 ? polygamma(n, x.neg().add(1)) : real(0)),
    regions: {
      usual: (r) => [r.integer(1, 12), r.log(0.01, 100)],
      wide: (r) => [r.integer(2, 170), r.log(0.1, 1e4)],
      extreme: (r) => [r.integer(2, 4), r.log(1e-100, 1e160)],
      order: (r) => {
        const n = Math.round(r.log(100, 1e6));
        return [n, n / Math.E + r.uniform(-30, 200)];
      },
      negative: (r) => [r.integer(2, r.pick([9, 140])), -r.log(1e-3, 300)],
      halfway: (r) => [r.integer(2, 30), -r.integer(0, 100) - r.pick([0.5, r.near(0.5, 0.1)])],
      seams: (r) => {
        const n = r.integer(2, 110);
        return [n, r.near(0.6 * (n + 20))];
      },
    },
  },
];

export default references;
