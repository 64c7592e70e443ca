/** The noncentral laws. */
import { NONCENTRAL_LAWS } from '../../mp/laws/noncentral';
import { type LawDraws, lawReferences } from '../../sweep/law';
import { anyRatio, anyShape, exp, ifPositive, nearOne, score, shapeBeside, usualShape } from '../../sweep/lawDraws';
import type { Random } from '../../sweep/random';

const extreme = (r: Random): number => r.pick([r.log(1e-30, 0.05), r.log(500, 1e16), usualShape(r)]);

const smallShape = (r: Random): number => r.pick([r.integer(1, 6) / 2, r.log(0.01, 4)]);

/** Draws a variable of this shape over its mean. */
type Ratio = (r: Random, shape: number) => number;

function draws(row: (r: Random, a: number, b: number, lambda: number, ratio: Ratio) => number[] | false): LawDraws {
  return {
    usual: (r) => row(r, usualShape(r), usualShape(r), r.log(0.01, 200), nearOne),
    strided: (r) => row(r, usualShape(r), usualShape(r), r.pick([r.log(40, 3000), r.log(40, 1e14)]), nearOne),
    'small shapes': (r) =>
      row(r, smallShape(r), smallShape(r), r.pick([r.uniform(20, 340), r.log(1e-12, 1)]), anyRatio),
    'mode near 0'(r) {
      // For a first shape of 1, the mode leaves 0 at these noncentralities.
      const [a, b] = [r.pick([1, 1, 1 + r.log(1e-16, 1)]), r.pick([usualShape(r), anyShape(r)])];
      const onset = r.pick([2, 2, (2 * Math.abs(b - 1)) / (b + 1) || 2]);
      return row(r, a, b, r.pick([r.near(onset, 0.9), r.uniform(1, 6), anyShape(r)]), nearOne);
    },
    extreme: (r) => row(r, extreme(r), extreme(r), r.pick([r.log(1e-30, 1), r.log(1, 200)]), nearOne),
    huge: (r) =>
      row(
        r,
        r.pick([usualShape(r), r.log(1e8, 1e34)]),
        r.pick([usualShape(r), r.log(1e8, 1e34)]),
        r.log(1e8, 1e34),
        anyRatio,
      ),
    'any size': (r) => {
      const size = anyShape(r);
      return row(r, shapeBeside(r, size), shapeBeside(r, size), shapeBeside(r, size), anyRatio);
    },
  };
}

/** The odds of the beta variable. */
function odds(r: Random, a: number, b: number, lambda: number, ratio: Ratio): number {
  const count = a + lambda / 2;
  return (count / b) * (b < count ? 1 / ratio(r, b) : ratio(r, count));
}

const DRAWS = {
  NoncentralChiSquared: draws((r, a, _, lambda, ratio) =>
    ifPositive([2 * a, lambda, (2 * a + lambda) * ratio(r, (2 * a + lambda) / 3)]),
  ),
  NoncentralBeta: draws((r, a, b, lambda, ratio) => {
    const x = 1 / (1 + 1 / odds(r, a, b, lambda, ratio));
    return x > 0 && x < 1 && [a, b, lambda, x];
  }),
  NoncentralF: {
    ...draws((r, a, b, lambda, ratio) =>
      ifPositive([2 * a, 2 * b, lambda, (1 + lambda / 2 / a) * ratio(r, Math.min(a + lambda / 2, b))]),
    ),
    // The two long tails of ln X cancel in its mean, and so in the entropy.
    balanced(r) {
      const [df2, lambda] = [r.log(1e-14, 1), r.pick([r.log(1e-30, 1), r.uniform(0, 40)])];
      return [df2 * exp(-lambda / 2) * r.near(1), df2, lambda, r.log(1e-10, 1e10)];
    },
  },
  NoncentralT: {
    ...draws((r, df, _, lambda, ratio) => {
      const [sign, delta] = [r.sign(), ratio === nearOne ? Math.sqrt(lambda) : r.pick([lambda, Math.sqrt(lambda)])];
      const t = Math.abs(delta + score(r) / 2) / Math.sqrt(ratio(r, df));
      return t > 0 && [df, sign * delta, sign * t];
    }),
    'next to 0': (r) => {
      const delta = r.sign() * r.pick([r.log(1, 1e6), r.log(1e4, 1e30), r.log(1, 1e300)]);
      return [r.pick([usualShape(r), anyShape(r)]), delta, r.pick([0, r.log(1e-3, 1e4), r.log(1, 1e40)]) / delta + 0];
    },
    opposite: (r) => {
      const sign = r.sign();
      return [extreme(r), sign * r.log(0.01, 60), -sign * r.pick([r.log(1e-3, 12), r.log(1, 1e100)])];
    },
    'opposite, any size': (r) => {
      const sign = r.sign();
      const size = (): number => r.pick([anyShape(r), r.log(0.01, 40)]);
      return [anyShape(r), sign * size(), -sign * size()];
    },
  },
} satisfies Record<string, LawDraws>;

const POINTS: Record<string, number[][]> = {
  // The shapes a + j are not doubles.
  NoncentralChiSquared: [
    [1, 26136924318598636, 26136944919447060],
    [1e70, 1000, 1e70],
    [1e200, 1000, 1e200],
  ],
  // The moments are far from smooth in the count.
  NoncentralBeta: [
    [0.5, 1, 50, 0.9],
    [1, 1, 50, 0.9],
  ],
  // The hazard at 0, and the mode for a small δ.
  NoncentralT: [
    [1, -50, 0],
    [5, -45, 0],
    [1, 1e-6, 1],
    [2.85, 0.007467965977637168, 1],
  ],
  NoncentralF: [
    [3e200, 7e200, 1, 1],
    [1e-20, 1e-20, 1e-200, 1],
    [1e-10, 1.0000000001e-10, 1e-200, 1],
  ],
};

export default Object.entries(DRAWS).flatMap(([name, draws]) =>
  lawReferences(name, NONCENTRAL_LAWS[name as keyof typeof DRAWS], {
    draws,
    hasOwnPrecision: true,
    points: POINTS[name],
  }),
);
