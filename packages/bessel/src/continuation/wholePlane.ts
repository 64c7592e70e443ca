/** Takes J, Y, I and K from the open first quadrant to all v and x: signs, limits and errors. */
import type { PolicyArgument } from '@sf/core';
import { Call, type DoubleDouble, pair, signOf, toNumber } from '@sf/core/internal';
import { cylinder } from '../regions/cylinder';
import { modified } from '../regions/modified';
import { combine, combineAtZero, ONLY_FIRST, partsFor, type Weights } from './reflection';

/** J, Y, I or K. */
export interface Kind {
  readonly isModified: boolean;
  /** `ONLY_FIRST` or `ONLY_SECOND`. */
  readonly weights: Weights;
  /** The weights for the order -v. */
  readonly reflected: (v: DoubleDouble) => Weights;
}

/** A function or its derivative, times exp(scaling·|x|). */
export interface Form {
  readonly kind: Kind;
  readonly isDerivative: boolean;
  /** -1 for the scaled I, 1 for the scaled K, and otherwise 0. */
  readonly scaling: number;
  /** Its value in the open first quadrant. */
  readonly kernel: (v: number, x: number) => number;
}

/** Below this size sin πv may be subnormal, and the kernels take a negative order as it is. */
export const TINY_ORDER = 1e-100;

export const AT_ZERO = 'the function is infinite at x = 0';
export const NO_LIMIT = 'the function has no limit there; the order must be finite';

/** Whether the kernels take these arguments as they are. */
export function isInQuadrant(v: number, x: number): boolean {
  return typeof v === 'number' && typeof x === 'number' && v >= 0 && v < Infinity && x > 0 && x < Infinity;
}

/** Whether both are finite numbers, and x is not zero. @inline */
export function isOffAxis(v: number, x: number): boolean {
  return Number.isFinite(v) && Number.isFinite(x) && x !== 0;
}

/** Whether a result needs no word from the policy. @inline */
export function isInRange(y: number): boolean {
  return Math.abs(y) > 0 && Math.abs(y) < Infinity;
}

/** J or I at x = 0 for v ≥ 0, or its derivative. */
function firstAtZero(v: number, isModified: boolean, isDerivative: boolean): number {
  if (!isDerivative) return v === 0 ? 1 : 0;
  if (v === 0) return isModified ? 0 : -0;
  return v < 1 ? Infinity : v === 1 ? 0.5 : 0;
}

/** The sign of Y or K next to x = 0, or that of its derivative, as an infinity. */
const secondAtZero = (isModified: boolean, isDerivative: boolean): number =>
  isModified === isDerivative ? -Infinity : Infinity;

function atInfiniteOrder(call: Call, kind: Kind, v: number, x: number, isDerivative: boolean): number {
  const isFirst = kind.weights === ONLY_FIRST;
  const isEven = kind.isModified && !isFirst;
  if ((v < 0 && !isEven) || (x === Infinity && (kind.isModified || !isFirst))) return call.domainError(NO_LIMIT);
  return isFirst ? 0 : secondAtZero(kind.isModified, isDerivative);
}

function complexResult(call: Call, kind: Kind): number {
  const range =
    kind.weights === ONLY_FIRST ? 'x must be at least 0 unless the order is an integer' : 'x must be above 0';
  const pointer = kind.isModified ? '' : '; hankel1 and hankel2 take any real x';
  return call.domainError(`the result is complex: ${range}${pointer}`);
}

/** At any v and x. @compact */
export function anywhere(call: Call, { kind, isDerivative, scaling, kernel }: Form, v: number, x: number): number {
  if (call.hasNaN()) return NaN;
  const { isModified } = kind;
  const hasParity = kind.weights === ONLY_FIRST && Number.isInteger(v);
  if (x < 0 && !hasParity) return complexResult(call, kind);
  if (Math.abs(v) === Infinity) return atInfiniteOrder(call, kind, v, x, isDerivative);

  const sign = hasParity && (v % 2 === 0) === isDerivative ? signOf(x) : 1;
  const order = Math.abs(v);
  const size = Math.abs(x);
  if (size === Infinity) {
    if (isModified && kind.weights === ONLY_FIRST) return sign * (scaling === 0 ? Infinity : 0);
    return isModified && isDerivative ? -0 : 0;
  }
  const weights = v < 0 ? kind.reflected(pair(order)) : kind.weights;
  if (size === 0) {
    const first = firstAtZero(order, isModified, isDerivative);
    const limit = sign * combineAtZero(weights, first, secondAtZero(isModified, isDerivative));
    return Number.isFinite(limit) ? limit : call.poleError(AT_ZERO, limit);
  }
  const parts = partsFor(weights);
  if (parts === partsFor(kind.weights)) {
    return call.checkRange(sign * (weights.first.hi + weights.second.hi) * kernel(order, size));
  }
  if (order < TINY_ORDER) return call.checkRange(kernel(v, size));
  const solutions = isModified
    ? modified(order, size, scaling, parts, isDerivative)
    : cylinder(pair(order), size, parts, isDerivative);
  return call.checkRange(sign * toNumber(combine(weights, solutions)));
}

/** What the kernel for order 0 or 1 has left. @compact */
export function atFixedOrder(name: string, form: Form, v: number, x: number, policy?: PolicyArgument): number {
  return anywhere(new Call(name, [x], policy), form, v, x);
}
