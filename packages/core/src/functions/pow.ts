import { mul } from '../doubleDouble/arithmetic';
import { expExtended, NORMAL_EXP_TO } from '../elementary/exp';
import { logExtended } from '../elementary/log';
import { isOdd } from '../float/bits';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { signedPower } from './powInt';

/** For finite x > 0. It is NaN near the ends of the range. @kernel */
function powKernel(x: number, y: number): number {
  const exponent = mul(logExtended(x), y);
  return Math.abs(exponent.hi) < NORMAL_EXP_TO ? expExtended(exponent).hi : NaN;
}

/**
 * xʸ, with the same bits on every engine, which `Math.pow` and `**` do not promise. Within 1 ulp, and exact where the
 * result is a double. A negative x needs an integer y. x⁰ is 1, for x = 0 too; zero to a negative power is a pole.
 *
 * @example
 * pow(2, 0.5); // 1.4142135623730951
 */
export function pow(x: number, y: number, policy?: PolicyArgument): number {
  const isUsual = Number.isFinite(x) && typeof y === 'number' && (x > 0 || (x < 0 && Number.isInteger(y)));
  const size = isUsual ? powKernel(Math.abs(x), y) : NaN;
  if (size === size) return x < 0 && isOdd(y) ? -size : size;
  return powRare(new Call('pow', [x, y], policy), x, y);
}

/** @compact */
function powRare(call: Call, x: number, y: number): number {
  if (call.hasNaN()) return NaN;
  if (x < 0 && !Number.isInteger(y)) return call.domainError('the result is complex; y must be an integer when x < 0');
  const power = signedPower(x, y);
  if (x === 0 && y < 0) return call.poleError('zero has no negative power; x must not be 0 when y < 0', power);
  return x !== 0 && Number.isFinite(x) && Number.isFinite(y) ? call.checkRange(power) : power;
}
