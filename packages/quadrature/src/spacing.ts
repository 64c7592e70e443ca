import { exponentOf, ldexp, MIN_NORMAL } from '@sf/core/internal';

/** The distance from a finite x to the next double away from zero. */
export function spacingAt(x: number): number {
  return Math.abs(x) < MIN_NORMAL ? Number.MIN_VALUE : ldexp(1, exponentOf(Math.abs(x)) - 52);
}

/** The distance from a finite x to the next double in a direction, 1 or -1. It halves below a power of two. */
export function spacingTowards(x: number, direction: number): number {
  return x * direction < 0 ? spacingAt(x + direction * spacingAt(x)) : spacingAt(x);
}

/** (b - a)/2, where b - a itself may overflow. */
export function halfWidth(a: number, b: number): number {
  return b - a < Infinity ? (b - a) / 2 : b / 2 - a / 2;
}
