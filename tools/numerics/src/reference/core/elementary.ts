import { cosPi, sinPi } from '../../mp/gamma';
import { pi, precision, real, type Real, withPrecision } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

const tiny = (r: Random): number => r.sign() * r.log(5e-324, 1e-280);
const small = (r: Random): number => r.sign() * r.log(1e-20, 0.5);
const wide = (r: Random): number => r.log(1, 1.79e308);

const halfTurns: Reference['regions'] = {
  usual: (r) => r.uniform(-4, 4),
  tiny,
  small,
  wide: (r) => r.sign() * r.log(4, 1e17),
  zeros: (r) => r.near(r.integer(1, 100) / 2),
  seams: (r) => r.near(r.integer(-128, 128) / 64, 1e-6),
};

const radians: Reference['regions'] = {
  usual: (r) => r.uniform(-1, 1) * r.pick([1, 10]),
  tiny,
  small,
  wide: (r) => r.sign() * r.pick([r.log(10, 1e7), wide(r)]),
  zeros: (r) =>
    pi()
      .mul(Math.round(r.log(1, 1e7)) / 2)
      .toNumber(),
  seams: (r) => r.near(r.pick([3e6, 1e-9, (r.integer(1, 128) * Math.PI) / 64]), 1e-6),
};

function agm(x: Real, y: Real): Real {
  let [a, b] = [x.abs(), y.abs()];
  for (let i = 0; i < 24; i++) [a, b] = [a.add(b).div(2), a.mul(b).sqrt()];
  return x.compare(0) < 0 ? a.neg() : a;
}

const logAddExp = (x: Real, y: Real): Real =>
  x.compare(y) < 0 ? logAddExp(y, x) : x.add(y.sub(x).exp().apply('log1p'));

const references: Reference[] = [
  {
    name: 'exp',
    ulps: 1,
    exact: (x) => x.exp(),
    regions: {
      usual: (r) => r.uniform(-20, 20),
      small,
      wide: (r) => r.uniform(-708, 709.78),
      subnormal: (r) => r.uniform(-746, -707),
    },
  },
  {
    name: 'log',
    ulps: 1,
    exact: (x) => x.log(),
    regions: {
      usual: (r) => r.uniform(0, 20),
      nearOne: (r) => r.near(1, 0.1),
      wide: (r) => r.log(5e-324, 1.79e308),
      seams: (r) => r.near(r.pick([1e-300, 1e300, 1 + 1 / 256, 1 - 1 / 512]), 0.003),
    },
  },
  {
    name: 'pow',
    ulps: 1,
    exact: (x, y) => x.pow(y),
    regions: {
      usual: (r) => [r.uniform(0, 20), r.uniform(-30, 30)],
      wide: (r) => {
        const x = r.pick([r.near(1, 0.5), r.log(5e-324, 1.79e308)]);
        return [x, x === 1 ? 1 : r.uniform(-746, 709.7) / real(x).log().toNumber()];
      },
      smallPower: (r) => [r.log(5e-324, 1e308), r.pick([small, tiny])(r)],
      negative: (r) => [-r.log(0.1, 10), r.integer(-330, 300)],
    },
  },
  { name: 'sin', ulps: 1, exact: (x) => x.sin(), regions: radians },
  { name: 'cos', ulps: 1, exact: (x) => x.cos(), regions: radians },
  { name: 'sinc', ulps: 1, exact: (x) => x.sin().div(x), regions: radians },
  {
    name: 'sinhc',
    ulps: 1,
    exact: (x) => x.apply('sinh').div(x),
    regions: {
      usual: (r) => r.uniform(-5, 5),
      small,
      wide: (r) => r.sign() * r.uniform(5, 717),
      seams: (r) => r.near(r.pick([1e-9, 0.0054, 36, 100])),
    },
  },
  {
    name: 'log1pmx',
    ulps: 1,
    exact: (x) => withPrecision(precision() + Math.max(0, -x.exponent()), () => x.apply('log1p').sub(x)),
    regions: {
      usual: (r) => r.uniform(-1, 4),
      tiny: (r) => r.sign() * r.log(1e-165, 1e-135),
      small,
      wide,
      pole: (r) => r.log(2e-16, 0.1) - 1,
      seams: (r) => r.sign() * r.near(r.pick([0.005, 1e-6, 1 / 16]), 0.5),
    },
  },
  {
    name: 'logit',
    ulps: 1,
    exact: (p) => p.div(real(1).sub(p)).log(),
    regions: {
      usual: (r) => r.unit(),
      small: (r) => r.log(r.pick([5e-324, 1e-20]), 0.1),
      middle: (r) => r.near(0.5, 0.1),
      nearOne: (r) => 1 - r.log(2e-16, 0.1),
    },
  },
  {
    name: 'expit',
    ulps: 1,
    exact: (x) => x.neg().exp().add(1).inv(),
    regions: { usual: (r) => r.uniform(-42, 42), small, tail: (r) => r.uniform(-746, -40) },
  },
  {
    name: 'logAddExp',
    ulps: 1,
    exact: logAddExp,
    scale: () => real(1),
    regions: {
      usual: (r) => [r.uniform(-50, 50), r.uniform(-50, 50)],
      small: (r) => [r.uniform(-2, 1), r.uniform(-2, 1)],
      close: (r) => {
        const x = r.sign() * r.log(1, 1e17);
        return [x, x + r.sign() * r.log(1e-10, 800)];
      },
    },
  },
  {
    name: 'agm',
    ulps: 1,
    exact: agm,
    regions: {
      usual: (r) => [r.uniform(0, 10), r.uniform(0, 10)],
      close: (r) => [1, r.near(r.pick([1, 31 / 33]), 0.1)],
      wide: (r) => [r.log(1e-70, 1e70), r.log(1e-70, 1e70)],
      extreme: (r) => [r.log(5e-324, 1.79e308), r.log(5e-324, 1.79e308)],
      negative: (r) => [-r.log(5e-324, 10), -r.log(1e-310, 10)],
    },
  },
  { name: 'sinPi', ulps: 1, exact: sinPi, regions: halfTurns },
  { name: 'cosPi', ulps: 1, exact: cosPi, regions: halfTurns },
  {
    name: 'log1p',
    ulps: 1,
    exact: (x) => x.apply('log1p'),
    regions: {
      usual: (r) => r.uniform(-1, 3),
      tiny,
      small,
      wide,
      pole: (r) => r.log(2e-16, 0.1) - 1,
      seams: (r) => r.near(r.pick([1e-9, -1e-9, 1 / 256, -1 / 512, 1e300])),
    },
  },
  {
    name: 'expm1',
    ulps: 1,
    exact: (x) => x.apply('expm1'),
    regions: {
      usual: (r) => r.uniform(-3, 3),
      tiny,
      small,
      wide: (r) => r.uniform(-60, 709.7),
      seams: (r) => r.near(r.pick([0.0054, -0.0054, -22, 36, 64]), 0.5),
    },
  },
  {
    name: 'cbrt',
    ulps: 1,
    exact: (x) => x.apply('cbrt'),
    regions: { usual: (r) => r.uniform(-9, 9), tiny, small, wide },
  },
  {
    name: 'sqrt1pm1',
    ulps: 1,
    exact: (x) => x.apply('log1p').div(2).apply('expm1'),
    regions: {
      usual: (r) => r.uniform(-1, 3),
      tiny,
      small,
      wide,
      end: (r) => r.log(2e-16, 0.1) - 1,
      seams: (r) => r.near(r.pick([1e-18, 1e37])),
    },
  },
  {
    name: 'acosh',
    ulps: 1,
    exact: (x) => x.apply('acosh'),
    regions: { usual: (r) => r.log(1, 1e11), nearOne: (r) => 1 + r.log(2e-16, 1), wide },
  },
  {
    name: 'asinh',
    ulps: 1,
    exact: (x) => x.apply('asinh'),
    regions: { usual: (r) => r.sign() * r.log(0.1, 1e11), tiny, small, wide },
  },
  {
    name: 'atanh',
    ulps: 1,
    exact: (x) => x.apply('atanh'),
    regions: { usual: (r) => r.uniform(-1, 1), tiny, small, ends: (r) => r.sign() * (1 - r.log(2e-16, 0.1)) },
  },
  {
    name: 'hypot',
    ulps: 1,
    exact: (x, y) => x.sqr().add(y.sqr()).sqrt(),
    regions: {
      usual: (r) => [r.uniform(-9, 9), r.uniform(-9, 9)],
      subnormal: (r) => [r.log(5e-324, 1e-305), r.log(5e-324, 1e-305)],
      wide: (r) => {
        const x = r.log(1e-300, 1.79e308);
        return [x, x * r.log(1e-10, 1)];
      },
    },
  },
  {
    name: 'powm1',
    ulps: 1,
    exact: (x, y) => (x.compare(0) > 0 ? x.log().mul(y).apply('expm1') : x.pow(y).sub(1)),
    regions: {
      usual: (r) => [r.uniform(0, 10), r.uniform(-20, 20)],
      nearOne: (r) => [r.near(1), r.sign() * r.log(1, 1e17)],
      smallPower: (r) => [r.log(5e-324, 1e308), r.pick([small, tiny])(r)],
      large: (r) => [r.uniform(1.5, 2), r.uniform(500, 1020)],
      negative: (r) => [-r.near(1, 0.9), r.integer(-50, 50)],
    },
    points: [[5.885834227227975e63, -1.8021281323571897e-308]],
  },
  {
    name: 'powInt',
    ulps: 1,
    exact: (x, n) => x.pow(n),
    regions: {
      usual: (r) => [r.uniform(-10, 10), r.integer(-40, 40)],
      nearOne: (r) => [1 + r.uniform(-1e-7, 1e-7), r.integer(-7e9, 7e9)],
      subnormal: (r) => [r.sign() * r.uniform(2, 2.05), r.integer(-1070, -1000)],
    },
  },
];

export default references;
