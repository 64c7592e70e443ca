/** Double-double steps on operands of any size. What overflows becomes an infinity, and infinities act as in doubles. */
import {
  add,
  addScaled,
  ddExp,
  div,
  divScaled,
  type DoubleDouble,
  expm1Extended,
  expScaled,
  type Extended,
  head,
  LN_TWO_DD,
  log1pExtended,
  logExtended,
  logScaled,
  mul,
  mulScaled,
  neg,
  pair,
  type Scaled,
  scale,
  sqrt,
  toNumber,
  toPair,
  toScaled,
} from '@sf/core/internal';

/** Products and quotients of a few numbers between these are exact and in range. */
const MODERATE_FROM = 1e-60;
const MODERATE_TO = 1e60;

/** @inline */
export function isModerate(x: number): boolean {
  return Math.abs(x) > MODERATE_FROM && Math.abs(x) < MODERATE_TO;
}

export function plus(a: Extended, b: Extended): DoubleDouble {
  return sum(paired(a), paired(b), 1);
}

export function minus(a: Extended, b: Extended): DoubleDouble {
  return sum(paired(a), paired(b), -1);
}

export function paired(x: Extended): DoubleDouble {
  return typeof x === 'number' ? { hi: x, lo: 0 } : x;
}

function sum(a: DoubleDouble, b: DoubleDouble, sign: number): DoubleDouble {
  const result = add(a, scale(b, sign));
  return Math.abs(result.hi) < Infinity ? result : pair(a.hi + sign * b.hi);
}

export function negated(x: DoubleDouble): DoubleDouble {
  return neg(x);
}

export function magnitude(x: DoubleDouble): DoubleDouble {
  return x.hi < 0 ? negated(x) : x;
}

export function product(first: Extended, second: Extended): DoubleDouble {
  const a = paired(first);
  const b = paired(second);
  const plain = a.hi * b.hi;
  if (plain === 0 || !(Math.abs(plain) < Infinity)) return pair(plain);
  const result = mul(a, b);
  return Math.abs(result.hi) < Infinity && Math.abs(plain) > 1e-280 ? result : unscaled(times(a, b));
}

export function quotient(first: Extended, second: Extended): DoubleDouble {
  const a = paired(first);
  const b = paired(second);
  if (isModerate(a.hi) && isModerate(b.hi)) return div(a, b);
  const plain = a.hi / b.hi;
  return plain === 0 || !(Math.abs(plain) < Infinity) ? pair(plain) : unscaled(over(a, b));
}

/** A finite number in any form. */
export type Finite = Extended | Scaled;

/** With a mantissa that is zero or moderate. */
export function scaled(x: Finite): Scaled {
  if (typeof x === 'number' || 'hi' in x) return normalized(paired(x), 0);
  return normalized(x.mantissa, x.exponent);
}

function normalized(mantissa: DoubleDouble, exponent: number): Scaled {
  return isModerate(mantissa.hi) ? { mantissa, exponent } : toScaled(mantissa, exponent);
}

/** The nearest double-double, or an infinity with no tail. */
export function unscaled(x: Scaled): DoubleDouble {
  const result = toPair(x);
  return Math.abs(result.hi) < Infinity ? result : pair(result.hi);
}

export function rounded(x: Scaled): number {
  return toNumber(x);
}

export function times(a: Finite, b: Finite): Scaled {
  return mulScaled(scaled(a), scaled(b));
}

export function over(a: Finite, b: Finite): Scaled {
  return divScaled(scaled(a), scaled(b));
}

export function scaledSum(a: Finite, b: Finite): Scaled {
  return addScaled(scaled(a), scaled(b));
}

/** The product of some finite factors over that of others. */
export function fraction(above: Finite[], below: Finite[] = []): Scaled {
  return scaled(below.reduce<Finite>(over, above.reduce<Finite>(times, 1)));
}

/** The square root of a finite x ≥ 0. */
export function root(x: Finite): Scaled {
  const { mantissa, exponent } = scaled(x);
  const half = Math.floor(exponent / 2);
  return { mantissa: sqrt(scale(mantissa, 1 + (exponent - 2 * half))), exponent: half };
}

/** x - origin, exactly. */
export function distance(x: number, origin: number): Scaled {
  return Math.abs(x - origin) < Infinity ? scaled(minus(x, origin)) : times(minus(x / 2, origin / 2), 2);
}

/** (x - location)/scale. */
export function standardized(x: number, location: number, unit: number): DoubleDouble {
  return unscaled(over(distance(x, location), unit));
}

/** origin + unit·z, rounded once. */
export function located(origin: number, unit: Finite, z: Finite): number {
  return rounded(scaledSum(origin, times(unit, z))) + 0;
}

/** ln x, for x from 0 to ∞. */
export function ln(x: Extended): DoubleDouble {
  const value = paired(x);
  if (value.hi > 0 && value.hi < Infinity) return logExtended(value);
  return pair(value.hi === 0 ? -Infinity : value.hi > 0 ? Infinity : NaN);
}

/** ln|x|. */
export function lnScaled(x: Scaled): DoubleDouble {
  return x.mantissa.hi === 0 ? pair(-Infinity) : logScaled(x);
}

/** ln(1 + t), for t from -1 to ∞. */
export function ln1p(t: Extended): DoubleDouble {
  const value = paired(t);
  return Math.abs(value.hi) < 0.5 ? log1pExtended(value) : ln(plus(value, 1));
}

/** ln(1 + t), for t ≥ 0 beyond the range of doubles too. */
export function ln1pScaled(t: Scaled): DoubleDouble {
  const value = unscaled(t);
  return value.hi < Infinity ? ln1p(value) : lnScaled(t);
}

/** ln(a/b) for a, b > 0, with relative accuracy where they are close. */
export function lnRatio(a: Extended, b: Extended): DoubleDouble {
  const excess = quotient(minus(a, b), b);
  return Math.abs(excess.hi) < 0.5 ? ln1p(excess) : minus(ln(a), ln(b));
}

/** exp y, to 2^-58. */
export function growth(y: Extended): Scaled {
  return expScaled(paired(y));
}

/** exp y, rounded to a double. */
export function exponential(y: Extended): number {
  return rounded(growth(y));
}

/** Above this, the error of `growth` would show in the exponential of its result. */
const FINE_FROM = 1.5;

/** exp y, where that is itself an exponent. */
export function fineExp(y: DoubleDouble): DoubleDouble {
  return unscaled(head(y) > FINE_FROM ? ddExp(y) : growth(y));
}

/** exp y - 1. */
export function expLess1(y: Extended): DoubleDouble {
  const value = paired(y);
  return value.hi < 700 ? expm1Extended(value) : unscaled(growth(value));
}

/** exp u, with a true exponent however large u is, and with relative accuracy in exp u - 1. */
export function anyGrowth(u: number): Scaled {
  if (Math.abs(u) < 1) return scaled(plus(expLess1(u), 1));
  const octaves = Math.round(u / Math.LN2);
  // Beyond 2^53 octaves the rest is lost in the rounding of u.
  const { mantissa, exponent } = growth(Number.isSafeInteger(octaves) ? minus(u, product(octaves, LN_TWO_DD)) : 0);
  return { mantissa, exponent: exponent + octaves };
}
