/** The quick tier of the generalised Pareto law, whose survival is exp(-H) with H = ln(1 + shape·z)/shape. */
import {
  add,
  div,
  type DoubleDouble,
  expm1Usual,
  fastTwoSum,
  log1pExtended,
  logExtended,
  neg,
  pair,
  sub,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import type { Side } from '../tails/logTail';
import { divByConstant, expInRange, factor, type Factor, isUsualScale, mulByConstant } from './arithmetic';
import { hazardOfTail, tailOfHazard } from './hazard';

/** @value */
interface GeneralizedPareto {
  readonly location: number;
  readonly shape: Factor;
  /** scale/shape. */
  readonly width: Factor;
  /** 1 + 1/shape, the power of the base in the density. */
  readonly power: Factor;
  readonly logScale: DoubleDouble;
}

/** This stands for any shape that is smaller, 0 included. Up to the greatest z that is served, no double can tell. */
const LEAST_SHAPE = 1e-40;
const SHAPE_TO = 8;

/** Nearer to the end of the support than this, 1 + shape·z has cancelled too far. */
const LEAST_BASE = 1e-3;

/** ln(1 + shape·z), or NaN near the ends of the support and beyond them. @inline */
function logBase(x: number, law: GeneralizedPareto): DoubleDouble {
  const ratio = divByConstant(twoSum(x, -law.location), law.width);
  const z = ratio.hi * law.shape.inverse;
  return z > 1e-60 && z < 1e15 && ratio.hi > LEAST_BASE - 1 ? log1pExtended(fastTwoSum(ratio.hi, ratio.lo)) : pair(NaN);
}

/** @inline */
function paretoLog(x: number, law: GeneralizedPareto): DoubleDouble {
  return sub(neg(law.logScale), mulByConstant(logBase(x, law), law.power));
}

/** @kernel */
function generalizedParetoDensity(x: number, law: GeneralizedPareto): number {
  return expInRange(paretoLog(x, law));
}

/** @kernel */
function generalizedParetoLogDensity(x: number, law: GeneralizedPareto): number {
  return paretoLog(x, law).hi;
}

/** @kernel */
function generalizedParetoTail(x: number, law: GeneralizedPareto, side: Side): number {
  const hazard = divByConstant(logBase(x, law), law.shape);
  return tailOfHazard(fastTwoSum(hazard.hi, hazard.lo), side);
}

/** @kernel */
function generalizedParetoPoint(p: number, law: GeneralizedPareto, side: Side): number {
  if (!(p > 1e-60 && p < 1)) return NaN;
  const product = mulByConstant(hazardOfTail(p, side), law.shape);
  const y = fastTwoSum(product.hi, product.lo);
  if (!(y.hi > -7 && y.hi < 30)) return NaN;
  const x = add(mulByConstant(expm1Usual(y), law.width), law.location).hi;
  // Where the location cancels, the error of the distance from it would show.
  return 16 * Math.abs(x) < Math.abs(law.location) && y.hi * law.shape.inverse > 2 ? NaN : x;
}

const GENERALIZED_PARETO: Kernels<GeneralizedPareto> = {
  density: { at: generalizedParetoDensity, code: vectorize(generalizedParetoDensity) },
  logDensity: { at: generalizedParetoLogDensity, code: vectorize(generalizedParetoLogDensity) },
  tail: { at: generalizedParetoTail, code: vectorize(generalizedParetoTail) },
  point: { at: generalizedParetoPoint, code: vectorize(generalizedParetoPoint) },
};

export function generalizedParetoTier(location: number, unit: number, anyShape: number): Tier | undefined {
  if (!isUsualScale(location, unit) || Math.abs(anyShape) > SHAPE_TO) return undefined;
  const shape = Math.abs(anyShape) < LEAST_SHAPE ? LEAST_SHAPE : anyShape;
  const [width, power] = [div(unit, shape), div(twoSum(shape, 1), shape)].map((c) => factor(c));
  return tierOf(GENERALIZED_PARETO, { location, shape: factor(shape), width, power, logScale: logExtended(unit) });
}
