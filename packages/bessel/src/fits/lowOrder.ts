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
  rootOfRatio,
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
  SCALED_K_0,
  SCALED_K_1,
  SCALED_K_2,
  SCALED_K_3,
  MODULUS_PHASE_0,
  MODULUS_PHASE_1,
  MODULUS_PHASE_2,
  MODULUS_PHASE_3,
} from '../generated/lowOrder';
import type { Neighbours } from '../regions/recurrence';
import { bivariate } from './bivariate';

export const LOW_ORDER_FROM = BAND_FROM[0];
/** Up to here a count of steps of π/32, with four bits of fraction, has exact products with the parts of a step. */
export const LOW_ORDER_TO = 1e5;

/** The n for which μ = v - n lies in (-½, ½]. @inline */
export function stepsFromLowOrder(v: number): number {
  return Math.ceil(v - 0.5);
}

/** @value */
interface ModulusPhaseFit {
  readonly modulus: number;
  readonly phase: number;
  readonly derivative: number;
}

/** @inline @compact */
function modulusPhaseIn(band: typeof MODULUS_PHASE_0, m: number, u: number): ModulusPhaseFit {
  return {
    modulus: bivariate(band.modulus, m, u),
    phase: bivariate(band.phase, m, u),
    derivative: bivariate(band.derivative, m, u),
  };
}

/** @kernel */
function nearModulusPhase(m: number, u: number, x: number): ModulusPhaseFit {
  if (x >= BAND_FROM[2]) return modulusPhaseIn(MODULUS_PHASE_2, m, u);
  return x >= BAND_FROM[1] ? modulusPhaseIn(MODULUS_PHASE_1, m, u) : modulusPhaseIn(MODULUS_PHASE_0, m, u);
}

/** @inline */
function modulusPhase(m: number, u: number, x: number): ModulusPhaseFit {
  return x >= BAND_FROM[3] ? modulusPhaseIn(MODULUS_PHASE_3, m, u * u) : nearModulusPhase(m, u, x);
}

/** At μ = ½ the functions are elementary, and the fits have no weight. */
const NO_MODULUS_PHASE: ModulusPhaseFit = { modulus: 0, phase: 0, derivative: 0 };

/** Of x - (μ + ½)π/2 + phase. The leading bits of μ are taken off together with the whole steps. @inline */
function sinCosOfPhase(mu: number, x: number, phase: number): SinCos {
  const muHead = roundToInteger(256 * mu) * (1 / 256);
  const rest = phase - (mu - muHead) * HALF_PI_DD.hi;
  const steps = roundToInteger((x + rest) * TRIG_STEPS_PER_RADIAN - STEPS_PER_QUARTER_TURN * muHead);
  const count = steps + STEPS_PER_QUARTER_TURN * muHead;
  const near = x - count * TRIG_STEP[0] - count * TRIG_STEP[1];
  return sinCosOfReduced({
    steps: (steps | 0) - STEPS_PER_QUARTER_TURN / 2,
    rest: twoSum(near, rest - count * (TRIG_STEP[2] + TRIG_STEP[3])),
  });
}

/** J = M cos θ and Y = M sin θ (DLMF 10.18.4), over M. @value */
export interface LowOrderCylinder {
  readonly j: Neighbours;
  readonly y: Neighbours;
  readonly modulus: DoubleDouble;
  /** θ′ = 2/(πxM²). */
  readonly phaseRate: DoubleDouble;
}

/** A `turn` of -1 advances the phase by πμ, which makes it that of the order -μ. @inline */
export function lowOrderCylinder(mu: number, x: number, turn = 1): LowOrderCylinder {
  const m = mu * mu;
  const u = 1 / x;
  const z = u * u;
  const fit = mu === 0.5 ? NO_MODULUS_PHASE : modulusPhase(m, u, x);
  const weight = (m - 0.25) * u;
  const { sin, cos } = sinCosOfPhase(turn * mu, x, weight * fit.phase);
  const excess = weight * u * fit.modulus;
  const phaseRateLessOne = (-excess * (2 + excess)) / ((1 + excess) * (1 + excess));
  // μ/x - M′/M.
  const inPhase = (mu + 0.5) * u + weight * z * fit.derivative;
  return {
    j: { value: cos, next: add(sin, inPhase * cos.hi + phaseRateLessOne * sin.hi) },
    y: { value: sin, next: add(neg(cos), inPhase * sin.hi - phaseRateLessOne * cos.hi) },
    modulus: rootOfRatio(TWO_OVER_PI_DD, x, excess),
    phaseRate: fastTwoSum(1, phaseRateLessOne),
  };
}

/** @value */
interface ScaledKFit {
  readonly value: number;
  readonly ratio: number;
}

/** @inline @compact */
function scaledKIn(band: typeof SCALED_K_0, m: number, u: number): ScaledKFit {
  return { value: bivariate(band.value, m, u), ratio: bivariate(band.ratio, m, u) };
}

/** @kernel */
function nearScaledK(m: number, u: number, x: number): ScaledKFit {
  if (x >= BAND_FROM[2]) return scaledKIn(SCALED_K_2, m, u);
  return x >= BAND_FROM[1] ? scaledKIn(SCALED_K_1, m, u) : scaledKIn(SCALED_K_0, m, u);
}

const NO_SCALED_K: ScaledKFit = { value: 0, ratio: 0 };

/** K over its value at μ, and that value times exp x. @value */
export interface LowOrderK {
  readonly k: Neighbours;
  readonly size: DoubleDouble;
}

/** @inline */
export function lowOrderK(mu: number, x: number): LowOrderK {
  const m = mu * mu;
  const u = 1 / x;
  const fit = mu === 0.5 ? NO_SCALED_K : x >= BAND_FROM[3] ? scaledKIn(SCALED_K_3, m, u) : nearScaledK(m, u, x);
  const weight = (m - 0.25) * u;
  return {
    k: { value: pair(1), next: fastTwoSum(1, (mu + 0.5 + weight * fit.ratio) / x) },
    size: rootOfRatio(HALF_PI_DD, x, weight * fit.value),
  };
}
