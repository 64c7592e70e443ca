/** The error function in double-double arithmetic, good to 2^-80. */
import {
  add,
  div,
  type DoubleDouble,
  expPrecise,
  type Extended,
  head,
  mul,
  mulScaled,
  neg,
  ONE_OVER_SQRT_PI_DD,
  pair,
  type Scaled,
  sqr,
  sub,
  toPair,
} from '@sf/core/internal';

/** Below this, 1 - erf x keeps 80 bits; above it, the continued fraction is short. */
const FRACTION_FROM = 3;
/** The series needs fewer than this for x up to 6.5. */
const MAX_TERMS = 200;

/** erf x for 0 ≤ x < 6.5, by a series of positive terms (DLMF 7.6.2). @compact */
export function erfPrecise(x: Extended): DoubleDouble {
  const square = sqr(x);
  let term = mul(x, 2);
  let sum = term;
  for (let k = 1; k < MAX_TERMS && term.hi > 1e-30 * sum.hi; k++) {
    term = div(mul(term, square), k + 0.5);
    sum = add(sum, term);
  }
  return toPair(mulScaled(expPrecise(neg(square)), mul(sum, ONE_OVER_SQRT_PI_DD)));
}

/** exp(x²) erfc x for x ≥ 0, by the even part of Laplace's continued fraction (DLMF 7.9.2) where that is short. @compact */
export function erfcxPrecise(x: Extended): DoubleDouble {
  const square = sqr(x);
  if (head(x) < FRACTION_FROM) return toPair(mulScaled(expPrecise(square), sub(1, erfPrecise(x))));
  let tail = pair(0);
  // The error after n terms is near exp(-4√n·x).
  for (let k = Math.ceil(300 / square.hi) + 10; k > 0; k--) {
    tail = div(k * (k - 0.5), sub(add(square, 2 * k + 0.5), tail));
  }
  return div(mul(x, ONE_OVER_SQRT_PI_DD), sub(add(square, 0.5), tail));
}

/** erfc x for 0 ≤ x < 1e150. @compact */
export function erfcPrecise(x: Extended): Scaled {
  return mulScaled(expPrecise(neg(sqr(x))), erfcxPrecise(x));
}
