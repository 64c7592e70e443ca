import { fastTwoSum } from '../doubleDouble/exact';
import { log, LOG_USUAL_TO, logUsual } from '../elementary/log';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { promotedLog1p } from '../promoted/elementary';
import { whenPromoted } from '../promoted/rounding';

/** Below this, two terms of the series do, and the tail of 1 + x would be too much of the result. */
const QUADRATIC_TO = 1e-9;

/** Beyond 2^53 the sum 1 + x is not split exactly, but its tail no longer counts. @kernel */
function log1pKernel(x: number): number {
  if (Math.abs(x) < QUADRATIC_TO) return x - 0.5 * x * x;
  return x > -1 && x < LOG_USUAL_TO ? logUsual(fastTwoSum(1, x)).hi : NaN;
}

/**
 * ln(1 + x), accurate for small x. Within 1 ulp, for x > -1; honours `promoteDouble`; -1 is a pole.
 *
 * @example
 * log1p(1e-10); // 9.999999999500001e-11
 */
export function log1p(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedLog1p, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? log1pKernel(x) : NaN;
  return y === y ? y : log1pRare(x, policy);
}

function log1pRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('log1p', [x], policy);
  if (call.hasNaN()) return NaN;
  if (x < -1) return call.domainError('the result is complex; x must be above -1');
  return x === -1 ? call.poleError('-1 is a logarithmic singularity; x must be above -1', -Infinity) : log(x);
}
