/**
 * Where the recurrences start for x ≥ 1: the order μ within ½ of zero, and μ + 1. What is left of each function after
 * its behaviour at infinity is a polynomial in μ² and 1/x, fitted on four bands of x.
 */
import {
  add,
  div,
  type DoubleDouble,
  fastTwoSum,
  HALF_PI_DD,
  mul,
  neg,
  pair,
  scale,
  sqrt,
  SQRT_HALF_PI_DD,
  sub,
  ONE_OVER_SQRT_TWO_PI_DD,
} from '@sf/core/internal';
import {
  BAND_FROM,
  DECAYS_0,
  DECAYS_1,
  DECAYS_2,
  DECAYS_3,
  WAVES_0,
  WAVES_1,
  WAVES_2,
  WAVES_3,
} from '../generated/lowOrder';
import { sinCosOfSum } from './phase';
import type { Neighbours } from './recurrence';
import { surface } from './surface';

export const LOW_ORDER_FROM = BAND_FROM[0];

/** The n for which μ = v - n lies in (-½, ½]. @inline */
export function wholeSteps(v: number): number {
  return Math.ceil(v - 0.5);
}

/** @value */
interface WaveFit {
  readonly modulus: number;
  readonly phase: number;
  readonly slope: number;
}

/** @inline @compact */
function waveBand(band: typeof WAVES_0, m: number, u: number): WaveFit {
  return { modulus: surface(band.modulus, m, u), phase: surface(band.phase, m, u), slope: surface(band.slope, m, u) };
}

/** @kernel */
function nearWaves(m: number, u: number, x: number): WaveFit {
  if (x >= BAND_FROM[2]) return waveBand(WAVES_2, m, u);
  return x >= BAND_FROM[1] ? waveBand(WAVES_1, m, u) : waveBand(WAVES_0, m, u);
}

/** J = M cos θ and Y = M sin θ (DLMF 10.18.4), over M. @value */
export interface Waves {
  readonly j: Neighbours;
  readonly y: Neighbours;
  readonly modulus: DoubleDouble;
  /** θ′ = 2/(πxM²). */
  readonly frequency: DoubleDouble;
}

/** @inline */
export function lowOrderWaves(mu: number, x: number): Waves {
  const m = mu * mu;
  const u = 1 / x;
  const z = u * u;
  const fit = x >= BAND_FROM[3] ? waveBand(WAVES_3, m, z) : nearWaves(m, u, x);
  const weight = (m - 0.25) * u;
  const lag = mul(HALF_PI_DD, add(mu, 0.5));
  const { sin, cos } = sinCosOfSum(x, sub(weight * fit.phase, lag));
  const excess = weight * u * fit.modulus;
  const haste = (-excess * (2 + excess)) / ((1 + excess) * (1 + excess));
  // μ/x - M′/M.
  const decay = (mu + 0.5) * u + weight * z * fit.slope;
  const { hi, lo } = div(ONE_OVER_SQRT_TWO_PI_DD, sqrt(x / 4));
  return {
    j: { value: cos, next: add(sin, decay * cos.hi + haste * sin.hi) },
    y: { value: sin, next: add(neg(cos), decay * sin.hi - haste * cos.hi) },
    modulus: fastTwoSum(hi, lo + hi * excess),
    frequency: fastTwoSum(1, haste),
  };
}

/** @value */
interface DecayFit {
  readonly value: number;
  readonly ratio: number;
}

/** @inline @compact */
function decayBand(band: typeof DECAYS_0, m: number, u: number): DecayFit {
  return { value: surface(band.value, m, u), ratio: surface(band.ratio, m, u) };
}

/** @kernel */
function nearDecays(m: number, u: number, x: number): DecayFit {
  if (x >= BAND_FROM[2]) return decayBand(DECAYS_2, m, u);
  return x >= BAND_FROM[1] ? decayBand(DECAYS_1, m, u) : decayBand(DECAYS_0, m, u);
}

/** K over its value at μ, and that value times exp x. @value */
export interface Decay {
  readonly k: Neighbours;
  readonly size: DoubleDouble;
}

/** @inline */
export function lowOrderDecay(mu: number, x: number): Decay {
  const m = mu * mu;
  const u = 1 / x;
  const fit = x >= BAND_FROM[3] ? decayBand(DECAYS_3, m, u) : nearDecays(m, u, x);
  const weight = (m - 0.25) * u;
  const { hi, lo } = div(scale(SQRT_HALF_PI_DD, 0.5), sqrt(x / 4));
  return {
    k: { value: pair(1), next: fastTwoSum(1, (mu + 0.5 + weight * fit.ratio) / x) },
    size: fastTwoSum(hi, lo + hi * (weight * fit.value)),
  };
}
