import { betaLogPrefix, betaTails, gammaLogPrefix, gammaTails, logBeta, type Tails } from '../../mp/incomplete';
import { precision, real, type Real, withPrecision } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

export type Draws = Record<string, (random: Random) => number[]>;

/** A number of deviations: mostly a few, and up to where a normal tail underflows. */
const score = (r: Random): number => r.sign() * r.pick([r.uniform(0, 3), r.uniform(0, 39), r.log(1e-6, 1)]);

const nearMean = (a: number, z: number): number[] => [a, Math.abs(a + z * Math.sqrt(a))];

export const gammaDraws: Draws = {
  usual: (r) => [r.uniform(0.5, 50), r.uniform(0, 60)],
  mean: (r) => nearMean(r.log(0.5, 200), r.uniform(-1.5, 1.5)),
  smallShape: (r) => [r.pick([r.unit(), r.log(1e-20, 1)]), r.pick([r.uniform(0, 3), r.log(1e-30, 700)])],
  tiny: (r) => [r.pick([r.log(5e-324, 1e-100), r.log(1e-5, 3)]), r.pick([r.log(5e-324, 1), r.log(0.1, 100)])],
  tails: (r) => [r.log(1, 3000), r.log(1e-3, 5000)],
  large: (r) => nearMean(r.log(40, 1e9), score(r)),
  huge: (r) => nearMean(r.log(1e9, 1e36), score(r)),
  seams: (r) => {
    const a = r.pick([r.near(r.pick([0.5, 1, 56, 64, 128, 200])), r.log(0.1, 3e4)]);
    return [a, r.near(r.pick([1.25, 8, a, 0.65 * a, 1.35 * a, (a * 9) / 11, (a * 11) / 9, a / 3, 3 * a]), 0.01)];
  },
};

function betaPoint(a: number, b: number, excess: (size: number) => number): number[] {
  const x = Math.abs(a + excess(a / (1 + a / b))) / (a + b);
  return [a, b, x > 0 && x < 1 ? x : 0.5];
}

const scored = (a: number, b: number, z: number): number[] => betaPoint(a, b, (size) => z * Math.sqrt(size));

/** Half of the time, the mirror image, where that is a point of the domain. */
const eitherWay =
  (draw: (r: Random) => number[]) =>
  (r: Random): number[] => {
    const [a, b, x] = draw(r);
    return r.sign() > 0 && 1 - x < 1 ? [b, a, 1 - x] : [a, b, x];
  };

const anyX = (r: Random): number => r.pick([r.unit(), r.log(1e-17, 1), r.log(5e-324, 1)]);

function lopsided(a: number, b: number, r: Random): number[] {
  return [a, b, Math.min(r.pick([r.log(0.01, 5) * (a + 1), r.log(1e-10, 900)]) / b, 0.99)];
}

export const betaDraws: Draws = {
  usual: (r) => [r.uniform(0.5, 30), r.uniform(0.5, 30), r.unit()],
  mean: (r) => scored(r.log(0.5, 300), r.log(0.5, 300), r.uniform(-1.5, 1.5)),
  smallShape: eitherWay((r) => [
    r.pick([r.unit(), r.log(1e-20, 1)]),
    r.pick([r.log(1e-20, 50), r.log(0.1, 9)]),
    anyX(r),
  ]),
  smallShapeSeam: eitherWay((r) => {
    const b = r.log(0.5, 8);
    return [r.log(1e-4, 1), b, Math.min(0.5, 1.25 / b) * r.uniform(0.7, 1.1)];
  }),
  tiny: eitherWay((r) => [r.log(5e-324, 1e-50), r.pick([r.log(5e-324, 1), r.log(0.1, 100)]), anyX(r)]),
  tails: eitherWay((r) => [r.log(1, 3000), r.log(1, 3000), r.pick([r.unit(), r.log(1e-9, 1)])]),
  lopsided: eitherWay((r) => lopsided(r.log(1e-3, 300), r.pick([r.log(30, 1e16), r.log(30, 1.7e308)]), r)),
  large: eitherWay((r) => scored(r.log(40, 1e9), r.log(40, 1e12), score(r))),
  huge: eitherWay((r) => scored(r.log(1e9, 1e34), r.pick([r.log(1e9, 1e34), r.log(1e34, 1.7e308)]), score(r))),
  seams: eitherWay((r) => {
    const shape = (): number => r.pick([r.near(r.pick([1, 8, 56, 64, 112, 128])), r.log(0.1, 3e4)]);
    const [a, b] = [shape(), shape()];
    const edge = r.pick([0, r.near(0.35, 0.01), -r.near(0.35, 0.01), 2 / 9, -2 / 11]);
    return r.pick([betaPoint(a, b, (size) => edge * size), [a, b, r.near(Math.min(1.25 / b, 0.5))]]);
  }),
};

const probabilityDraws: Draws = {
  ...betaDraws,
  belowOne: eitherWay((r) => [r.log(0.01, 1), r.pick([r.unit(), r.near(1), r.log(1e-5, 1)]), r.unit()]),
  usualSeams: eitherWay((r) => [r.pick([r.near(1e-4), r.near(56)]), r.log(0.5, 56), r.pick([r.near(1e-4), r.unit()])]),
};

/** 1 - x, exactly where x is the larger. */
export const betaTailsAt = (a: Real, b: Real, x: Real): Tails => betaTails(a, b, x, real(1).sub(x));

/** What is far below the least double is of no interest, and would not settle. */
const flushed = (value: Real): Real => (value.exponent() < -5000 ? real(2).pow(-5000) : value);

const unregularized = (side: keyof Tails) => (a: Real, x: Real) =>
  flushed(gammaTails(a, x)[side].mul(withPrecision(precision() + 40, () => a.lgamma().exp())));

const { usual, mean, smallShape, tiny, tails, seams } = gammaDraws;
const integralDraws: Draws = {
  ...{ usual, mean, smallShape, tiny, tails, seams },
  largeShape: (r) => {
    const a = r.log(100, 1e6);
    return [a, r.pick([1 + r.uniform(-600, 600) / (a + 600), balanced(a) + r.uniform(-600, 600)])];
  },
};

/** The large x with xᵃe⁻ˣ = 1. */
function balanced(a: number): number {
  let x = real(a);
  for (let i = 0; i < 30; i++) x = x.log().mul(a);
  return Math.max(x.toNumber(), 700);
}

const logarithm = (side: keyof Tails, other: keyof Tails) => (a: Real, x: Real) => {
  const both = gammaTails(a, x);
  return both[side].compare(0.5) < 0 ? both[side].log() : flushed(both[other]).neg().apply('log1p');
};

const logarithmDraws: Draws = { ...gammaDraws, far: (r) => [r.log(1e-3, 1e7), r.log(1e-3, 1e7)] };

const betaIntegral = (side: keyof Tails) => (a: Real, b: Real, x: Real) =>
  flushed(betaTailsAt(a, b, x)[side].mul(logBeta(a, b).exp()));

/** Two large shapes underflow. */
const betaIntegralDraws = Object.fromEntries(Object.entries(betaDraws).filter(([name]) => !/large|huge/.test(name)));

const tail = { ulps: 4, promoted: 0.51 };

const references: Reference[] = [
  { name: 'gammaP', ...tail, exact: (a, x) => flushed(gammaTails(a, x).lower), regions: gammaDraws },
  { name: 'gammaQ', ...tail, exact: (a, x) => flushed(gammaTails(a, x).upper), regions: gammaDraws },
  { name: 'logGammaP', ulps: 4, exact: logarithm('lower', 'upper'), regions: logarithmDraws },
  { name: 'logGammaQ', ulps: 4, exact: logarithm('upper', 'lower'), regions: logarithmDraws },
  { name: 'betaLower', ulps: 4, exact: betaIntegral('lower'), regions: betaIntegralDraws },
  { name: 'betaUpper', ulps: 4, exact: betaIntegral('upper'), regions: betaIntegralDraws },
  { name: 'gammaLower', ulps: 4, exact: unregularized('lower'), regions: integralDraws },
  { name: 'gammaUpper', ulps: 4, exact: unregularized('upper'), regions: integralDraws },
  {
    name: 'gammaPDerivative',
    ulps: 2,
    exact: (a, x) => flushed(gammaLogPrefix(a, x).exp().div(x)),
    regions: gammaDraws,
  },
  { name: 'ibeta', ...tail, exact: (a, b, x) => flushed(betaTailsAt(a, b, x).lower), regions: probabilityDraws },
  {
    name: 'ibetac',
    ...tail,
    exact: (a, b, x) => flushed(betaTailsAt(a, b, x).upper),
    regions: probabilityDraws,
    points: [[0.0002885484171658287, 1.5365526642418725, 0.45440478760059794]],
  },
  {
    name: 'ibetaDerivative',
    ulps: 2,
    exact: (a, b, x) => flushed(betaLogPrefix(a, b, x, real(1).sub(x)).exp().div(x).div(real(1).sub(x))),
    regions: betaDraws,
  },
];

export default references;
