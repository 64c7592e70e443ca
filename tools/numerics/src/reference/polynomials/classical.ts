import * as mp from '../../mp/polynomials';
import { real, type Real } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

type Draw = (r: Random) => number;

const withDegree =
  (f: (n: number, ...args: Real[]) => Real): Reference['exact'] =>
  (n, ...args) =>
    mp.spanning(args, () => f(n.toNumber(), ...args));

const inside: Draw = (r) => r.uniform(-1, 1);
const nearEnds: Draw = (r) => r.sign() * (1 - r.log(1.2e-16, 0.01));
const tiny: Draw = (r) => r.sign() * r.pick([r.log(5e-324, 1e-300), r.log(1e-300, 1e-5)]);
const huge: Draw = (r) => r.pick([r.log(1, 1e20), r.log(1e20, 1e160), r.log(1e300, 1.7e308)]);
const anyX: Draw = (r) => r.pick([inside, inside, nearEnds, tiny, () => 1, () => r.sign() * huge(r)])(r);
const justAbove = (r: Random, bound: number): number => bound + r.log(2e-16, 0.1);

/** Degrees and arguments from -1 to 1, with the parameters between them. */
function onInterval(highest: number, parameters: (r: Random) => number[] = () => []): Reference['regions'] {
  return {
    usual: (r) => [r.integer(0, 40), ...parameters(r), inside(r)],
    high: (r) => [r.integer(33, highest), ...parameters(r), inside(r)],
    ends: (r) => [r.pick([r.integer(20, 40), r.integer(33, highest)]), ...parameters(r), nearEnds(r)],
    compensated: (r) => [r.integer(90, 104), ...parameters(r), r.pick([inside, nearEnds])(r)],
    tiny: (r) => [r.integer(0, 120), ...parameters(r), tiny(r)],
  };
}

function onLine(highest: number, parameters: (r: Random) => number[] = () => []): Reference['regions'] {
  return {
    ...onInterval(highest, parameters),
    outside: (r) => [r.integer(0, 300), ...parameters(r), r.sign() * (1 + r.log(2e-16, 10))],
    huge: (r) => [r.pick([r.integer(0, 3), r.integer(0, 40)]), ...parameters(r), r.sign() * huge(r)],
  };
}

function laguerreRegions(parameters: (r: Random) => number[]): Reference['regions'] {
  return {
    ...onLine(1000, parameters),
    seams: (r) => [r.integer(1, 30), ...parameters(r), r.sign() * r.log(1e6, 1e9)],
    waves: (r) => {
      const n = r.integer(1, 400);
      return [n, ...parameters(r), r.uniform(0, 4.5 * n)];
    },
  };
}

const chebyshevRegions: Reference['regions'] = {
  ...onLine(2000),
  seams: (r) =>
    r.pick([
      [r.integer(30, 34), r.near(4)],
      [r.integer(4090, 4100), r.pick([inside, nearEnds])(r)],
    ]),
};

const jacobiParameter: Draw = (r) => r.pick([r.uniform(-1, 10), r.uniform(-1, 10), justAbove(r, -1), r.log(10, 1e3)]);
const negative: Draw = (r) => r.pick([-r.integer(1, 30), r.uniform(-30, -1)]);

const sine = (x: Real): Real => x.sqr().neg().add(1).sqrt();

function degreeAndOrder(r: Random, highest: number): number[] {
  const n = r.integer(0, highest);
  return [n, r.pick([r.integer(-n, n), r.integer(-Math.min(n, 5), Math.min(n, 5))])];
}

const references: Reference[] = [
  {
    name: 'hermite',
    ulps: 2,
    exact: withDegree(mp.hermite),
    regions: {
      ...onLine(270),
      usual: (r) => [r.integer(0, 40), r.uniform(-9, 9)],
      high: (r) => [r.integer(33, 270), r.uniform(-25, 25)],
      seams: (r) => [r.integer(62, 66), r.near(r.pick([1e-100, 16]))],
    },
  },
  {
    name: 'legendreP',
    ulps: 2,
    exact: withDegree((n, x) => mp.legendreP(n, 0, x, real(1))),
    regions: { ...onLine(2000), seams: (r) => [r.integer(62, 66), r.pick([inside(r), r.near(2)])] },
  },
  {
    name: 'legendreQ',
    ulps: 2,
    exact: withDegree(mp.legendreQ),
    scale: (_, n, x) => mp.legendreP(n.toNumber(), 0, x, real(1)).mul(x).div(64),
    regions: onInterval(2000),
  },
  {
    name: 'assocLegendreP',
    ulps: 2,
    exact: withDegree((n, m, x) => mp.legendreP(n, m.toNumber(), x, sine(x))),
    regions: {
      usual: (r) => [...degreeAndOrder(r, 60), inside(r)],
      high: (r) => [...degreeAndOrder(r, r.pick([200, 2000])), inside(r)],
      ends: (r) => [...degreeAndOrder(r, 300), nearEnds(r)],
      tiny: (r) => [...degreeAndOrder(r, 200), tiny(r)],
    },
  },
  { name: 'chebyshevT', ulps: 2, exact: withDegree(mp.chebyshevT), regions: chebyshevRegions },
  { name: 'chebyshevU', ulps: 2, exact: withDegree((n, x) => mp.gegenbauer(n, real(1), x)), regions: chebyshevRegions },
  {
    name: 'laguerre',
    ulps: 2,
    exact: withDegree((n, x) => mp.laguerre(n, real(0), x)),
    regions: laguerreRegions(() => []),
  },
  {
    name: 'assocLaguerre',
    ulps: 2,
    exact: withDegree(mp.laguerre),
    regions: {
      ...laguerreRegions((r) => [jacobiParameter(r)]),
      extreme: (r) => [r.integer(1, 4), r.pick([huge, tiny])(r), anyX(r)],
      centred: (r) => {
        const alpha = huge(r);
        return [r.integer(1, 6), alpha, r.pick([alpha, alpha * (1 - r.log(1e-16, 0.1))])];
      },
      negative: (r) => [r.integer(1, 100), negative(r), r.log(1e-6, 100)],
    },
  },
  {
    name: 'gegenbauer',
    ulps: 2,
    exact: withDegree(mp.gegenbauer),
    points: [[91, -0.43059814917780537, 0.9999999999859709]],
    regions: {
      ...onLine(1000, (r) => [r.pick([r.uniform(-0.5, 10), justAbove(r, -0.5), r.log(1e-20, 300)])]),
      extreme: (r) => [r.integer(1, 5), r.pick([huge, tiny])(r), anyX(r)],
      recessive: (r) => [r.integer(20, 100), r.uniform(-0.44, 0.2), nearEnds(r)],
      negative: (r) => [r.integer(1, 100), r.uniform(-30, -0.5), r.pick([inside, nearEnds])(r)],
    },
  },
  {
    name: 'jacobiP',
    ulps: 2,
    exact: withDegree(mp.jacobi),
    points: [[27, -0.9999999999999605, -0.9999999999999983, 0.9999999999999999]],
    regions: {
      ...onLine(500, (r) => [jacobiParameter(r), jacobiParameter(r)]),
      extreme: (r) => [r.integer(1, 5), ...[0, 1].map(() => r.pick([huge, tiny, jacobiParameter])(r)), anyX(r)],
      symmetric: (r) => [r.integer(1, 5), ...Array<number>(2).fill(r.pick([huge, tiny, jacobiParameter])(r)), anyX(r)],
      negative: (r) => [r.integer(1, 100), negative(r), r.uniform(-30, 30), r.pick([inside, nearEnds])(r)],
    },
  },
];

/** DLMF 18.9.15, 18.9.19 and 18.9.21, on the points of the polynomials themselves. */
const DERIVATIVES: Record<string, (n: number, ...args: Real[]) => Real> = {
  legendreP: (n, x) => mp.gegenbauer(n - 1, real(1.5), x),
  chebyshevT: (n, x) => mp.gegenbauer(n - 1, real(1), x).mul(n),
  gegenbauer: (n, lambda, x) =>
    mp
      .gegenbauer(n - 1, lambda.add(1), x)
      .mul(lambda)
      .mul(2),
  jacobiP: (n, alpha, beta, x) =>
    mp
      .jacobi(n - 1, alpha.add(1), beta.add(1), x)
      .mul(alpha.add(beta).add(n + 1))
      .div(2),
};

const derivatives = references
  .filter(({ name }) => name in DERIVATIVES)
  .map(({ name, regions }): Reference => ({
    name: `${name}Prime`,
    ulps: 2,
    exact: withDegree((n, ...args) => (n === 0 ? real(0) : DERIVATIVES[name](n, ...args))),
    regions,
    rows: 12,
  }));

export default [...references, ...derivatives];
