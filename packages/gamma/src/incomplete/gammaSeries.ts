/**
 * P(a, x) over its prefix: Σ xᵏ/(a)ₖ₊₁ (DLMF 8.7.1). A rounding error in one term is in all later ones, so the large terms
 * carry theirs along: each is a short head and a tail, and what the heads fail the recurrence by is exact.
 */
import { divExtended, type DoubleDouble, fastTwoSum, normalized, onGrid, pair, upperHalf } from '@sf/core/internal';

/** Shares of the sum: a term that is large, and one that is negligible. */
const LARGE = 1 / 16;
const NEGLIGIBLE = 4e-17;

const MAX_TERMS = 205;

/** The head of a + k is short for a up to 16000. Beyond that the series serves only where P underflows. */
const GRID = 1 / 4096;

/** Above this shape the series is geometric, and products of its denominators could overflow. */
const GEOMETRIC_FROM = 1e100;

/**
 * For a ≥ ½. It may err by 2^-55 of `slack` besides, and is NaN at its bound.
 * @param fineness Scales its errors down.
 * @kernel
 */
export function gammaSeries(a: number, argument: DoubleDouble, slack: number, fineness = 1): DoubleDouble {
  const x = argument.hi;
  if (a > GEOMETRIC_FROM) return pair(1 / (a - x));
  const shape = onGrid(a, GRID);
  const xHead = upperHalf(x);
  const xTail = x - xHead + argument.lo;
  let k = 1;
  let term = 1;
  let last = pair(1);
  let heads = 1;
  let tails = 0;
  for (; term * x > LARGE * fineness * (heads + slack) * (a + k); k++) {
    const inverse = 1 / (a + k);
    term *= x * inverse;
    const hi = upperHalf(term);
    const residual = last.hi * xHead - hi * (shape.hi + k) + (last.hi * xTail - hi * shape.lo);
    last = { hi, lo: last.lo * (x * inverse) + residual * inverse };
    heads += hi;
    tails += last.lo;
  }

  // The small terms, four a turn.
  const square = x * x;
  let rest = 0;
  for (term = last.hi + last.lo; term > NEGLIGIBLE * fineness * (heads + slack) && k < MAX_TERMS; k += 4) {
    const second = a + (k + 1);
    const fourth = a + (k + 3);
    const early = x / ((a + k) * second);
    const late = square / ((a + (k + 2)) * fourth);
    rest += term * (early * (second + x + late * (fourth + x)));
    term *= early * x * late;
  }
  return normalized(divExtended(fastTwoSum(heads, k < MAX_TERMS ? tails + rest : NaN), a));
}
