/** `npm run rehearse`: makes four releases from a copy of the checkout to a private registry, and installs from it. */
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { execute, Project } from '@sf/tools-installs/project';
import { readWorkspace, ROOT, withDependencies } from '@sf/tools-installs/workspace';
import { writeRecords } from './contract/record';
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
  // The launcher would build every package again, where the rehearsal chooses what is built.
  const script = (name: string, more = {}): string =>
    execute(['pnpm', 'exec', 'tsx', `tools/release/src/${name}.ts`], copy, { ...process.env, ...more });
  const lines = Object.entries(bumps).map(([name, bump]) => `'${name}': ${bump}\n`);
  if (lines.length > 0) {
    writeFileSync(join(copy, '.changeset/rehearsal.md'), `---\n${lines.join('')}---\n\nA rehearsal.\n`);
    script('version');
    git(copy, 'add', '--all');
    git(copy, 'commit', '--quiet', '--message=Version the packages');
  }
  const before = await holdings(registry);
  script('publish', registry.environment);
  const after = await holdings(registry);
  for (const name of names)
    assert.deepEqual({ ...after[name], ...before[name] }, after[name], `${name} was overwritten`);
  return names.filter((name) => Object.keys(after[name]).length > Object.keys(before[name]).length);
}

const install = (project: Project, spec: string): string =>
  project.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-online', spec);

/** Releases a core whose data has another layout, and runs it under a gamma that was built before. */
async function mixBuilds(registry: Registry, project: Project): Promise<void> {
  const installed = (name: string): string[] => {
    const dist = join(project.folder, 'node_modules', name, 'dist');
    return readdirSync(dist).map((file) => readFileSync(join(dist, file), 'utf8'));
  };
  install(project, '@sf/gamma');
  const [core, gamma] = ['@sf/core', '@sf/gamma'].map(installed);

  const scaled = join(copy, 'packages/core/src/doubleDouble/scaled.ts');
  writeFileSync(scaled, readFileSync(scaled, 'utf8').replace(/(interface Scaled \{\n)(.*\n)(.*\n)/, '$1$3$2'));
  execute(['pnpm', 'run', 'build'], join(copy, 'packages/core'), process.env);
  writeRecords(copy);
  await assert.rejects(release(registry, { '@sf/core': 'patch' }), /@sf\/gamma needs a changeset/);
  console.log('A change in what siblings compile in was refused without changesets for them.');

  await release(registry, Object.fromEntries(names.map((name) => [name, 'patch'])));
  install(project, '@sf/core@latest');
  assert.notDeepEqual(installed('@sf/core'), core);
  assert.deepEqual(installed('@sf/gamma'), gamma);
  assert.equal(project.run('npm', 'ls', '--all', '--parseable', '@sf/core').trim().split('\n').length, 1);
  // 2.5 · 3.5 ⋯ 31.5 = 5 · 7 ⋯ 63 / 2³⁰.
  const odds = Array.from({ length: 30 }, (_, i) => BigInt(5 + 2 * i));
  const expected = Number(odds.reduce((product, odd) => product * odd)) / 2 ** 30;
  const actual = Number(project.run(process.execPath, '-p', "require('@sf/gamma').risingFactorial(2.5, 30)"));
  assert.ok(Math.abs(actual / expected - 1) <= 2 * Number.EPSILON, `risingFactorial(2.5, 30) gave ${actual}`);
  console.log('An older @sf/gamma is right on top of an @sf/core with another layout.');
}

async function rehearse(registry: Registry): Promise<void> {
  assert.deepEqual(await release(registry, Object.fromEntries(names.map((name) => [name, 'patch']))), names);
  console.log(`The first release published ${names.length} packages.`);

  const project = new Project(join(scratch, 'user'), registry.environment);
  install(project, '@sf/bessel');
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
  install(project, '@sf/polynomials');
  assert.equal(project.run('npm', 'ls', '--all', '--parseable', '@sf/core').trim().split('\n').length, 1);
  console.log('An older and a newer package share one copy of @sf/core.');

  await mixBuilds(registry, project);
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
