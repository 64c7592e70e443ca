import { add, div, sqrt } from '../doubleDouble/arithmetic';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';

/** Outside these sizes the result is x/2 or √x, to a hundredth of an ulp. */
const LINEAR_TO = 1e-18;
const PLAIN_ROOT_FROM = 1e37;

/** @kernel */
function sqrt1pm1Kernel(x: number): number {
  return div(x, add(sqrt(add(x, 1)), 1)).hi;
}

/**
 * √(1 + x) - 1, accurate for small x. Within 1 ulp, for x ≥ -1; honours `promoteDouble`.
 *
 * @example
 * sqrt1pm1(1e-20); // 5e-21
 */
export function sqrt1pm1(x: number, policy?: PolicyArgument): number {
  if (typeof x === 'number' && x >= -1 && Math.abs(x) > LINEAR_TO) {
    return x < PLAIN_ROOT_FROM ? sqrt1pm1Kernel(x) : Math.sqrt(x);
  }
  const call = new Call('sqrt1pm1', [x], policy);
  if (call.hasNaN() || x === 0) return x;
  return x < -1 ? call.domainError('the result is complex; x must be at least -1') : call.checkRange(x / 2);
}
