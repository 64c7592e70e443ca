/** The three-term recurrences in the order (DLMF 10.6.1, 10.29.1). */
import { div, type DoubleDouble, type Extended, mul, sub, twoSum, upperHalf } from '@sf/core/internal';

/** A solution at some order and at the next. @value */
export interface Neighbours {
  readonly value: DoubleDouble;
  readonly next: DoubleDouble;
}

/** Beyond this 2v/x no longer counts, and x could not be split. */
const ARGUMENT_TO = 1e100;

/** 2^27. */
const GRID = 134217728;

/**
 * From order μ up to μ + count, by f(k + 1) = (2k/x)·f(k) + weight·f(k - 1). The weight is ± a power of two.
 *
 * The rounding errors of each step are found exactly, and follow the same recurrence beside the values, so the result
 * is as good as the start. The head of 2k/x lies on a grid of 26 bits, on which its sums and products are exact.
 * @kernel
 */
export function climb(start: Neighbours, mu: number, count: number, x: number, weight: number): Neighbours {
  const step = div(2, Math.min(x, ARGUMENT_TO));
  const first = mul(step, mu);
  const rounder = (count + 1) * step.hi * GRID;
  const stepHead = step.hi + rounder - rounder;
  const stepTail = step.hi - stepHead + step.lo;
  let factorHead = first.hi + rounder - rounder;
  let factorTail = first.hi - factorHead + first.lo;
  let value = start.value;
  let next = start.next;
  for (let k = count | 0; k > 0; k--) {
    factorHead += stepHead;
    factorTail += stepTail;
    const factor = factorHead + factorTail;
    const product = factor * next.hi;
    const upper = upperHalf(next.hi);
    const productError = factorHead * upper - product + (factorHead * (next.hi - upper) + factorTail * next.hi);
    const sum = twoSum(product, weight * value.hi);
    const error = factor * next.lo + (weight * value.lo + (productError + sum.lo));
    value = next;
    next = { hi: sum.hi, lo: error };
  }
  return { value: twoSum(value.hi, value.lo), next: twoSum(next.hi, next.lo) };
}

/** The derivative of J, Y or K at order v (DLMF 10.6.2, 10.29.2). @kernel */
export function slopeOf(f: Neighbours, v: Extended, x: number): DoubleDouble {
  return sub(mul(div(v, Math.min(x, ARGUMENT_TO)), f.value), f.next);
}

/**
 * 1 - J(v + 1)/J(v) for v = x + gap ≥ x, by Miller's backward recurrence. It runs on differences, as Reinsch's does, so that
 * every term is positive. The start is high enough to be forgotten to 2^-56, up to x = 128.
 * @kernel
 */
export function dropOfJ(gap: number, x: number): number {
  const half = x / 2;
  let value = 1;
  let drop = 1;
  for (let k = (11 + 3 * Math.sqrt(x)) | 0; k > 0; k--) {
    drop += ((gap + k) / half) * value;
    value += drop;
  }
  return drop / value;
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
