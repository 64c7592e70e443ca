/**
 * A change in core reaches the users of gamma only when gamma is released again. So each package records what is
 * compiled into it, in `api/compiledIn.json`, and a change since its last release calls for a changeset.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import readChangesets from '@changesets/read';
import { type Package, readWorkspace } from '@sf/tools-installs/workspace';
import { fingerprint, Sources } from './uses';

interface CompiledIn {
  /** The fingerprint that `files` had at the package's last release. */
  released: string;
  files: Record<string, string>;
}

const recordFile = ({ folder }: Package): string => join(folder, 'api/compiledIn.json');

const summary = (files: CompiledIn['files']): string => fingerprint(JSON.stringify(files));

function readRecord(one: Package): CompiledIn {
  if (!existsSync(recordFile(one))) return { released: summary({}), files: {} };
  return JSON.parse(readFileSync(recordFile(one), 'utf8')) as CompiledIn;
}

/** Each package, with its record and with what it compiles in now. */
export function survey(root: string): { one: Package; record: CompiledIn; files: CompiledIn['files'] }[] {
  const workspace = readWorkspace(root);
  const sources = new Sources(workspace);
  return [...workspace.values()].map((one) => ({ one, record: readRecord(one), files: sources.compiledInto(one) }));
}

/** A sentence for each record that is out of date, and for each changeset that is missing. */
export async function contractFaults(root: string, surveyed = survey(root)): Promise<string[]> {
  const bumps = (await readChangesets(root)).flatMap(({ releases }) => releases);
  const pending = new Set(bumps.filter(({ type }) => type !== 'none').map(({ name }) => name));
  return surveyed.flatMap(({ one: { name }, record, files }) => {
    const changed = Object.keys({ ...record.files, ...files }).filter((file) => record.files[file] !== files[file]);
    const faults: string[] = [];
    if (changed.length > 0) {
      faults.push(`${name} compiles in ${changed.join(', ')}, which changed. Run: npm run api -- --write`);
    }
    if (summary(files) !== record.released && !pending.has(name)) {
      faults.push(`${name} needs a changeset: the code that it compiles in has changed since its last release.`);
    }
    return faults;
  });
}

/** Brings the records up to date. `isRelease` says that the packages have just been given their new versions. */
export function writeRecords(root: string, { isRelease = false, surveyed = survey(root) } = {}): void {
  for (const { one, record, files } of surveyed) {
    if (Object.keys({ ...record.files, ...files }).length === 0) continue;
    const renewed: CompiledIn = { released: isRelease ? summary(files) : record.released, files };
    writeFileSync(recordFile(one), `${JSON.stringify(renewed, null, 2)}\n`);
  }
}
