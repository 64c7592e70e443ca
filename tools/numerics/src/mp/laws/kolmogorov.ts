/** Kolmogorov's limiting law of √n·D, by the two series of a theta function. */
import { range } from '../../fit/chebyshev';
import { peakNear } from '../iterate';
import { kept, pi, real, type Real } from '../real';
import { fromRaw } from './moments';
import { integrateLine } from './quadrature';
import { BITS, boundedExp, isBelow, logDensity, LOWER, stretched, UPPER, type Values, type WholeLaw } from './values';

const TERMS = range(12, 1);
const total = (term: (k: number) => Real): Real => TERMS.map(term).reduce((a, b) => a.add(b));

export function kolmogorov(t: Real): Values {
  if (isBelow(t, 0.83)) {
    const size = pi().div(t).sqr().div(8);
    const term = (k: number): Real =>
      boundedExp(size.mul(1 - (2 * k - 1) ** 2))
        .mul(pi().mul(2).sqrt())
        .div(t);
    const density = total((k) => term(k).mul(size.mul(2 * (2 * k - 1) ** 2).sub(1))).div(t);
    return { side: LOWER, log: size.neg(), tail: total(term), density };
  }
  const size = t.sqr().mul(2);
  const term = (k: number): Real => boundedExp(size.mul(1 - k * k)).mul(k % 2 ? 2 : -2);
  return { side: UPPER, log: size.neg(), tail: total(term), density: total((k) => term(k).mul(4 * k * k)).mul(t) };
}

/** The raw moment of order n is n·Γ(n/2)·η(n)/2^(n/2), with Dirichlet's η. */
export const standardMoments = (): Real[] =>
  fromRaw(32, (n) => {
    const eta =
      n === 1
        ? real(2).log()
        : real(n)
            .apply('zeta')
            .mul(1 - 2 ** (1 - n));
    return real(n / 2)
      .apply('gamma')
      .mul(eta)
      .mul(n)
      .div(real(2).pow(n / 2));
  });

export const standardMode = kept(BITS, () => peakNear((t) => logDensity(kolmogorov(t)), real(0.735), real(1 / 4096)));

export const standardEntropy = kept(BITS, () => {
  const integrand = (u: Real): Real => {
    const log = logDensity(kolmogorov(u.exp()));
    return log.add(u).exp().mul(log).neg();
  };
  return integrateLine(integrand, real(1), [real(3), real(3)]);
});

export const KOLMOGOROV_SMIRNOV: WholeLaw = {
  values: (n, x) => stretched(kolmogorov(x.mul(n.sqrt())), n.sqrt().inv()),
  moments(n) {
    const [mean, variance, ...shape] = standardMoments();
    return [mean.div(n.sqrt()), variance.div(n), ...shape];
  },
  mode: (n) => standardMode().div(n.sqrt()),
  entropy: (n) => standardEntropy().sub(n.log().div(2)),
};
