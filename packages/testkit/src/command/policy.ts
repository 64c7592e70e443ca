import { ieee, MathError, type Policy } from '@sf/core';
import { type Command, Option } from 'commander';

export interface PolicyFlags {
  policy?: 'default' | 'ieee';
  promote?: boolean;
}

export function withPolicyFlags(command: Command): Command {
  const policy = new Option('--policy <name>', 'with ieee, a pole or an overflow gives its value rather than an error');
  return command
    .addOption(policy.choices(['default', 'ieee']))
    .option('--promote', 'ask for promoteDouble; this and --policy are passed as a last argument');
}

/** What to pass after a function's own arguments: the policy, or nothing if no flag asks for one. */
export function policyArguments({ policy, promote }: PolicyFlags): Policy[] {
  if (policy !== 'ieee' && !promote) return [];
  return [{ ...(policy === 'ieee' && ieee), ...(promote && { promoteDouble: true }) }];
}

/** Whether `--policy=ieee` would have given a value in place of this error. */
export function isAvoidable(error: unknown, { policy }: PolicyFlags): boolean {
  return error instanceof MathError && policy !== 'ieee';
}
