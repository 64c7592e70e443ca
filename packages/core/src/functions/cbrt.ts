import { div } from '../doubleDouble/arithmetic';
import { expExtended } from '../elementary/exp';
import { logExtended } from '../elementary/log';
import { signOf } from '../float/bits';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';

/**
 * The real cube root. Within 1 ulp, and exact for a perfect cube.
 *
 * @example
 * cbrt(-27); // -3
 */
export function cbrt(x: number, policy?: PolicyArgument): number {
  if (Number.isFinite(x) && x !== 0) return signOf(x) * expExtended(div(logExtended(Math.abs(x)), 3)).hi;
  return new Call('cbrt', [x], policy).hasNaN() ? NaN : x;
}
