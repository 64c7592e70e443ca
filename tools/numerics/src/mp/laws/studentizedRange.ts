/**
 * The studentized range, to some 55 bits, for up to 40 groups and some hundred degrees of freedom. Every integral is over
 * the density of the normal range W, which is kept on a lattice in ln W.
 */
import { peakNear } from '../iterate';
import { kept, pi, real, type Real, scoped, withPrecision } from '../real';
import { gammaLaw } from './incomplete';
import { fromRaw } from './moments';
import { BITS, boundedExp, isBelow, logProbability, LOWER, UPPER, type WholeLaw } from './values';

const FINEST = 128;
const NEGLIGIBLE_BITS = 62;

/** The sum over the integers of a positive function with one peak, from a start outwards. */
function sumOutwards(term: (index: number) => Real, start: number, directions = [1, -1]): Real {
  let sum = term(start);
  for (const direction of directions) {
    for (let index = start + direction; ; index += direction) {
      const next = scoped(() => term(index));
      sum = sum.add(next);
      if (!(next.exponent() > sum.exponent() - NEGLIGIBLE_BITS)) break;
    }
  }
  return sum;
}

/** The density of ln W at node/FINEST: w·k(k - 1)·∫ φ(m - w/2)·φ(m + w/2)·(Φ(m + w/2) - Φ(m - w/2))ᵏ⁻² dm. */
const rangeDensity = kept(BITS, (k: number, node: number) => {
  const w = real(node / FINEST).exp();
  const step = k <= 5 ? 3 / 16 : 3 / 32;
  const erf = (x: Real): Real =>
    withPrecision(BITS - Math.min(w.exponent(), 0), () => x.div(real(2).sqrt()).apply('erf'));
  const term = (index: number): Real => {
    const m = real((index + 0.5) * step);
    const mass =
      k === 2
        ? real(1)
        : erf(w.div(2).add(m))
            .add(erf(w.div(2).sub(m)))
            .div(2)
            .abs();
    return mass.pow(k - 2).mul(m.sqr().neg().exp());
  };
  return sumOutwards(term, 0, [1])
    .mul(step * k * (k - 1))
    .div(pi())
    .mul(w)
    .mul(boundedExp(w.sqr().div(-4)));
});

/** The mean of a positive function of ln W, whose logarithm has this curvature at most. */
function overRange(k: number, curvature: number, start: number, f: (u: Real) => Real): Real {
  const stride = 2 ** Math.floor(Math.log2((0.65 * FINEST) / Math.sqrt(curvature + 4 * k + 64)));
  const term = (index: number): Real => rangeDensity(k, index * stride + 0).mul(f(real((index * stride) / FINEST)));
  return sumOutwards(term, Math.round((start * FINEST) / stride)).mul(stride / FINEST);
}

const startFor = (k: number, df: Real, logQ: Real): number =>
  Math.min(logQ.toNumber(), Math.log(2 * df.toNumber() + 2 * k) / 2);

/** The density of ln Q. */
function densityAt(groups: Real, df: Real, logQ: Real): Real {
  const [k, a] = [groups.toNumber(), df.div(2)];
  const logFactor = a.log().mul(a).sub(a.lgamma());
  const ofDeviation = (u: Real): Real => {
    const v = u.sub(logQ).mul(2);
    return boundedExp(v.sub(v.exp()).mul(a).add(logFactor)).mul(2);
  };
  return overRange(k, 2 * df.toNumber(), startFor(k, df, logQ), ofDeviation);
}

export const STUDENTIZED_RANGE: WholeLaw = {
  values: (groups, df, q) =>
    withPrecision(BITS, () => {
      const [k, a, logQ] = [groups.toNumber(), df.div(2), q.log()];
      const tailOn = (side: number): Real =>
        overRange(k, 2 * df.toNumber(), startFor(k, df, logQ), (u) =>
          boundedExp(logProbability(gammaLaw(a, u.sub(logQ).mul(2).exp().mul(a)), -side)),
        );
      const side = isBelow(q, 1 + Math.log(k)) ? LOWER : UPPER;
      return { side, log: real(0), tail: tailOn(side), density: densityAt(groups, df, logQ).div(q) };
    }),
  moments: (groups, df) =>
    withPrecision(BITS, () => {
      const a = df.div(2);
      const inverse = (order: number): Real =>
        a
          .sub(order / 2)
          .lgamma()
          .sub(a.lgamma())
          .exp()
          .mul(a.pow(order / 2));
      return fromRaw(
        0,
        (order) => overRange(groups.toNumber(), 64, 1, (u) => u.mul(order).exp()).mul(inverse(order)),
        df,
      );
    }),
  mode: (groups, df) =>
    withPrecision(BITS, () => {
      if (groups.compare(2) === 0) return 0;
      const guess = groups.log().mul(1.4).div(df.inv().add(1).sqrt()).log();
      return peakNear((y) => densityAt(groups, df, y).log().sub(y), guess, real(1 / 512), 36).exp();
    }),
  entropy: (groups, df) =>
    withPrecision(BITS, () => {
      const step = 1 / 16;
      const width = df.inv().add(0.1).sqrt();
      const term = (index: number): Real => {
        const logQ = real(index * step)
          .apply('sinh')
          .mul(width)
          .add(1);
        const density = densityAt(groups, df, logQ);
        // With 10 added, which the mass takes out again, the terms are positive where they count.
        return density.mul(logQ.sub(density.log()).add(10)).mul(real(index * step).apply('cosh'));
      };
      return sumOutwards(term, 0).mul(step).mul(width).sub(10);
    }),
};
