/** Complex numbers in fixed point, for exponents too large for a double-double to hold their last digits. */
import { pair } from '../doubleDouble/arithmetic';
import { toPairSafe } from '../doubleDouble/safe';
import { fromFixedScaled, toFixed } from '../fixedPoint/convert';
import { atanFixed, atanhFixed, piFixed, reduceFixedAngle } from '../fixedPoint/elementary';
import { exponentOf, signOf } from '../float/bits';
import type { ComplexPair } from './pair';
import type { PlainComplex } from './plain';

/** Each part times 2^bits. */
export type ComplexFixed = readonly [re: bigint, im: bigint];

/** Up to this size an exponent in double-double errs by less than 2^-57. */
export const PAIR_EXPONENT_TO = 1e13;

/** The bits that an exponent needs after the point, and those that the fixed-point functions lose. */
const SPARE_BITS = 160;

/** A real part beyond this is far out of range. */
const MOST_GROWTH = 1e300;

/** The bits after the point that serve an exponent of about |z|^power. */
export function bitsFor(z: PlainComplex, power: number): number {
  return SPARE_BITS + Math.ceil(power * exponentOf(Math.max(Math.abs(z.re), Math.abs(z.im), 1)));
}

export const toFixedComplex = (z: PlainComplex, bits: number): ComplexFixed => [
  toFixed(z.re, bits),
  toFixed(z.im, bits),
];

export function mulFixed([a, b]: ComplexFixed, [c, d]: ComplexFixed, bits: number): ComplexFixed {
  return [(a * c - b * d) >> BigInt(bits), (a * d + b * c) >> BigInt(bits)];
}

/** The principal logarithm of any finite z other than zero. */
export function logFixed(z: PlainComplex, bits: number): ComplexFixed {
  const exponent = exponentOf(Math.max(Math.abs(z.re), Math.abs(z.im)));
  const [x, y] = toFixedComplex({ re: Math.abs(z.re), im: Math.abs(z.im) }, bits - exponent);
  const one = 1n << BigInt(bits);
  const halfLog = (n: bigint): bigint => atanhFixed(((n - one) * one) / (n + one), bits);
  const halfPi = piFixed(bits) / 2n;
  const acute = y <= x ? atanFixed((y * one) / x, bits) : halfPi - atanFixed((x * one) / y, bits);
  return [
    halfLog((x * x + y * y) / one) + 2n * BigInt(exponent) * halfLog(2n * one),
    BigInt(signOf(z.im)) * (z.re < 0 ? 2n * halfPi - acute : acute),
  ];
}

/** An exponent less whole turns, as double-doubles. @compact */
export function reduceFixedExponent([re, im]: ComplexFixed, bits: number): ComplexPair {
  const growth = toPairSafe(fromFixedScaled(re, bits));
  return {
    re: Math.abs(growth.hi) < MOST_GROWTH ? growth : pair(Math.sign(growth.hi) * MOST_GROWTH),
    im: reduceFixedAngle(im, bits),
  };
}
