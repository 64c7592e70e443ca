/** The quick tier of the Laplace, logistic and Gumbel laws, whose tails are exponential in z = (x - location)/scale. */
import {
  add,
  div,
  type DoubleDouble,
  expExtended,
  fastTwoSum,
  logExtended,
  logUsual,
  neg,
  rounded,
  scale,
  shortHead,
  signOf,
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
  sqrShort,
} from './arithmetic';
import { hazardOfTail, INNER_EXP_TO, innerExp, tailOfHazard } from './hazard';

/** @value */
interface LocationScale {
  readonly location: number;
  readonly unit: Factor;
  /** ln of the constant factor of the density. */
  readonly logHeight: DoubleDouble;
}

/** @kernel */
function locationScaleOf(location: number, unit: number, width: number): LocationScale {
  return { location, unit: factor(unit), logHeight: neg(logExtended(width)) };
}

/** @inline */
function toStandard(x: number, law: LocationScale): DoubleDouble {
  return divByConstant(twoSum(x, -law.location), law.unit);
}

/** @inline */
function fromStandard(z: DoubleDouble, law: LocationScale): number {
  return add(mulByConstant(z, law.unit), law.location).hi;
}

/** -|z|, without a branch. @inline */
function downhill(z: DoubleDouble): DoubleDouble {
  return scale(z, -signOf(z.hi));
}

/** @kernel */
function laplaceDensity(x: number, law: LocationScale): number {
  return expInRange(add(law.logHeight, downhill(toStandard(x, law))));
}

/** @kernel */
function laplaceLogDensity(x: number, law: LocationScale): number {
  return Math.abs(x) < 1e60 ? add(law.logHeight, downhill(toStandard(x, law))).hi : NaN;
}

/** @kernel */
function laplaceTail(x: number, law: LocationScale, side: Side): number {
  const z = toStandard(x, law);
  const smaller = 0.5 * expInRange(downhill(z));
  return z.hi * side > 0 ? smaller : 1 - smaller;
}

/** @kernel */
function laplacePoint(p: number, law: LocationScale, side: Side): number {
  if (!isUsualProbability(p)) return NaN;
  return fromStandard(scale(logUsual(2 * Math.min(p, 1 - p)), side * signOf(p - 0.5)), law);
}

const LAPLACE: Kernels<LocationScale> = {
  density: { at: laplaceDensity, code: vectorize(laplaceDensity) },
  logDensity: { at: laplaceLogDensity, code: vectorize(laplaceLogDensity) },
  tail: { at: laplaceTail, code: vectorize(laplaceTail) },
  point: { at: laplacePoint, code: vectorize(laplacePoint) },
};

export const laplaceTier = (location: number, unit: number): Tier | undefined =>
  isUsualScale(location, unit) ? tierOf(LAPLACE, locationScaleOf(location, unit, 2 * unit)) : undefined;

/** Up to this |z|, the logistic density is in range at any moderate scale. */
const LOGISTIC_TO = 500;

/** With e = exp(-|z|) it is 1/(scale·(1 + e)²/e). @kernel */
function logisticDensity(x: number, law: LocationScale): number {
  const log = downhill(toStandard(x, law));
  if (!(log.hi > -LOGISTIC_TO)) return NaN;
  const odds = expExtended(log);
  const share = divByConstant(odds, law.unit);
  return rounded(share) / rounded(sqrShort(shortHead(onePlus(odds))));
}

/** 1 + e, for e ≤ 1. @inline */
function onePlus(e: DoubleDouble): DoubleDouble {
  const sum = fastTwoSum(1, e.hi);
  return { hi: sum.hi, lo: sum.lo + e.lo };
}

/** @kernel */
function logisticLogDensity(x: number, law: LocationScale): number {
  const log = downhill(toStandard(x, law));
  if (!(log.hi > -LOGISTIC_TO)) return NaN;
  return sub(add(law.logHeight, log), scale(logUsual(onePlus(expExtended(log))), 2)).hi;
}

/** @kernel */
function logisticTail(x: number, law: LocationScale, side: Side): number {
  const z = toStandard(x, law);
  return Math.abs(z.hi) < LOGISTIC_TO ? div(1, add(expExtended(scale(z, side)), 1)).hi : NaN;
}

/** @kernel */
function logisticPoint(p: number, law: LocationScale, side: Side): number {
  return isUsualProbability(p) ? fromStandard(scale(logUsual(div(fastTwoSum(1, -p), p)), side), law) : NaN;
}

const LOGISTIC: Kernels<LocationScale> = {
  density: { at: logisticDensity, code: vectorize(logisticDensity) },
  logDensity: { at: logisticLogDensity, code: vectorize(logisticLogDensity) },
  tail: { at: logisticTail, code: vectorize(logisticTail) },
  point: { at: logisticPoint, code: vectorize(logisticPoint) },
};

export const logisticTier = (location: number, unit: number): Tier | undefined =>
  isUsualScale(location, unit) ? tierOf(LOGISTIC, locationScaleOf(location, unit, unit)) : undefined;

/** @inline */
function gumbelLog(x: number, law: LocationScale): DoubleDouble {
  const logHazard = neg(toStandard(x, law));
  return sub(add(law.logHeight, logHazard), innerExp(logHazard, INNER_EXP_TO));
}

/** @kernel */
function gumbelDensity(x: number, law: LocationScale): number {
  return expInRange(gumbelLog(x, law));
}

/** @kernel */
function gumbelLogDensity(x: number, law: LocationScale): number {
  return gumbelLog(x, law).hi;
}

/** @kernel */
function gumbelTail(x: number, law: LocationScale, side: Side): number {
  return tailOfHazard(innerExp(neg(toStandard(x, law)), side === UPPER ? LOG_RANGE : INNER_EXP_TO), -side);
}

/** @kernel */
function gumbelPoint(p: number, law: LocationScale, side: Side): number {
  return isUsualProbability(p) ? fromStandard(neg(logUsual(hazardOfTail(p, -side))), law) : NaN;
}

const GUMBEL: Kernels<LocationScale> = {
  density: { at: gumbelDensity, code: vectorize(gumbelDensity) },
  logDensity: { at: gumbelLogDensity, code: vectorize(gumbelLogDensity) },
  tail: { at: gumbelTail, code: vectorize(gumbelTail) },
  point: { at: gumbelPoint, code: vectorize(gumbelPoint) },
};

export const gumbelTier = (location: number, unit: number): Tier | undefined =>
  isUsualScale(location, unit) ? tierOf(GUMBEL, locationScaleOf(location, unit, unit)) : undefined;
