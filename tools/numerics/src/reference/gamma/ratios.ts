import { logBeta } from '../../mp/incomplete';
import { precision, real, type Real, withPrecision } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

const signOfGamma = (x: Real): number => (x.compare(0) > 0 || x.apply('rint_floor').toNumber() % 2 === 0 ? 1 : -1);

/** With enough bits to hold any sum of the arguments. */
function wide(args: Real[], body: () => Real): Real {
  const exponents = args.map((arg) => arg.exponent()).filter(Number.isFinite);
  return withPrecision(precision() + Math.max(0, ...exponents) - Math.min(0, ...exponents), body);
}

const ratio = (a: Real, b: Real): Real =>
  a
    .lgamma()
    .sub(b.lgamma())
    .exp()
    .mul(signOfGamma(a) * signOfGamma(b));

/** Γ(a)/(Γ(b)Γ(c)). */
const gammaOverTwo = (a: Real, b: Real, c: Real): Real =>
  a
    .lgamma()
    .sub(b.lgamma())
    .sub(c.lgamma())
    .exp()
    .mul(signOfGamma(a) * signOfGamma(b) * signOfGamma(c));

/** x(x + step)… to n factors, or for n < 0 the reciprocal of the factors before x. */
function factorialPower(x: Real, n: Real, step: number): Real {
  let product = real(1);
  for (let k = Math.min(n.toNumber(), 0); k < Math.max(n.toNumber(), 0); k++) product = product.mul(x.add(k * step));
  return n.compare(0) < 0 ? product.inv() : product;
}

const seam = (r: Random): number => r.near(r.pick([0.5, 1, 2, 32, 64, 128]));

const betaRegions: Reference['regions'] = {
  usual: (r) => [r.uniform(0, 30), r.uniform(0, 30)],
  wide: (r) => [r.log(1e-10, 600), r.log(1e-10, 600)],
  large: (r) => [r.uniform(30, 550), r.uniform(30, 800)],
  tiny: (r) => [r.log(5e-324, 1e-50), r.pick([r.log(5e-324, 1), r.log(1, 1e300)])],
  lopsided: (r) => [r.log(1e-3, 40), r.pick([r.log(30, 1e35), r.log(30, 1.7e308)])],
  seams: (r) => [seam(r), seam(r)],
  stirlingSeams: (r) => [r.pick([r.near(8, 0.01), r.uniform(8, 60)]), r.near(r.pick([128, 16384, 65536]), 0.01)],
};

const withStep = (a: number, delta: number): number[] => [a, a + delta];

const powerRegions: Reference['regions'] = {
  usual: (r) => [r.uniform(-40, 40), r.integer(-40, 100)],
  long: (r) => [r.uniform(-200, 200), r.integer(-330, 330)],
  large: (r) => [r.sign() * r.log(100, 1e100), r.integer(-8, 8)],
  small: (r) => [r.sign() * r.log(5e-324, 1), r.integer(-170, 300)],
};

const references: Reference[] = [
  { name: 'beta', ulps: 1, promoted: 0.51, exact: (a, b) => logBeta(a, b).exp(), regions: betaRegions },
  {
    name: 'lbeta',
    ulps: 2,
    exact: logBeta,
    scale: () => real(1),
    regions: { ...betaRegions, huge: (r) => [r.pick([r.log(1e3, 1e60), r.log(1e3, 1e308)]), r.log(1e3, 1.7e308)] },
  },
  {
    name: 'gammaRatio',
    ulps: 2,
    exact: (a, b) => wide([a, b], () => ratio(a, b)),
    regions: {
      usual: (r) => [r.log(1e-3, 300), r.log(1e-3, 300)],
      tiny: (r) => [r.log(5e-324, 300), r.log(5e-324, 1)],
      large: (r) => withStep(r.log(100, 1e17), r.uniform(-60, 60)),
      negative: (r) => [r.uniform(-120, 60), r.pick([r.uniform(-120, 60), -r.log(1e-300, 1)])],
      farNegative: (r) => withStep(-r.log(100, 1e9), r.uniform(-30, 30)),
      seams: (r) => [seam(r), seam(r)],
    },
  },
  {
    name: 'gammaDeltaRatio',
    ulps: 2,
    exact: (a, delta) => wide([a, delta], () => ratio(a, a.add(delta))),
    regions: {
      usual: (r) => [r.uniform(0, 100), r.uniform(-50, 100)],
      smallDelta: (r) => [r.log(1e-20, 1e5), r.sign() * r.log(1e-30, 1)],
      large: (r) => [r.log(100, 1e40), r.sign() * r.log(0.01, 60)],
      huge: (r) => [r.log(1e40, 1.7e308), r.sign() * r.log(1e-5, 3)],
      nearPoles: (r) => [r.sign() * r.log(1e-200, 0.1), -r.integer(1, 60)],
    },
  },
  { name: 'risingFactorial', ulps: 1, exact: (x, n) => factorialPower(x, n, 1), regions: powerRegions },
  { name: 'fallingFactorial', ulps: 1, exact: (x, n) => factorialPower(x, n, -1), regions: powerRegions },
  {
    name: 'generalizedBinomial',
    ulps: 4,
    exact: (x, k) => wide([x, k], () => gammaOverTwo(x.add(1), k.add(1), x.sub(k).add(1))),
    regions: {
      usual: (r) => [r.uniform(0, 140), r.uniform(-1, 70)],
      signs: (r) => [r.uniform(-20, 20), r.uniform(-20, 20)],
      whole: (r) => [r.sign() * r.log(1e-3, 1e10), r.integer(0, r.pick([30, 300]))],
      nearPoles: (r) => [r.near(r.integer(1, 9) * r.sign(), 1e-3), r.near(r.integer(1, 9) * r.sign(), 1e-3)],
      small: (r) => [
        r.sign() * r.log(1e-300, 1),
        r.pick([r.sign() * r.log(1e-300, 1), r.integer(1, 5), r.uniform(-9, 9)]),
      ],
      large: (r) => [r.sign() * r.log(100, 1e13) + 0.1, r.sign() * r.log(0.01, 2000)],
      huge: (r) => [r.log(1e15, 1e308), r.uniform(-3, 3)],
      largeK: (r) => [r.uniform(-30, 30), r.sign() * r.log(100, 1e14) + 0.3],
    },
  },
  {
    name: 'binomialCoefficient',
    ulps: 1,
    exact: (n, k) => wide([n], () => logBeta(k.add(1), n.sub(k).add(1)).neg().exp().div(n.add(1))),
    regions: {
      usual: (r) => withStep(r.integer(0, 520), r.integer(0, 520)).reverse(),
      large: (r) => [Math.round(r.log(1e3, 1e18)), r.integer(0, 40)],
      huge: (r) => [r.log(1e18, 1e300), r.integer(0, 4)],
    },
  },
];

export default references;
