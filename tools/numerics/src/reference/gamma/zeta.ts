/** The zeta, polygamma and exponential integral functions. */
import { factorial, hurwitzZeta } from '../../mp/gamma';
import { continuedFraction } from '../../mp/iterate';
import { precision, real, type Real, withPrecision } from '../../mp/real';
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

const references: Reference[] = [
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
