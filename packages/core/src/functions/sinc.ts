import { add, div, mul } from '../doubleDouble/arithmetic';
import { divScaled, toNumber } from '../doubleDouble/scaled';
import { EXPM1_TO, expm1Usual, expScaled } from '../elementary/exp';
import { reduceAngle } from '../elementary/reduceAngle';
import { sinOfReduced } from '../elementary/trig';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { promotedSinc } from '../promoted/circular';
import { promotedSinhc } from '../promoted/elementary';
import { whenPromoted } from '../promoted/rounding';

/** Below this size both functions round to 1. */
const FLAT_TO = 1e-9;
const OVERFLOWS_BY = 720;

/** @kernel */
function sincKernel(x: number): number {
  return Math.abs(x) < FLAT_TO ? 1 : toNumber(divScaled(sinOfReduced(reduceAngle(x)), x));
}

/**
 * sin(x)/x, and 1 at x = 0. Boost: `sinc_pi`. NumPy's `sinc(x)` is `sinc(π·x)`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * sinc(1); // 0.8414709848078965
 */
export function sinc(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedSinc, x);
  if (promoted === promoted) return promoted;
  if (Number.isFinite(x)) return sincKernel(x);
  return new Call('sinc', [x], policy).hasNaN() ? NaN : 0;
}

/** With g = eˣ - 1, 2 sinh x = g(g + 2)/(g + 1). @kernel */
function sinhcKernel(x: number): number {
  if (x < FLAT_TO) return 1;
  if (x >= EXPM1_TO) return x < OVERFLOWS_BY ? toNumber(divScaled(expScaled(x), 2 * x)) : Infinity;
  const growth = expm1Usual(x);
  return div(mul(growth, add(growth, 2)), mul(add(growth, 1), 2 * x)).hi;
}

/**
 * sinh(x)/x, and 1 at x = 0. Boost: `sinhc_pi`. Within 1 ulp; honours `promoteDouble`. It overflows beyond ±717.05.
 *
 * @example
 * sinhc(1); // 1.1752011936438014
 */
export function sinhc(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedSinhc, x);
  if (promoted === promoted) return promoted;
  const y = Number.isFinite(x) ? sinhcKernel(Math.abs(x)) : NaN;
  if (y < Infinity) return y;
  const call = new Call('sinhc', [x], policy);
  return call.hasNaN() || !Number.isFinite(x) ? Math.abs(x) : call.overflowError(Infinity);
}
