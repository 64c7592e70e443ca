/** The quick tier of the Weibull and Pareto laws: (x/scale)^shape is the H of one, and the exp H of the other. */
import { add, div, type DoubleDouble, isModerate, logExtended, logUsual, sub, vectorize } from '@sf/core/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { LOWER, type Side } from '../tails/logTail';
import {
  divByConstant,
  expInRange,
  factor,
  type Factor,
  isPositiveModerate,
  isUsualProbability,
  LOG_RANGE,
  mulByConstant,
} from './arithmetic';
import { hazardOfTail, INNER_EXP_TO, innerExp, tailOfHazard } from './hazard';

/** @value */
interface Power {
  readonly shape: Factor;
  readonly scale: number;
  readonly logScale: DoubleDouble;
  /** ln(shape/scale). */
  readonly logHeight: DoubleDouble;
  /** The greatest H for which exp(-H) hides the errors of the logarithm and of the inner exponential. */
  readonly reach: number;
}

/** Up to here, the shape times the logarithm's error of 2^-64 is a quarter of an ulp. */
const SHAPE_TO = 512;

/** @kernel */
function powerOf(shape: number, scale: number): Power {
  const logScale = logExtended(scale);
  const logHeight = sub(logExtended(shape), logScale);
  return { shape: factor(shape), scale, logScale, logHeight, reach: INNER_EXP_TO / (1 + shape / 64) };
}

const isUsual = (shape: number, scale: number): boolean => isModerate(scale) && shape > 1e-3 && shape < SHAPE_TO;

/** @inline */
function weibullLog(x: number, law: Power): DoubleDouble {
  const logRatio = sub(logUsual(x), law.logScale);
  const logHazard = mulByConstant(logRatio, law.shape);
  return sub(add(sub(law.logHeight, logRatio), logHazard), innerExp(logHazard, law.reach));
}

/** @kernel */
function weibullDensity(x: number, law: Power): number {
  return isPositiveModerate(x) ? expInRange(weibullLog(x, law)) : NaN;
}

/** @kernel */
function weibullLogDensity(x: number, law: Power): number {
  return isPositiveModerate(x) ? weibullLog(x, law).hi : NaN;
}

/** @kernel */
function weibullTail(x: number, law: Power, side: Side): number {
  if (!isPositiveModerate(x)) return NaN;
  const reach = side === LOWER ? LOG_RANGE : law.reach;
  return tailOfHazard(innerExp(mulByConstant(sub(logUsual(x), law.logScale), law.shape), reach), side);
}

/** @kernel */
function weibullPoint(p: number, law: Power, side: Side): number {
  if (!isUsualProbability(p)) return NaN;
  return expInRange(add(law.logScale, divByConstant(logUsual(hazardOfTail(p, side)), law.shape)));
}

const WEIBULL: Kernels<Power> = {
  density: { at: weibullDensity, code: vectorize(weibullDensity) },
  logDensity: { at: weibullLogDensity, code: vectorize(weibullLogDensity) },
  tail: { at: weibullTail, code: vectorize(weibullTail) },
  point: { at: weibullPoint, code: vectorize(weibullPoint) },
};

export const weibullTier = (shape: number, scale: number): Tier | undefined =>
  isUsual(shape, scale) ? tierOf(WEIBULL, powerOf(shape, scale)) : undefined;

/** @inline */
function paretoLog(x: number, law: Power): DoubleDouble {
  const logRatio = sub(logUsual(x), law.logScale);
  return sub(sub(law.logHeight, logRatio), mulByConstant(logRatio, law.shape));
}

/** @kernel */
function paretoDensity(x: number, law: Power): number {
  return x >= law.scale && x < 1e60 ? expInRange(paretoLog(x, law)) : NaN;
}

/** @kernel */
function paretoLogDensity(x: number, law: Power): number {
  return x >= law.scale && x < 1e60 ? paretoLog(x, law).hi : NaN;
}

/** The quotient keeps the relative accuracy of H next to the scale. @kernel */
function paretoTail(x: number, law: Power, side: Side): number {
  return x > law.scale && x < 1e60 ? tailOfHazard(mulByConstant(logUsual(div(x, law.scale)), law.shape), side) : NaN;
}

/** @kernel */
function paretoPoint(p: number, law: Power, side: Side): number {
  if (!isUsualProbability(p)) return NaN;
  return Math.max(expInRange(add(law.logScale, divByConstant(hazardOfTail(p, side), law.shape))), law.scale);
}

const PARETO: Kernels<Power> = {
  density: { at: paretoDensity, code: vectorize(paretoDensity) },
  logDensity: { at: paretoLogDensity, code: vectorize(paretoLogDensity) },
  tail: { at: paretoTail, code: vectorize(paretoTail) },
  point: { at: paretoPoint, code: vectorize(paretoPoint) },
};

export const paretoTier = (scale: number, shape: number): Tier | undefined =>
  isUsual(shape, scale) ? tierOf(PARETO, powerOf(shape, scale)) : undefined;
