/** The noncentral laws, by their Poisson series taken term by term from the first. */
import { betaLogPrefix, betaTails, gammaLogPrefix, gammaTails, type Tails } from './incomplete';
import { isNegligible } from './iterate';
import { type ExactLaw, gaussian, rest, stretched, swap, type Values } from './laws';
import { real, type Real } from './real';

/** A gamma or beta law at a fixed point, as a function of its first shape. */
interface Central {
  tails(a: Real): Tails;
  prefix(a: Real): Real;
  /** prefix(a + 1)·a/prefix(a). */
  growth(a: Real): Real;
}

const gammaAt = (z: Real): Central => ({
  tails: (a) => gammaTails(a, z),
  prefix: (a) => gammaLogPrefix(a, z).exp(),
  growth: () => z,
});

function betaAt(b: Real, left: Real, right: Real): Central {
  const [x, y] = [left, right].map((part) => part.div(left.add(right)));
  return {
    tails: (a) => betaTails(a, b, x, y),
    prefix: (a) => betaLogPrefix(a, b, x, y).exp(),
    growth: (a) => a.add(b).mul(x),
  };
}

/**
 * Sums over j = first, first + 1, … with the weights μʲe^-μ/Γ(j + 1). From one shape to the next the upper tail gains
 * what the lower one loses (DLMF 8.8.5, 8.17.20), so the lower sum is taken by parts and no term is negative.
 */
function mix(central: Central, shape: Real, mean: Real, first: number): Values {
  let weight = mean
    .pow(first)
    .mul(mean.neg().exp())
    .div(real(first + 1).apply('gamma'));
  let a = shape.add(first);
  let [prefix, tail] = [central.prefix(a), central.tails(a).upper];
  let [density, lower, upper, weights] = [real(0), real(0), real(0), real(0)];
  for (let j = first, isOver = false; !isOver; j++) {
    const [peak, beyond, gain] = [weight.mul(prefix), weight.mul(tail), prefix.div(a)];
    weights = weights.add(weight);
    [density, upper, lower] = [density.add(peak), upper.add(beyond), lower.add(gain.mul(weights))];
    isOver = isNegligible(weight, weights) && isNegligible(peak, density) && isNegligible(beyond, upper);
    [weight, tail, prefix] = [weight.mul(mean).div(j + 1), tail.add(gain), gain.mul(central.growth(a))];
    a = a.add(1);
    if (Number.isNaN(density.exponent())) throw new Error('a mixture is evaluated outside its support');
  }
  return { density, lower: lower.add(weights.mul(central.tails(a).lower)), upper };
}

function noncentralT(df: Real, delta: Real, t: Real): Values {
  if (t.compare(0) < 0) return swap(noncentralT(df, delta.neg(), t.neg()));
  const [even, odd] = [0, 0.5].map((first) =>
    mix(betaAt(df.div(2), t.sqr(), df), real(0.5), delta.sqr().div(2), first),
  );
  const sum = (part: keyof Values): Real => even[part].add(odd[part].mul(Math.sign(delta.compare(0)))).div(2);
  return { density: sum('density').mul(2).div(t), lower: sum('lower').add(gaussian(delta).upper), upper: sum('upper') };
}

/** The law of (Z + δ)² at r², which reaches any δ. */
function squaredNormal(delta: Real, r: Real): Values {
  const [near, far] = [gaussian(r.sub(delta)), gaussian(r.add(delta))];
  return {
    density: near.density.add(far.density).div(r.mul(2)),
    lower: near.lower.sub(far.upper),
    upper: near.upper.add(far.upper),
  };
}

export const NONCENTRAL_LAWS = {
  NoncentralBeta: (a, b, lambda, x) => stretched(mix(betaAt(b, x, rest(x)), a, lambda.div(2), 0), x.mul(rest(x))),
  NoncentralChiSquared: (df, lambda, x) =>
    df.compare(1) === 0
      ? squaredNormal(lambda.sqrt(), x.sqrt())
      : stretched(mix(gammaAt(x.div(2)), df.div(2), lambda.div(2), 0), x),
  NoncentralF: (m, n, lambda, x) => stretched(mix(betaAt(n.div(2), m.mul(x), n), m.div(2), lambda.div(2), 0), x),
  NoncentralT: noncentralT,
} satisfies Record<string, ExactLaw>;
