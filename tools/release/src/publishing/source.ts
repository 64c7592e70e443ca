/** What ties a published version to its source: two fields of its manifest, and a tag. */
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pack } from '@sf/tools-installs/pack';
import { type Package, ROOT } from '@sf/tools-installs/workspace';
import { git } from '../git';
import type { Versions } from './npm';

/** Packs with the commit in each manifest. On GitHub it adds the repository, which trusted publishing requires. */
export function packWithSource(packages: Package[], destination: string): Map<string, string> {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
  const gitHead = git(ROOT, 'rev-parse', 'HEAD');
  const manifests = packages.map(({ folder }) => {
    const file = join(folder, 'package.json');
    return { file, text: readFileSync(file, 'utf8'), directory: `packages/${basename(folder)}` };
  });
  try {
    for (const { file, text, directory } of manifests) {
      const source = server && name && { repository: { type: 'git', url: `git+${server}/${name}.git`, directory } };
      writeFileSync(file, JSON.stringify({ ...JSON.parse(text), ...source, gitHead }, null, 2));
    }
    return pack(packages, destination);
  } finally {
    for (const { file, text } of manifests) writeFileSync(file, text);
  }
}

/** The commit that the registry names. Where it names none of this clone's, the one that set the version stands in. */
function commitOf({ folder }: Package, version: string, named = ''): string | undefined {
  if (/^[\da-f]{40,}$/.test(named) && git(ROOT, 'rev-list', '--ignore-missing', '--max-count=1', named)) return named;
  const change = `-S"version": ${JSON.stringify(version)}`;
  return git(folder, 'log', '--reverse', '--format=%H', change, '--', 'package.json').split('\n')[0] || undefined;
}

const isTagged = (name: string, version: string): boolean => git(ROOT, 'tag', '--list', `${name}@${version}`) !== '';

/** Makes the tag `NAME@VERSION` if there is none. It is lightweight, so that two clones which both make it agree. */
export function tag({ name }: Package, version: string, commit: string): void {
  if (isTagged(name, version)) return;
  git(ROOT, 'tag', '--no-sign', `${name}@${version}`, commit);
  console.log(`Tagged ${name}@${version}.`);
}

/** Tags the versions that an earlier run published, if their tags never reached this clone. */
export function restoreTags(one: Package, versions: Versions): void {
  for (const [version, { gitHead }] of Object.entries(versions)) {
    if (isTagged(one.name, version)) continue;
    const commit = commitOf(one, version, gitHead);
    if (commit) tag(one, version, commit);
    else console.error(`${one.name}@${version} has no tag, because no commit of this clone has that version.`);
  }
}
