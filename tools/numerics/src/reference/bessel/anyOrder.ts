import { type Bessel, besselI, besselJ, besselK, besselY, derivative, modified } from '../../mp/bessel';
import { pi, precision, real, type Real, withPrecision } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

type Regions = Record<string, (r: Random) => number[]>;

const cbrt = (x: number): number => real(x).apply('cbrt').toNumber();
const withOrder = (v: number, x: (size: number) => number): number[] => [v, x(Math.abs(v))];
/** So many times v^⅓ from the turning point. */
const turning = (v: number, widths: number): number[] => withOrder(v, (size) => Math.abs(size + widths * cbrt(size)));

/** Half a radian of the local wave, or half an e-folding, and at most a quarter of x. The sign is -1 for J and Y. */
function reach(v: Real, x: Real, sign: number): Real {
  const rate = v.div(x).sqr().add(sign).abs().sqrt();
  const rates = [rate, v.abs().add(1).apply('cbrt').inv(), x.inv().mul(2)];
  return rates
    .reduce((a, b) => (a.compare(b) > 0 ? a : b))
    .mul(2)
    .inv();
}

/** A function and its derivative. Next to a zero, each is measured against its size one `reach` away. */
function withDerivative(name: string, f: Bessel, sign: number, regions: Regions, points?: number[][]): Reference[] {
  const curvature = (slope: Real, v: Real, x: Real): Real => f(v, x).mul(v.div(x).sqr().add(sign)).sub(slope.div(x));
  /** At the turning point the curvature vanishes together with the slope, which then changes at second order. */
  const slopeChange = (slope: Real, v: Real, x: Real): Real => {
    const step = reach(v, x, sign);
    const first = curvature(slope, v, x).mul(step).abs();
    const second = f(v, x).mul(v.mul(step).div(x).sqr()).div(x).abs();
    return first.compare(second) > 0 ? first : second;
  };
  const hasZeros = (v: Real): boolean => sign < 0 || (f === besselI && v.compare(0) < 0);
  return [
    {
      name,
      ulps: 4,
      exact: f,
      scale: (value, v, x) => (hasZeros(v) ? derivative(f)(v, x).mul(reach(v, x, sign)) : value),
      regions,
      points,
    },
    {
      name: `${name}Prime`,
      ulps: 4,
      exact: derivative(f),
      scale: (value, v, x) => (hasZeros(v) ? slopeChange(value, v, x) : value),
      regions,
      points,
    },
  ];
}

const shared: Regions = {
  usual: (r) => [r.uniform(0, 20), r.uniform(0, 50)],
  low: (r) => [r.uniform(-3, 3), r.uniform(0, 5)],
  integer: (r) => [r.integer(-60, 60), r.log(0.01, 200)],
  nearInteger: (r) => [r.integer(-24, 24) / 2 + r.sign() * r.log(1e-16, 1e-3), r.log(0.01, 40)],
  negative: (r) => [-r.uniform(0, 60), r.log(0.1, 100)],
  small: (r) => [r.sign() * r.log(1e-6, 60), r.log(1e-12, 1)],
  belowOne: (r) => [r.sign() * r.uniform(0, 3), r.pick([r.log(1e-12, 1), r.uniform(0, 1)])],
  tiny: (r) => [r.sign() * r.pick([r.uniform(0, 3), r.log(5e-324, 1)]), r.log(5e-324, 1e-12)],
  tinyOrder: (r) => [r.sign() * r.log(5e-324, r.pick([1e-290, 1e-10])), r.pick([r.log(5e-324, 1), r.log(0.1, 1e6)])],
  bandSeams: (r) => [r.uniform(-1, 1) * r.pick([2, 27]), r.near(r.pick([1, 2, 5, 14, 1e-100, 1e5]), 0.01)],
  wholeOrder: (r) => [r.integer(1, 28), r.pick([r.uniform(0, 66), r.near(r.pick([0.125, 64, 700]), 0.01)])],
};

const ofCylinder: Regions = {
  ...shared,
  turning: (r) => turning(r.sign() * r.log(1, 200), r.uniform(-12, 12)),
  largeTurning: (r) => turning(r.sign() * r.log(500, 1e26), r.uniform(-1, 1) * r.pick([12, 90])),
  longRecurrence: (r) => [r.uniform(20, 50), r.log(50, 2e5)],
  largeOrder: (r) => withOrder(r.sign() * r.log(50, 3000), (v) => v * r.log(0.02, 20)),
  hugeOrder: (r) => withOrder(r.log(500, r.pick([1e16, 1e290])), (v) => v * r.pick([1, r.log(1, 3), r.log(1, 1e15)])),
  far: (r) => [r.sign() * r.log(0.01, 1e4), r.log(1e4, r.pick([1e18, 1.79e308]))],
  seriesSeam: (r) => withOrder(r.uniform(0, 50), (v) => r.near(r.pick([v, Math.sqrt(4 * v + 4)]), 0.01)),
  debyeSeam: (r) => turning(r.log(50, r.pick([128, 1e6])), r.sign() * r.near(cbrt(1400), 0.01)),
  orderSeams: (r) => turning(r.near(r.pick([50, 128, 512, 65536, 1e13]), 0.001), r.uniform(-1, 1) * r.pick([12, 90])),
  phaseSeams: (r) =>
    withOrder(r.log(10, r.pick([1e5, 1e12])), (v) => r.near(r.pick([(v * v) / 16, Math.max(3e6, 2 * v), 1e90]), 0.01)),
  negativeSeam: (r) => withOrder(-r.uniform(0, 51), (v) => r.near(Math.max(v, Math.sqrt(4 * v + 4)), 0.05)),
};

/** The x/v at which I and K of a large order are near 1. */
const BALANCE = 0.6627434193491816;
/** The same for exp(-x)·K. */
const SCALED_BALANCE = 0.44774320469430284;

const ofModified: Regions = {
  ...shared,
  large: (r) => [r.sign() * r.log(0.1, 1000), r.uniform(20, 760)],
  largeOrder: (r) => withOrder(r.sign() * r.log(27, 1000), (v) => v * r.log(0.01, 2)),
  hugeOrder: (r) => withOrder(r.sign() * r.log(1000, 1e19), (v) => v * BALANCE + r.uniform(-400, 400)),
  rangeEdge: (r) => withOrder(r.sign() * r.pick([r.uniform(24, 30), r.near(27, 1e-9)]), (v) => v * r.log(1e-14, 1e-10)),
  seriesSeam: (r) => withOrder(r.uniform(0, 17), (v) => r.near(Math.sqrt(20 * v + 100), 0.01)),
  debyeSeam: (r) => withOrder(r.uniform(-27, 27), (v) => r.near(Math.sqrt(729 - v * v), 0.01)),
  orderSeams: (r) => withOrder(r.near(r.pick([27, 65536, 1e13]), 0.001), (v) => v * BALANCE + r.uniform(-17, 100)),
};

const ofScaled: Regions = {
  ...ofModified,
  hugeOrder: (r) => withOrder(r.log(500, 1e150), (v) => (v * v) / r.log(0.001, 1400)),
  tables: (r) => [r.integer(-1, 1), r.pick([r.log(0.01, 1000), r.near(r.pick([0.125, 700]))])],
  farSeams: (r) => [r.log(0.01, 1e8), r.near(r.pick([1e5, 1e13, 1e90]), 0.01)],
  far: (r) => [r.sign() * r.log(0.01, 400), r.log(1e3, r.pick([1e18, 1.79e308]))],
};

const ofHalfOrder = (f: Bessel, n: Real, x: Real): Real =>
  withPrecision(precision() + Math.max(0, n.exponent()), () => f(n.add(0.5), x).mul(pi().div(x).div(2).sqrt()));

const ofSpherical: Regions = {
  usual: (r) => [r.integer(0, 20), r.uniform(0, 50)],
  wide: (r) => [r.integer(0, 300), r.log(1e-3, 1e6)],
  tiny: (r) => [r.integer(0, 3), r.log(5e-324, 1e-3)],
  far: (r) => [r.integer(0, 100), r.log(1e6, 1.79e308)],
  turning: (r) => turning(Math.round(r.log(1, 1e24)), r.uniform(-30, 30)),
  hugeOrder: (r) => withOrder(Math.round(r.log(1e12, 1e100)), (n) => n * r.pick([1, r.log(1, 1e6)])),
};

/** A function and its derivative (DLMF 10.51.2), measured as those of any order are. */
function spherical(name: string, f: Bessel): Reference[] {
  const value = (n: Real, x: Real): Real => ofHalfOrder(f, n, x);
  const slope = (n: Real, x: Real): Real =>
    withPrecision(precision() + Math.max(0, n.exponent()), () =>
      value(n, x)
        .mul(n)
        .div(x)
        .sub(value(n.add(1), x)),
    );
  const curvature = (y: Real, n: Real, x: Real): Real =>
    value(n, x)
      .mul(n.mul(n.add(1)).div(x.sqr()).sub(1))
      .sub(y.mul(2).div(x));
  return [
    {
      name,
      ulps: 4,
      exact: value,
      scale: (_, n, x) => ofHalfOrder(derivative(f), n, x).mul(reach(n.add(0.5), x, -1)),
      regions: ofSpherical,
    },
    {
      name: `${name}Prime`,
      ulps: 4,
      exact: slope,
      scale: (y, n, x) => curvature(y, n, x).mul(reach(n.add(0.5), x, -1)),
      regions: { ...ofSpherical, low: (r) => [r.integer(0, 3), r.uniform(0, 8)] },
    },
  ];
}

const ofSphericalModified: Regions = {
  usual: ofSpherical.usual,
  wide: (r) => [r.integer(0, 300), r.log(1e-3, 750)],
  tiny: ofSpherical.tiny,
  hugeOrder: (r) => withOrder(Math.round(r.log(1000, 1e18)), (n) => n * BALANCE + r.uniform(-300, 300)),
};

const references: Reference[] = [
  ...withDerivative('besselJ', besselJ, -1, ofCylinder, [
    [954.1648197558706, 1123.279738341195],
    [-5.6e-322, 1.6704527286453634e-242],
    [2.616912952967494, 2.604169457763575],
    [0.4044357619360724, 1.3390595622724615],
  ]),
  ...withDerivative('besselY', besselY, -1, ofCylinder, [
    [1007.4598388671875, 1185.395751953125],
    [-2.553358368795013, 2.511315339223611],
  ]),
  ...withDerivative('besselI', besselI, 1, ofModified, [
    [3.0154498044538367, 12.661294801791362],
    [27.015108383410553, 1.9336270810327812e-11],
    [-27.000000000000004, 2.5e-11],
  ]),
  ...withDerivative('besselK', besselK, 1, ofModified),
  {
    name: 'besselIScaled',
    ulps: 4,
    exact: (v, x) => modified(v, x, -1)[0],
    // A negative order is a difference of two terms, of which this is the first.
    scale: (_, v, x) => modified(v.abs(), x, -1)[0].div(2),
    regions: {
      ...ofScaled,
      mirrored: (r) => withOrder(-r.log(1e3, 1e15), (v) => v * SCALED_BALANCE + r.uniform(-200, 200)),
    },
    points: [
      [-0.5263317205568365, 0.000043762977348048865],
      [3.8461459092010277, 13.301237467151362],
    ],
  },
  { name: 'besselKScaled', ulps: 4, exact: (v, x) => modified(v, x, 1)[1], regions: ofScaled },
  ...spherical('sphericalBesselJ', besselJ),
  ...spherical('sphericalBesselY', besselY),
  { name: 'sphericalBesselI', ulps: 4, exact: (n, x) => ofHalfOrder(besselI, n, x), regions: ofSphericalModified },
  { name: 'sphericalBesselK', ulps: 4, exact: (n, x) => ofHalfOrder(besselK, n, x), regions: ofSphericalModified },
];

export default references;
