/** Sums and roots to the present precision. */
import { precision, real, type Real, scoped } from './real';

/** Whether a correction no longer changes a value, but for its last few bits. */
export const isNegligible = (correction: Real, value: Real): boolean =>
  correction.exponent() <= value.exponent() - precision() + 8;

/** The sum of t₀, t₁, …, where tₖ = next(tₖ₋₁, k), up to the first term that is negligible. */
export function sumSeries(first: Real, next: (term: Real, k: number) => Real): Real {
  return scoped(() => {
    let [term, sum] = [first, first];
    for (let k = 1; !isNegligible(term, sum); k++) {
      term = next(term, k);
      sum = sum.add(term);
      if (k > 1e6 || Number.isNaN(sum.exponent())) throw new Error('a series does not converge');
    }
    return sum;
  });
}

/** b₀ + a₁/(b₁ + a₂/(b₂ + …)), by Lentz's method. */
export function continuedFraction(b0: Real, terms: (k: number) => [a: Real, b: Real]): Real {
  return scoped(() => {
    let [value, c, d] = [b0, b0, real(0)];
    for (let k = 1; k < 1e6; k++) {
      const [a, b] = terms(k);
      d = b.add(a.mul(d)).inv();
      c = b.add(a.div(c));
      const factor = c.mul(d);
      value = value.mul(factor);
      if (isNegligible(factor.sub(1).scale(-8), factor)) return value;
    }
    throw new Error('a continued fraction does not converge');
  });
}

/** The limit of x ← x - step(x), for a step that converges quadratically, such as Newton's. */
export function converge(start: Real, step: (x: Real) => Real): Real {
  let x = start;
  for (let i = 0; i < 500; i++) {
    const correction = scoped(() => step(x));
    x = x.sub(correction);
    if (correction.exponent() <= x.exponent() - 0.6 * precision()) return x;
  }
  throw new Error(`an iteration from ${start.toNumber()} does not converge`);
}

/** Central differences of order 8 for a first derivative, at one to four steps. */
const STENCIL = [672, -168, 32, -3];

/** The maximum of a smooth function next to a guess, by Newton's method on differences at this step, to so many bits of it. */
export function peakNear(f: (x: Real) => Real, guess: Real, step: Real, bits = 48): Real {
  let x = guess;
  for (let i = 0; i < 60; i++) {
    const correction = scoped(() => {
      const pairs = STENCIL.map((_, k) => [1, -1].map((sign) => f(step.mul(sign * (k + 1)).add(x))));
      const slope = pairs.reduce((sum, [above, below], k) => sum.add(above.sub(below).mul(STENCIL[k])), real(0));
      return slope.div(840).div(pairs[0][0].add(pairs[0][1]).sub(f(x).mul(2)));
    });
    x = x.sub(correction.mul(step));
    if (correction.exponent() < -bits) return x;
  }
  throw new Error(`the search for a peak from ${guess.toNumber()} does not converge`);
}
