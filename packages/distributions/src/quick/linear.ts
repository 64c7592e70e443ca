/** The quick tier of the uniform, triangular and Bernoulli laws, whose densities are straight lines. */
import {
  abs,
  add,
  div,
  type DoubleDouble,
  fastTwoSum,
  isModerate,
  log1pExtended,
  logExtended,
  mul,
  pair,
  rounded,
  scale,
  sqrt,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { LOWER, type Side } from '../tails/logTail';
import {
  divByConstant,
  factor,
  type Factor,
  isUsualScale,
  LEAST,
  logOfUsual,
  mulByConstant,
  sqrShort,
  upperTail,
} from './arithmetic';

/** @value */
interface Uniform {
  readonly lower: number;
  readonly upper: number;
  readonly width: number;
  readonly height: number;
  readonly logHeight: number;
}

/** @kernel */
function uniformDensity(x: number, law: Uniform): number {
  return x >= law.lower && x <= law.upper ? law.height : NaN;
}

/** @kernel */
function uniformLogDensity(x: number, law: Uniform): number {
  return x >= law.lower && x <= law.upper ? law.logHeight : NaN;
}

/** @kernel */
function uniformTail(x: number, law: Uniform, side: Side): number {
  const share = ((side === LOWER ? law.lower : law.upper) - x) / (side * law.width);
  return share > LEAST && share <= 1 ? share : NaN;
}

/** From the nearer end. @kernel */
function uniformPoint(p: number, law: Uniform, side: Side): number {
  const step = -side * law.width;
  const fromStart = (side === LOWER ? law.lower : law.upper) + p * step;
  const fromEnd = (side === LOWER ? law.upper : law.lower) - (1 - p) * step;
  return p > 1e-60 && p < 1 ? (p <= 0.5 ? fromStart : fromEnd) : NaN;
}

const UNIFORM: Kernels<Uniform> = {
  density: { at: uniformDensity, code: vectorize(uniformDensity) },
  logDensity: { at: uniformLogDensity, code: vectorize(uniformLogDensity) },
  tail: { at: uniformTail, code: vectorize(uniformTail) },
  point: { at: uniformPoint, code: vectorize(uniformPoint) },
};

export function uniformTier(lower: number, upper: number): Tier | undefined {
  if (!isUsualScale(lower, upper - lower)) return undefined;
  const width = twoSum(upper, -lower);
  const [height, logHeight] = [div(1, width).hi, 0 - logExtended(width).hi];
  return tierOf(UNIFORM, { lower, upper, width: width.hi, height, logHeight });
}

/** One side of a triangle. The probability between its end and x is ((x - end)/unit)². @value */
interface Slope {
  readonly end: number;
  /** Its sign is that of x - end. */
  readonly unit: Factor;
  readonly gradient: number;
}

/** @value */
interface Triangle {
  readonly apex: number;
  /** The probability below the apex. */
  readonly split: number;
  readonly left: Slope;
  readonly right: Slope;
}

/** Below this, a probability that is found as a complement has lost too many bits. */
const COMPLEMENT_FROM = 1e-5;

/** @kernel */
function triangularDensity(x: number, law: Triangle): number {
  const y = x < law.apex ? (x - law.left.end) * law.left.gradient : (x - law.right.end) * law.right.gradient;
  return y > LEAST ? y : NaN;
}

/** @kernel */
function triangularLogDensity(x: number, law: Triangle): number {
  return logOfUsual(triangularDensity(x, law));
}

/** @kernel */
function triangularTail(x: number, law: Triangle, side: Side): number {
  const isLeft = x < law.apex;
  const slope = isLeft ? law.left : law.right;
  const root = divByConstant(twoSum(x, -slope.end), slope.unit);
  const near = sqrShort(root);
  const far = fastTwoSum(1, -near.hi);
  const y = isLeft === (side === LOWER) ? rounded(near) : far.hi + (far.lo - near.lo);
  return root.hi > 1e-60 && far.hi > COMPLEMENT_FROM ? y : NaN;
}

/** @kernel */
function triangularPoint(p: number, law: Triangle, side: Side): number {
  if (!(p > COMPLEMENT_FROM && p < 1 - COMPLEMENT_FROM)) return NaN;
  const isLeft = upperTail(p, -side).hi < law.split;
  const slope = isLeft ? law.left : law.right;
  return add(mulByConstant(sqrt(upperTail(p, isLeft ? -side : side)), slope.unit), slope.end).hi;
}

const TRIANGULAR: Kernels<Triangle> = {
  density: { at: triangularDensity, code: vectorize(triangularDensity) },
  logDensity: { at: triangularLogDensity, code: vectorize(triangularLogDensity) },
  tail: { at: triangularTail, code: vectorize(triangularTail) },
  point: { at: triangularPoint, code: vectorize(triangularPoint) },
};

/** A side of no width has a NaN gradient and unit. */
function slopeOf(end: number, apex: number, width: DoubleDouble): Slope {
  const area = mul(twoSum(apex, -end), width);
  const unit = isModerate(apex - end) ? scale(sqrt(abs(area)), Math.sign(area.hi)) : pair(NaN);
  return { end, unit: factor(unit), gradient: unit.hi === unit.hi ? div(2, area).hi : NaN };
}

export function triangularTier(lower: number, apex: number, upper: number): Tier | undefined {
  if (!isUsualScale(lower, upper - lower)) return undefined;
  const width = twoSum(upper, -lower);
  const [left, right] = [slopeOf(lower, apex, width), slopeOf(upper, apex, width)];
  return tierOf(TRIANGULAR, { apex, split: (apex - lower) / width.hi, left, right });
}

/** @value */
interface Trial {
  readonly success: number;
  readonly logSuccess: number;
  readonly logFailure: number;
}

/** @kernel */
function bernoulliDensity(k: number, law: Trial): number {
  return k === 1 ? law.success : k === 0 ? 1 - law.success : NaN;
}

/** @kernel */
function bernoulliLogDensity(k: number, law: Trial): number {
  return k === 1 ? law.logSuccess : k === 0 ? law.logFailure : NaN;
}

/** @inline */
function tailOfZero(law: Trial, side: Side): number {
  return side === LOWER ? 1 - law.success : law.success;
}

/** @kernel */
function bernoulliTail(x: number, law: Trial, side: Side): number {
  return x >= 1 ? 0.5 - 0.5 * side : x >= 0 ? tailOfZero(law, side) : NaN;
}

/** @kernel */
function bernoulliPoint(p: number, law: Trial, side: Side): number {
  return p > 0 && p < 1 ? (side * (p - tailOfZero(law, side)) >= 0 ? 0 : 1) : NaN;
}

const BERNOULLI: Kernels<Trial> = {
  density: { at: bernoulliDensity, code: vectorize(bernoulliDensity) },
  logDensity: { at: bernoulliLogDensity, code: vectorize(bernoulliLogDensity) },
  tail: { at: bernoulliTail, code: vectorize(bernoulliTail) },
  point: { at: bernoulliPoint, code: vectorize(bernoulliPoint) },
};

export const bernoulliTier = (p: number): Tier =>
  tierOf(BERNOULLI, { success: p, logSuccess: logExtended(p).hi, logFailure: log1pExtended(-p).hi });
