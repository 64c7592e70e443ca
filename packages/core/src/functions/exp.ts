import { toNumber } from '../doubleDouble/scaled';
import { expExtended, expScaled, NORMAL_EXP_TO } from '../elementary/exp';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { promotedExp } from '../promoted/elementary';
import { whenPromoted } from '../promoted/rounding';

/** @kernel */
function expKernel(x: number): number {
  return expExtended(x).hi;
}

/**
 * eˣ, with the same bits on every engine, which `Math.exp` does not promise. Within 1 ulp; honours `promoteDouble`. It
 * overflows above 709.78.
 *
 * @example
 * exp(1); // 2.718281828459045
 */
export function exp(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedExp, x);
  if (promoted === promoted) return promoted;
  return typeof x === 'number' && Math.abs(x) < NORMAL_EXP_TO ? expKernel(x) : expRare(x, policy);
}

/** @compact */
function expRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('exp', [x], policy);
  if (call.hasNaN() || x === Infinity) return x;
  return x === -Infinity ? 0 : call.checkRange(toNumber(expScaled(x)));
}
