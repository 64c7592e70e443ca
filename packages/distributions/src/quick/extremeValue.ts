/** The quick tier of the generalised extreme value law, whose cdf is exp(-H) with ln H = -ln(1 + shape·z)/shape. */
import {
  add,
  div,
  type DoubleDouble,
  expm1Usual,
  logExtended,
  logUsual,
  neg,
  pair,
  sub,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { type Side, UPPER } from '../tails/logTail';
import {
  divByConstant,
  expInRange,
  factor,
  type Factor,
  isUsualProbability,
  isUsualScale,
  LOG_RANGE,
  mulByConstant,
} from './arithmetic';
import { hazardOfTail, INNER_EXP_TO, innerExp, tailOfHazard } from './hazard';
import { gumbelTier } from './locationScale';

/** @value */
interface ExtremeValue {
  readonly location: number;
  readonly shape: Factor;
  /** scale/shape, the distance from the end of the support to the location. */
  readonly width: Factor;
  readonly logScale: DoubleDouble;
}

/** From the first size of the shape on, the logarithm's error of 2^-74 stays small when it is divided by the shape. */
const SHAPE_FROM = 1e-3;
const SHAPE_TO = 8;

/** Nearer to the end of the support than this, 1 + shape·z has cancelled too far. */
const LEAST_BASE = 1e-3;

/** @kernel */
function extremeValueOf(location: number, unit: number, shape: number): ExtremeValue {
  return { location, shape: factor(shape), width: factor(div(unit, shape)), logScale: logExtended(unit) };
}

/** ln(1 + shape·z), or NaN near the end of the support and beyond it. @inline */
function logBase(x: number, law: ExtremeValue): DoubleDouble {
  const ratio = divByConstant(twoSum(x, -law.location), law.width);
  const base = add(twoSum(ratio.hi, ratio.lo), 1);
  return base.hi > LEAST_BASE && base.hi < 1e60 ? logExtended(base) : pair(NaN);
}

/** @inline */
function logHazardOf(log: DoubleDouble, law: ExtremeValue): DoubleDouble {
  const quotient = divByConstant(log, law.shape);
  return twoSum(-quotient.hi, -quotient.lo);
}

/** @inline */
function extremeLog(x: number, law: ExtremeValue): DoubleDouble {
  const log = logBase(x, law);
  const logHazard = logHazardOf(log, law);
  return sub(sub(sub(logHazard, log), law.logScale), innerExp(logHazard, INNER_EXP_TO));
}

/** @kernel */
function extremeDensity(x: number, law: ExtremeValue): number {
  return expInRange(extremeLog(x, law));
}

/** @kernel */
function extremeLogDensity(x: number, law: ExtremeValue): number {
  return extremeLog(x, law).hi;
}

/** @kernel */
function extremeTail(x: number, law: ExtremeValue, side: Side): number {
  return tailOfHazard(innerExp(logHazardOf(logBase(x, law), law), side === UPPER ? LOG_RANGE : INNER_EXP_TO), -side);
}

/** @kernel */
function extremePoint(p: number, law: ExtremeValue, side: Side): number {
  if (!isUsualProbability(p)) return NaN;
  const product = mulByConstant(neg(logUsual(hazardOfTail(p, -side))), law.shape);
  const y = twoSum(product.hi, product.lo);
  return y.hi > -7 && y.hi < 30 ? add(mulByConstant(expm1Usual(y), law.width), law.location).hi : NaN;
}

const EXTREME_VALUE: Kernels<ExtremeValue> = {
  density: { at: extremeDensity, code: vectorize(extremeDensity) },
  logDensity: { at: extremeLogDensity, code: vectorize(extremeLogDensity) },
  tail: { at: extremeTail, code: vectorize(extremeTail) },
  point: { at: extremePoint, code: vectorize(extremePoint) },
};

export function extremeValueTier(location: number, unit: number, shape: number): Tier | undefined {
  if (shape === 0) return gumbelTier(location, unit);
  const isUsual = isUsualScale(location, unit) && Math.abs(shape) >= SHAPE_FROM && Math.abs(shape) <= SHAPE_TO;
  return isUsual ? tierOf(EXTREME_VALUE, extremeValueOf(location, unit, shape)) : undefined;
}
