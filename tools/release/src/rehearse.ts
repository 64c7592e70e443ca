/** `npm run rehearse`: makes releases from a copy of the checkout to a registry on loopback, and installs from it. */
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { checkLoading } from '@sf/tools-installs/entries';
import { Project } from '@sf/tools-installs/project';
import { entriesOf, readWorkspace, ROOT, withDependencies } from '@sf/tools-installs/workspace';
import { writeRecords } from './contract/record';
import { commit } from './copy';
import { git } from './git';
import { type Registry, startRegistry } from './rehearsal/registry';
import { Repository } from './rehearsal/repository';

const scratch = mkdtempSync(join(tmpdir(), 'sf-rehearsal-'));
const workspace = readWorkspace(ROOT);
const names = [...workspace.keys()];
const PATCH_ALL = Object.fromEntries(names.map((name) => [name, 'patch']));

const install = (project: Project, ...specs: string[]): string =>
  project.run('npm', 'install', '--no-audit', '--no-fund', ...specs);

const copiesOfCore = (project: Project): number =>
  project.run('npm', 'ls', '--all', '--parseable', '@sf/core').trim().split('\n').length;

async function firstRelease(repository: Repository, registry: Registry): Promise<void> {
  await repository.version(PATCH_ALL);
  registry.trust([]);
  const refused = await repository.publish(registry.asWorkflow);
  assert.deepEqual([refused.gained, repository.tags().size], [[], 0]);
  assert.match(refused.failure!, /Trusted publishing cannot create @sf\/core/);
  assert.deepEqual(await repository.publish(registry.withToken), { gained: names });
  registry.trust(names);
  console.log(`The workflow could not create the packages, and said so. A token published all ${names.length}.`);
}

function installAlone(user: Project): void {
  install(user, '@sf/bessel');
  const due = withDependencies(['@sf/bessel'], workspace).map(({ folder }) => basename(folder));
  assert.deepEqual(readdirSync(join(user.folder, 'node_modules')).sort(), ['.package-lock.json', '@sf']);
  assert.deepEqual(readdirSync(join(user.folder, 'node_modules/@sf')).sort(), due.sort());
  // Abramowitz and Stegun, table 9.1.
  const value = user.run(process.execPath, '-p', "require('@sf/bessel').besselJ(0, 1).toFixed(15)");
  assert.equal(value, '0.765197686557967\n');
  console.log(`@sf/bessel installs with ${due.join(', ')} and nothing else, and works.`);
}

async function releaseSome(repository: Repository, registry: Registry, user: Project): Promise<void> {
  await repository.version({ '@sf/elliptic': 'minor' });
  assert.deepEqual(await repository.publish(registry.asWorkflow), { gained: ['@sf/elliptic'] });
  const source = Object.values(await registry.versions('@sf/elliptic')).at(-1)!.repository;
  assert.deepEqual(source, {
    type: 'git',
    url: 'git+https://example.invalid/owner/sf.git',
    directory: 'packages/elliptic',
  });
  console.log('A changeset for @sf/elliptic released it alone, by trusted publishing.');

  await repository.version({ '@sf/core': 'minor', '@sf/polynomials': 'minor' });
  assert.deepEqual(await repository.publish(registry.asWorkflow), { gained: ['@sf/core', '@sf/polynomials'] });
  install(user, '--prefer-online', '@sf/polynomials');
  assert.equal(copiesOfCore(user), 1);
  console.log('An older and a newer package share one copy of @sf/core.');
}

/** The first run loses its tags with its runner. The second is at a later commit, as after a fix. */
async function releaseInTwoRuns(repository: Repository, registry: Registry): Promise<void> {
  const head = (): string => git(repository.folder, 'rev-parse', 'HEAD');
  const expected = repository.tags();
  await repository.version(PATCH_ALL);
  // What is published need not be the commit that set the versions.
  commit(repository.folder, 'Fix a check');
  const [early, late] = [0, 1].map((parity) => names.filter((name, i) => (name === '@sf/core' ? 0 : i % 2) === parity));

  registry.trust(early);
  const { gained, failure } = await repository.publish(registry.asWorkflow);
  assert.deepEqual(gained, early);
  for (const name of late) assert.match(failure!, new RegExp(`Not published:.* ${name}`));
  const firstCommit = head();
  git(repository.folder, 'tag', '--delete', ...[...repository.tags().keys()].filter((tag) => !expected.has(tag)));

  commit(repository.folder, 'Fix the workflow');
  registry.trust(names);
  assert.deepEqual(await repository.publish(registry.asWorkflow), { gained: late });
  for (const { name, version } of readWorkspace(repository.folder).values())
    expected.set(`${name}@${version}`, early.includes(name) ? firstCommit : head());
  assert.deepEqual(repository.tags(), expected);
  assert.deepEqual([...expected.keys()].sort(), [...(await repository.published()).keys()].sort());
  console.log(
    `A publish that failed for ${late.length} packages was finished, and all ${expected.size} versions have tags.`,
  );

  assert.deepEqual(await repository.publish(registry.asWorkflow), { gained: [] });
  assert.deepEqual([repository.tags(), git(repository.folder, 'status', '--porcelain')], [expected, '']);
  console.log('One more publish changed nothing.');
}

/** Gives core's data another layout. That changes what its siblings compile in. */
async function changeLayout(repository: Repository): Promise<void> {
  const scaled = join(repository.folder, 'packages/core/src/doubleDouble/scaled.ts');
  writeFileSync(scaled, readFileSync(scaled, 'utf8').replace(/(interface Scaled \{\n)(.*\n)(.*\n)/, '$1$3$2'));
  repository.node('packages/core', ['../../tools/build/bin/sf-build.js']);
  writeRecords(repository.folder);
  await assert.rejects(repository.version({ '@sf/core': 'patch' }), /@sf\/gamma needs a changeset/);
  console.log('A change in what siblings compile in was refused without changesets for them.');
}

function builtFiles({ folder }: Project, name: string): string[] {
  const dist = join(folder, 'node_modules', name, 'dist');
  return readdirSync(dist).map((file) => readFileSync(join(dist, file), 'utf8'));
}

function upgradeCoreAlone(user: Project): void {
  const [core, gamma] = ['@sf/core', '@sf/gamma'].map((name) => builtFiles(user, name));
  install(user, '--prefer-online', '@sf/core@latest');
  assert.notDeepEqual(builtFiles(user, '@sf/core'), core);
  assert.deepEqual(builtFiles(user, '@sf/gamma'), gamma);
  assert.equal(copiesOfCore(user), 1);
  // 2.5 · 3.5 ⋯ 31.5 = 5 · 7 ⋯ 63 / 2³⁰.
  const odds = Array.from({ length: 30 }, (_, i) => BigInt(5 + 2 * i));
  const expected = Number(odds.reduce((product, odd) => product * odd)) / 2 ** 30;
  const actual = Number(user.run(process.execPath, '-p', "require('@sf/gamma').risingFactorial(2.5, 30)"));
  assert.ok(Math.abs(actual / expected - 1) <= 2 * Number.EPSILON, `risingFactorial(2.5, 30) gave ${actual}`);
  console.log('An older @sf/gamma is right on top of an @sf/core with another layout.');
}

/** The test kit's dependencies come from the usual registry, as they do beside a private one. */
function installEverything(registry: Registry): void {
  const project = new Project(join(scratch, 'everything'), { 'npm_config_@sf:registry': registry.url });
  install(project, '--prefer-offline', '--noproxy=127.0.0.1', ...names);
  const entries = [...workspace.values()].flatMap(entriesOf);
  checkLoading(entries, project);
  console.log(`All ${entries.length} entries of the published packages load.`);
}

const registry = await startRegistry(join(scratch, 'registry'));
try {
  const repository = new Repository(join(scratch, 'repository'), registry);
  const user = new Project(join(scratch, 'user'), registry.asReader);
  await firstRelease(repository, registry);
  installAlone(user);
  await releaseSome(repository, registry, user);
  install(user, '@sf/gamma');
  await changeLayout(repository);
  await releaseInTwoRuns(repository, registry);
  upgradeCoreAlone(user);
  installEverything(registry);
} finally {
  registry.stop();
  rmSync(scratch, { recursive: true, force: true });
}
