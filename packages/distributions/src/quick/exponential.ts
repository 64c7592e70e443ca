/** The quick tier of the exponential law, of its root, which is Rayleigh's, and of its floor, the geometric law. */
import {
  add,
  div,
  type DoubleDouble,
  expExtended,
  isModerate,
  log1pExtended,
  logExtended,
  logUsual,
  mul,
  neg,
  pair,
  rounded,
  SQRT_TWO_DD,
  sub,
  twoSquare,
  vectorize,
} from '@sf/core/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import type { Side } from '../tails/logTail';
import {
  divByConstant,
  expInRange,
  factor,
  type Factor,
  isCount,
  isPositiveModerate,
  isUsualProbability,
  LEAST,
  mulByConstant,
  sqrShort,
  upperTail,
} from './arithmetic';
import { hazardOfTail, tailOfHazard } from './hazard';

/** @value */
interface Exponential {
  /** H/x; for Rayleigh's law, x/√H. */
  readonly unit: Factor;
  /** The density is a power of x times this, times exp(-H). */
  readonly height: number;
  readonly logHeight: DoubleDouble;
}

function exponentialOf(unit: DoubleDouble, height: DoubleDouble): Exponential {
  return { unit: factor(unit), height: height.hi, logHeight: logExtended(height) };
}

/** @kernel @small */
function exponentialDensity(x: number, law: Exponential): number {
  return x > 0 ? expInRange(sub(law.logHeight, mulByConstant(x, law.unit))) : NaN;
}

/** @kernel */
function exponentialLogDensity(x: number, law: Exponential): number {
  return isPositiveModerate(x) ? sub(law.logHeight, mulByConstant(x, law.unit)).hi : NaN;
}

/** @kernel @small */
function exponentialTail(x: number, law: Exponential, side: Side): number {
  return x > LEAST ? tailOfHazard(mulByConstant(x, law.unit), side) : NaN;
}

/** @kernel @small */
function exponentialPoint(p: number, law: Exponential, side: Side): number {
  if (!isUsualProbability(p)) return NaN;
  const x = rounded(divByConstant(hazardOfTail(p, side), law.unit));
  return x > LEAST ? x : NaN;
}

const EXPONENTIAL: Kernels<Exponential> = {
  density: { at: exponentialDensity, code: vectorize(exponentialDensity) },
  logDensity: { at: exponentialLogDensity, code: vectorize(exponentialLogDensity) },
  tail: { at: exponentialTail, code: vectorize(exponentialTail) },
  point: { at: exponentialPoint, code: vectorize(exponentialPoint) },
};

export const exponentialTier = (rate: number): Tier | undefined =>
  isModerate(rate) ? tierOf(EXPONENTIAL, exponentialOf(pair(rate), pair(rate))) : undefined;

/** Up to this H, its exponential leaves room for the other factors of Rayleigh's density. */
const RAYLEIGH_TO = 450;

/** @kernel */
function rayleighDensity(x: number, law: Exponential): number {
  const hazard = sqrShort(divByConstant(x, law.unit));
  return x > 1e-60 && hazard.hi < RAYLEIGH_TO ? x * law.height * expExtended(neg(hazard)).hi : NaN;
}

/** @kernel */
function rayleighLogDensity(x: number, law: Exponential): number {
  return isPositiveModerate(x) ? sub(add(law.logHeight, logUsual(x)), sqrShort(divByConstant(x, law.unit))).hi : NaN;
}

/** @kernel */
function rayleighTail(x: number, law: Exponential, side: Side): number {
  return x > 0 ? tailOfHazard(sqrShort(divByConstant(x, law.unit)), side) : NaN;
}

/** @kernel */
function rayleighPoint(p: number, law: Exponential, side: Side): number {
  return isUsualProbability(p) ? rounded(mulByConstant(Math.sqrt(hazardOfTail(p, side).hi), law.unit)) : NaN;
}

const RAYLEIGH: Kernels<Exponential> = {
  density: { at: rayleighDensity, code: vectorize(rayleighDensity) },
  logDensity: { at: rayleighLogDensity, code: vectorize(rayleighLogDensity) },
  tail: { at: rayleighTail, code: vectorize(rayleighTail) },
  point: { at: rayleighPoint, code: vectorize(rayleighPoint) },
};

export const rayleighTier = (sigma: number): Tier | undefined =>
  isModerate(sigma) ? tierOf(RAYLEIGH, exponentialOf(mul(SQRT_TWO_DD, sigma), div(1, twoSquare(sigma)))) : undefined;

/** @kernel */
function geometricDensity(k: number, law: Exponential): number {
  return isCount(k) ? expInRange(sub(law.logHeight, mulByConstant(k, law.unit))) : NaN;
}

/** @kernel */
function geometricLogDensity(k: number, law: Exponential): number {
  return isCount(k) ? sub(law.logHeight, mulByConstant(k, law.unit)).hi : NaN;
}

/** @kernel */
function geometricTail(x: number, law: Exponential, side: Side): number {
  const k = Math.floor(x);
  return isCount(k) ? tailOfHazard(mulByConstant(k + 1, law.unit), side) : NaN;
}

/** A bound on the rounding errors of a tail and of H. A p that is nearer than this to a step is left to a search. */
const STEP_MARGIN = 2e-15;

/** @kernel */
function geometricPoint(p: number, law: Exponential, side: Side): number {
  if (!isUsualProbability(p)) return NaN;
  const steps = hazardOfTail(p, side).hi * law.unit.inverse;
  const k = Math.floor(steps);
  const upper = upperTail(p, side).hi;
  const clearance = Math.min(steps - k, k + 1 - steps) - STEP_MARGIN * steps;
  return clearance * upper > STEP_MARGIN * law.unit.inverse * p ? k : NaN;
}

const GEOMETRIC: Kernels<Exponential> = {
  density: { at: geometricDensity, code: vectorize(geometricDensity) },
  logDensity: { at: geometricLogDensity, code: vectorize(geometricLogDensity) },
  tail: { at: geometricTail, code: vectorize(geometricTail) },
  point: { at: geometricPoint, code: vectorize(geometricPoint) },
};

export const geometricTier = (p: number): Tier | undefined =>
  isModerate(p) && p < 1 ? tierOf(GEOMETRIC, exponentialOf(neg(log1pExtended(-p)), pair(p))) : undefined;
