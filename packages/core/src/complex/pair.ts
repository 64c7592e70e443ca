/**
 * Complex arithmetic on double-double parts. Each part errs by a few units of 2^-105 of the terms that it is the sum of,
 * so next to an axis the small part keeps its own digits. Sizes lie between 1e-140 and 1e140, or are zero.
 */
import { add, div, type Extended, mul, neg, pair, scale, sub } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum, twoProduct, twoSum } from '../doubleDouble/exact';
import { divPlain, mulPlain, type PlainComplex, reciprocalPlain, scalePlain, sqrtPlain } from './plain';

/** @value */
export interface ComplexPair {
  readonly re: DoubleDouble;
  readonly im: DoubleDouble;
}

/** @inline */
export function complexPair(re: Extended, im: Extended): ComplexPair {
  return { re: pair(re), im: pair(im) };
}

/** @inline */
export function widen(z: PlainComplex): ComplexPair {
  return complexPair(z.re, z.im);
}

/** The nearest doubles. @inline */
export function heads(z: ComplexPair): PlainComplex {
  return { re: z.re.hi, im: z.im.hi };
}

/** @inline */
export function conjComplex(z: ComplexPair): ComplexPair {
  return { re: z.re, im: neg(z.im) };
}

/** iz. @inline */
export function timesI(z: ComplexPair): ComplexPair {
  return { re: neg(z.im), im: z.re };
}

/** z times a power of two, or times ±1, which is exact. @inline */
export function scaleComplex(z: ComplexPair, powerOfTwo: number): ComplexPair {
  return { re: scale(z.re, powerOfTwo), im: scale(z.im, powerOfTwo) };
}

/** @inline */
export function addComplex(a: ComplexPair, b: ComplexPair): ComplexPair {
  return { re: add(a.re, b.re), im: add(a.im, b.im) };
}

/** @inline */
export function subComplex(a: ComplexPair, b: ComplexPair): ComplexPair {
  return { re: sub(a.re, b.re), im: sub(a.im, b.im) };
}

/** z plus a term that needs no tail. @inline */
export function plusPlain(z: ComplexPair, term: PlainComplex): ComplexPair {
  return { re: add(z.re, term.re), im: add(z.im, term.im) };
}

/** @inline */
export function plusReal(z: ComplexPair, x: Extended): ComplexPair {
  return { re: add(z.re, x), im: z.im };
}

/** @kernel */
export function timesReal(z: ComplexPair, x: Extended): ComplexPair {
  return { re: mul(z.re, x), im: mul(z.im, x) };
}

/** @kernel */
export function overReal(z: ComplexPair, x: Extended): ComplexPair {
  return { re: div(z.re, x), im: div(z.im, x) };
}

/** a·b + sign·c·d. @inline */
export function sumOfProducts(
  a: DoubleDouble,
  b: DoubleDouble,
  sign: number,
  c: DoubleDouble,
  d: DoubleDouble,
): DoubleDouble {
  const first = twoProduct(a.hi, b.hi);
  const second = twoProduct(c.hi, d.hi);
  const sum = twoSum(first.hi, sign * second.hi);
  const tails = first.lo + (a.hi * b.lo + a.lo * b.hi) + sign * (second.lo + (c.hi * d.lo + c.lo * d.hi));
  return fastTwoSum(sum.hi, sum.lo + tails);
}

/** @kernel */
export function mulComplex(a: ComplexPair, b: ComplexPair): ComplexPair {
  return { re: sumOfProducts(a.re, b.re, -1, a.im, b.im), im: sumOfProducts(a.re, b.im, 1, a.im, b.re) };
}

/** a - b, where that is far below both. @inline */
function residual(a: ComplexPair, b: ComplexPair): PlainComplex {
  return { re: a.re.hi - b.re.hi + (a.re.lo - b.re.lo), im: a.im.hi - b.im.hi + (a.im.lo - b.im.lo) };
}

/** @inline */
function corrected(estimate: PlainComplex, step: PlainComplex): ComplexPair {
  return { re: twoSum(estimate.re, step.re), im: twoSum(estimate.im, step.im) };
}

/** @kernel */
export function divComplex(a: ComplexPair, b: ComplexPair): ComplexPair {
  const inverse = reciprocalPlain(heads(b));
  const quotient = mulPlain(heads(a), inverse);
  return corrected(quotient, mulPlain(residual(a, mulComplex(widen(quotient), b)), inverse));
}

/** The principal root of z other than zero. On the cut, a zero of either sign stands for the upper side. @kernel */
export function sqrtComplex(z: ComplexPair): ComplexPair {
  const root = sqrtPlain(heads(z));
  return corrected(root, divPlain(residual(z, mulComplex(widen(root), widen(root))), scalePlain(root, 2)));
}

/** 1/√z, by one step of Newton's method that has no division. @kernel */
export function reciprocalSqrtComplex(z: ComplexPair): ComplexPair {
  const estimate = reciprocalPlain(sqrtPlain(heads(z)));
  const product = mulComplex(z, mulComplex(widen(estimate), widen(estimate)));
  return corrected(estimate, mulPlain(scalePlain(estimate, 0.5), residual(complexPair(1, 0), product)));
}
