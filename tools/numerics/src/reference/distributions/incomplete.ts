/** The continuous laws that rest on the incomplete gamma and beta functions. */
import { CENTRAL_LAWS } from '../../mp/laws/central';
import { type LawDraws, lawReferences } from '../../sweep/law';
import { anyRatio, anyShape, anySize, ifPositive, nearOne, score, shapeBeside, usualShape } from '../../sweep/lawDraws';
import type { Random } from '../../sweep/random';

const huge = (r: Random): number => r.log(500, 1e24);
const tiny = (r: Random): number => r.log(1e-300, 0.05);

function gammaDraws(row: (shape: number, z: number, scale: number) => number[]): LawDraws {
  const near = (r: Random, shape: number, scale: number): number[] | false =>
    ifPositive(row(shape, shape * nearOne(r, shape), scale));
  return {
    usual: (r) => near(r, usualShape(r), r.log(0.01, 100)),
    huge: (r) => near(r, huge(r), r.log(1e-300, 1e280)),
    tiny: (r) =>
      ifPositive(row(r.pick([tiny(r), r.log(1e-3, 2)]), r.pick([r.log(1e-323, 1), r.uniform(0, 700)]), anySize(r))),
    'any size': (r) => {
      const shape = anyShape(r);
      return ifPositive(row(shape, shape * anyRatio(r, shape), r.pick([1, anySize(r)])));
    },
  };
}

/** A scale and a point whose ratio may be below the range of doubles. */
const apart = (r: Random): number[] => [r.pick([tiny(r), r.log(1e-3, 2)]), r.log(1, 1e308), r.log(1e-320, 1)];

/** @param row Takes the odds over a/b. */
function betaDraws(row: (a: number, b: number, ratio: number) => number[] | false): LawDraws {
  const near = (r: Random, a: number, b: number): number[] | false => {
    const ratio = nearOne(r, Math.min(a, b));
    return row(a, b, a < b ? ratio : 1 / ratio);
  };
  const small = (r: Random): number => r.pick([tiny(r), r.log(1e-3, 3)]);
  return {
    usual: (r) => near(r, usualShape(r), usualShape(r)),
    huge: (r) => near(r, huge(r), r.pick([huge(r), usualShape(r)])),
    lopsided: (r) => near(r, usualShape(r), r.log(1e3, 1e307)),
    tiny: (r) => row(small(r), small(r), anySize(r)),
    'any size': (r) => {
      const a = anyShape(r);
      const b = shapeBeside(r, a);
      const ratio = anyRatio(r, Math.min(a, b));
      return r.pick([row(a, b, ratio), row(b, a, 1 / ratio)]);
    },
  };
}

function beta(a: number, b: number, ratio: number): number[] | false {
  const x = 1 / (1 + b / a / ratio);
  return x > 0 && x < 1 && [a, b, x];
}

const DRAWS = {
  Gamma: { ...gammaDraws((shape, z, scale) => [shape, scale, z * scale]), apart },
  InverseGamma: {
    ...gammaDraws((shape, z, scale) => [shape, scale, scale / z]),
    apart: (r) => {
      const [shape, large, small] = apart(r);
      return [shape, small, large];
    },
  },
  ChiSquared: gammaDraws((shape, z) => [2 * shape, 2 * z]),
  Beta: betaDraws(beta),
  FisherF: betaDraws((a, b, ratio) => ifPositive([2 * a, 2 * b, ratio])),
  StudentT: {
    usual: (r) => [usualShape(r), score(r)],
    huge: (r) => [r.pick([huge(r), r.log(1e20, 1e308)]), score(r)],
    far: (r) => [r.pick([tiny(r), usualShape(r), r.log(0.3, 3)]), r.sign() * anySize(r)],
    'any size': (r) => [anyShape(r), r.pick([score(r), r.sign() * anyShape(r)])],
  },
} satisfies Record<string, LawDraws>;

const POINTS: Record<string, number[][]> = {
  // The odds are not a double-double, or the poles in the entropy cancel.
  FisherF: [
    [3e200, 7e200, 1],
    [3e38, 7e38, 1],
    [1e-100, 1e-100, 1],
    [1e-17, 1.0000000001e-17, 1],
  ],
  StudentT: [0.01, 8, 1e100].map((df) => [df, 0]),
};

export default Object.entries(DRAWS).flatMap(([name, draws]) =>
  lawReferences(name, CENTRAL_LAWS[name as keyof typeof DRAWS], { draws, hasOwnPrecision: true, points: POINTS[name] }),
);
