import { execSync } from 'node:child_process';
import { contractFaults, survey, writeRecords } from '../contract/record';

/** Turns the pending changesets into versions and changelogs. Throws, and changes nothing, if one is missing. */
export async function applyChangesets(root: string): Promise<string> {
  const surveyed = survey(root);
  const faults = await contractFaults(root, surveyed);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  const run = (command: string): string => execSync(command, { cwd: root, encoding: 'utf8' });
  const report = run('changeset version');
  writeRecords(root, { isRelease: true, surveyed });
  return report + run('prettier --write --log-level=warn packages/*/CHANGELOG.md packages/*/package.json');
}
