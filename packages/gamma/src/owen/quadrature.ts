/**
 * Owen's integral, from 0 to a or from a to ∞, by Gauss's rules. With t = hx and g = ha,
 *
 *   2π·exp(h²/2)·T(h, a) = ∫₀ᵃ exp(-h²x²/2)/(1 + x²) dx = h ∫₀ᵍ exp(-t²/2)/(h² + t²) dt.
 *
 * Every term is positive, so the sums keep relative accuracy however small T is.
 */
import { add, type DoubleDouble, expExtended, expm1Extended, fastTwoSum, pair } from '@sf/core/internal';
import { LAGUERRE_RULE, LEGENDRE_RULE, RULE_LENGTH } from '../generated/owensT';

/** From this g on Laguerre's rule serves the part beyond it, to 2^-44 of that part. Up to it, Legendre's serves the part before. */
export const FAR_FROM = 4;

/** The mean of exp(-g²u²/2)/(1 + a²u²) over u from 0 to 1, for a ≤ 1 and g ≤ FAR_FROM. @kernel */
export function nearMean(a: number, g: number): DoubleDouble {
  const rate = -0.5 * g * g;
  const square = a * a;
  let sum = 0;
  let roundings = 0;
  for (let at = 0; at < RULE_LENGTH; at += 2) {
    const u = LEGENDRE_RULE[at];
    const next = fastTwoSum(sum, (LEGENDRE_RULE[at + 1] * expExtended(rate * u).hi) / (1 + square * u));
    sum = next.hi;
    roundings += next.lo;
  }
  return fastTwoSum(sum, roundings);
}

/** The integral of exp((g² - t²)/2)/(h² + t²) from g ≥ FAR_FROM on, in s = t² - g². @kernel */
export function farIntegral(h: number, g: number): number {
  let sum = 0;
  for (let at = RULE_LENGTH - 2; at >= 0; at -= 2) {
    const square = g * g + LAGUERRE_RULE[at];
    sum += LAGUERRE_RULE[at + 1] / (Math.sqrt(square) * (h * h + square));
  }
  return sum;
}

/** The same integrand from g + from to g + to, where that interval is not much longer than its distance from ±ih. @compact */
export function panel(h: number, g: number, from: number, to: number): DoubleDouble {
  const halfWidth = (to - from) / 2;
  const at = (d: number): number => expExtended(-d * (g + d / 2)).hi / (h * h + (g + d) * (g + d));
  let sum = pair(0);
  for (let i = 0; i < RULE_LENGTH; i += 2) {
    const node = Math.sqrt(LEGENDRE_RULE[i]);
    const both = at(from + halfWidth * (1 - node)) + at(from + halfWidth * (1 + node));
    sum = add(sum, halfWidth * LEGENDRE_RULE[i + 1] * both);
  }
  return sum;
}

/** The mean of (1 - exp(-w/2))/w, with w = h² + t², over t from 0 to g. It has no pole. @compact */
export function entireMean(h: number, g: number): number {
  let sum = 0;
  for (let i = 0; i < RULE_LENGTH; i += 2) {
    const w = Math.max(h * h + g * g * LEGENDRE_RULE[i], 1e-100);
    sum -= (LEGENDRE_RULE[i + 1] * expm1Extended(-w / 2).hi) / w;
  }
  return sum;
}
