/**
 * Jacobi's theta functions of the nome q = exp(-λ). A quarter period turns θ₃ into θ₄, and θ₂ into θ₁, so there are two
 * sums, told apart by a sign: 1 for θ₃, and -1 for θ₂. Each is taken at the distance r of x from the nearest multiple of π.
 *
 *   q ≤ ¼    the Fourier series (DLMF 20.2.2, 20.2.3)
 *   q > ¼    the modular transformation, which makes it a sum of Gaussians (DLMF 20.7.31, 20.7.32)
 *
 * In both, θ₂ has its zero at r = π/2 as a factor, so it keeps relative accuracy there.
 */
import {
  abs,
  add,
  type DoubleDouble,
  exp,
  expExtended,
  expm1Extended,
  expScaled,
  HALF_PI_DD,
  mul,
  neg,
  pair,
  PI_DD,
  reduceAngle,
  reduceNearAngle,
  scale,
  type Scaled,
  signOf,
  sinOfReduced,
  sqr,
  SQRT_PI_DD,
  STEPS_PER_QUARTER_TURN,
  sub,
  toNumber,
} from '@sf/core/internal';

/** λ at q = ¼. */
export const FOURIER_FROM = 1.386;

/** Where x lies in the period. @value */
export interface Place {
  /** r, from 0 to π/2. */
  readonly distance: DoubleDouble;
  /** π/2 - r, with relative accuracy too. */
  readonly gap: DoubleDouble;
  /** The sign of cos x. */
  readonly sign: number;
}

/** The place of x less so many quarter turns. @kernel */
export function placeOf(x: number, quarters: number): Place {
  const { steps, rest } = reduceAngle(x);
  const shifted = (steps + (1 - quarters) * STEPS_PER_QUARTER_TURN) & 63;
  const whole = (shifted & 31) - STEPS_PER_QUARTER_TURN;
  const side = whole === 0 ? signOf(rest.hi) : whole < 0 ? -1 : 1;
  const beyond = scale(rest, side);
  const gap = sub(mul(PI_DD, 0.5 - Math.abs(whole) / 32), beyond);
  return {
    distance: gap.hi < 0 ? add(HALF_PI_DD, gap) : add(mul(PI_DD, Math.abs(whole) / 32), beyond),
    gap: abs(gap),
    sign: signOf(gap.hi) * (shifted < 32 ? 1 : -1),
  };
}

/** cos 2nr for n from 2 to 5, each with its weight. @inline */
function harmonics(first: number, w2: number, w3: number, w4: number, w5: number): number {
  const second = 2 * first * first - 1;
  const third = 2 * first * second - first;
  const fourth = 2 * second * second - 1;
  return w2 * second + (w3 * third + (w4 * fourth + w5 * (2 * first * fourth - third)));
}

/** Below this, a power of q is lost beside 1. */
const LOST_BELOW = 100;

/** θ₃ - 1 = 2q(cos 2r + q³ cos 4r + q⁸ cos 6r + …), for λ ≥ FOURIER_FROM. @kernel */
export function fourierExcess(distance: DoubleDouble, lambda: DoubleDouble): Scaled {
  const nome = expScaled(neg(lambda));
  const q = lambda.hi < LOST_BELOW ? toNumber(nome) : 0;
  const q3 = q * q * q;
  const q8 = q3 * q3 * (q * q);
  const q15 = q8 * q3 * (q3 * q);
  const first = sinOfReduced(reduceNearAngle(scale(distance, 2)), STEPS_PER_QUARTER_TURN);
  const sum = add(first, harmonics(first.hi, q3, q8, q15, q15 * q8 * q));
  return { mantissa: mul(nome.mantissa, sum), exponent: nome.exponent + 1 };
}

/** |θ₂| = 2q^¼ sin d·Σ (-1)ⁿ q^(n² + n) U₂ₙ(cos d), at the gap d, for λ ≥ FOURIER_FROM. @kernel */
export function fourierOdd(gap: DoubleDouble, lambda: DoubleDouble): Scaled {
  const sine = sinOfReduced(reduceNearAngle(gap));
  const q2 = exp(scale(lambda, -2));
  const factor = 2 - 4 * sine.hi * sine.hi;
  let [before, polynomial, step, weight, rest] = [-1, 1, -1, 1, 0];
  for (let n = 1; n <= 5; n++) {
    const next = factor * polynomial - before;
    before = polynomial;
    polynomial = next;
    step *= q2;
    weight *= step;
    rest += weight * polynomial;
  }
  const root = expScaled(scale(lambda, -0.25));
  return { mantissa: mul(root.mantissa, add(sine, sine.hi * rest)), exponent: root.exponent + 1 };
}

/** From this 1/√λ on, only the nearest Gaussian can be in range. */
const ALONE_FROM = 1e3;
/** A Gaussian is far out of range this many widths away. */
const VANISHES_BY = 60;

/**
 * √(π/λ)·Σ signⁿ exp(-(r - nπ)²/λ), given the sharpness 1/√λ. The terms n and 1 - n are taken together. With
 * A = exp(-2πd/λ) and B = exp(-2π(π - d)/λ), the pairs are 1 ± A, ±B(1 ± A³) and AB³(1 ± A⁵) times the first term.
 * @kernel
 */
export function sumOfGaussians(place: Place, sharpness: DoubleDouble, sign: number): Scaled {
  const { distance, gap } = place;
  const widths = mul(distance, sharpness);
  const nearest = expScaled(widths.hi < VANISHES_BY ? neg(sqr(widths)) : pair(-VANISHES_BY * VANISHES_BY));
  const rate = mul(sharpness.hi < ALONE_FROM ? sqr(sharpness) : pair(ALONE_FROM * ALONE_FROM), scale(PI_DD, -2));
  const exponent = mul(gap, rate);
  const decay = exponent.hi > -LOST_BELOW ? expm1Extended(exponent) : pair(-1);
  const a = -sign * (1 + decay.hi);
  const b = sign * expExtended(Math.max(rate.hi * (PI_DD.hi - gap.hi), -LOST_BELOW)).hi;
  const second = 1 + a * (1 + a);
  const rest = b * (second - a * b * b * (second + a * a * a * (1 + a)));
  const first = sign > 0 ? add(decay, 2) : neg(decay);
  const height = mul(mul(sharpness, SQRT_PI_DD), add(first, first.hi * rest));
  return { mantissa: mul(nearest.mantissa, height), exponent: nearest.exponent };
}
