import { cos as anyCos, sin as anySin, sinUsual, STEPS_PER_QUARTER_TURN } from '../elementary/trig';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { promotedCos, promotedSin } from '../promoted/circular';
import { whenPromoted } from '../promoted/rounding';

/** @kernel */
function sinKernel(x: number): number {
  return sinUsual(x, 0);
}

/** @kernel */
function cosKernel(x: number): number {
  return sinUsual(x, STEPS_PER_QUARTER_TURN);
}

/** @compact */
function circularRare(name: string, f: (x: number) => number, x: number, policy?: PolicyArgument): number {
  if (Number.isFinite(x)) return f(x);
  const call = new Call(name, [x], policy);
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
  const y = typeof x === 'number' ? sinKernel(x) : NaN;
  return y === y ? y : circularRare('sin', anySin, x, policy);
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
  const y = typeof x === 'number' ? cosKernel(x) : NaN;
  return y === y ? y : circularRare('cos', anyCos, x, policy);
}
