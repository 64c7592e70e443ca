import type { PolicyArgument } from '@sf/core';
import {
  Call,
  EULER_GAMMA_DD,
  expm1Usual,
  mulScaled,
  sub,
  toNumber,
  toPair,
  toScaled,
  whenPromoted,
} from '@sf/core/internal';
import { gammaFromLog, IN_RANGE_TO, isPole } from './logGamma/gamma';
import { logGammaPositive, logGammaTable } from './logGamma/logGamma';
import { AMONG_POLES } from './poles';
import { anyLogGamma, promotedGamma1pm1 } from './promoted/gamma';

/** Below this the result is -γx, and the table's exact products would underflow. */
const LINEAR_TO = 1e-280;
/** Up to here ln Γ(1 + x) is in the range of the table and of `expm1Usual`. */
const TABLE_ROUTE_TO = 16;
/** Above this, subtracting 1 changes nothing. */
const PLAIN_FROM = 1e30;
/** A smaller result on the negative axis is next to a zero, and needs more bits. */
const CANCELS_BELOW = 0.25;

/** x·Γ(x) - 1. @compact */
function lessOne(x: number): number {
  const product = mulScaled(gammaFromLog(x, logGammaPositive(Math.abs(x))), x);
  return toNumber(product) > PLAIN_FROM ? toNumber(product) : sub(toPair(product), 1).hi;
}

/**
 * Γ(1 + x) - 1, accurate for small x. Boost: `tgamma1pm1`. Within 1 ulp; honours `promoteDouble`. Poles at -1, -2, …
 *
 * @example
 * gamma1pm1(1e-20); // -5.772156649015328e-21
 */
export function gamma1pm1(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedGamma1pm1, x);
  if (promoted === promoted) return promoted;
  if (typeof x === 'number' && x >= -0.5 && x < TABLE_ROUTE_TO) {
    if (Math.abs(x) > LINEAR_TO) return expm1Usual(logGammaTable(x, 1)).hi + 0;
    return 0 - toNumber(mulScaled(toScaled(x), EULER_GAMMA_DD));
  }
  const call = new Call('gamma1pm1', [x], policy);
  if (call.hasNaN() || x === Infinity) return x;
  if (x === -Infinity) return call.domainError(AMONG_POLES);
  if (isPole(x)) return call.poleError('this is a pole; x must not be -1, -2, …', NaN);
  if (x > IN_RANGE_TO) return call.overflowError(Infinity);
  const y = lessOne(x);
  if (!(Math.abs(y) < CANCELS_BELOW)) return call.checkRange(y);
  return expm1Usual(anyLogGamma(x + 1)).hi;
}
