import type { PolicyArgument } from '@sf/core';
import { Call, divScaled, mulScaled, pair, powScaled, toNumber } from '@sf/core/internal';
import { continuedZeta } from './hurwitz/continuation';
import { overFirstTerm } from './hurwitz/eulerMaclaurin';

/** Beyond this order the first term is all there is, and is out of range unless it is 1. */
const SUMMED_TO = 1e20;
/** From here on the sum is its integral. */
const INTEGRAL_FROM = 1e100;
/** Below this order nearly every result overflows, and finding its sign would take long. */
const LEAST_ORDER = -1000;

/** @kernel */
function convergentSum(s: number, a: number): number {
  return toNumber(mulScaled(powScaled(a, -s), overFirstTerm(s, pair(a))));
}

/**
 * Hurwitz's zeta function ζ(s, a) = Σ (a + k)⁻ˢ, for a > 0, and its continuation to s from -1000 to 1. SciPy:
 * `zeta(s, a)`. Within 4 ulp; next to a zero, of its size a fraction of a wave away. There is a pole at s = 1.
 *
 * @example
 * hurwitzZeta(2, 0.5); // 4.934802200544679
 */
export function hurwitzZeta(s: number, a: number, policy?: PolicyArgument): number {
  const isUsual =
    typeof s === 'number' && typeof a === 'number' && s > 1 && s < SUMMED_TO && a > 0 && a < INTEGRAL_FROM;
  const y = isUsual ? convergentSum(s, a) : NaN;
  return y > 0 && y < Infinity ? y : hurwitzRare(new Call('hurwitzZeta', [s, a], policy), s, a, y);
}

/** @compact */
function hurwitzRare(call: Call, s: number, a: number, y: number): number {
  if (call.hasNaN()) return NaN;
  if (a === 0 && s > 0) return call.poleError('the first term is infinite; a must be above 0', Infinity);
  if (a <= 0) return call.domainError('a must be above 0; for a whole s, polygamma(s - 1, a) takes a negative a');
  if (s === 1) return call.poleError('this is a pole; s must not be 1', NaN);
  if (s === -Infinity) return call.domainError('there is no limit; s must be above -∞');
  if (a === Infinity) return s > 1 ? 0 : -Infinity;
  if (s >= SUMMED_TO) {
    const limit = a === 1 ? 1 : a < 1 ? Infinity : 0;
    return s === Infinity ? limit : call.checkRange(limit);
  }
  if (s > 1) return call.checkRange(y === y ? y : toNumber(divScaled(powScaled(a, 1 - s), s - 1)));
  if (s % 2 === 0 && (a === 0.5 || (a === 1 && s < 0))) return 0;
  if (s < LEAST_ORDER) return call.evaluationError(`s must be at least ${LEAST_ORDER}`);
  const value = toNumber(continuedZeta(s, a));
  return value === 0 ? 0 : call.checkRange(value);
}
