/**
 * Head-and-tail arithmetic to 2^-77, at half the cost of double-double. Heads of 26 bits have exact products, and the
 * results are not normalised: a tail may be 2^-25 of its head.
 */
import {
  add,
  type DoubleDouble,
  expExtended,
  type Extended,
  fastTwoSum,
  head,
  isModerate,
  logUsual,
  mulShort,
  plusTail,
  scale,
  shortHead,
  upperHalf,
} from '@sf/core/internal';

/** A constant to multiply or divide by: a head of 26 bits, a tail, and the reciprocal. @value */
export interface Factor {
  readonly hi: number;
  readonly lo: number;
  readonly inverse: number;
}

/** @kernel */
export function factor(c: Extended): Factor {
  const { hi, lo } = shortHead(c);
  return { hi, lo, inverse: 1 / head(c) };
}

/** For a constant with a head of 26 bits. @inline */
export function mulByConstant(x: Extended, c: DoubleDouble): DoubleDouble {
  return mulShort(c, shortHead(x));
}

/** The quotient has a head of 26 bits. @inline */
export function divByConstant(x: Extended, c: Factor): DoubleDouble {
  const hi = upperHalf(head(x) * c.inverse);
  return { hi, lo: plusTail(head(x) - hi * c.hi - hi * c.lo, x) * c.inverse };
}

/** For a head of 26 bits. @inline */
export function sqrShort(x: DoubleDouble): DoubleDouble {
  return { hi: x.hi * x.hi, lo: x.lo * (x.hi + x.hi + x.lo) };
}

/** Above this, a result and its tail are normal doubles. */
export const LEAST = 1e-280;
/** The same for the size of its logarithm. */
export const LOG_RANGE = 640;

/** exp y, or NaN near the ends of the range. @inline */
export function expInRange(y: DoubleDouble): number {
  return Math.abs(y.hi) < LOG_RANGE ? expExtended(y).hi : NaN;
}

/** A tail, unless it may have underflowed. @inline */
export function aboveZero(y: number): number {
  return y > 0 ? y : NaN;
}

/** The tail itself for the sign 1, and the other one for -1. @inline */
export function onSide(tail: DoubleDouble, sign: number): number {
  return add(scale(tail, sign), 0.5 - 0.5 * sign).hi;
}

/** The logarithm of a mass, unless it is so near 0 that it has lost its relative accuracy. @inline */
export function logOfMass(log: DoubleDouble): number {
  return log.hi < -0.5 && log.hi > -Infinity ? log.hi : NaN;
}

/** The logarithm of a density that a kernel gave, or did not. @inline */
export function logOfUsual(y: number): number {
  return y > 0 ? logUsual(y).hi : NaN;
}

/** @inline */
export function isPositiveModerate(x: number): boolean {
  return x > 1e-60 && x < 1e60;
}

/** @inline */
export function isUsualProbability(p: number): boolean {
  return p > LEAST && p < 1;
}

/** Whether k is an integer from 0 up, with room for exact sums. @inline */
export function isCount(k: number): boolean {
  return k >= 0 && k < 1e15 && Math.floor(k) === k;
}

/** The upper tail, exactly, where that on this side is p. @inline */
export function upperTail(p: number, side: number): DoubleDouble {
  return fastTwoSum(0.5 - 0.5 * side, side * p);
}

/** Whether the incomplete gamma and beta functions serve this shape as they are. */
export const isUsualShape = (shape: number): boolean => shape > 1e-15 && shape < 1e15;

/** Whether kernels can take this location and scale without care about range. */
export const isUsualScale = (location: number, scale: number): boolean =>
  Math.abs(location) < 1e60 && isModerate(scale);
