import { cosPi, sinPi } from '../../mp/gamma';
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

const references: Reference[] = [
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
