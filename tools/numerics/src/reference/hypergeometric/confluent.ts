import { dominantPart, kummerM, regularizedM, series, tricomiU } from '../../mp/hypergeometric';
import { pi, real, type Real } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

export const ROWS = 10;

/** A hair from an integer. */
export const nearInteger = (r: Random, from: number, to: number): number =>
  r.integer(from, to) + r.sign() * r.log(1e-13, 1e-3);

/** The references are slow or fail far from their regions, so a search for the worst point stays close to them. */
export const reaches: Reference['reaches'] = (args, known) =>
  args.every(
    (x, i) => Math.abs(x - known[i]) <= 0.1 * Math.abs(known[i]) && Number.isInteger(x) === Number.isInteger(known[i]),
  );

/** The power series, or far out 60 terms of Hankel's expansion (DLMF 10.16.9, 10.17.3), which needs a small b. */
function limitFunction(b: Real, z: Real): Real {
  if (z.compare(-1e8) > 0) return series([], [b], z);
  const [x, order] = [z.neg().sqrt().mul(2), b.sub(1)];
  let [term, total] = [real(1), real(0)];
  const phase = x.sub(order.mul(2).add(1).mul(pi().div(4)));
  for (let k = 0; k < 60; k++) {
    total = total.add(term.mul(phase.add(pi().mul(k / 2)).cos()));
    term = term.mul(order.sqr().sub((k + 0.5) ** 2)).div(x.mul(2 * k + 2));
  }
  return total
    .mul(b.apply('gamma'))
    .mul(x.div(2).pow(b.neg().add(0.5)))
    .div(pi().sqrt());
}

/** Far out, e^z is beyond MPFR's range too, so it is kept apart. */
function logKummer(a: Real, b: Real, z: Real): Real {
  if (z.compare(1e6) > 0) return dominantPart(a, b, z).abs().log().add(z);
  return kummer(a, b, z).abs().log();
}

const kummer = (a: Real, b: Real, z: Real): Real =>
  z.compare(-1e6) < 0 ? dominantPart(b.sub(a), b, z.neg()) : kummerM(a, b, z);

const kummerRegions: Reference['regions'] = {
  usual: (r) => [r.uniform(-10, 10), r.uniform(0.5, 15), r.uniform(-20, 20)],
  negativeB: (r) => [r.uniform(-30, 30), r.uniform(-30, 0), r.uniform(-60, 60)],
  nearPole: (r) => [r.uniform(-10, 10), nearInteger(r, -40, 0), r.uniform(-20, 20)],
  polynomial: (r) => [r.integer(-150, -1), r.uniform(0.5, 50), r.uniform(-40, 280)],
  nearPolynomial: (r) => [nearInteger(r, -30, 0), r.uniform(0.5, 20), r.uniform(0, 400)],
  fallAndRise: (r) => [r.uniform(-5, 5), r.uniform(-400, -100), r.sign() * r.uniform(30, 200)],
  seams: (r) => [r.uniform(-10, 10), r.uniform(-10, 10), r.sign() * r.near(r.pick([1, 40, 200, 300]))],
  large: (r) => [r.uniform(-1000, 1000), r.uniform(-1000, 1000), r.sign() * r.log(1, 600)],
  small: (r) => [r.sign() * r.log(1e-60, 1), r.sign() * r.log(1e-60, 1), r.sign() * r.log(1e-60, 10)],
};

const farLeft = (r: Random): number[] => [
  r.uniform(-20, 20),
  r.uniform(-20, 20),
  -r.pick([r.log(300, 2000), r.log(2e6, 1e14)]),
];

const references: Reference[] = [
  {
    name: 'hypergeometric0F1',
    ulps: 8,
    exact: limitFunction,
    regions: {
      usual: (r) => [r.uniform(-10, 20), r.uniform(-100, 100)],
      seam: (r) => [r.uniform(-10, 20), r.near(-400, 0.9)],
      nearPole: (r) => [nearInteger(r, -40, 0), r.uniform(-300, 300)],
      large: (r) => [r.uniform(-1000, 1000), r.sign() * r.log(1, 3e5)],
      far: (r) => [r.uniform(-3, 5), -r.log(2e8, 1e100)],
    },
    points: [[645.5001946964792, -555363.3661651731]],
  },
  {
    name: 'hypergeometric1F0',
    ulps: 1,
    exact: (a, z) => z.neg().add(1).pow(a.neg()),
    regions: {
      usual: (r) => [r.uniform(-10, 10), r.uniform(-10, 1)],
      small: (r) => [r.sign() * r.log(1, 1e18), r.sign() * r.log(1e-20, 1e-16)],
      large: (r) => [r.uniform(-1000, 1000), r.uniform(-1, 0.5)],
      aboveOne: (r) => [r.integer(-30, 30), 1 + r.log(1e-9, 1e9)],
    },
  },
  { name: 'hypergeometric1F1', ulps: 8, exact: kummer, regions: { ...kummerRegions, farLeft } },
  {
    name: 'hypergeometric1F1Regularized',
    ulps: 8,
    exact: regularizedM,
    regions: {
      ...kummerRegions,
      large: (r) => [r.uniform(-300, 300), r.uniform(-120, 120), r.sign() * r.log(1, 200)],
      fallAndRise: (r) => [r.uniform(-5, 5), r.uniform(-120, -60), r.sign() * r.uniform(10, 60)],
      atPole: (r) => [r.pick([r.uniform(-10, 10), r.integer(-40, -22)]), r.integer(-20, 0), r.uniform(-30, 30)],
    },
  },
  {
    name: 'logHypergeometric1F1',
    ulps: 8,
    exact: logKummer,
    scale: () => real(1),
    regions: {
      ...kummerRegions,
      farLeft,
      recurrence: (r) => [r.uniform(-6000, -1100), r.uniform(-50, 50), r.log(0.5, 30)],
      overflowing: (r) => [r.log(1, 3000), r.log(1, 3000), r.log(500, 5000)],
      farRight: (r) => [r.uniform(-20, 20), r.uniform(-20, 20), r.pick([r.log(2e6, 1e12), r.log(1e12, 1e308)])],
    },
  },
  {
    name: 'hypergeometricU',
    ulps: 8,
    exact: tricomiU,
    regions: {
      usual: (r) => [r.uniform(-10, 10), r.uniform(-10, 10), r.uniform(0, 30)],
      integerB: (r) => [r.uniform(-5, 20), r.integer(-5, 10), r.log(1e-6, 50)],
      nearIntegerB: (r) => [r.uniform(-5, 10), nearInteger(r, -3, 5), r.log(1e-3, 10)],
      polynomial: (r) => [r.integer(-60, -1), r.uniform(-20, 20), r.uniform(-50, 200)],
      nearPolynomial: (r) => [nearInteger(r, -20, 0), r.uniform(-5, 10), r.log(1e-3, 60)],
      seam: (r) => [r.uniform(-10, 10), r.uniform(-10, 10), r.uniform(15, 90)],
      large: (r) => [r.uniform(-100, 100), r.uniform(-100, 100), r.log(0.01, 200)],
      small: (r) => [r.uniform(-5, 5), r.uniform(-2, 2), r.log(1e-300, 1e-6)],
      far: (r) => [r.uniform(-10, 10), r.uniform(-10, 10), r.log(3e4, 1e25)],
    },
  },
  {
    name: 'hypergeometric2F0',
    ulps: 8,
    exact: (a1, a2, z) => {
      const x = z.inv().neg();
      return z.compare(0) > 0 ? series([a1, a2], [], z) : tricomiU(a1, a1.sub(a2).add(1), x).mul(x.pow(a1));
    },
    regions: {
      polynomial: (r) => [r.integer(-60, -1), r.uniform(-20, 20), r.uniform(-3, 3)],
      divergent: (r) => [r.uniform(-10, 10), r.uniform(-10, 10), -r.log(0.005, 100)],
      large: (r) => [r.uniform(-300, 300), r.uniform(-300, 300), -r.log(0.02, 1)],
      unstableRecurrence: (r) => [r.uniform(-120, -20), r.sign() * r.log(1e-39, 1e-10), -r.log(0.02, 2)],
    },
  },
];

export default references.map((reference) => ({ ...reference, rows: ROWS, reaches }));
