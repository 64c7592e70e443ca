/** The public arithmetic of complex numbers. Each part is rounded once, from exact products. */
import { addScaled, divScaled, mulScaled, type Scaled, toNumber } from '../doubleDouble/scaled';
import { atan2Extended } from '../elementary/atan';
import { signOf } from '../float/bits';
import { hypot, ieee, type PolicyArgument } from '../index';
import { ComplexCall, isComplex, isFiniteComplex } from './call';
import type { Complex } from './number';
import { complexPair, heads, mulComplex, overReal } from './pair';
import { mulPlain, type PlainComplex } from './plain';
import { infinityAlong } from './symmetric';

const UNDEFINED = 'the infinite arguments leave the result undefined';

/** Whether a part is zero, or such that its products with a few others are exact. @inline */
function isUsualPart(x: number): boolean {
  return Math.abs(x) < 1e60 && (Math.abs(x) > 1e-60 || x === 0);
}

function isUsual(z: Complex): boolean {
  return isComplex(z) && isUsualPart(z.re) && isUsualPart(z.im);
}

export const isZero = (z: Complex): boolean => z.re === 0 && z.im === 0;

/** For z with an infinite part, a finite number in its direction. */
export function directionOf(z: Complex): Complex {
  const unit = (part: number): number => signOf(part) * (Number.isFinite(part) ? 0 : 1);
  return isFiniteComplex(z) ? z : { re: unit(z.re), im: unit(z.im) };
}

function sum(name: string, sign: number, a: Complex, b: Complex, policy?: PolicyArgument): Complex {
  const result = isComplex(a) && isComplex(b) ? { re: a.re + sign * b.re, im: a.im + sign * b.im } : undefined;
  if (isFiniteComplex(result)) return result!;
  const call = new ComplexCall(name, [a, b], policy);
  if (call.hasNaN()) return { re: NaN, im: NaN };
  if (Number.isNaN(result!.re) || Number.isNaN(result!.im)) return call.domainError(UNDEFINED);
  return isFiniteComplex(a) && isFiniteComplex(b) ? call.checkRange(result!) : result!;
}

/**
 * a + b. Each part is correctly rounded.
 *
 * @example
 * add({ re: 1, im: 2 }, { re: 3, im: -5 }); // { re: 4, im: -3 }
 */
export function add(a: Complex, b: Complex, policy?: PolicyArgument): Complex {
  return sum('add', 1, a, b, policy);
}

/**
 * a - b. Each part is correctly rounded.
 *
 * @example
 * sub({ re: 1, im: 2 }, { re: 3, im: -5 }); // { re: -2, im: 7 }
 */
export function sub(a: Complex, b: Complex, policy?: PolicyArgument): Complex {
  return sum('sub', -1, a, b, policy);
}

/** a·b + c·d for finite numbers of any size. @compact */
function scaledProducts(a: number, b: number, c: number, d: number): Scaled {
  return addScaled(mulScaled(a, b), mulScaled(c, d));
}

/** A part that is zero takes the sign that the plain formula gives it, so that a cut keeps its side. @inline */
function withSignsOf(plain: PlainComplex, z: PlainComplex): PlainComplex {
  return { re: z.re === 0 && plain.re === 0 ? plain.re : z.re, im: z.im === 0 && plain.im === 0 ? plain.im : z.im };
}

/** @kernel */
function mulKernel(a: number, b: number, c: number, d: number): PlainComplex {
  const product = heads(mulComplex(complexPair(a, b), complexPair(c, d)));
  return withSignsOf(mulPlain({ re: a, im: b }, { re: c, im: d }), product);
}

/** @compact */
function mulAnySize(a: Complex, b: Complex): Complex {
  const re = toNumber(scaledProducts(a.re, b.re, -a.im, b.im));
  return withSignsOf(mulPlain(a, b), { re, im: toNumber(scaledProducts(a.re, b.im, a.im, b.re)) });
}

/**
 * a·b, with no overflow on the way. Within 1 ulp in each part, however its two products cancel.
 *
 * @example
 * mul({ re: 1, im: 2 }, { re: 3, im: -5 }); // { re: 13, im: 1 }
 */
export function mul(a: Complex, b: Complex, policy?: PolicyArgument): Complex {
  if (isUsual(a) && isUsual(b)) return mulKernel(a.re, a.im, b.re, b.im);
  const call = new ComplexCall('mul', [a, b], policy);
  if (call.hasNaN()) return { re: NaN, im: NaN };
  const product = mulAnySize(directionOf(a), directionOf(b));
  const hasZero = isZero(a) || isZero(b);
  if (isFiniteComplex(a) && isFiniteComplex(b)) return hasZero ? product : call.checkRange(product);
  return hasZero ? call.domainError(UNDEFINED) : infinityAlong(product);
}

/** The numerator is formed first, so that a part which cancels keeps its digits. @kernel */
function divKernel(a: number, b: number, c: number, d: number): PlainComplex {
  const conjugate = complexPair(c, -d);
  const norm = mulComplex(complexPair(c, d), conjugate);
  const quotient = heads(overReal(mulComplex(complexPair(a, b), conjugate), norm.re));
  return withSignsOf(mulPlain({ re: a, im: b }, heads(conjugate)), quotient);
}

/** @compact */
function divAnySize(a: Complex, b: Complex): Complex {
  const norm = scaledProducts(b.re, b.re, b.im, b.im);
  const re = toNumber(divScaled(scaledProducts(a.re, b.re, a.im, b.im), norm));
  const im = toNumber(divScaled(scaledProducts(a.im, b.re, -a.re, b.im), norm));
  const signs = mulPlain(a, { re: b.re, im: -b.im });
  return withSignsOf(signs, { re, im });
}

/**
 * a/b, with no overflow on the way. Within 1 ulp in each part. b = 0 is a pole.
 *
 * @example
 * div({ re: 13, im: 1 }, { re: 3, im: -5 }); // { re: 1, im: 2 }
 */
export function div(a: Complex, b: Complex, policy?: PolicyArgument): Complex {
  if (isUsual(a) && isUsual(b) && !isZero(b)) return divKernel(a.re, a.im, b.re, b.im);
  const call = new ComplexCall('div', [a, b], policy);
  if (call.hasNaN()) return { re: NaN, im: NaN };
  if (isZero(a) && isZero(b)) return call.domainError('0/0 is undefined; b must not be 0');
  if (isZero(b)) {
    const limit = infinityAlong({ re: signOf(b.re) * a.re, im: signOf(b.re) * a.im });
    return call.poleError('this is a pole; b must not be 0', limit);
  }
  const quotient = divAnySize(directionOf(a), directionOf(b));
  if (!isFiniteComplex(a)) return isFiniteComplex(b) ? infinityAlong(quotient) : call.domainError(UNDEFINED);
  if (!isFiniteComplex(b)) return { re: 0 * signOf(quotient.re), im: 0 * signOf(quotient.im) };
  return isZero(a) ? quotient : call.checkRange(quotient);
}

/**
 * The modulus |z|, with no overflow on the way. Within 1 ulp.
 *
 * @example
 * abs({ re: 3, im: -4 }); // 5
 */
export function abs(z: Complex, policy?: PolicyArgument): number {
  const modulus = isComplex(z) ? hypot(z.re, z.im, ieee) : NaN;
  if (modulus < Infinity) return modulus;
  const call = new ComplexCall('abs', [z], policy);
  return call.hasNaN() ? NaN : hypot(z.re, z.im, call.restatedPolicy());
}

/**
 * The argument of z, from -π to π. On the negative axis the sign of the zero picks which. Within 1 ulp.
 *
 * @example
 * arg({ re: -1, im: -0 }); // -3.141592653589793
 */
export function arg(z: Complex, policy?: PolicyArgument): number {
  if (isFiniteComplex(z)) return atan2Extended(z.im, z.re).hi;
  return new ComplexCall('arg', [z], policy).hasNaN() ? NaN : arg(directionOf(z));
}

/**
 * The conjugate of z, which is exact.
 *
 * @example
 * conj({ re: 3, im: -4 }); // { re: 3, im: 4 }
 */
export function conj(z: Complex, policy?: PolicyArgument): Complex {
  if (!isFiniteComplex(z) && new ComplexCall('conj', [z], policy).hasNaN()) return { re: NaN, im: NaN };
  return { re: z.re, im: -z.im };
}
