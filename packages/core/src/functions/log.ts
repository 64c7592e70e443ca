import { log as anyLog, LOG_USUAL_FROM, LOG_USUAL_TO, logUsual } from '../elementary/log';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { promotedLog } from '../promoted/elementary';
import { whenPromoted } from '../promoted/rounding';

/** @kernel */
function logKernel(x: number): number {
  return logUsual(x).hi;
}

/**
 * The natural logarithm, with the same bits on every engine, which `Math.log` does not promise. Within 1 ulp, for
 * x > 0; honours `promoteDouble`; 0 is a pole.
 *
 * @example
 * log(10); // 2.302585092994046
 */
export function log(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedLog, x);
  if (promoted === promoted) return promoted;
  return typeof x === 'number' && x > LOG_USUAL_FROM && x < LOG_USUAL_TO ? logKernel(x) : logRare(x, policy);
}

/** @compact */
function logRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('log', [x], policy);
  if (call.hasNaN()) return NaN;
  if (x < 0) return call.domainError('the result is complex; x must be above 0');
  return x === 0 ? call.poleError('0 is a logarithmic singularity; x must be above 0', -Infinity) : anyLog(x);
}
