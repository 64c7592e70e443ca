/** Takes a function with f(conj z) = conj f(z) from the upper half plane to all z: the real axis, limits and errors. */
import { signOf } from '../float/bits';
import { ieee, type PolicyArgument } from '../policy/policy';
import { promotes } from '../policy/promotes';
import { ComplexCall, isFiniteComplex, isInRangeComplex } from './call';
import type { Complex } from './number';

export interface Symmetric {
  readonly name: string;
  /** Its value at finite x and y ≥ 0, wherever `real` does not serve. Infinities and zeros are out of range. */
  readonly upper: (x: number, y: number) => Complex;
  /** Its real form, which serves on the real axis from `realFrom` on. */
  readonly real: (x: number, policy: PolicyArgument) => number;
  readonly realFrom: number;
  /** Its limit at y ≥ 0 where x or y is infinite, if it has one. */
  readonly limit: (x: number, y: number) => Complex | undefined;
}

export const NO_LIMIT_THERE = 'the function has no limit in that direction; z must be finite';

/** z in the upper half plane, or its conjugate in the lower, by the sign of y or of its zero. */
export const onSideOf = (y: number, z: Complex): Complex => ({ re: z.re, im: signOf(y) * z.im });

/** The result of a real function as a complex one. Its zero has the side of the argument. */
export const fromReal = (value: number, y: number): Complex => ({ re: value, im: value === value ? y : NaN });

export function evaluateSymmetric(f: Symmetric, z: Complex, policy: PolicyArgument | undefined): Complex {
  if (!isFiniteComplex(z)) return rarely(f, z, policy);
  const { re: x, im: y } = z;
  if (y === 0 && x >= f.realFrom) {
    const value = promotes(policy) ? NaN : f.real(x, ieee);
    return isInRangeComplex(value, 0) ? { re: value, im: y } : rarely(f, z, policy);
  }
  const above = f.upper(x, Math.abs(y));
  const result = y > 0 ? above : onSideOf(y, above);
  return isInRangeComplex(above.re, above.im) ? result : new ComplexCall(f.name, [z], policy).checkRange(result);
}

/** @compact */
function rarely(f: Symmetric, z: Complex, policy: PolicyArgument | undefined): Complex {
  const call = new ComplexCall(f.name, [z], policy);
  if (call.hasNaN()) return { re: NaN, im: NaN };
  if (z.im === 0 && z.re >= f.realFrom) return fromReal(f.real(z.re, call.restatedPolicy()), z.im);
  const limit = f.limit(z.re, Math.abs(z.im));
  return limit ? onSideOf(z.im, limit) : call.domainError(NO_LIMIT_THERE);
}

/** The infinity in the direction of z, whose zero parts stay. */
export const infinityAlong = ({ re, im }: Complex): Complex => ({ re: re && re * Infinity, im: im && im * Infinity });
