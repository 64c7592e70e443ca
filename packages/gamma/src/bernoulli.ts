import type { PolicyArgument } from '@sf/core';
import { Call, truncate } from '@sf/core/internal';
import { EVEN_BERNOULLI, MAX_BERNOULLI } from './generated/bernoulli';

/**
 * The Bernoulli number Bₙ, correctly rounded, for an integer n ≥ 0, with B₁ = -½. Boost: `bernoulli_b2n(n / 2)`. SciPy:
 * `bernoulli(n)[n]`. The odd ones after that are 0, and the even ones overflow above n = 258.
 *
 * @example
 * bernoulli(12); // -0.2531135531135531
 */
export function bernoulli(n: number, policy?: PolicyArgument): number {
  if (Number.isInteger(n) && n >= 0 && n <= MAX_BERNOULLI) {
    const index = truncate(n);
    return (index & 1) === 0 ? EVEN_BERNOULLI[index >> 1] : n === 1 ? -0.5 : 0;
  }
  const call = new Call('bernoulli', [n], policy);
  if (call.hasNaN()) return NaN;
  if (!Number.isInteger(n) || n < 0) return call.domainError('n must be an integer from 0 up');
  const reason = `the result is too large; an even n must be at most ${MAX_BERNOULLI}`;
  return n % 2 === 1 ? 0 : call.overflowError(n % 4 === 0 ? -Infinity : Infinity, reason);
}
