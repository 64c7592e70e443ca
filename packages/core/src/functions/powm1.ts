import { mulScaled, toNumber, toScaled } from '../doubleDouble/scaled';
import { exp, expm1Extended } from '../elementary/exp';
import { logExtended } from '../elementary/log';
import { logPower } from '../elementary/pow';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { PLAIN_EXP_FROM } from './expm1';
import { signedPower } from './powInt';

/** Below this the exact product y·ln x would underflow, and its exponential is linear. */
const LINEAR_TO = 1e-250;

/** For finite x > 0 and finite y. @kernel */
function powm1Positive(x: number, y: number): number {
  if (Math.abs(y) < LINEAR_TO) return toNumber(mulScaled(toScaled(y), logExtended(x)));
  const exponent = logPower(x, y);
  return exponent.hi < PLAIN_EXP_FROM ? expm1Extended(exponent).hi : exp(exponent);
}

/**
 * x^y - 1, accurate where x is near 1 or y near 0. Within 1 ulp. A negative x needs an integer y; zero to a negative
 * power is a pole.
 *
 * @example
 * powm1(2, 1e-10); // 6.931471805839679e-11
 */
export function powm1(x: number, y: number, policy?: PolicyArgument): number {
  const usual = Number.isFinite(x) && x > 0 && Number.isFinite(y) ? powm1Positive(x, y) : NaN;
  if (usual !== 0 && usual < Infinity) return usual;
  const call = new Call('powm1', [x, y], policy);
  if (call.hasNaN()) return NaN;
  if (x === 1 || y === 0) return 0;
  if (x < 0 && !Number.isInteger(y)) return call.domainError('the result is complex; y must be an integer when x < 0');
  if (x === 0 && y < 0)
    return call.poleError('zero has no negative power; x must not be 0 when y < 0', signedPower(x, y));
  if (x === 0 || !Number.isFinite(x) || !Number.isFinite(y)) return signedPower(x, y) - 1;
  if (x > 0) return call.checkRange(usual);
  if (y % 2 !== 0) return call.checkRange(signedPower(x, y) - 1);
  return x === -1 ? 0 : call.checkRange(powm1Positive(-x, y));
}
