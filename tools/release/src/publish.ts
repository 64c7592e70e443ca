/**
 * `npm run release:publish`: publishes each version that the registry lacks, and tags each that it has. It keeps no
 * state of its own, so a run from any clone finishes one that failed.
 */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inOrderOfDependence, type Package, readWorkspace, ROOT } from '@sf/tools-installs/workspace';
import { Command } from 'commander';
import { git } from './git';
import { npmSettings, publishedVersions, publishTarball, type Versions } from './publishing/npm';
import { packWithSource, restoreTags, tag } from './publishing/source';

/** A version must hold what its changelog says, and its tag must lead to its source. */
function requireVersionedCommit(): void {
  const changes = git(ROOT, 'status', '--porcelain', '--', '.changeset', 'packages', 'tools');
  if (changes) throw new Error(`Commit these changes before you publish:\n${changes}`);
  if (git(ROOT, 'ls-files', '.changeset/*.md', ':!.changeset/README.md')) {
    throw new Error('Changesets are pending. Merge the version pull request first, or run: npm run release:version');
  }
}

/** Gives the names that are still due. No package goes out ahead of one that it needs, so all that is out installs. */
function publishAll(due: Package[], scratch: string): string[] {
  const { access } = JSON.parse(readFileSync(join(ROOT, '.changeset/config.json'), 'utf8')) as { access: string };
  const tarballs = packWithSource(due, scratch);
  const left: string[] = [];
  for (const one of due) {
    const isBlocked = left.some((name) => one.dependencies?.[name]);
    if (!isBlocked && publishTarball(tarballs.get(one.name)!, access)) tag(one, one.version, 'HEAD');
    else left.push(one.name);
  }
  return left;
}

async function publish(scratch: string): Promise<void> {
  requireVersionedCommit();
  const packages = inOrderOfDependence(readWorkspace(ROOT));
  const settings = await npmSettings();
  const held = new Map<string, Versions>();
  for (const { name } of packages) held.set(name, await publishedVersions(name, settings));
  for (const one of packages) restoreTags(one, held.get(one.name)!);

  const due = packages.filter(({ name, version }) => !held.get(name)![version]);
  const left = publishAll(due, scratch);
  if (left.length === 0) return console.log('The registry has every version.');
  const unknown = left.filter((name) => Object.keys(held.get(name)!).length === 0);
  const advice = `\nTrusted publishing cannot create ${unknown.join(', ')}: see "The first publish" in docs/releasing.md.`;
  throw new Error(
    `Not published: ${left.join(', ')}. Remove the cause, and run this again.` +
      (unknown.length > 0 && process.env.GITHUB_ACTIONS ? advice : ''),
  );
}

new Command('npm run release:publish --').description('Publishes and tags the versions that are due.').parse();
const scratch = mkdtempSync(join(tmpdir(), 'sf-publish-'));
try {
  await publish(scratch);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
