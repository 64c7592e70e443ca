import { pair } from '../doubleDouble/arithmetic';
import { divExtended, rounded } from '../doubleDouble/shortHeads';
import { pow } from '../elementary/pow';
import { wholePower } from '../elementary/wholePower';
import { isOdd, signOf } from '../float/bits';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';

/** x^n for an integer n, or for x ≥ 0. */
export function signedPower(x: number, n: number): number {
  const size = n === 2 ? x * x : pow(Math.abs(x), n);
  return isOdd(n) ? signOf(x) * size : size;
}

/** Up to this size of n, and between these results, repeated squaring is exact enough. */
const SQUARING_TO = 64;
const LEAST = 1e-280;
const GREATEST = 1e280;

/** For a whole n other than 0. It is NaN near the ends of the range. @kernel */
function bySquaring(x: number, n: number): number {
  const power = wholePower(pair(x), Math.abs(n));
  if (!(Math.abs(power.hi) > LEAST && Math.abs(power.hi) < GREATEST)) return NaN;
  return n > 0 ? power.hi : rounded(divExtended(1, power));
}

/**
 * x to an integer power. Boost: `pow<N>`. Within 1 ulp for every n, and exact where the result is a double.
 * x⁰ is 1, for x = 0 too; zero to a negative power is a pole.
 *
 * @example
 * powInt(2, -3); // 0.125
 */
export function powInt(x: number, n: number, policy?: PolicyArgument): number {
  const isUsual = typeof x === 'number' && x === x && Number.isInteger(n) && Math.abs(n) <= SQUARING_TO;
  const y = isUsual ? (n === 0 ? 1 : bySquaring(x, n)) : NaN;
  return y === y ? y : anyPower(x, n, policy);
}

function anyPower(x: number, n: number, policy?: PolicyArgument): number {
  const result = typeof x === 'number' && x === x && Number.isInteger(n) ? signedPower(x, n) : NaN;
  if (result !== 0 && Number.isFinite(result)) return result;
  const call = new Call('powInt', [x, n], policy);
  if (call.hasNaN()) return NaN;
  if (!Number.isInteger(n)) return call.domainError('n must be an integer');
  if (x === 0 && n < 0) return call.poleError('zero has no negative power; x must not be 0 when n < 0', result);
  return x === 0 || !Number.isFinite(x) ? result : call.checkRange(result);
}
