/** The quick tier of the gamma, chi-squared and inverse gamma laws, in the gamma variable z of unit scale. */
import {
  add,
  div,
  type DoubleDouble,
  expExtended,
  type Extended,
  head,
  isModerate,
  logExtended,
  logUsual,
  mul,
  neg,
  pair,
  signOf,
  sqr,
  sqrt,
  sub,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import {
  ERF_SATURATES_AT,
  erfcxExtended,
  erfInvPositive,
  erfTable,
  gammaLogPrefix,
  gammaProbability,
  guessFromNormalizer,
  PLAIN_SHAPES_TO,
} from '@sf/gamma/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import type { Side } from '../tails/logTail';
import {
  aboveZero,
  expInRange,
  isPositiveModerate,
  isUsualProbability,
  isUsualShape,
  LOG_RANGE,
  upperTail,
} from './arithmetic';
import { anyPoint, type Estimate, improved, isFinal, isWorthAStep } from './inverse';

/** @value */
interface Gamma {
  readonly shape: number;
  readonly unit: DoubleDouble;
  /** 1 where z is x/unit, and -1 where it is unit/x. */
  readonly orientation: number;
  /** The density is this factor times this power of x, times exp(-z). */
  readonly logFactor: DoubleDouble;
  readonly power: DoubleDouble;
  /** ln Γ(shape). */
  readonly logGamma: DoubleDouble;
}

/** The factor is taken from the prefix next to its peak, where that is most accurate. @kernel */
function gammaOf(shape: number, unit: DoubleDouble, orientation: number): Gamma {
  const z = shape + 1;
  const logGamma = sub(mul(logExtended(z), shape), add(gammaLogPrefix(shape, pair(z), false), z));
  const logFactor = neg(add(logGamma, mul(logExtended(unit), orientation * shape)));
  return { shape, unit, orientation, logFactor, power: twoSum(orientation * shape, -1), logGamma };
}

/** @inline */
function toStandard(x: number, law: Gamma): DoubleDouble {
  const { unit } = law;
  const isInverse = law.orientation < 0;
  return div({ hi: isInverse ? unit.hi : x, lo: isInverse ? unit.lo : 0 }, isInverse ? x : unit.hi);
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
    ? aboveZero(gammaProbability(law.shape, toStandard(x, law), side * law.orientation))
    : NaN;
}

/** @inline */
function fromStandard(z: DoubleDouble, law: Gamma): number {
  return law.orientation > 0 ? mul(z, law.unit.hi).hi : div(law.unit, z).hi;
}

/** @kernel */
function gammaStep(z: number, p: number, side: number, law: Gamma): Estimate {
  if (!isPositiveModerate(z)) return { point: pair(NaN), size: NaN };
  const prefix = expInRange(sub(mul(logUsual(z), law.shape), add(law.logGamma, z)));
  return improved(law.shape, Infinity, z, (side * (gammaProbability(law.shape, z, side) - p)) / prefix);
}

/** @kernel */
function gammaPoint(anyP: number, law: Gamma, anySide: Side): number {
  if (!isUsualProbability(anyP)) return NaN;
  const p = Math.min(anyP, 1 - anyP);
  const side = anySide * law.orientation * signOf(0.5 - anyP);
  if (law.shape > PLAIN_SHAPES_TO) return fromStandard(anyPoint(law.shape, Infinity, p, side), law);
  const first = gammaStep(guessFromNormalizer(law.shape, Infinity, p, side, law.logGamma.hi), p, side, law);
  const last = isWorthAStep(first) ? gammaStep(first.point.hi, p, side, law) : first;
  return fromStandard(isFinal(last) ? last.point : anyPoint(law.shape, Infinity, p, side), law);
}

const GAMMA: Kernels<Gamma> = {
  density: { at: gammaDensity, code: vectorize(gammaDensity) },
  logDensity: { at: gammaLogDensity, code: vectorize(gammaLogDensity) },
  tail: { at: gammaLawTail, code: vectorize(gammaLawTail) },
  point: { at: gammaPoint, code: vectorize(gammaPoint) },
};

/** With a shape of ½, as for one degree of freedom, P is erf √z. @kernel */
function halfShapeTail(x: number, law: Gamma, side: Side): number {
  const z = toStandard(x, law);
  if (!(isPositiveModerate(x) && z.hi < LOG_RANGE)) return NaN;
  const root = sqrt(z);
  if (side * law.orientation > 0) return mul(expExtended(neg(z)), erfcxExtended(root)).hi;
  return root.hi < ERF_SATURATES_AT ? erfTable(root).hi : 1;
}

/** @kernel */
function halfShapePoint(p: number, law: Gamma, side: Side): number {
  if (!(p > 1e-60 && p < 1)) return NaN;
  const sign = side * law.orientation;
  return fromStandard(sqr(erfInvPositive(-sign * p, 0.5 + 0.5 * sign, upperTail(p, sign).hi)), law);
}

const HALF_SHAPE: Pick<Kernels<Gamma>, 'tail' | 'point'> = {
  tail: { at: halfShapeTail, code: vectorize(halfShapeTail) },
  point: { at: halfShapePoint, code: vectorize(halfShapePoint) },
};

/** @param orientation 1 for the gamma law, and -1 for the inverse gamma law. Only that may have a unit with a tail. */
export const gammaTier = (shape: number, unit: Extended, orientation: 1 | -1): Tier | undefined =>
  isUsualShape(shape) && isModerate(head(unit))
    ? tierOf(shape === 0.5 ? { ...GAMMA, ...HALF_SHAPE } : GAMMA, gammaOf(shape, pair(unit), orientation))
    : undefined;
