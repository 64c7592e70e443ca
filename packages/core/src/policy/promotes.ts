import type { Policy, PolicyArgument } from './policy';

/** Whether the caller asked for `promoteDouble`. @inline */
export function promotes(policy: PolicyArgument | undefined): boolean {
  return (policy as Policy | undefined)?.promoteDouble === true;
}
