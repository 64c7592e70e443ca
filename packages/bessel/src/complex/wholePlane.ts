/** Takes the Bessel functions from the upper half plane to all v and z: the axes, limits and errors. */
import { type Complex, ieee, type PolicyArgument } from '@sf/core';
import {
  ComplexCall,
  fromReal,
  isFiniteComplex,
  isInRangeComplex,
  NO_LIMIT_THERE,
  onSideOf,
  signOf,
} from '@sf/core/internal';
import { hankel1, hankel2 } from '../index';
import { H1, H2, I, J, K, type Kind, scalingOf, upperHalfPlane } from './connection';
import { halfTurns } from './weightedSum';

export interface Form {
  readonly name: string;
  readonly kind: Kind;
  readonly isScaled: boolean;
  /** Its real form, if it has real values. */
  readonly real?: (v: number, x: number, policy: PolicyArgument) => number;
}

/** Next to the turning point the work grows as the cube root of the order, and so does the rounding error. */
const MAX_ORDER = 1e6;

/** The two Hankel functions are each other's mirror image, and every other function is its own. */
const kindAbove = (kind: Kind, y: number): Kind =>
  signOf(y) < 0 && (kind === H1 || kind === H2) ? H1 + H2 - kind : kind;

/** Whether the real form serves, at a z whose imaginary part is zero. */
function isReal({ kind, real }: Form, v: number, x: number): boolean {
  return real !== undefined && (x >= 0 || ((kind === J || kind === I) && Number.isInteger(v)));
}

/** The real Hankel functions serve on the whole real axis, and give the limits of the scaled ones at 0. */
function isRealHankel(kind: Kind, isScaled: boolean, x: number, y: number): boolean {
  return y === 0 && (kind === H1 || kind === H2) && (!isScaled || x === 0);
}

/** For finite x and y ≥ 0. */
function fromAbove(kind: Kind, isScaled: boolean, v: number, x: number, y: number): Complex {
  if (isRealHankel(kind, isScaled, x, y)) return (kind === H1 ? hankel1 : hankel2)(v, x, ieee);
  const value = upperHalfPlane(kind, isScaled, v, x, y);
  if (kind === J ? y !== 0 : kind !== I || x !== 0) return value;
  // J on the negative axis and I on the imaginary one are a real number times a phase, whose zero parts are exact.
  const phase = halfTurns(kind === J ? v : v / 2, false);
  return { re: phase.re.hi === 0 ? 0 : value.re, im: phase.im.hi === 0 ? 0 : value.im };
}

export function anywhere(form: Form, v: number, z: Complex, policy: PolicyArgument | undefined): Complex {
  if (!Number.isFinite(v) || Math.abs(v) > MAX_ORDER || !isFiniteComplex(z)) return rarely(form, v, z, policy);
  const { re: x, im: y } = z;
  if (y === 0 && isReal(form, v, x)) {
    const value = form.real!(v, x, ieee);
    return isInRangeComplex(value, 0) ? { re: value, im: y } : rarely(form, v, z, policy);
  }
  const result = onSideOf(y, fromAbove(kindAbove(form.kind, y), form.isScaled, v, x, Math.abs(y)));
  return isInRangeComplex(result.re, result.im)
    ? result
    : checked(new ComplexCall(form.name, [v, z], policy, 1), z, result);
}

function checked(call: ComplexCall, z: Complex, result: Complex): Complex {
  return z.re === 0 && z.im === 0
    ? call.poleError('the function is infinite at z = 0', result)
    : call.checkRange(result);
}

/** The limit at y ≥ 0 where x or y is infinite. All that does not grow exponentially tends to zero. @compact */
function limitOf(kind: Kind, isScaled: boolean, v: number, x: number, y: number): Complex | undefined {
  const [along, across] = kind >= I ? [Math.abs(x), y] : [y, Math.abs(x)];
  const hasFirst = kind !== H1 && !(kind === K && x >= 0);
  const growth = (hasFirst ? 1 : -1) + (isScaled ? scalingOf(kind, x) : 0);
  if (growth <= 0 || along < Infinity) return { re: 0, im: 0 };
  const finite = (part: number): number => Math.max(-Number.MAX_VALUE, Math.min(part, Number.MAX_VALUE));
  return across < Infinity && Math.abs(v) <= MAX_ORDER
    ? upperHalfPlane(kind, false, v, finite(x), finite(y))
    : undefined;
}

/** @compact */
function rarely(form: Form, v: number, z: Complex, policy: PolicyArgument | undefined): Complex {
  const call = new ComplexCall(form.name, [v, z], policy, 1);
  if (call.hasNaN()) return { re: NaN, im: NaN };
  const { re: x, im: y } = z;
  if (y === 0 && isReal(form, v, x)) return fromReal(form.real!(v, x, call.restatedPolicy()), y);
  const kind = kindAbove(form.kind, y);
  if (Math.abs(v) === Infinity) {
    const vanishes = v > 0 && (kind === J || kind === I) && isFiniteComplex(z);
    return vanishes
      ? onSideOf(y, { re: 0, im: 0 })
      : call.domainError('the function has no limit there; the order must be finite');
  }
  if (!isFiniteComplex(z)) {
    const limit = limitOf(kind, form.isScaled, v, x, Math.abs(y));
    return limit ? onSideOf(y, limit) : call.domainError(NO_LIMIT_THERE);
  }
  if (!isRealHankel(kind, form.isScaled, x, y)) return call.evaluationError(`|v| is above the limit of ${MAX_ORDER}`);
  return checked(call, z, onSideOf(y, fromAbove(kind, form.isScaled, v, x, 0)));
}
