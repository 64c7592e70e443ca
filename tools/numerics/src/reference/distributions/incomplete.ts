/** The continuous laws that rest on the incomplete gamma and beta functions. */
import { CENTRAL_LAWS } from '../../mp/laws';
import { anySize, exp, ifPositive, type LawDraws, lawReferences, score } from '../../sweep/law';
import type { Random } from '../../sweep/random';

const usual = (r: Random): number => r.pick([r.integer(1, 40), r.log(0.05, 500)]);
const huge = (r: Random): number => r.log(500, 1e24);
const tiny = (r: Random): number => r.log(1e-300, 0.05);

/** A gamma variable over its shape, some deviations from 1. */
function nearOne(r: Random, shape: number): number {
  const z = score(r) / Math.sqrt(Math.max(shape, 0.3));
  return z > 0 ? 1 + z + (z * z) / 3 : exp(z - (z * z) / 6);
}

function gammaDraws(row: (shape: number, z: number, scale: number) => number[]): LawDraws {
  const near = (r: Random, shape: number, scale: number): number[] | false =>
    ifPositive(row(shape, shape * nearOne(r, shape), scale));
  return {
    usual: (r) => near(r, usual(r), r.log(0.01, 100)),
    huge: (r) => near(r, huge(r), r.log(1e-300, 1e280)),
    tiny: (r) =>
      ifPositive(row(r.pick([tiny(r), r.log(1e-3, 2)]), r.pick([r.log(1e-323, 1), r.uniform(0, 700)]), anySize(r))),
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
    usual: (r) => near(r, usual(r), usual(r)),
    huge: (r) => near(r, huge(r), r.pick([huge(r), usual(r)])),
    lopsided: (r) => near(r, usual(r), r.log(1e3, 1e307)),
    tiny: (r) => row(small(r), small(r), anySize(r)),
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
    usual: (r) => [usual(r), score(r)],
    huge: (r) => [r.pick([huge(r), r.log(1e20, 1e308)]), score(r)],
    far: (r) => [r.pick([tiny(r), usual(r), r.log(0.3, 3)]), r.sign() * anySize(r)],
  },
} satisfies Record<string, LawDraws>;

export default Object.entries(DRAWS).flatMap(([name, draws]) =>
  lawReferences(name, CENTRAL_LAWS[name as keyof typeof DRAWS], { draws }),
);
