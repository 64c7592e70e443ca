import type { PolicyArgument } from '@sf/core';
import { Call, pair } from '@sf/core/internal';
import { evaluate, type Formula } from './formulas/evaluate';
import { signOfGammas } from './formulas/factor';
import { suitsConnection } from './methods/connection';
import { hankelExpansion } from './methods/hankel';
import { atInfiniteParameter, goalFor, meetsPole, poleOf, rounded } from './result';
import { byRecurrenceInB } from './series/lowerParameter';
import { isQuick, quickSeries } from './series/quick';
import { Series } from './series/series';

/** Below this z, Hankel's expansion reaches double precision for a small b. */
const HANKEL_TO = -400;

/** From this z on, and for |b| below √z/8, the function exceeds exp √z. */
const OVERFLOW_FROM = 1e7;

/** Below the first z the series cancels too much at a small b. Below the second, Hankel's expansion is the quicker. */
const SUMMABLE_FROM = -250;
const RECURRENCE_FROM = -6000;

/** NaN where it does not serve. @kernel */
export function quick0F1(b: number, z: number): number {
  const isSummable = z > SUMMABLE_FROM - 12 * Math.abs(b);
  const y = isSummable ? quickSeries(0, pair(0), pair(0), pair(b), pair(z)).hi : NaN;
  return y === y || z < RECURRENCE_FROM ? y : byRecurrenceInB(0, pair(0), b, z).hi;
}

/** ₀F₁, with the errors of a call. */
export function evaluate0F1(call: Call, b: number, z: number): number {
  if (meetsPole(b)) return poleOf(call, 'b');
  if (!Number.isFinite(b)) return atInfiniteParameter(call, [], [b], z);
  if (z === 0) return 1;
  if (z === Infinity) return signOfGammas(b) * Infinity;
  if (z === -Infinity)
    return b > 0.5 ? 0 : call.domainError('for b ≤ 1/2 the function oscillates, so z must be finite');
  if (z > OVERFLOW_FROM && 8 * Math.abs(b) < Math.sqrt(z)) return call.overflowError(signOfGammas(b) * Infinity);
  const formulas: Formula[] = [() => [{ series: new Series([], [b], [z, 1]) }]];
  if (z < HANKEL_TO && suitsConnection(b)) formulas.unshift(() => hankelExpansion(b, z));
  return rounded(call, evaluate(formulas, goalFor(b)));
}

/** @compact */
function carefully(b: number, z: number, policy?: PolicyArgument): number {
  const call = new Call('hypergeometric0F1', [b, z], policy);
  return call.hasNaN() ? NaN : evaluate0F1(call, b, z);
}

/**
 * The confluent hypergeometric limit function ₀F₁(; b; z). Boost: `hypergeometric_0F1`. SciPy: `hyp0f1`.
 *
 * Within 8 ulp. Poles at b = 0, -1, -2, … A b above 1e3 in size may be an `EvaluationError`.
 *
 * @example
 * hypergeometric0F1(1.5, -0.25); // 0.8414709848078965
 */
export function hypergeometric0F1(b: number, z: number, policy?: PolicyArgument): number {
  const y = isQuick(b) && isQuick(z) ? quick0F1(b, z) : NaN;
  return y === y ? y : carefully(b, z, policy);
}
