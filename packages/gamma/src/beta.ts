import type { Policy, PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  div,
  type DoubleDouble,
  expAtPrecision,
  expExtended,
  log1pAtPrecision,
  mul,
  promotes,
  SHRINK,
  toNumber,
} from '@sf/core/internal';
import { isFinitePositive } from './domain';
import {
  logBeta,
  lopsidedLogBeta,
  PLAIN_BETA_TO,
  plainLogBeta,
  STIRLING_BETA_TO,
  stirlingLogBeta,
} from './logGamma/difference';
import { STIRLING_FROM, TABLE_TO } from './logGamma/logGamma';
import { promotedBeta } from './promoted/beta';

/** Above this in both arguments the result is far from overflow. */
const KERNEL_FROM = 1e-100;

/** Above this in both arguments, ln B is its leading term. */
const LEADING_FROM = 1e40;

/** Above this logarithm the result is a normal double. */
const LOG_NORMAL_FROM = -700;

/** @kernel */
function betaKernel(a: number, b: number): number {
  const isPlain = a > KERNEL_FROM && a < PLAIN_BETA_TO && b > KERNEL_FROM && b < PLAIN_BETA_TO;
  const y = isPlain ? expExtended(plainLogBeta(a, b)).hi : NaN;
  return y === y ? y : largeBeta(a, b);
}

/** Whether both are in the range of Stirling's formula, and below this. @inline */
function areBetween(a: number, b: number, bound: number): boolean {
  return a >= STIRLING_FROM && b >= STIRLING_FROM && a < bound && b < bound;
}

/** @kernel */
function largeBeta(a: number, b: number): number {
  if (!(a > KERNEL_FROM && a < LEADING_FROM && b > KERNEL_FROM && b < LEADING_FROM)) return NaN;
  const log = areBetween(a, b, STIRLING_BETA_TO) ? stirlingLogBeta(a, b) : lopsidedLogBeta(a, b, false);
  return log.hi > LOG_NORMAL_FROM ? expExtended(log).hi : NaN;
}

/** What both functions do outside the domain, and at its edge. `atInfinity` is their limit there. */
function outsideDomain(call: Call, atInfinity: number): number {
  if (call.hasNaN()) return NaN;
  const [a, b] = call.args as number[];
  return a > 0 && b > 0 ? atInfinity : call.domainError('a and b must be above 0');
}

/**
 * The beta function B(a, b) = Γ(a)Γ(b)/Γ(a + b), for a, b > 0. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * beta(0.5, 0.5); // 3.141592653589793
 */
export function beta(a: number, b: number, policy?: Policy): number;
/** @deprecated A third number is ignored. Boost's `beta(a, b, x)` is `betaLower`. */
export function beta(a: number, b: number, x: number): number;
/** The form that serves as a callback. */
export function beta(a: number, b: number, policy?: PolicyArgument): number;
export function beta(a: number, b: number, policy?: PolicyArgument): number {
  const isNumeric = typeof a === 'number' && typeof b === 'number';
  const y = isNumeric ? (promotes(policy) ? promotedBeta(a, b) : betaKernel(a, b)) : NaN;
  return y === y ? y : betaRare(a, b, policy);
}

/** @compact */
function betaRare(a: number, b: number, policy?: PolicyArgument): number {
  const call = new Call('beta', [a, b], policy);
  if (!isFinitePositive(a) || !isFinitePositive(b)) return outsideDomain(call, 0);
  if (Math.min(a, b) > LEADING_FROM) return call.underflowError(0);
  return call.checkRange(toNumber(expAtPrecision(logBeta(a, b, promotes(policy)), promotes(policy))));
}

/** |ln B| is above the smaller argument. So up to this ratio of the two, Stirling's formula errs by 2^-60 of it. */
const BALANCED_TO = 8192;

/** @kernel */
function lbetaKernel(a: number, b: number): number {
  const isLarge = a >= TABLE_TO || b >= TABLE_TO;
  const isBalanced = areBetween(a, b, 1e15) && a < BALANCED_TO * b && b < BALANCED_TO * a;
  return (isLarge && isBalanced ? stirlingLogBeta(a, b) : logBeta(a, b, false)).hi + 0;
}

/** -a ln(1 + b/a) - b ln(1 + a/b). @compact */
function leadingTerm(a: number, b: number): number {
  const term = (own: number, other: number): DoubleDouble => mul(log1pAtPrecision(div(other, own), false), own);
  return -add(term(a * SHRINK, b * SHRINK), term(b * SHRINK, a * SHRINK)).hi / SHRINK;
}

/**
 * ln B(a, b), for a, b > 0. SciPy: `betaln`. Within 2 ulp, counted in ulps of 1 where the result is smaller.
 *
 * @example
 * lbeta(1e20, 3); // -137.4619583990828
 */
export function lbeta(a: number, b: number, policy?: PolicyArgument): number {
  if (!isFinitePositive(a) || !isFinitePositive(b)) return outsideDomain(new Call('lbeta', [a, b], policy), -Infinity);
  if (Math.min(a, b) <= LEADING_FROM) return lbetaKernel(a, b);
  return new Call('lbeta', [a, b], policy).checkRange(leadingTerm(a, b));
}
