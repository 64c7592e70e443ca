/** Hurwitz's function for s > 1: summed directly up to where Euler and Maclaurin's formula (DLMF 25.11.43) converges. */
import {
  add,
  div,
  type DoubleDouble,
  EULER_MACLAURIN,
  expExtended,
  log1pExtended,
  mul,
  NORMAL_EXP_TO,
  pair,
} from '@sf/core/internal';

/** Once the terms from one on add up to less than this share of the first, they are left out. */
const NEGLIGIBLE = 1e-18;
/** Below this the first term is all there is, even next to s = 1. */
const LEAST = 1e-40;

/** From this y on the terms of the formula fall to 2^-58, for an order of this size. @inline */
export function reachOf(s: number): number {
  return 0.6 * (s + 19);
}

/** y^s·ζ(s, y) - y/(s - 1), for y ≥ reachOf(s). @kernel */
export function eulerMaclaurin(s: number, y: number): number {
  const z = 1 / (y * y);
  let factor = s / y;
  let sum = 0;
  for (let k = 1; k <= EULER_MACLAURIN.length; k++) {
    sum += EULER_MACLAURIN[k - 1] * factor;
    factor *= (s + (2 * k - 1)) * (s + 2 * k) * z;
  }
  return 0.5 + sum;
}

/** xˢ·ζ(s, x), the sum of the terms (x/(x + k))ˢ, for 1 < s < 1e20 and 0 < x < 1e100. @kernel */
export function overFirstTerm(s: number, x: DoubleDouble): DoubleDouble {
  if (x.hi < LEAST) return pair(1);
  let sum = pair(0);
  let term = pair(1);
  let k = 0;
  while (x.hi + k < reachOf(s)) {
    sum = add(sum, term);
    k++;
    const exponent = mul(log1pExtended(div(k, x)), -s);
    term = exponent.hi > -NORMAL_EXP_TO ? expExtended(exponent) : pair(0);
    if (term.hi * (x.hi + k + s) < NEGLIGIBLE * (s - 1)) return sum;
  }
  return add(sum, mul(term, add(div(add(x, k), s - 1), eulerMaclaurin(s, x.hi + k))));
}
