import type { PolicyArgument } from '@sf/core';
import { Call, pair, toNumber } from '@sf/core/internal';
import { airyAsymptotic, airyTable } from './asymptotic/airy';
import { AI, AI_PRIME, BI, BI_PRIME, TABLE_TO } from './generated/airy';

function isTabulated(x: number): boolean {
  return typeof x === 'number' && Math.abs(x) <= TABLE_TO;
}

/** @compact */
function beyondTable(name: string, isBi: boolean, isDerivative: boolean, x: number, policy?: PolicyArgument): number {
  const call = new Call(name, [x], policy);
  if (call.hasNaN()) return NaN;
  if (x === Infinity) return isBi ? Infinity : isDerivative ? -0 : 0;
  if (x === -Infinity)
    return isDerivative ? call.domainError('the oscillations grow without limit; x must be above -∞') : 0;
  const { first, second } = airyAsymptotic(pair(x), isDerivative);
  return call.checkRange(toNumber(isBi ? second : first));
}

/** @kernel */
function aiKernel(x: number): number {
  return airyTable(AI, x).hi;
}

/**
 * The Airy function Ai(x). Boost: `airy_ai`. SciPy: `airy(x)[0]`. Within 1 ulp.
 *
 * @example
 * airyAi(-2); // 0.22740742820168558
 */
export function airyAi(x: number, policy?: PolicyArgument): number {
  return isTabulated(x) ? aiKernel(x) : beyondTable('airyAi', false, false, x, policy);
}

/** @kernel */
function biKernel(x: number): number {
  return airyTable(BI, x).hi;
}

/**
 * The Airy function Bi(x). Boost: `airy_bi`. SciPy: `airy(x)[2]`. Within 1 ulp. It overflows above 104.4.
 *
 * @example
 * airyBi(-2); // -0.4123025879563985
 */
export function airyBi(x: number, policy?: PolicyArgument): number {
  return isTabulated(x) ? biKernel(x) : beyondTable('airyBi', true, false, x, policy);
}

/** @kernel */
function aiPrimeKernel(x: number): number {
  return airyTable(AI_PRIME, x).hi;
}

/**
 * The derivative Ai′(x). Boost: `airy_ai_prime`. SciPy: `airy(x)[1]`. Within 1 ulp.
 *
 * @example
 * airyAiPrime(-2); // 0.618259020741691
 */
export function airyAiPrime(x: number, policy?: PolicyArgument): number {
  return isTabulated(x) ? aiPrimeKernel(x) : beyondTable('airyAiPrime', false, true, x, policy);
}

/** @kernel */
function biPrimeKernel(x: number): number {
  return airyTable(BI_PRIME, x).hi;
}

/**
 * The derivative Bi′(x). Boost: `airy_bi_prime`. SciPy: `airy(x)[3]`. Within 1 ulp. It overflows above 104.2.
 *
 * @example
 * airyBiPrime(-2); // 0.2787951669211695
 */
export function airyBiPrime(x: number, policy?: PolicyArgument): number {
  return isTabulated(x) ? biPrimeKernel(x) : beyondTable('airyBiPrime', true, true, x, policy);
}
