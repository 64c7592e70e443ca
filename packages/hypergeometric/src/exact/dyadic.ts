/**
 * Dyadic rationals. A transformation makes parameters such as c - a - b and arguments such as z/(z - 1), and the result
 * may depend on their last bits, so they are held exactly.
 */
import {
  bitLength,
  divScaled,
  type DoubleDouble,
  exponentOf,
  fromFixedScaled,
  ldexp,
  LN_TWO,
  log,
  type Scaled,
  toFixed,
  toPair,
  toScaled,
} from '@sf/core/internal';

/** The number integer·2^exponent. */
export interface Dyadic {
  readonly integer: bigint;
  readonly exponent: number;
}

/** A dyadic rational, or a finite double at its exact value. */
export type Exact = Dyadic | number;

export type Ratio = readonly [numerator: Exact, denominator: Exact];

export function dyadic(x: Exact): Dyadic {
  if (typeof x !== 'number') return x;
  if (Number.isSafeInteger(x)) return { integer: BigInt(x), exponent: 0 };
  let exponent = exponentOf(x) - 52;
  let integer = ldexp(x, -exponent);
  for (; Number.isInteger(integer / 2); integer /= 2) exponent++;
  return { integer: BigInt(integer), exponent };
}

/** x·2^bits, rounded down. */
export function fixed(x: Exact, bits: number): bigint {
  const { integer, exponent } = dyadic(x);
  return integer << BigInt(exponent + bits);
}

export function sum(...terms: Exact[]): Dyadic {
  const parts = terms.map(dyadic);
  const exponent = Math.min(...parts.map((part) => part.exponent));
  return { integer: parts.reduce((total, part) => total + fixed(part, -exponent), 0n), exponent };
}

export function negative(x: Exact): Exact {
  return typeof x === 'number' ? -x : { integer: -x.integer, exponent: x.exponent };
}

export function difference(x: Exact, ...others: Exact[]): Dyadic {
  return sum(x, ...others.map(negative));
}

export function product(x: Exact, y: Exact): Dyadic {
  const [u, v] = [dyadic(x), dyadic(y)];
  return { integer: u.integer * v.integer, exponent: u.exponent + v.exponent };
}

/** x/y, to at least so many bits. */
export function quotient(x: Exact, y: Exact, bits: number): Dyadic {
  const [u, v] = [dyadic(x), dyadic(y)];
  const shift = Math.max(0, bits + 16 + bitLength(v.integer) - bitLength(u.integer));
  return { integer: (u.integer << BigInt(shift)) / v.integer, exponent: u.exponent - v.exponent - shift };
}

export function sign(x: Exact): number {
  if (typeof x === 'number') return Math.sign(x);
  return x.integer > 0n ? 1 : x.integer < 0n ? -1 : 0;
}

export function isInteger(x: Exact): boolean {
  if (typeof x === 'number') return Number.isInteger(x);
  return x.exponent >= 0 || BigInt.asUintN(-x.exponent, x.integer) === 0n;
}

/** Whether x is 0, -1, -2, …: a pole of Γ, and a parameter that ends a series. */
export function isNonPositiveInteger(x: Exact): boolean {
  return sign(x) <= 0 && isInteger(x);
}

/** (-1)^⌊x⌋. */
export function parity(x: Exact): number {
  return fixed(x, 0) & 1n ? -1 : 1;
}

/** x less the nearest integer. */
export function fractionalPart(x: Exact): Dyadic {
  const { integer, exponent } = dyadic(x);
  return { integer: exponent >= 0 ? 0n : BigInt.asIntN(-exponent, integer), exponent };
}

export function scaledOf(x: Exact): Scaled {
  if (typeof x === 'number') return toScaled(x);
  const { mantissa, exponent } = fromFixedScaled(x.integer, -x.exponent);
  return toScaled(mantissa, exponent);
}

export const scaledOfRatio = ([x, y]: Ratio): Scaled => divScaled(scaledOf(x), scaledOf(y));

export const pairOf = (x: Exact): DoubleDouble => toPair(scaledOf(x));

export const numberOf = (x: Exact): number => (typeof x === 'number' ? x : pairOf(x).hi);

/** The bits after the point that keep all of a normalised double-double that matters. */
const PAIR_BITS = 120;

export function dyadicOfScaled(x: Scaled): Dyadic {
  const { mantissa, exponent } = toScaled(x.mantissa, x.exponent);
  return { integer: toFixed(mantissa, PAIR_BITS), exponent: exponent - PAIR_BITS };
}

/** log₂|x|. Sizes and error bounds are kept as such logarithms, since they range far beyond the doubles. */
export const log2 = (x: number): number => log(Math.abs(x)) / LN_TWO;

export const sizeOfScaled = (x: Scaled): number => log2(x.mantissa.hi) + x.exponent;

export const sizeOf = (x: Exact): number => (typeof x === 'number' ? log2(x) : sizeOfScaled(scaledOf(x)));
