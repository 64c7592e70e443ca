/** Laws whose tails are taken as the integral or the sum that defines them. */
import { erfcx } from '../gamma';
import { logBeta } from '../incomplete';
import { converge } from '../iterate';
import { pi, real, type Real, scoped, withPrecision } from '../real';
import { located, plain, sideOf } from './central';
import { falling, fromRational, fromRaw, rawOfCount, rising } from './moments';
import { integrateLine, integrateTail } from './quadrature';
import {
  BITS,
  bitsAbove,
  boundedExp,
  isBelow,
  log1p,
  logDensity,
  logProbability,
  LOWER,
  normal,
  rate,
  reflected,
  rest,
  span,
  UPPER,
  type Values,
  type WholeLaw,
} from './values';

/** The tail of the standard skew normal law of shape a ≥ 0 below -h ≤ 0. */
function thinTail(h: Real, a: Real): Values {
  const curvature = a.sqr().add(1);
  const scaled = (x: Real): Real => withPrecision(BITS, () => erfcx(x.mul(a).div(real(2).sqrt())));
  const logRatio = (s: Real): Real => scaled(h.add(s)).div(scaled(h)).log().sub(s.div(2).add(h).mul(s).mul(curvature));
  const density = scaled(h).div(pi().mul(2).sqrt());
  const ratio = integrateTail(logRatio, h.mul(curvature).add(curvature.sqrt().mul(2)).inv());
  return { side: LOWER, log: h.sqr().mul(curvature).div(-2), density, tail: density.mul(ratio) };
}

/** Above 0 it is what twice the normal law leaves of the thin tail. */
function standardSkew(z: Real, a: Real): Values {
  if (isBelow(a, 0)) return reflected(standardSkew(z.neg(), a.neg()));
  const thin = thinTail(z.abs(), a);
  if (!isBelow(real(0), z)) return thin;
  const whole = normal(z);
  const share = boundedExp(z.mul(a).sqr().div(-2));
  const [density, tail] = (['density', 'tail'] as const).map((part) => whole[part].mul(2).sub(thin[part].mul(share)));
  if (!isBelow(z, 0.25)) return { side: UPPER, log: whole.log, density, tail };
  const lower = z.div(real(2).sqrt()).apply('erf').add(boundedExp(thin.log).mul(thin.tail));
  return plain(density.mul(whole.log.exp()), lower, rest(lower));
}

const skewNormal: WholeLaw = {
  values: (location, scale, shape, x) => located((z) => standardSkew(z, shape))(location, scale, x),
  moments(location, scale, shape) {
    // The even moments are those of the normal law.
    const delta = shape.div(shape.sqr().add(1).sqrt());
    const odd = (): Real => real(2).div(pi()).sqrt().mul(shape).div(shape.sqr().add(1).sqrt());
    const third = (): Real => odd().mul(shape.sqr().mul(2).add(3)).div(shape.sqr().add(1));
    const bits = shape.compare(0) === 0 ? 0 : -4 * delta.exponent() + 16;
    const [mean, variance, ...higher] = fromRaw(bits, (order) => [odd(), real(1), third(), real(3)][order - 1]);
    return [mean.mul(scale).add(location), variance.mul(scale.sqr()), ...higher];
  },
  mode(location, scale, shape) {
    if (shape.compare(0) === 0) return location;
    const logSquare = shape.sqr().log();
    const start = isBelow(logSquare, 1) ? logSquare.sub(0.5) : logSquare.mul(2).log().div(2);
    // In u = ln(shape·z), kept away from 0 so that a relative tolerance serves.
    const u = withPrecision(BITS, () =>
      converge(start.add(4000), (shifted) => {
        const w = shifted.sub(4000).exp();
        const ratio = rate(normal(w), LOWER);
        return w.div(ratio).log().sub(logSquare).div(w.add(ratio).mul(w).add(1));
      }),
    );
    return u.sub(4000).exp().div(shape).mul(scale).add(location);
  },
  entropy(_, scale, shape) {
    const a = shape.abs();
    const integrand = (z: Real): Real => {
      const log = logDensity(normal(z))
        .add(logProbability(normal(z.mul(a)), LOWER))
        .add(real(2).log());
      return boundedExp(log).mul(log).neg();
    };
    const narrow = a.add(1).inv();
    return integrateLine(integrand, narrow.mul(2), [narrow.mul(16), real(11)]).add(scale.log());
  },
};

/** ∫ f(s)·exp(κ·(cos(θ + s) - cos θ)) ds out to π, by the tanh-sinh rule. */
function beyondAngle(kappa: Real, angle: Real, f: (s: Real, depth: Real) => Real = () => real(1)): Real {
  const depthAt = (s: Real): Real => s.div(2).add(angle).sin().mul(s.div(2).sin()).mul(kappa).mul(2);
  let reach = pi().sub(angle);
  const near = kappa.mul(angle.sin()).add(kappa.sqrt()).inv().mul(256);
  if (isBelow(near, reach)) reach = near;
  while (!isBelow(depthAt(reach.div(2)), 100)) reach = reach.div(2);
  const integrand = (u: Real): Real => {
    const share = u.neg().exp().add(1).inv();
    const depth = depthAt(share.mul(reach));
    return depth
      .neg()
      .exp()
      .mul(f(share.mul(reach), depth))
      .mul(share)
      .div(u.exp().add(1));
  };
  return integrateLine(integrand, real(3), [real(80), real(80)]).mul(reach);
}

const vonMises: WholeLaw = {
  values(location, kappa, x) {
    const angle = x.sub(location).abs();
    const density = beyondAngle(kappa, real(0)).mul(2).inv();
    const log = angle.div(2).sin().sqr().mul(kappa).mul(-2);
    return { side: sideOf(x.sub(location)), log, density, tail: beyondAngle(kappa, angle).mul(density) };
  },
  moments(location, kappa) {
    const [mass, second, fourth] = [0, 2, 4].map((power) => beyondAngle(kappa, real(0), (s) => s.pow(power)));
    if (isBelow(kappa, 100)) return [location, second.div(mass), 0, fourth.mul(mass).div(second.sqr()).sub(3)];
    // By parts, E g′ = κ·E[g·sin θ]. With g = θ and θ³ that leaves a fourth cumulant which does not cancel.
    const [first, third] = [1, 3].map((power) =>
      beyondAngle(kappa, real(0), (s) =>
        withPrecision(BITS - 2 * Math.min(s.exponent(), 0), () => s.sub(s.sin())).mul(s.pow(power)),
      ),
    );
    return [location, second.div(mass), 0, third.mul(mass).sub(first.mul(second).mul(3)).div(second.sqr())];
  },
  mode: (location, kappa) => (kappa.compare(0) > 0 ? location : undefined),
  entropy(_, kappa) {
    const mass = beyondAngle(kappa, real(0));
    return mass
      .mul(2)
      .log()
      .add(kappa.compare(0) > 0 ? beyondAngle(kappa, real(0), (_, depth) => depth).div(mass) : 0);
  },
};

/** Every mass of a beta-binomial law, each from the one before. */
function masses(n: Real, a: Real, b: Real): Real[] {
  const trials = n.toNumber();
  const first = withPrecision(BITS + 32 + bitsAbove(a, b), () => logBeta(a, b.add(n)).sub(logBeta(a, b)));
  const all = [first.exp()];
  for (let k = 0; k < trials; k++)
    all.push(
      scoped(() =>
        all[k]
          .mul(a.add(k))
          .mul(trials - k)
          .div(b.add(trials - k - 1))
          .div(k + 1),
      ),
    );
  return all;
}

const total = (terms: Real[]): Real => terms.reduce((sum, term) => sum.add(term), real(0));

const betaBinomial: WholeLaw = {
  values: (n, a, b, k) =>
    withPrecision(BITS, () => {
      const [all, count] = [masses(n, a, b), k.toNumber()];
      return plain(all[count], total(all.slice(0, count + 1)), total(all.slice(count + 1)));
    }),
  moments: (n, a, b) =>
    fromRational(
      [n, a, b],
      rawOfCount((order) =>
        falling(n, order)
          .mul(rising(a, order))
          .div(rising(a.add(b), order)),
      ),
    ),
  mode: (n, a, b) =>
    withPrecision(BITS + span([a, b]), () =>
      masses(n, a, b).reduce((best, mass, k, all) => (isBelow(all[best], mass) ? k : best), 0),
    ),
  entropy: (n, a, b) =>
    withPrecision(BITS, () => {
      const all = masses(n, a, b);
      const logOf = (mass: Real): Real =>
        isBelow(mass, 0.9) ? mass.log() : log1p(total(all.filter((other) => other !== mass)).neg());
      return total(all.map((mass) => (mass.exponent() < -3000 ? real(0) : scoped(() => logOf(mass).mul(mass))))).neg();
    }),
};

export const INTEGRATED_LAWS = { BetaBinomial: betaBinomial, SkewNormal: skewNormal, VonMises: vonMises };
