/** ₀F₁(; b; z) = Γ(b)·(x/2)^(1 - b)·J(b - 1, x) for large x = 2√-z, by Hankel's expansion (DLMF 10.17.3). */
import { integerSqrt, piFixed } from '@sf/core/internal';
import { difference, type Dyadic, type Exact, fixed, product, sizeOf, sum } from '../exact/dyadic';
import { cosFixed } from '../exact/elementary';
import type { Term } from '../formulas/evaluate';
import { Series } from '../series/series';

/** Room for the bits that the cosine loses, next to a zero too. */
const PHASE_GUARD = 144;

/** cos(2√-z - π·turns), to so many bits. */
function cosineOfPhase(z: number, turns: Exact, bits: number): Dyadic {
  const point = Math.ceil(bits + PHASE_GUARD + sizeOf(z) / 2);
  const lag = fixed(product(turns, { integer: piFixed(point), exponent: 0 }), 0);
  return { integer: cosFixed(2n * integerSqrt(fixed(-z, 2 * point)) - lag, point), exponent: -point };
}

export function hankelExpansion(b: number, z: number): Term[] {
  const halfOrder = product(sum(b, -1), 0.5);
  // The terms of even and of odd index are each a series ₄F₁ in -1/x².
  const part = (index: 0 | 1, coefficient: Exact): Term => {
    const offsets = [0.25 + index / 2, 0.75 + index / 2];
    const upper = offsets.flatMap((offset) => [sum(offset, halfOrder), difference(offset, halfOrder)]);
    return {
      above: [b],
      below: [0.5],
      powers: [[[-z, 1], difference(-0.25 - index / 2, halfOrder)]],
      multiplier: (bits) => product(coefficient, cosineOfPhase(z, sum(halfOrder, 0.25 - index / 2), bits)),
      series: new Series(upper, [0.5 + index], [0.25, z]),
    };
  };
  const coefficient = difference(product(halfOrder, halfOrder), 1 / 16);
  return coefficient.integer === 0n ? [part(0, 1)] : [part(0, 1), part(1, coefficient)];
}
