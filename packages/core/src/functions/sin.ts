import { cos as cosKernel, sin as sinKernel } from '../elementary/trig';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { promotedCos, promotedSin } from '../promoted/circular';
import { whenPromoted } from '../promoted/rounding';

function withoutLimit(call: Call): number {
  return call.hasNaN() ? NaN : call.domainError('x must be finite');
}

/**
 * The sine, with the same bits on every engine, which `Math.sin` does not promise. Within 1 ulp for every finite x;
 * honours `promoteDouble`.
 *
 * @example
 * sin(1e22); // -0.8522008497671888
 */
export function sin(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedSin, x);
  if (promoted === promoted) return promoted;
  return Number.isFinite(x) ? sinKernel(x) : withoutLimit(new Call('sin', [x], policy));
}

/**
 * The cosine, with the same bits on every engine, which `Math.cos` does not promise. Within 1 ulp for every finite x;
 * honours `promoteDouble`.
 *
 * @example
 * cos(1); // 0.5403023058681398
 */
export function cos(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedCos, x);
  if (promoted === promoted) return promoted;
  return Number.isFinite(x) ? cosKernel(x) : withoutLimit(new Call('cos', [x], policy));
}
