/** `npm run rehearse`: makes three releases from a copy of the checkout to a private registry, and installs from it. */
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { execute, Project } from '@sf/tools-installs/project';
import { readWorkspace, ROOT, withDependencies } from '@sf/tools-installs/workspace';
import { copyCheckout, git } from './copy';
import { type Registry, startRegistry } from './registry';

const scratch = mkdtempSync(join(tmpdir(), 'sf-rehearsal-'));
const copy = join(scratch, 'repository');
const names = [...readWorkspace(ROOT).keys()];

type Holdings = Record<string, Record<string, string>>;

async function holdings(registry: Registry): Promise<Holdings> {
  return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await registry.versions(name)])));
}

/** Does what the release workflow does, with a changeset of these bumps. Returns the packages that the registry gained. */
async function release(registry: Registry, bumps: Record<string, string>): Promise<string[]> {
  const script = (name: string, more = {}): string => execute(['pnpm', 'run', name], copy, { ...process.env, ...more });
  const lines = Object.entries(bumps).map(([name, bump]) => `'${name}': ${bump}\n`);
  if (lines.length > 0) {
    writeFileSync(join(copy, '.changeset/rehearsal.md'), `---\n${lines.join('')}---\n\nA rehearsal.\n`);
    script('task:version');
    git(copy, 'add', '--all');
    git(copy, 'commit', '--quiet', '--message=Version the packages');
  }
  const before = await holdings(registry);
  script('task:publish', registry.environment);
  const after = await holdings(registry);
  for (const name of names)
    assert.deepEqual({ ...after[name], ...before[name] }, after[name], `${name} was overwritten`);
  return names.filter((name) => Object.keys(after[name]).length > Object.keys(before[name]).length);
}

async function rehearse(registry: Registry): Promise<void> {
  assert.deepEqual(await release(registry, Object.fromEntries(names.map((name) => [name, 'patch']))), names);
  console.log(`The first release published ${names.length} packages.`);

  const project = new Project(join(scratch, 'user'), registry.environment);
  const install = (spec: string): string =>
    project.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-online', spec);
  install('@sf/bessel');
  const due = withDependencies(['@sf/bessel'], readWorkspace(copy)).map(({ folder }) => basename(folder));
  assert.deepEqual(readdirSync(join(project.folder, 'node_modules')).sort(), ['.package-lock.json', '@sf']);
  assert.deepEqual(readdirSync(join(project.folder, 'node_modules/@sf')).sort(), due.sort());
  // Abramowitz and Stegun, table 9.1.
  assert.equal(
    project.run(process.execPath, '-p', "require('@sf/bessel').besselJ(0, 1).toFixed(15)"),
    '0.765197686557967\n',
  );
  console.log(`@sf/bessel installs with ${due.join(', ')} and nothing else, and works.`);

  assert.deepEqual(await release(registry, {}), []);
  console.log('A second publish changed nothing.');

  assert.deepEqual(await release(registry, { '@sf/elliptic': 'minor' }), ['@sf/elliptic']);
  console.log('A changeset for @sf/elliptic released it alone.');

  assert.deepEqual(await release(registry, { '@sf/core': 'minor', '@sf/polynomials': 'minor' }), [
    '@sf/core',
    '@sf/polynomials',
  ]);
  install('@sf/polynomials');
  assert.equal(project.run('npm', 'ls', '--all', '--parseable', '@sf/core').trim().split('\n').length, 1);
  console.log('An older and a newer package share one copy of @sf/core.');
}

let registry: Registry | undefined;
try {
  copyCheckout(copy);
  execute(['pnpm', 'install', '--frozen-lockfile', '--prefer-offline'], copy, process.env);
  // The build does not depend on the versions, so the copy need not repeat it.
  for (const { folder } of readWorkspace(ROOT).values()) {
    cpSync(join(folder, 'dist'), join(copy, 'packages', basename(folder), 'dist'), { recursive: true });
  }
  await rehearse((registry = await startRegistry(join(scratch, 'registry'))));
} finally {
  registry?.stop();
  rmSync(scratch, { recursive: true, force: true });
}
