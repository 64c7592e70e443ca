/** `npm run install-from-git`: installs a copy of the checkout by its git URL, with npm 11 and with npm 12. */
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkEntries } from '@sf/tools-installs/entries';
import { Project, usersEnvironment } from '@sf/tools-installs/project';
import { entriesOf, readWorkspace, ROOT } from '@sf/tools-installs/workspace';
import { commandsOf } from './commands';
import { commit, copyCheckout } from './copy';

const SUITE = `
import { gamma } from 'sf/gamma';
import { suite, testCase } from 'sf/testkit';
const n: number = 5;
export default suite('gamma', [testCase('of 5', (t) => t.check.equal(gamma(n), 24))]);
`;

const workspace = readWorkspace(ROOT);
const entries = [...workspace.values()].flatMap(entriesOf).map((entry) => entry.replace(/^@[^/]+/, 'sf'));
const scratch = mkdtempSync(join(tmpdir(), 'sf-git-'));
const url = `git+${pathToFileURL(join(scratch, 'sf'))}`;

function projectWith(...specs: string[]): Project {
  return new Project(join(scratch, specs[0]), {
    PATH: [commandsOf(...specs), usersEnvironment().PATH].join(delimiter),
    // Without this variable the first install builds from nothing, and the second takes that build.
    TURBO_CACHE_DIR: process.env.TURBO_CACHE_DIR ?? join(scratch, 'builds'),
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
  });
}

function checkInstalled(project: Project): void {
  checkEntries(entries, project);
  // Errors of one entry are instances of another's classes only if all share one core.
  const isShared = `try { require('sf/gamma').gamma(0); } catch (error) { error instanceof require('sf/core').MathError }`;
  assert.equal(project.run('node', '-p', isShared), 'true\n');

  const command = join(project.folder, 'node_modules/.bin/sf-testkit');
  assert.equal(project.run(command, '--version').trim(), workspace.get('@sf/testkit')!.version);
  project.write('suite.ts', SUITE);
  project.run(command, 'run', 'suite.ts');
  project.write('suite.ts', SUITE.replace('24', '25'));
  assert.throws(() => project.run(command, 'run', 'suite.ts'), /gamma\/of 5/);

  const npm = project.run('npm', '--version').trim();
  console.log(`npm ${npm} installed from git: the command sf-testkit, and ${entries.join(', ')}`);
}

try {
  copyCheckout(join(scratch, 'sf'));
  // Even beside a cache of builds, the first install must build the package whose build needs the most.
  appendFileSync(join(scratch, 'sf/packages/testkit/src/index.ts'), `// ${randomUUID()}\n`);
  commit(join(scratch, 'sf'), 'Change the test kit');

  const older = projectWith('npm@11');
  older.run('npm', 'install', url);
  checkInstalled(older);

  // npm 12 does not run on Node 20.
  const newer = projectWith('npm@12', 'node@24');
  assert.throws(() => newer.run('npm', 'install', url), /EALLOWGIT/);
  newer.run('npm', 'install', '--allow-git=all', url);
  checkInstalled(newer);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
