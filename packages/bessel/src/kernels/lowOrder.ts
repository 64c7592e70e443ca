/**
 * Where the recurrences start for x ≥ 1: the order μ within ½ of zero, and μ + 1. What is left of each function after
 * its behaviour at infinity is a polynomial in μ² and 1/x, fitted on four bands of x.
 */
import {
  add,
  type DoubleDouble,
  fastTwoSum,
  HALF_PI_DD,
  neg,
  pair,
  roundToInteger,
  type SinCos,
  sinCosOfReduced,
  STEPS_PER_QUARTER_TURN,
  TRIG_STEP,
  TRIG_STEPS_PER_RADIAN,
  TWO_OVER_PI_DD,
  twoSum,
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
import type { Neighbours } from './recurrence';
import { rootOfRatio } from './solutions';
import { surface } from './surface';

export const LOW_ORDER_FROM = BAND_FROM[0];
/** Up to here a count of steps of π/32, with four bits of fraction, has exact products with the parts of a step. */
export const LOW_ORDER_TO = 1e5;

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

/** Of x - (μ + ½)π/2 + phase. The leading bits of μ are taken off together with the whole steps. @inline */
function sinCosOfPhase(mu: number, x: number, phase: number): SinCos {
  const lag = roundToInteger(256 * mu) * (1 / 256);
  const rest = phase - (mu - lag) * HALF_PI_DD.hi;
  const steps = roundToInteger((x + rest) * TRIG_STEPS_PER_RADIAN - STEPS_PER_QUARTER_TURN * lag);
  const count = steps + STEPS_PER_QUARTER_TURN * lag;
  const near = x - count * TRIG_STEP[0] - count * TRIG_STEP[1];
  return sinCosOfReduced({
    steps: (steps | 0) - STEPS_PER_QUARTER_TURN / 2,
    rest: twoSum(near, rest - count * (TRIG_STEP[2] + TRIG_STEP[3])),
  });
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
  const { sin, cos } = sinCosOfPhase(mu, x, weight * fit.phase);
  const excess = weight * u * fit.modulus;
  const haste = (-excess * (2 + excess)) / ((1 + excess) * (1 + excess));
  // μ/x - M′/M.
  const decay = (mu + 0.5) * u + weight * z * fit.slope;
  return {
    j: { value: cos, next: add(sin, decay * cos.hi + haste * sin.hi) },
    y: { value: sin, next: add(neg(cos), decay * sin.hi - haste * cos.hi) },
    modulus: rootOfRatio(TWO_OVER_PI_DD, x, excess),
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
  return {
    k: { value: pair(1), next: fastTwoSum(1, (mu + 0.5 + weight * fit.ratio) / x) },
    size: rootOfRatio(HALF_PI_DD, x, weight * fit.value),
  };
}
