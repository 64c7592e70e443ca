/**
 * Poisson mixtures of gamma and beta laws. A series whose terms peak early is summed term by term from the first. In any
 * other they form a smooth bell, which is sampled at a stride, each term by itself.
 */
import { betaLogPrefix, gammaLogPrefix } from '../incomplete';
import { real, type Real, withPrecision } from '../real';
import { betaLaw, gammaLaw } from './incomplete';
import { BITS, bitsAbove, isBelow, logProbability, LOWER, rate, UPPER, type Values } from './values';

/** Σ wⱼ·T(a + j), with the weights μʲe^-μ/Γ(j + 1). The point is the gamma variable, or the odds of the beta one. */
export interface Mixture {
  a: Real;
  /** Missing for gamma laws. */
  b?: Real;
  mean: Real;
  /** Whether j takes the halves of the odd numbers too, and every weight is halved, as in the noncentral t law. */
  hasHalves?: boolean;
}

/** With the density in the logarithm of the point, and the mean of j over its terms. */
export type Sums = Values & { index: Real };

/** Asks for the density alone. */
const NO_TAIL = 0;

const STRIDED_FROM = 1500;
/** A bell of width √(j/2) then errs by exp(-56). */
export const STRIDE_PER_ROOT = 0.42;
const NEGLIGIBLE_BITS = 76;

const isSlight = (term: Real, sum: Real): boolean => term.exponent() <= sum.exponent() - NEGLIGIBLE_BITS;

export const logWeight = (mean: Real, j: Real): Real => gammaLogPrefix(j.add(1), mean).sub(mean.log());

function term({ a, b }: Mixture, point: Real, j: Real, side: number): Values {
  if (side === NO_TAIL) {
    const log = b
      ? betaLogPrefix(a.add(j), b, point.div(point.add(1)), point.add(1).inv())
      : gammaLogPrefix(a.add(j), point);
    return { side, log, tail: real(0), density: real(1) };
  }
  const values = b ? betaLaw(a.add(j), b, point, real(1)) : gammaLaw(a.add(j), point);
  if (values.side === side) return values;
  return { side, log: logProbability(values, side), tail: real(1), density: rate(values, side) };
}

/** The prefix of shape a + j + 1 over that of shape a + j is (base + slope·j)/(a + j). */
function growth({ a, b }: Mixture, point: Real): { base: Real; slope: Real } {
  const slope = b ? point.div(point.add(1)) : real(0);
  return { base: b ? a.add(b).mul(slope) : point, slope };
}

/** Where the terms of the density peak: j(a + j) = μ(base + slope·j). */
function peakAt(mixture: Mixture, point: Real): Real {
  const { base, slope } = growth(mixture, point);
  const [half, product] = [mixture.mean.mul(slope).sub(mixture.a).div(2), mixture.mean.mul(base)];
  const root = half.sqr().add(product).sqrt();
  return isBelow(half, 0) ? product.div(root.sub(half)) : root.add(half);
}

/** The sum of parts of the same side. */
export function combined<T extends Values>(parts: T[], factor: Real | number): Sums {
  const { log, side } = parts.reduce((a, b) => (isBelow(a.log, b.log) ? b : a));
  const shares = parts.map((part) => withPrecision(BITS, () => part.log.sub(log).exp().mul(factor)));
  const sum = (of: (part: T) => Real): Real =>
    parts.reduce((all, part, i) => all.add(of(part).mul(shares[i])), real(0));
  const density = sum((part) => part.density);
  const index = sum((part) => part.density.mul('index' in part ? (part.index as Real) : 0)).div(density);
  return { side, log, tail: sum((part) => part.tail), density, index };
}

/**
 * From one shape to the next the upper tail gains what the lower one loses (DLMF 8.8.5, 8.17.20), so the lower sum is
 * taken by parts and no term is negative.
 */
function termByTerm(mixture: Mixture, point: Real, side: number, first: number): Sums {
  const { a, mean } = mixture;
  const { base, slope } = growth(mixture, point);
  const start = term(mixture, point, real(first), side === UPPER ? UPPER : NO_TAIL);
  const { next, weights, prefix, ...sums } = withPrecision(BITS, () => {
    let [weight, prefix, upper] = [real(1), start.density, start.tail];
    let [density, tail, moment, weights] = [real(0), real(0), real(0), real(0)];
    for (let j = first; ; j++) {
      const [height, beyond, gain] = [weight.mul(prefix), weight.mul(upper), prefix.div(a.add(j))];
      if (j > first + 1 && isSlight(height.mul(j), moment) && (side !== UPPER || isSlight(beyond, tail)))
        return { density, tail, index: moment.div(density), next: real(j), weights, prefix };
      [density, moment, weights] = [density.add(height), moment.add(height.mul(j)), weights.add(weight)];
      tail = tail.add(side === UPPER ? beyond : gain.mul(weights));
      [weight, upper, prefix] = [weight.mul(mean).div(j + 1), upper.add(gain), gain.mul(slope.mul(j).add(base))];
    }
  });
  const last = side === LOWER ? weights.mul(prefix).div(rate(term(mixture, point, next, LOWER), LOWER)) : 0;
  return { ...sums, side, log: start.log.add(logWeight(mean, real(first))), tail: sums.tail.add(last) };
}

function strided(mixture: Mixture, point: Real, side: number, start: Real): Sums {
  const stride = start.sqrt().mul(STRIDE_PER_ROOT);
  const at = (i: number): Sums => {
    const index = start.add(stride.mul(i));
    const values = term(mixture, point, index, side);
    return { ...values, log: values.log.add(logWeight(mixture.mean, index)), index };
  };
  const parts = [at(0)];
  const height = ({ log, tail, density }: Sums): Real => log.add((side === NO_TAIL ? density : tail).log());
  const floor = height(parts[0]).sub(NEGLIGIBLE_BITS * Math.LN2);
  for (const direction of [1, -1]) {
    for (let i = 1; i === 1 || isBelow(floor, height(parts.at(-1)!)); i++) {
      if (i > 200) throw new Error('the terms of a mixture do not fall');
      parts.push(at(i * direction));
    }
  }
  return combined(parts, stride);
}

export function mixtureSums(mixture: Mixture, point: Real, side: number): Sums {
  const { a, b, mean, hasHalves } = mixture;
  return withPrecision(BITS + 32 + bitsAbove(a, b ?? point, mean), () => {
    const peak = peakAt(mixture, point);
    const start = side * mean.compare(peak) > 0 ? mean : peak;
    if (!isBelow(start, STRIDED_FROM)) return strided(mixture, point, side, start);
    const firsts = hasHalves ? [0, 0.5] : [0];
    return combined(
      firsts.map((first) => termByTerm(mixture, point, side, first)),
      1 / firsts.length,
    );
  });
}

/** The mean of j over the terms of the density. It is within a few units of their peak, which a huge peak does not show. */
export function meanIndex(mixture: Mixture, point: Real): Real {
  const peak = peakAt(mixture, point);
  return peak.exponent() > BITS ? peak : mixtureSums(mixture, point, NO_TAIL).index;
}

/** The values on the side of the smaller tail, from a function that gives either. */
export function mixtureLaw(
  mixture: Mixture,
  point: Real,
  on = (side: number): Values => mixtureSums(mixture, point, side),
): Values {
  const side = isBelow(peakAt(mixture, point), mixture.mean) ? LOWER : UPPER;
  const values = on(side);
  return isBelow(logProbability(values, side), -0.1) ? values : on(-side);
}
