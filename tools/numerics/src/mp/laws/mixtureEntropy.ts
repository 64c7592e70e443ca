/**
 * The entropy of a noncentral law: that of the logarithm u of its point, which is integrated, plus the mean of
 * ln|dx/du|, which is a sum of digamma functions.
 */
import { range } from '../../fit/chebyshev';
import { logBeta } from '../incomplete';
import { real, type Real, withPrecision } from '../real';
import { logWeight, type Mixture, STRIDE_PER_ROOT } from './mixture';
import { MIXTURES } from './noncentral';
import { integrateLine } from './quadrature';
import { BITS, bitsAbove, isBelow, log1p } from './values';

const STRIDED_FROM = 250;
/** A tail that reaches further has a shape so small that the mean of ln|dx/du| dwarfs what is left out. */
const REACH_TO = 1e26;

const digamma = (x: Real): Real => withPrecision(BITS + 32, () => x.apply('digamma'));

interface Node {
  j: Real;
  logShare: Real;
}

/** The j = first, first + 1, … that matter. A tiny shape makes j = 0 matter at any weight. */
function nodesOf(mean: Real, first: number): Node[] {
  const node = (j: Real, stride = real(1)): Node => ({ j, logShare: logWeight(mean, j).add(stride.log()) });
  const size = mean.toNumber();
  if (size < STRIDED_FROM) return range(Math.ceil(size + 11 * Math.sqrt(size) + 18), first).map((j) => node(real(j)));
  const stride = mean.sqrt().mul(STRIDE_PER_ROOT);
  return [node(real(first)), ...range(56, -26).map((i) => node(stride.mul(i).add(mean), stride))];
}

/** ln(1 + eᵘ). */
const softplus = (u: Real): Real => (u.compare(0) <= 0 ? log1p(u.exp()) : softplus(u.neg()).add(u));

/** The density of u over some nodes. */
function densityOver({ a, b }: Mixture, nodes: Node[]): (u: Real) => Real {
  const logs = nodes.map(({ j, logShare }) => logShare.sub(b ? logBeta(a.add(j), b) : a.add(j).lgamma()));
  return (u) => {
    const logX = b ? softplus(u.neg()).neg() : u;
    const shared = logX.mul(a).sub(b ? u.sub(logX).mul(b) : u.exp());
    const terms = nodes.map(({ j }, i) => logX.mul(j).add(logs[i]).add(shared)).filter((log) => log.toNumber() > -200);
    return withPrecision(BITS, () => terms.reduce((sum, log) => sum.add(log.exp()), real(0)));
  };
}

/** @param logJacobian The mean of ln|dx/du| for a central law of this first shape. */
function entropy(mixture: Mixture, logJacobian: (shape: Real) => Real): Real {
  const { a, b, mean, hasHalves } = mixture;
  const bits = BITS + 96 + bitsAbove(a, b ?? a, mean);
  return withPrecision(bits, () => {
    const nodes = nodesOf(mean, 0);
    const jacobian = nodes.reduce(
      (sum, { j, logShare }) => sum.add(logShare.exp().mul(logJacobian(a.add(j)))),
      real(0),
    );
    const even = densityOver(mixture, nodes);
    const odd = hasHalves && isBelow(mean, STRIDED_FROM) && densityOver(mixture, nodesOf(mean, 0.5));
    const count = a.add(mean).add(1);
    const centre = count.div(b?.add(1) ?? 1).log();
    const width = count
      .add(mean)
      .div(count.sqr())
      .add(b?.add(1).inv() ?? 0)
      .sqrt();
    const reach = (shape: Real): Real => width.mul(14).add(Math.min(70 / shape.toNumber(), REACH_TO));
    const integrand = (offset: Real): Real => {
      // For the t law these are the densities on the two sides of 0.
      const densities = withPrecision(bits, () => {
        const u = centre.add(offset);
        const [both, gap] = [even(u), odd && odd(u)];
        return gap ? [both.add(gap).div(2), both.sub(gap).div(2)] : [both];
      });
      return densities.reduce((sum, f) => (f.compare(0) > 0 ? sum.sub(f.mul(f.log())) : sum), real(0));
    };
    const reaches = [reach(isBelow(mean, STRIDED_FROM) ? a : count), b ? reach(b) : width.mul(14)];
    return integrateLine(integrand, width.div(2), reaches, jacobian.abs().add(1)).add(jacobian);
  });
}

export const NONCENTRAL_ENTROPIES: Record<string, (...parameters: Real[]) => Real> = {
  NoncentralBeta(a, b, lambda) {
    const logY = digamma(b);
    return entropy(MIXTURES.NoncentralBeta(a, b, lambda), (shape) =>
      digamma(shape)
        .add(logY)
        .sub(digamma(shape.add(b)).mul(2)),
    );
  },
  NoncentralChiSquared: (df, lambda) => entropy(MIXTURES.NoncentralChiSquared(df, lambda), digamma).add(real(2).log()),
  NoncentralF(m, n, lambda) {
    const shift = n
      .div(m)
      .log()
      .sub(digamma(n.div(2)));
    return entropy(MIXTURES.NoncentralF(m, n, lambda), (shape) => digamma(shape).add(shift));
  },
  NoncentralT(df, delta) {
    const shift = df
      .div(4)
      .log()
      .sub(digamma(df.div(2)));
    return entropy(MIXTURES.NoncentralT(df, delta), (shape) => digamma(shape).add(shift).div(2));
  },
};
