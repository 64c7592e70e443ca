import type { PolicyArgument } from '@sf/core';
import {
  Call,
  divScaled,
  expExtended,
  mul,
  neg,
  ONE_OVER_PI_DD,
  sinPiExtended,
  toNumber,
  whenPromoted,
} from '@sf/core/internal';
import { gammaFromLog, IN_RANGE_TO, isPole, signOfGamma, SIMPLE_POLE_TO } from './logGamma/gamma';
import { logGammaInline, logGammaPositive } from './logGamma/logGamma';
import { promotedReciprocalGamma } from './promoted/gamma';

/** Up to this size no product overflows, and no tail underflows. */
const KERNEL_TO = 160;

/** Below zero it is -x·sin πx·Γ(-x)/π (DLMF 5.5.3). @kernel */
function reciprocalKernel(x: number): number {
  const log = logGammaInline(Math.abs(x));
  const power = expExtended(x > 0 ? neg(log) : log);
  return x > 0 ? power.hi : mul(mul(sinPiExtended(x), mul(ONE_OVER_PI_DD, -x)), power).hi + 0;
}

/**
 * 1/Γ(x), which is 0 at the poles of Γ. SciPy: `rgamma`. Within 1 ulp; honours `promoteDouble`. Between those zeros it
 * overflows below -171.
 *
 * @example
 * reciprocalGamma(0.5); // 0.5641895835477563
 */
export function reciprocalGamma(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedReciprocalGamma, x);
  if (promoted === promoted) return promoted;
  const isUsual = typeof x === 'number' && Math.abs(x) > SIMPLE_POLE_TO && Math.abs(x) < KERNEL_TO;
  return isUsual ? reciprocalKernel(x) : reciprocalRare(x, policy);
}

/** @compact */
function reciprocalRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('reciprocalGamma', [x], policy);
  if (call.hasNaN() || Math.abs(x) <= SIMPLE_POLE_TO) return x;
  if (x === -Infinity) return call.domainError('the oscillations grow without limit; x must be above -∞');
  if (x === Infinity || isPole(x)) return 0;
  if (Math.abs(x) > IN_RANGE_TO) return call.checkRange(x > 0 ? 0 : Infinity * signOfGamma(x));
  return call.checkRange(toNumber(divScaled(1, gammaFromLog(x, logGammaPositive(Math.abs(x))))));
}
