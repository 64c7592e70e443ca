/** The quick tier of the gamma, chi-squared and inverse gamma laws, in the gamma variable z of unit scale. */
import {
  add,
  div,
  type DoubleDouble,
  isModerate,
  logExtended,
  mul,
  pair,
  scale,
  sub,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import { gammaLogPrefix, gammaProbability, invertTail, PLAIN_SHAPES_TO } from '@sf/gamma/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import type { Side } from '../tails/logTail';
import { aboveZero, expInRange, isPositiveModerate, isUsualProbability, isUsualShape } from './arithmetic';

/** @value */
interface Gamma {
  readonly shape: number;
  readonly unit: number;
  /** 1 where z is x/unit, and -1 where it is unit/x. */
  readonly orientation: number;
  /** The density is this factor times this power of x, times exp(-z). */
  readonly logFactor: DoubleDouble;
  readonly power: DoubleDouble;
}

/** The factor is taken from the prefix next to its peak, where that is most accurate. */
function gammaOf(shape: number, unit: number, orientation: number): Gamma {
  const z = shape + 1;
  const logRatio = add(logExtended(z), scale(logExtended(unit), orientation));
  const logFactor = sub(add(gammaLogPrefix(shape, pair(z), false), z), mul(logRatio, shape));
  return { shape, unit, orientation, logFactor, power: twoSum(orientation * shape, -1) };
}

/** @inline */
function toStandard(x: number, law: Gamma): DoubleDouble {
  return div(law.orientation > 0 ? x : law.unit, law.orientation > 0 ? law.unit : x);
}

/** @kernel @scalar */
function largeShapeLog(shape: number, z: DoubleDouble, x: number): DoubleDouble {
  return sub(gammaLogPrefix(shape, z, false), logExtended(x));
}

/** @kernel */
function gammaLog(x: number, law: Gamma): DoubleDouble {
  const z = toStandard(x, law);
  if (law.shape > PLAIN_SHAPES_TO) return largeShapeLog(law.shape, z, x);
  return add(sub(law.logFactor, z), mul(logExtended(x), law.power));
}

/** @kernel */
function gammaDensity(x: number, law: Gamma): number {
  return isPositiveModerate(x) ? expInRange(gammaLog(x, law)) : NaN;
}

/** @kernel */
function gammaLogDensity(x: number, law: Gamma): number {
  return isPositiveModerate(x) ? gammaLog(x, law).hi : NaN;
}

/** @kernel */
function gammaLawTail(x: number, law: Gamma, side: Side): number {
  return isPositiveModerate(x)
    ? aboveZero(gammaProbability(law.shape, toStandard(x, law), side * law.orientation, false))
    : NaN;
}

/** @kernel */
function gammaPoint(p: number, law: Gamma, side: Side): number {
  if (!isUsualProbability(p)) return NaN;
  const { mantissa, exponent } = invertTail(law.shape, Infinity, p, side * law.orientation, false);
  if (!(exponent === 0 && isPositiveModerate(mantissa.hi))) return NaN;
  return law.orientation > 0 ? mul(mantissa, law.unit).hi : div(law.unit, mantissa).hi;
}

const GAMMA: Kernels<Gamma> = {
  density: { at: gammaDensity, code: vectorize(gammaDensity) },
  logDensity: { at: gammaLogDensity, code: vectorize(gammaLogDensity) },
  tail: { at: gammaLawTail, code: vectorize(gammaLawTail) },
  point: { at: gammaPoint },
};

/** @param orientation 1 for the gamma law, and -1 for the inverse gamma law. */
export const gammaTier = (shape: number, unit: number, orientation: 1 | -1): Tier | undefined =>
  isUsualShape(shape) && isModerate(unit) ? tierOf(GAMMA, gammaOf(shape, unit, orientation)) : undefined;
