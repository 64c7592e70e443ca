import { add, sub } from '../doubleDouble/arithmetic';
import { log1pPrecise } from '../doubleDouble/exponential';
import { mulScaled, toNumber } from '../doubleDouble/scaled';
import { log1pmxSeries, logExtended, SERIES_TO } from '../elementary/log';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { fitOnDemand, promoted } from '../promoted/fitOnDemand';
import { whenPromoted } from '../promoted/rounding';

/** Below this size the tail of x² would underflow. */
const KERNEL_FROM = 1e-140;

/** Below this size the series is good to 2^-70. */
const PRECISE_SERIES_TO = 1e-6;
/** From this size on the difference loses so few bits that the plain function is within 0.51 ulp. */
const PROMOTED_TO = 1 / 16;

/** @kernel */
function log1pmxKernel(x: number): number {
  return Math.abs(x) < SERIES_TO ? log1pmxSeries(x).hi : sub(logExtended(add(x, 1)), x).hi;
}

export const LOG1PMX_FIT = /* @__PURE__ */ fitOnDemand((x) => sub(log1pPrecise(x), x));

const promotedLog1pmx = (x: number): number =>
  Math.abs(x) > PRECISE_SERIES_TO && Math.abs(x) < PROMOTED_TO ? promoted(LOG1PMX_FIT, x) : NaN;

/**
 * ln(1 + x) - x, accurate for small x. Within 1 ulp, for x > -1; honours `promoteDouble`; -1 is a pole.
 *
 * @example
 * log1pmx(1e-10); // -4.999999999666667e-21
 */
export function log1pmx(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedLog1pmx, x);
  if (promoted === promoted) return promoted;
  return Number.isFinite(x) && x > -1 && Math.abs(x) > KERNEL_FROM ? log1pmxKernel(x) : log1pmxRare(x, policy);
}

/** @compact */
function log1pmxRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('log1pmx', [x], policy);
  if (call.hasNaN() || x === Infinity) return -x;
  if (x < -1) return call.domainError('the result is complex; x must be above -1');
  if (x === -1) return call.poleError('-1 is a logarithmic singularity; x must be above -1', -Infinity);
  return x === 0 ? 0 : call.checkRange(toNumber(mulScaled(mulScaled(x, x), -0.5)));
}
