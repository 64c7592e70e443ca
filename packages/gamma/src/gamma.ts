import type { Policy, PolicyArgument } from '@sf/core';
import {
  Call,
  divExtended,
  type DoubleDouble,
  expExtended,
  mulExtended,
  pair,
  PI_DD,
  rounded,
  toNumber,
  whenPromoted,
} from '@sf/core/internal';
import { gammaFromLog, IN_RANGE_TO, isPole, reflection, signOfGamma, SIMPLE_POLE_TO } from './logGamma/gamma';
import { logGammaInline, logGammaOutsideTable } from './logGamma/logGamma';
import { AMONG_POLES, AT_POLE } from './poles';
import { promotedGamma } from './promoted/gamma';

/** Up to here the exponential needs no care about overflow. */
const KERNEL_TO = 171;
/** From here on the reflection formula needs none either. */
const NEGATIVE_KERNEL_FROM = -150;

/** @kernel */
function positiveKernel(x: number): DoubleDouble {
  return x > SIMPLE_POLE_TO && x < KERNEL_TO ? expExtended(logGammaInline(x)) : pair(NaN);
}

/** By reflection. It is NaN at a pole. @kernel */
function negativeKernel(x: number): number {
  if (!(x < 0 && x > NEGATIVE_KERNEL_FROM)) return NaN;
  return rounded(divExtended(PI_DD, mulExtended(reflection(x), positiveKernel(-x))));
}

/** @inline */
export function usualGamma(x: number): number {
  const y = positiveKernel(x).hi;
  return y === y ? y : negativeKernel(x);
}

/**
 * The gamma function Γ(x). Boost and C: `tgamma`. Within 1 ulp, and exact at the integers up to 23; honours
 * `promoteDouble`. Poles at 0, -1, -2, …; it overflows above 171.62.
 *
 * @example
 * gamma(0.5); // 1.772453850905516
 */
export function gamma(x: number, policy?: Policy): number;
/** @deprecated A second number is ignored. Boost's `tgamma(a, x)` is `gammaUpper`. */
export function gamma(a: number, x: number): number;
/** The form that serves as a callback. */
export function gamma(x: number, policy?: PolicyArgument): number;
export function gamma(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedGamma, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? usualGamma(x) : NaN;
  return y === y ? y : gammaRare(x, policy);
}

/** @compact */
function gammaRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('gamma', [x], policy);
  if (call.hasNaN() || x === Infinity) return x;
  if (x === -Infinity) return call.domainError(AMONG_POLES);
  if (isPole(x)) return call.poleError(AT_POLE, x === 0 ? 1 / x : NaN);
  if (Math.abs(x) <= SIMPLE_POLE_TO) return call.checkRange(1 / x);
  if (Math.abs(x) > IN_RANGE_TO) return call.checkRange(x > 0 ? Infinity : 0 * signOfGamma(x));
  return call.checkRange(toNumber(gammaFromLog(x, logGammaOutsideTable(Math.abs(x)))));
}

/**
 * The sign of Γ(x), 1 or -1, to go with `lgamma`. SciPy: `gammasgn`. Poles at 0, -1, -2, …
 *
 * @example
 * gammaSign(-0.5); // -1
 */
export function gammaSign(x: number, policy?: PolicyArgument): number {
  if (typeof x === 'number' && x > -Infinity && !isPole(x)) return signOfGamma(x);
  const call = new Call('gammaSign', [x], policy);
  if (call.hasNaN()) return NaN;
  return x === -Infinity ? call.domainError(AMONG_POLES) : call.poleError(AT_POLE, x === 0 ? Math.sign(1 / x) : NaN);
}
