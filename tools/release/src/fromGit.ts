/** `npm run install-from-git`: installs a copy of the checkout by its git URL, and loads every entry of `sf`. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkEntries } from '@sf/tools-installs/entries';
import { Project } from '@sf/tools-installs/project';
import { entriesOf, readWorkspace, ROOT } from '@sf/tools-installs/workspace';
import { copyCheckout } from './copy';

const scratch = mkdtempSync(join(tmpdir(), 'sf-git-'));
try {
  copyCheckout(join(scratch, 'sf'));
  const project = new Project(join(scratch, 'user'));
  project.run(
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    `git+${pathToFileURL(join(scratch, 'sf'))}`,
  );
  const entries = [...readWorkspace(ROOT).values()].flatMap(entriesOf).map((entry) => entry.slice(1));
  checkEntries(entries, project);
  console.log(`Installed from git: ${entries.join(', ')}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
