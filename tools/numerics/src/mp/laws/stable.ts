/**
 * The standard stable laws of index 1/2, 1 and 3/2, by the series and integrals in Zolotarev's One-dimensional Stable
 * Distributions (1986), chapter 2.
 */
import { sinPi } from '../gamma';
import { peakNear } from '../iterate';
import { kept, pi, real, type Real, scoped, withPrecision } from '../real';
import { sideOf } from './central';
import { HALF_LINE, integrateLine } from './quadrature';
import {
  BITS,
  bitsAbove,
  isBelow,
  logDensity,
  LOWER,
  rest,
  stretched,
  UPPER,
  type Values,
  type WholeLaw,
} from './values';

/** Where the least term of the divergent series is below exp of minus this, it serves. The other cancels by as much. */
const ASYMPTOTIC_FROM = 90;
const SERIES_BITS = 420;

/** (-1)ⁿ⁻¹·Γ(1 + n·power)/(π·n!), and that times sin(πn·angle). The power and the angle are given in twelfths. */
const coefficient = kept(SERIES_BITS, (n: number, power: number, angle: number) => {
  const size = real(n * power)
    .div(12)
    .add(1)
    .apply('gamma')
    .div(real(n + 1).apply('gamma'))
    .div(pi());
  return { size, signed: size.mul(sinPi(real((n * angle) % 24).div(12))).mul(n % 2 ? 1 : -1) };
});

/** Σ cₙ·tⁿ⁻¹ and Σ cₙ·tⁿ⁻¹/n. */
function sums(t: Real, power: number, angle: number, bits: number): Real[] {
  let [term, density, tail] = [real(1), real(0), real(0)];
  for (let n = 1; ; n++, term = term.mul(t)) {
    const { size, signed } = coefficient(n, power, angle);
    if (size.exponent() + term.exponent() < -bits) return [density, tail];
    const part = signed.mul(term);
    [density, tail] = [density.add(part), tail.add(part.div(n))];
  }
}

/** How far the series cancel at y, as a logarithm. On a light side it is also the exponent of the tail. */
const sizeAt = (index: number, y: Real): Real =>
  y
    .div(index)
    .pow(index / (index - 1))
    .mul(Math.abs(1 - index));

/** The tail beyond y ≥ 0 of a strictly stable law that has so many twelfths of its mass on that side of 0. */
function bySeries(index: number, twelfths: number, y: Real, side: number): Values {
  const isAsymptotic = !isBelow(sizeAt(index, y), ASYMPTOTIC_FROM);
  const bits = isAsymptotic ? 110 : 250;
  return withPrecision(SERIES_BITS, () => {
    if (isAsymptotic === index < 1) {
      const [density, rise] = sums(y, 12 / index, twelfths, bits);
      return { side, log: real(0), density, tail: real(twelfths).div(12).sub(rise.mul(y)) };
    }
    const t = y.sqrt().pow(-2 * index);
    const [density, tail] = sums(t, 12 * index, twelfths * index, bits);
    return { side, log: real(0), density: density.mul(t).div(y), tail: tail.mul(t).div(index) };
  });
}

/** The lower tail (1/π)∫ exp(-H·V(φ)) dφ over 0 < φ < π, with its density in ln H. V is even, and rises from 1. */
function byIntegral(exponent: Real, step: Real, shapeAt: (node: number) => Real): Values {
  let [tail, density] = [real(0.5), real(0.5)];
  for (let node = 1; ; node++) {
    const shape = shapeAt(node);
    const term = rest(shape).mul(exponent).exp();
    if (term.exponent() < -100) break;
    [tail, density] = [tail.add(term), density.add(term.mul(shape))];
  }
  const weight = step.div(pi());
  return { side: LOWER, log: exponent.neg(), tail: tail.mul(weight), density: density.mul(exponent).mul(weight) };
}

function farOnLightSide(exponent: Real, shape: (angle: Real) => Real): Values {
  return withPrecision(BITS + bitsAbove(exponent), () => {
    const step = exponent.sqrt().inv().mul(0.3);
    return byIntegral(exponent, step, (node) => shape(step.mul(node)));
  });
}

const landauShape = (angle: Real): Real => angle.div(angle.sin()).mul(rest(angle.div(angle.apply('tan'))).exp());

const LANDAU_STEP = 1 / 128;
const landauShapeAt = kept(BITS, (node: number) => landauShape(real(node * LANDAU_STEP)));

/** Landau's own integral, (1/π)∫ exp(-t·ln t - λt)·sin πt dt, and its integral in λ. */
function landauHeavySide(lambda: Real): Values {
  return withPrecision(BITS, () => {
    let [density, tail] = [real(0), real(0)];
    for (const { s, weight } of HALF_LINE) {
      const t = s.div(lambda);
      const term = scoped(() => t.log().mul(t).add(s).neg().exp().mul(t.mul(pi()).sin()).mul(weight));
      [density, tail] = [density.add(term), tail.add(term.div(t))];
    }
    return { side: UPPER, log: real(0), density: density.div(lambda).div(pi()), tail: tail.div(lambda).div(pi()) };
  });
}

function landau(z: Real): Values {
  const halfPi = pi().div(2);
  const lambda = z.mul(halfPi).add(halfPi.log());
  if (!isBelow(lambda, 3.5)) return stretched(landauHeavySide(lambda), halfPi.inv());
  const exponent = lambda.add(1).neg().exp();
  const values = isBelow(exponent, 30)
    ? withPrecision(BITS, () => byIntegral(exponent, real(LANDAU_STEP), landauShapeAt))
    : farOnLightSide(exponent, landauShape);
  return stretched(values, halfPi.inv());
}

function mapAiryShape(angle: Real): Real {
  const inner = angle.mul(2).div(3).sin();
  return inner.sqr().mul(angle.div(3).sin()).div(angle.sin().pow(3)).mul(6.75);
}

function mapAiry(z: Real): Values {
  const unit = real(2).apply('cbrt');
  const y = z.abs().div(unit);
  if (!isBelow(z, 0)) return stretched(bySeries(1.5, 4, y, UPPER), unit);
  const exponent = sizeAt(1.5, y);
  if (isBelow(exponent, 30)) return stretched(bySeries(1.5, 8, y, LOWER), unit);
  const values = farOnLightSide(exponent, mapAiryShape);
  return { ...values, tail: values.tail.div(1.5), density: values.density.mul(2).div(z.abs()) };
}

export interface StandardStable {
  index: number;
  values(z: Real): Values;
  /** For a law with a light lower tail: roughly its mode, and the distance from 0 that holds all of that tail. */
  light?: { mode: number; reach: number };
}

export const STANDARD_STABLE: Record<string, StandardStable> = {
  Holtsmark: { index: 1.5, values: (z) => bySeries(1.5, 6, z.abs(), sideOf(z)) },
  Landau: { index: 1, values: landau, light: { mode: -0.43, reach: 4 } },
  MapAiry: { index: 1.5, values: mapAiry, light: { mode: -1.16, reach: 12 } },
  SasPoint5: { index: 0.5, values: (z) => bySeries(0.5, 6, z.abs(), sideOf(z)) },
};

export const standardMode = kept(BITS, (name: string) => {
  const { values, light } = STANDARD_STABLE[name];
  return light ? peakNear((z) => logDensity(values(z)), real(light.mode), real(1 / 1024)) : real(0);
});

export const standardEntropy = kept(BITS, (name: string) => {
  const { index, values, light } = STANDARD_STABLE[name];
  const reach = real(10).pow(26 / index);
  const integrand = (z: Real): Real => {
    const log = logDensity(values(z));
    return log.exp().mul(log).neg();
  };
  return integrateLine(integrand, real(index < 1 ? 1 / 256 : 1), [light ? real(light.reach) : reach, reach]);
});

/** With a location and a scale. At the index 1 the scale also moves the law, by scale·(2/π)·ln scale. */
export function stableLaw(name: string): WholeLaw {
  const { index, values } = STANDARD_STABLE[name];
  const drift = (scale: Real): Real => (index === 1 ? scale.log().mul(2).div(pi()) : real(0));
  return {
    values: (location, scale, x) => stretched(values(x.sub(location).div(scale).sub(drift(scale))), scale),
    moments: (location) => (index > 1 ? [location] : []),
    mode: (location, scale) => standardMode(name).add(drift(scale)).mul(scale).add(location),
    entropy: (_, scale) => standardEntropy(name).add(scale.log()),
  };
}
