/** `npm run release:version`: turns the pending changesets into versions and changelogs, unless one is missing. */
import { execSync } from 'node:child_process';
import { ROOT } from '@sf/tools-installs/workspace';
import { contractFaults, survey, writeRecords } from './contract/record';

const surveyed = survey(ROOT);
const faults = await contractFaults(ROOT, surveyed);
if (faults.length > 0) {
  console.error(faults.join('\n'));
  process.exit(1);
}
const run = (command: string): unknown => execSync(command, { cwd: ROOT, stdio: 'inherit' });
run('changeset version');
writeRecords(ROOT, { isRelease: true, surveyed });
run('prettier --write --log-level=warn packages/*/CHANGELOG.md packages/*/package.json');
