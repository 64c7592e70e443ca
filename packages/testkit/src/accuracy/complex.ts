import type { Complex } from '@sf/core';
import { show } from '@sf/core/internal';
import { digitsOf, type Reference } from './reference';

/** A true value with a real and an imaginary part. */
export interface ComplexReference {
  re: Reference;
  im: Reference;
}

/** A true value as numbers or decimal text. */
export type Digits = number | string | { re: number | string; im: number | string };

export function isComplex(value: unknown): value is ComplexReference {
  return typeof value === 'object' && value !== null && 're' in value && 'im' in value;
}

/** The real and the imaginary part. That of a real value is 0. */
export function partsOfComplex<Part>(value: Part | { re: Part; im: Part }): [Part, Part | 0] {
  return isComplex(value) ? [value.re as Part, value.im as Part] : [value as Part, 0];
}

/** Whether a value is a number, or `{ re, im }` of numbers. */
export function isResult(value: unknown): boolean {
  return typeof value === 'number' || partsOfComplex(value).every((part) => typeof part === 'number');
}

export function digitsOfParts(value: Reference | ComplexReference): Digits {
  return isComplex(value) ? { re: digitsOf(value.re), im: digitsOf(value.im) } : digitsOf(value);
}

/** The doubles nearest to the two parts. */
export function toDoubles(value: Reference | ComplexReference): number[] {
  return partsOfComplex<Reference>(value).map((part) => Number(digitsOf(part)));
}

/** The nearest double, or pair of them. */
export function toResult(value: Reference | ComplexReference): number | Complex {
  return isComplex(value)
    ? { re: Number(digitsOf(value.re)), im: Number(digitsOf(value.im)) }
    : Number(digitsOf(value));
}

/** A real or complex value for a message, with every digit that it has. */
export function showNumber(value: Reference | ComplexReference): string {
  if (isComplex(value)) return `{ re: ${showNumber(value.re)}, im: ${showNumber(value.im)} }`;
  const digits = digitsOf(value);
  return typeof digits === 'string' ? digits : show(digits);
}

/** A call as it would be typed, with complex arguments in full. */
export function showCallOf(name: string, args: readonly unknown[]): string {
  return `${name}(${args.map((arg) => (isComplex(arg) && isResult(arg) ? showNumber(arg) : show(arg))).join(', ')})`;
}

/** |a - b|, |a| and |b|, of pairs of finite parts, in a unit in which none overflows: 4 if they are large, else 1. */
export function moduli(a: number[], b: number[]): { distance: number; sizes: [number, number]; unit: number } {
  const unit = Math.max(...a.map(Math.abs), ...b.map(Math.abs)) > 1e300 ? 4 : 1;
  const [[p, q], [r, s]] = [a, b].map((parts) => parts.map((part) => part / unit));
  return { distance: Math.hypot(p - r, q - s), sizes: [Math.hypot(p, q), Math.hypot(r, s)], unit };
}

/** So many points are tried, to see whether a function's results are complex. */
export const POINTS_TRIED = 20;

/** Whether the first result that `f` gives at these points is complex. */
export function givesComplex<Point>(f: (point: Point) => unknown, points: Iterable<Point>): boolean {
  let tried = 0;
  for (const point of points) {
    try {
      return isComplex(f(point));
    } catch {
      if (++tried === POINTS_TRIED) break;
    }
  }
  return false;
}
