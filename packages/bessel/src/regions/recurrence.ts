/** The three-term recurrences in the order (DLMF 10.6.1, 10.29.1). */
import { div, type DoubleDouble, type Extended, fastTwoSum, mul, shortHead, sub, upperHalf } from '@sf/core/internal';

/** A solution at some order and at the next. @value */
export interface Neighbours {
  readonly value: DoubleDouble;
  readonly next: DoubleDouble;
}

/** Adding and subtracting this many times a bound leaves 18 bits below the bound. */
const GRID = 34359738368;

/**
 * From order μ up to μ + count, by f(k + 1) = (2k/x)·f(k) + weight·f(k - 1). The weight is ± a power of two.
 *
 * The plain recurrence only supplies a short head for each value. With the head of 2k/x short as well, what the heads
 * fail the recurrence by is exact, and drives the same recurrence for the tails. So the result is as good as the start.
 * @kernel
 */
export function recurForward(start: Neighbours, mu: number, count: number, x: number, weight: number): Neighbours {
  const step = 2 / x;
  const rounder = (count * step + 1) * GRID;
  const stepHead = step + rounder - rounder;
  const stepTail = (2 - stepHead * upperHalf(x) - stepHead * (x - upperHalf(x))) * (0.5 * step);
  let factorHead = mu * step + rounder - rounder;
  let factorTail = upperHalf(mu) * stepHead - factorHead + ((mu - upperHalf(mu)) * stepHead + mu * stepTail);
  let plain = start.value.hi;
  let nextPlain = start.next.hi;
  let value = shortHead(start.value);
  let next = shortHead(start.next);
  for (let k = count | 0; k > 0; k--) {
    factorHead += stepHead;
    factorTail += stepTail;
    const factor = factorHead + factorTail;
    const estimate = factor * nextPlain + weight * plain;
    const hi = upperHalf(estimate);
    const residual = factorHead * next.hi - hi + weight * value.hi + factorTail * next.hi;
    const lo = factor * next.lo + (weight * value.lo + residual);
    plain = nextPlain;
    nextPlain = estimate;
    value = next;
    next = { hi, lo };
  }
  return { value: fastTwoSum(value.hi, value.lo), next: fastTwoSum(next.hi, next.lo) };
}

/** The derivative of J, Y or K at order v (DLMF 10.6.2, 10.29.2). @kernel */
export function derivativeOf(f: Neighbours, v: Extended, x: number): DoubleDouble {
  return sub(mul(div(v, x), f.value), f.next);
}

/**
 * 1 - J(v + 1)/J(v) for v = x + gap ≥ x, by Miller's backward recurrence. It runs on differences, as Reinsch's does, so that
 * every term is positive. The start is high enough to be forgotten to 2^-56, up to x = 128.
 * @kernel
 */
export function complementOfJRatio(gap: number, x: number): number {
  const half = x / 2;
  let value = 1;
  let difference = 1;
  for (let k = (11 + 3 * Math.sqrt(x)) | 0; k > 0; k--) {
    difference += ((gap + k) / half) * value;
    value += difference;
  }
  return difference / value;
}

/** I(v + 1)/I(v), by Miller's backward recurrence. @kernel */
export function ratioOfI(v: number, x: number): number {
  const half = x / 2;
  let value = 1;
  let next = 0;
  for (let k = (6 + 6 * Math.sqrt(x)) | 0; k > 0; k--) {
    const previous = ((v + k) / half) * value + next;
    next = value;
    value = previous;
  }
  return next / value;
}
