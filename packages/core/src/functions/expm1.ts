import { add } from '../doubleDouble/arithmetic';
import { exp, expExtended, EXPM1_FROM, EXPM1_TO, expm1Usual } from '../elementary/exp';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { promotedExpm1 } from '../promoted/elementary';
import { whenPromoted } from '../promoted/rounding';

/** Above this, subtracting 1 changes exp x by less than 2^-90. */
export const PLAIN_EXP_FROM = 64;

/** Up to here the exponential needs no care about overflow. */
const KERNEL_TO = 700;

/** @kernel */
function expm1Kernel(x: number): number {
  if (x === 0) return x;
  const y = x > EXPM1_FROM && x < EXPM1_TO ? expm1Usual(x).hi : NaN;
  return y === y || !(x < KERNEL_TO) ? y : add(expExtended(Math.max(x, -PLAIN_EXP_FROM)), -1).hi;
}

/**
 * exp(x) - 1, accurate for small x. Within 1 ulp; honours `promoteDouble`. It overflows above 709.78.
 *
 * @example
 * expm1(1e-10); // 1.00000000005e-10
 */
export function expm1(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedExpm1, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? expm1Kernel(x) : NaN;
  return y === y ? y : expm1Rare(x, policy);
}

function expm1Rare(x: number, policy?: PolicyArgument): number {
  const call = new Call('expm1', [x], policy);
  if (call.hasNaN() || x === Infinity) return x;
  return call.checkRange(exp(x));
}
