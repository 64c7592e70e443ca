/** The zeros of Ai and Bi: a table of the first few, and then -T(3π(m - lead)/2) (DLMF 9.9.6, 9.9.10, 9.9.18). */
import type { PolicyArgument } from '@sf/core';
import { add, Call, expMiddle, horner, logExtended, mul, toPair, truncate, twoSum } from '@sf/core/internal';
import { AI_ZEROS, BI_ZEROS, LOG_THREE_HALVES_PI, TABULATED, TWO_THIRDS } from './generated/airyZeros';
import { BAD_COUNT } from './zeros/count';

/** T(t)/t^⅔ - 1, over z = 1/t². Beyond the table its next term is below 2^-66. */
const SERIES = [5 / 48, -5 / 36, 77125 / 82944, -108056875 / 6967296, 162375596875 / 334430208];

/** @kernel */
function lateZero(m: number, lead: number): number {
  const turns = twoSum(m, -lead);
  const power = toPair(expMiddle(mul(add(logExtended(turns), LOG_THREE_HALVES_PI), TWO_THIRDS)));
  const z = 1 / (power.hi * power.hi * power.hi);
  return -add(power, power.hi * z * horner(SERIES, z)).hi;
}

/** @inline */
function zero(table: Float64Array, m: number, lead: number): number {
  return m <= TABULATED ? table[truncate(m) - 1] : lateZero(m, lead);
}

function zeroRare(call: Call, m: number): number {
  return call.hasNaN() || m === Infinity ? -m : call.domainError(BAD_COUNT);
}

/**
 * The m-th zero of Ai, from m = 1. All of them are negative. Boost: `airy_ai_zero`. SciPy: `ai_zeros`. Within 1 ulp,
 * and indeed within the 0.51 ulp that `promoteDouble` asks for.
 *
 * @example
 * airyAiZero(1); // -2.338107410459767
 */
export function airyAiZero(m: number, policy?: PolicyArgument): number {
  return Number.isInteger(m) && m >= 1 ? zero(AI_ZEROS, m, 0.25) : zeroRare(new Call('airyAiZero', [m], policy), m);
}

/**
 * The m-th real zero of Bi, from m = 1. All of them are negative. Boost: `airy_bi_zero`. SciPy: `bi_zeros`. Within
 * 1 ulp, and indeed within the 0.51 ulp that `promoteDouble` asks for.
 *
 * @example
 * airyBiZero(1); // -1.173713222709128
 */
export function airyBiZero(m: number, policy?: PolicyArgument): number {
  return Number.isInteger(m) && m >= 1 ? zero(BI_ZEROS, m, 0.75) : zeroRare(new Call('airyBiZero', [m], policy), m);
}
