import type { PolicyArgument } from '@sf/core';
import { Call, pair, toNumber, whenPromoted } from '@sf/core/internal';
import { airyAsymptotic, airyTable } from './asymptotic/airy';
import { isInRange } from './continuation/wholePlane';
import { AI, AI_PRIME, BI, BI_PRIME, TABLE_TO } from './generated/airy';
import { promotedAiryAi, promotedAiryAiPrime, promotedAiryBi, promotedAiryBiPrime } from './promoted/airy';

/** @kernel */
function beyondTable(x: number, isBi: boolean, isDerivative: boolean): number {
  const { first, second } = airyAsymptotic(pair(x), isDerivative);
  return toNumber(isBi ? second : first);
}

/** @compact */
function outOfRange(
  name: string,
  isBi: boolean,
  isDerivative: boolean,
  x: number,
  y: number,
  policy?: PolicyArgument,
): number {
  const call = new Call(name, [x], policy);
  if (call.hasNaN()) return NaN;
  if (x === Infinity) return isBi ? Infinity : isDerivative ? -0 : 0;
  if (x === -Infinity)
    return isDerivative ? call.domainError('the oscillations grow without limit; x must be above -∞') : 0;
  return call.checkRange(y);
}

/** @kernel */
function aiKernel(x: number): number {
  const y = Math.abs(x) <= TABLE_TO ? airyTable(AI, x).hi : NaN;
  return y === y ? y : beyondTable(x, false, false);
}

/**
 * The Airy function Ai(x). Boost: `airy_ai`. SciPy: `airy(x)[0]`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * airyAi(-2); // 0.22740742820168558
 */
export function airyAi(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedAiryAi, x);
  if (promoted === promoted) return promoted;
  const y = Number.isFinite(x) ? aiKernel(x) : NaN;
  return isInRange(y) ? y : outOfRange('airyAi', false, false, x, y, policy);
}

/** @kernel */
function biKernel(x: number): number {
  const y = Math.abs(x) <= TABLE_TO ? airyTable(BI, x).hi : NaN;
  return y === y ? y : beyondTable(x, true, false);
}

/**
 * The Airy function Bi(x). Boost: `airy_bi`. SciPy: `airy(x)[2]`. Within 1 ulp; honours `promoteDouble`. It overflows
 * above 104.4.
 *
 * @example
 * airyBi(-2); // -0.4123025879563985
 */
export function airyBi(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedAiryBi, x);
  if (promoted === promoted) return promoted;
  const y = Number.isFinite(x) ? biKernel(x) : NaN;
  return isInRange(y) ? y : outOfRange('airyBi', true, false, x, y, policy);
}

/** @kernel */
function aiPrimeKernel(x: number): number {
  const y = Math.abs(x) <= TABLE_TO ? airyTable(AI_PRIME, x).hi : NaN;
  return y === y ? y : beyondTable(x, false, true);
}

/**
 * The derivative Ai′(x). Boost: `airy_ai_prime`. SciPy: `airy(x)[1]`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * airyAiPrime(-2); // 0.618259020741691
 */
export function airyAiPrime(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedAiryAiPrime, x);
  if (promoted === promoted) return promoted;
  const y = Number.isFinite(x) ? aiPrimeKernel(x) : NaN;
  return isInRange(y) ? y : outOfRange('airyAiPrime', false, true, x, y, policy);
}

/** @kernel */
function biPrimeKernel(x: number): number {
  const y = Math.abs(x) <= TABLE_TO ? airyTable(BI_PRIME, x).hi : NaN;
  return y === y ? y : beyondTable(x, true, true);
}

/**
 * The derivative Bi′(x). Boost: `airy_bi_prime`. SciPy: `airy(x)[3]`. Within 1 ulp; honours `promoteDouble`. It
 * overflows above 104.2.
 *
 * @example
 * airyBiPrime(-2); // 0.2787951669211695
 */
export function airyBiPrime(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedAiryBiPrime, x);
  if (promoted === promoted) return promoted;
  const y = Number.isFinite(x) ? biPrimeKernel(x) : NaN;
  return isInRange(y) ? y : outOfRange('airyBiPrime', true, true, x, y, policy);
}
