/** The beta fraction in double-double arithmetic. The gamma law's two fractions are its limits. */
import { add, div, type DoubleDouble, mul, pair, sub } from '@sf/core/internal';

/** Next to the mean it takes some 13·∛N levels, and the uniform expansion takes over at N = 1e8. */
const MAX_LEVELS = 20_000;

/** A parameter that is infinite for every purpose, yet leaves room for exact products. */
export const NEARLY_INFINITE = 1e200;

/**
 * I_x(a, b) over its prefix, for a ≥ 1 and λ = a - (a + b)x ≥ 0, by the even part of DLMF 8.17.22 (DiDonato and Morris,
 * ACM TOMS 18). It needs fewer levels than Nörlund's fraction. Steed's method sums the differences of the convergents.
 *
 *   αₘ = (a + m - 1)(a + b + m - 1)·m(b - m)·x²/(a + 2m - 1)²,
 *   βₘ = m + m(b - m)x/(a + 2m - 1) + (a + m)(λ + 1 + m(1 + y))/(a + 2m + 1).
 *
 * @kernel
 */
export function betaFractionPrecise(
  anyA: number,
  x: DoubleDouble,
  y: DoubleDouble,
  bx: DoubleDouble,
  lambda: DoubleDouble,
): DoubleDouble {
  const a = Math.min(anyA, NEARLY_INFINITE);
  const slope = add(y, 1);
  let line = add(lambda, 1);
  let inverse = div(1, add(a, 1));
  let quotient = mul(inverse, a);
  let ratio = div(1, mul(quotient, line));
  let difference = ratio;
  let sum = ratio;
  for (let m = 1; Math.abs(difference.hi) > 1e-23 * sum.hi; m++) {
    if (m > MAX_LEVELS) return pair(NaN);
    const mbx = mul(sub(bx, mul(x, m)), m);
    const alpha = mul(mul(quotient, add(mul(quotient, x), mul(bx, inverse))), mbx);
    const lead = add(mul(mbx, inverse), m);
    inverse = div(1, add(a, 2 * m + 1));
    quotient = mul(add(a, m), inverse);
    line = add(line, slope);
    const feedback = mul(alpha, ratio);
    ratio = div(1, add(add(lead, mul(quotient, line)), feedback));
    difference = mul(difference, mul(feedback, { hi: -ratio.hi, lo: -ratio.lo }));
    sum = add(sum, difference);
  }
  return sum;
}
