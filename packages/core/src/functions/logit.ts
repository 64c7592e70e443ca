/** The logarithm of the odds, and its inverse. */
import { add, div } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum } from '../doubleDouble/exact';
import { toNumber, toPair } from '../doubleDouble/scaled';
import { expExtended, expMiddle, expScaled } from '../elementary/exp';
import { log, logExtended, logUsual } from '../elementary/log';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { promotedExp } from '../promoted/elementary';
import { whenPromoted } from '../promoted/rounding';

/** Below this the odds are p itself, and their tail would underflow. */
const ODDS_FROM = 1e-280;
/** This close to ½ the logit is linear, and the odds hold too few of its bits. */
const LINEAR_TO = 1e-10;

/** @inline */
function odds(p: number): DoubleDouble {
  return div(p, fastTwoSum(1, -p));
}

/** @kernel */
function logitKernel(p: number): number {
  return Math.abs(p - 0.5) < LINEAR_TO ? 4 * (p - 0.5) : logUsual(odds(p)).hi;
}

/** @kernel */
function promotedLogit(p: number): number {
  return p > ODDS_FROM && p < 1 && Math.abs(p - 0.5) >= LINEAR_TO ? logExtended(odds(p)).hi : NaN;
}

/**
 * ln(p/(1 - p)), the inverse of {@link expit}, for 0 < p < 1. Boost and SciPy: `logit`. Within 1 ulp, next to ½ too;
 * honours `promoteDouble`. 0 and 1 are poles.
 *
 * @example
 * logit(0.75); // 1.0986122886681098
 */
export function logit(p: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedLogit, p);
  if (promoted === promoted) return promoted;
  return typeof p === 'number' && p > ODDS_FROM && p < 1 ? logitKernel(p) : logitRare(p, policy);
}

/** @compact */
function logitRare(p: number, policy?: PolicyArgument): number {
  const call = new Call('logit', [p], policy);
  if (call.hasNaN()) return NaN;
  if (p < 0 || p > 1) return call.domainError('p must be between 0 and 1');
  if (p > 0 && p < 1) return log(p);
  return call.poleError('this is a logarithmic singularity; p must be strictly between 0 and 1', (p - 0.5) * Infinity);
}

/** Below this expit x is eˣ, and the tail of the quotient would underflow. */
const QUOTIENT_FROM = -640;
/** From here on it rounds to 1. */
const SATURATES_AT = 40;

/** @kernel */
function expitKernel(x: number): number {
  return div(1, add(expExtended(-Math.min(x, SATURATES_AT)), 1)).hi;
}

/** @kernel */
function promotedExpit(x: number): number {
  if (x <= QUOTIENT_FROM) return promotedExp(x);
  return x < SATURATES_AT ? div(1, add(toPair(expMiddle(-x)), 1)).hi : NaN;
}

/**
 * The logistic function 1/(1 + e⁻ˣ), with relative accuracy down to the subnormals. Boost: `logistic_sigmoid`. SciPy:
 * `expit`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * expit(-50); // 1.9287498479639178e-22
 */
export function expit(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedExpit, x);
  if (promoted === promoted) return promoted;
  return typeof x === 'number' && x > QUOTIENT_FROM ? expitKernel(x) : expitRare(x, policy);
}

/** @compact */
function expitRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('expit', [x], policy);
  if (call.hasNaN()) return NaN;
  return x === -Infinity ? 0 : call.checkRange(toNumber(expScaled(x)));
}
