import { carlsonRF, carlsonRJ, completeD, completeE, completeK } from '../../mp/elliptic';
import { pi, precision, real, type Real, scoped, withPrecision } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

/** An integral up to the amplitude with this sine and cosine (DLMF 19.25(i)). */
type Integral = (s: Real, c: Real) => Real;

const complement = (x: Real): Real => x.neg().add(1);
const deltaSquared = (m: Real, s: Real, c: Real): Real => c.sqr().add(complement(m).mul(s.sqr()));

const first =
  (m: Real): Integral =>
  (s, c) =>
    carlsonRF(c.sqr(), deltaSquared(m, s, c), real(1)).mul(s);
/** (Π - F)/n, which is D at n = 0. */
const excess =
  (m: Real, n: Real): Integral =>
  (s, c) =>
    carlsonRJ(c.sqr(), deltaSquared(m, s, c), real(1), deltaSquared(n, s, c))
      .mul(s.pow(3))
      .div(3);
const second =
  (m: Real): Integral =>
  (s, c) =>
    first(m)(s, c).sub(excess(m, real(0))(s, c).mul(m));
const third =
  (m: Real, n: Real): Integral =>
  (s, c) =>
    first(m)(s, c).add(excess(m, n)(s, c).mul(n));

/** Raises the precision by the bits that x's size costs, which two low precisions would both lose alike. */
const spanning = (x: Real, body: () => Real): Real => withPrecision(precision() + Math.max(0, x.exponent()), body);

function upTo(phi: Real, integral: Integral, isPeriodic = false): Real {
  const turns = spanning(phi, () => phi.div(pi()).round());
  const rest = spanning(phi, () => phi.sub(turns.mul(pi())));
  const part = integral(rest.sin(), rest.cos());
  return isPeriodic || turns.compare(0) === 0 ? part : part.add(integral(real(1), real(0)).mul(turns).mul(2));
}

function jacobiZeta(k: Real, phi: Real): Real {
  const m = k.sqr();
  return upTo(phi, (s, c) => second(m)(s, c).sub(first(m)(s, c).mul(completeE(k)).div(completeK(k))), true);
}

/** Abramowitz and Stegun 17.4.39. */
function heumanLambda(k: Real, phi: Real): Real {
  const m = complement(k.sqr());
  const lambda: Integral = (s, c) =>
    second(m)(s, c)
      .mul(completeK(k))
      .sub(first(m)(s, c).mul(completeD(k)).mul(k.sqr()));
  return upTo(phi, lambda).mul(2).div(pi());
}

const nearOne = (r: Random): number => 1 - r.log(1.2e-16, 0.1);
export const anyModulus = (r: Random): number => r.sign() * r.pick([r.unit(), r.unit(), nearOne(r), r.log(1e-20, 1)]);
const nearQuarterTurns = (r: Random): number => r.near((r.integer(-9, 9) * Math.PI) / 2 || 1, 0.1);

/** An amplitude with sin φ below 1/bound: anywhere, or next to the end. */
const within = (r: Random, bound: number): number =>
  scoped(() => real(bound).inv().apply('asin').toNumber()) * r.sign() * r.pick([r.unit(), 1 - r.log(1e-15, 0.1)]);
const aboveOne = (r: Random): number => 1 + r.pick([r.log(1e-15, 1), r.log(0.1, 100), r.log(100, 1e300)]);

const complete: Reference['regions'] = {
  usual: (r) => r.uniform(-1, 1),
  nearOne,
  small: (r) => r.log(1e-30, 0.1),
  seams: (r) => 1 - r.near((r.integer(16, 31) / 32) * 2 ** -r.integer(0, 8), 1e-6),
};

const incomplete: Record<string, (r: Random) => number[]> = {
  usual: (r) => [r.uniform(-1, 1), r.uniform(-1.58, 1.58)],
  corner: (r) => [nearOne(r), Math.PI / 2 - r.log(1e-16, 0.5)],
  turns: (r) => [anyModulus(r), r.uniform(-30, 30)],
  quarterTurns: (r) => [anyModulus(r), nearQuarterTurns(r)],
  large: (r) => [anyModulus(r), r.sign() * r.log(1e5, 1e20)],
  huge: (r) => [anyModulus(r), r.log(1e20, 1.7e308)],
  small: (r) => [anyModulus(r), r.log(5e-324, 0.1)],
};

const anyKind: Reference['regions'] = {
  ...incomplete,
  one: (r) => [1, within(r, 1)],
  aboveOne: (r) => {
    const k = aboveOne(r);
    return [k, within(r, k)];
  },
};

const anyCharacteristic = (r: Random): number =>
  r.pick([r.uniform(-5, 1), nearOne(r), -r.log(1, 1e12), -r.log(1e12, 1.7e308), r.sign() * r.log(1e-20, 1)]);

function withCharacteristic(draw: Reference['regions'][string]): (r: Random) => number[] {
  return (r) => {
    const [k, ...rest] = [draw(r)].flat();
    return [k, anyCharacteristic(r), ...rest];
  };
}

const thirdKind = (regions: Reference['regions']): Reference['regions'] =>
  Object.fromEntries(Object.entries(regions).map(([name, draw]) => [name, withCharacteristic(draw)]));

const references: Reference[] = [
  { name: 'ellipticK', ulps: 1, exact: completeK, regions: complete },
  { name: 'ellipticE', ulps: 1, exact: completeE, regions: complete },
  { name: 'ellipticD', ulps: 1, exact: completeD, regions: complete },
  {
    name: 'ellipticPi',
    ulps: 2,
    exact: (k, n) => spanning(n, () => third(k.sqr(), n)(real(1), real(0))),
    regions: thirdKind({ usual: complete.usual, nearOne, small: complete.small }),
  },
  { name: 'ellipticF', ulps: 4, exact: (k, phi) => upTo(phi, first(k.sqr())), regions: anyKind },
  { name: 'ellipticEInc', ulps: 4, exact: (k, phi) => upTo(phi, second(k.sqr())), regions: anyKind },
  { name: 'ellipticDInc', ulps: 2, exact: (k, phi) => upTo(phi, excess(k.sqr(), real(0))), regions: anyKind },
  {
    name: 'ellipticPiInc',
    ulps: 4,
    exact: (k, n, phi) => spanning(n, () => upTo(phi, third(k.sqr(), n), n.compare(1) > 0)),
    regions: {
      ...thirdKind(anyKind),
      moderate: (r) => [r.unit(), r.uniform(-4, 1), r.uniform(0, 1.58)],
      negativeCorner: (r) => [1 - r.log(1e-10, 0.2), r.uniform(-3, 0), Math.PI / 2 - r.log(1e-8, 0.5)],
      nAboveOne: (r) => {
        const n = aboveOne(r);
        return [anyModulus(r), n, within(r, Math.sqrt(n) * (1 + Number.EPSILON))];
      },
      periodic: (r) => [anyModulus(r), r.uniform(1, 4), r.integer(-9, 9) * Math.PI + r.uniform(-0.5, 0.5)],
      seams: (r) => {
        const phi = r.uniform(0.1, 1.58);
        return [r.unit(), -r.near(1, 1e-3) / scoped(() => real(phi).sin().sqr().toNumber()), phi];
      },
    },
    // Π - F is many times F at the first, and cancels much of it at the second. Doubles alone err by up to 8 ulp.
    points: [
      [0.9999999999997057, 0.9999997018455488, 1.5707335864815173],
      [0.9859142869837839, -0.9938314711744649, 1.5705635742383608],
    ],
  },
  { name: 'jacobiZeta', ulps: 2, exact: jacobiZeta, regions: incomplete },
  {
    name: 'heumanLambda',
    ulps: 2,
    exact: (k, phi) => spanning(k.sqr().inv(), () => heumanLambda(k, phi)),
    regions: incomplete,
  },
];

export default references;
