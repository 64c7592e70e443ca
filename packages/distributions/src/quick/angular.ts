/** The quick tier of the Cauchy and arcsine laws, which are the tangent and the squared sine of a uniform angle. */
import {
  add,
  atanUsual,
  cosPiExtended,
  div,
  type DoubleDouble,
  mul,
  ONE_OVER_PI,
  ONE_OVER_PI_DD,
  pair,
  scale,
  shortHead,
  signOf,
  sinPiExtended,
  sqr,
  sub,
  TWO_OVER_PI_DD,
  twoSquare,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { LOWER, type Side } from '../tails/logTail';
import { factor, type Factor, isUsualScale, LEAST, logOfUsual, mulByConstant, sqrShort } from './arithmetic';

/** @value */
interface Cauchy {
  readonly location: number;
  readonly unit: number;
  readonly unitSquared: DoubleDouble;
  /** scale/π. */
  readonly height: DoubleDouble;
}

/** @kernel */
function cauchyDensity(x: number, law: Cauchy): number {
  const square = sqrShort(shortHead(twoSum(x, -law.location)));
  const sum = twoSum(square.hi, law.unitSquared.hi);
  // The tail of the numerator is moved into the denominator, which is then rounded once.
  const rest = sum.lo + square.lo + law.unitSquared.lo - sum.hi * (law.height.lo / law.height.hi);
  return Math.abs(x) < 1e60 ? law.height.hi / (sum.hi + rest) : NaN;
}

/** @kernel */
function cauchyLogDensity(x: number, law: Cauchy): number {
  return logOfUsual(cauchyDensity(x, law));
}

/** @kernel */
function cauchyTail(x: number, law: Cauchy, side: Side): number {
  if (!(Math.abs(x) < 1e60)) return NaN;
  const distance = twoSum(x, -law.location);
  const sign = signOf(distance.hi);
  const size = scale(distance, sign);
  const isNear = size.hi < law.unit;
  const turns = mul(atanUsual(isNear ? size : pair(law.unit), isNear ? pair(law.unit) : size), ONE_OVER_PI_DD);
  // The angle is counted from the median, or else from the nearer end.
  const outwards = sign * side;
  return add(isNear ? 0.5 : 0.5 - 0.5 * outwards, scale(turns, isNear ? -outwards : outwards)).hi;
}

/** @kernel */
function cauchyPoint(p: number, law: Cauchy, side: Side): number {
  if (!(p > 1e-60 && p < 1)) return NaN;
  return add(mul(div(cosPiExtended(p), sinPiExtended(p)), side * law.unit), law.location).hi;
}

const CAUCHY: Kernels<Cauchy> = {
  density: { at: cauchyDensity, code: vectorize(cauchyDensity) },
  logDensity: { at: cauchyLogDensity, code: vectorize(cauchyLogDensity) },
  tail: { at: cauchyTail, code: vectorize(cauchyTail) },
  point: { at: cauchyPoint, code: vectorize(cauchyPoint) },
};

export const cauchyTier = (location: number, unit: number): Tier | undefined =>
  isUsualScale(location, unit)
    ? tierOf(CAUCHY, { location, unit, unitSquared: twoSquare(unit), height: mul(ONE_OVER_PI_DD, unit) })
    : undefined;

/** @value */
interface Arcsine {
  readonly min: number;
  readonly max: number;
  readonly width: Factor;
}

/** @kernel */
function arcsineDensity(x: number, law: Arcsine): number {
  const product = (x - law.min) * (law.max - x);
  return product > LEAST ? ONE_OVER_PI / Math.sqrt(product) : NaN;
}

/** @kernel */
function arcsineLogDensity(x: number, law: Arcsine): number {
  return logOfUsual(arcsineDensity(x, law));
}

/** @kernel */
function arcsineTail(x: number, law: Arcsine, side: Side): number {
  const before = x - law.min;
  const after = law.max - x;
  const isLeft = before < after;
  const odds = (isLeft ? before : after) / (isLeft ? after : before);
  if (!(odds > LEAST)) return NaN;
  const smaller = mul(atanUsual(Math.sqrt(odds), 1), TWO_OVER_PI_DD);
  return isLeft === (side === LOWER) ? smaller.hi : sub(1, smaller).hi;
}

/** The median is left to the careful code, which gives the middle exactly. @kernel */
function arcsinePoint(p: number, law: Arcsine, side: Side): number {
  if (!(p > 1e-60 && p < 1 && p !== 0.5)) return NaN;
  const inwards = side * signOf(p - 0.5);
  const distance = mulByConstant(sqr(sinPiExtended(0.5 * Math.min(p, 1 - p))), law.width);
  return add(scale(distance, inwards), inwards > 0 ? law.min : law.max).hi;
}

const ARCSINE: Kernels<Arcsine> = {
  density: { at: arcsineDensity, code: vectorize(arcsineDensity) },
  logDensity: { at: arcsineLogDensity, code: vectorize(arcsineLogDensity) },
  tail: { at: arcsineTail, code: vectorize(arcsineTail) },
  point: { at: arcsinePoint, code: vectorize(arcsinePoint) },
};

export const arcsineTier = (min: number, max: number): Tier | undefined =>
  isUsualScale(min, max - min) ? tierOf(ARCSINE, { min, max, width: factor(twoSum(max, -min)) }) : undefined;
