/** The density and tails of each noncentral law. */
import { gammaLogPrefix } from '../incomplete';
import { real, type Real, withPrecision } from '../real';
import { combined, type Mixture, mixtureLaw, mixtureSums } from './mixture';
import { expm1mx, integrateLine } from './quadrature';
import {
  BITS,
  bitsAbove,
  type ExactLaw,
  isBelow,
  LOWER,
  normal,
  reflected,
  rest,
  stretched,
  type Values,
} from './values';

export const MIXTURES = {
  NoncentralBeta: (a, b, lambda) => ({ a, b, mean: lambda.div(2) }),
  NoncentralChiSquared: (df, lambda) => ({ a: df.div(2), mean: lambda.div(2) }),
  NoncentralF: (m, n, lambda) => ({ a: m.div(2), b: n.div(2), mean: lambda.div(2) }),
  NoncentralT: (df, delta) => ({ a: real(0.5), b: df.div(2), mean: delta.sqr().div(2), hasHalves: true }),
} satisfies Record<string, (...parameters: Real[]) => Mixture>;

/** ∫ sⁿ⁻¹·exp(-qs²/2 - cs)·g(s) ds, for n ≥ 1 and a g that varies slowly. It is exp(log)·sum. */
function chiIntegral(n: Real, q: Real, c: Real, g: (s: Real) => Real): { log: Real; sum: Real } {
  const peak = n.mul(2).div(c.add(c.sqr().add(q.mul(n).mul(4)).sqrt()));
  const [quadratic, linear] = [q.mul(peak.sqr()).div(2), c.mul(peak)];
  const width = n.add(8).sqrt().inv();
  const f = (u: Real): Real =>
    expm1mx(u.mul(2))
      .mul(quadratic)
      .add(expm1mx(u).mul(linear))
      .neg()
      .exp()
      .mul(g(u.exp().mul(peak)));
  const sum = integrateLine(f, width, [width.mul(12).add(real(60).div(n)), width.mul(14)]);
  return { log: peak.log().mul(n).sub(quadratic).sub(linear), sum };
}

/**
 * The t law at -τ ≤ 0, for δ > 0. With S² a chi-squared variable over ν, the density is E[S·φ(δ + τS)]. By parts, the
 * tail E[Q(δ + τS)] is τ/ν times the density plus E[S²·Q(δ + τS)].
 */
function oppositeSide(df: Real, delta: Real, tau: Real): Values {
  const [q, c, b] = [df.add(tau.sqr()), delta.mul(tau), df.div(2)];
  const logFactor = gammaLogPrefix(b, b).add(b).sub(delta.sqr().div(2));
  const first = chiIntegral(df.add(1), q, c, () => normal(real(0)).density);
  const second = chiIntegral(df.add(2), q, c, (s) => normal(tau.mul(s).add(delta)).tail);
  const parts = [
    { side: LOWER, log: first.log.add(logFactor), tail: first.sum.mul(tau).div(df), density: first.sum },
    { side: LOWER, log: second.log.add(logFactor), tail: second.sum, density: real(0) },
  ];
  return combined(parts, 2);
}

function noncentralT(df: Real, delta: Real, t: Real): Values {
  if (isBelow(delta, 0)) return reflected(noncentralT(df, delta.neg(), t.neg()));
  return withPrecision(BITS + 32 + 2 * bitsAbove(df, delta, t), () => {
    if (t.compare(0) <= 0) return oppositeSide(df, delta, t.neg());
    const [mixture, odds] = [MIXTURES.NoncentralT(df, delta), t.sqr().div(df)];
    return mixtureLaw(mixture, odds, (side) => {
      const positive = stretched(mixtureSums(mixture, odds, side), t.div(2));
      return side === LOWER ? combined([positive, { ...normal(delta), side, density: real(0) }], 1) : positive;
    });
  });
}

export const NONCENTRAL_LAWS = {
  NoncentralBeta: (a, b, lambda, x) =>
    stretched(mixtureLaw(MIXTURES.NoncentralBeta(a, b, lambda), x.div(rest(x))), x.mul(rest(x))),
  NoncentralChiSquared: (df, lambda, x) =>
    stretched(mixtureLaw(MIXTURES.NoncentralChiSquared(df, lambda), x.div(2)), x),
  NoncentralF: (m, n, lambda, x) => stretched(mixtureLaw(MIXTURES.NoncentralF(m, n, lambda), m.mul(x).div(n)), x),
  NoncentralT: noncentralT,
} satisfies Record<string, ExactLaw>;
