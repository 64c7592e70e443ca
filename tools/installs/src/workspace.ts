/** The packages that we publish. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

function workspaceAround(folder: string): string {
  if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return folder;
  if (dirname(folder) === folder) throw new Error('this must be run inside the repository');
  return workspaceAround(dirname(folder));
}

export const ROOT = workspaceAround(process.cwd());

export interface Package {
  name: string;
  version: string;
  folder: string;
  exports: Record<string, unknown>;
  files: string[];
  bin?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  sf?: { linked?: string[] };
}

export function readPackage(folder: string): Package {
  return { ...(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Package), folder };
}

/** The packages under `packages/`, by name. */
export function readWorkspace(root: string): Map<string, Package> {
  const folders = readdirSync(join(root, 'packages')).map((name) => join(root, 'packages', name));
  const packages = folders.filter((folder) => existsSync(join(folder, 'package.json'))).map(readPackage);
  return new Map(packages.map((one) => [one.name, one]));
}

/** Those of the named packages that are ours, with all of ours that they need. */
export function withDependencies(names: string[], workspace: Map<string, Package>): Package[] {
  const wanted = new Set(names);
  for (const name of wanted) for (const needed in workspace.get(name)?.dependencies) wanted.add(needed);
  return [...wanted].flatMap((name) => workspace.get(name) ?? []);
}

/** What users may import from a package. */
export function entriesOf({ name, exports }: Package): string[] {
  return Object.keys(exports).flatMap((path) => (/\.json$|\/internal$/.test(path) ? [] : name + path.slice(1)));
}

/** The packages, each after those that it depends on. */
export function inOrderOfDependence(workspace: Map<string, Package>): Package[] {
  const depth = ({ dependencies, devDependencies }: Package): number =>
    Math.max(0, ...Object.keys({ ...dependencies, ...devDependencies }).map(depthOf));
  const depthOf = (name: string): number => (workspace.has(name) ? 1 + depth(workspace.get(name)!) : 0);
  return [...workspace.values()].sort((a, b) => depth(a) - depth(b));
}

/** The folders' names, in that order. */
export function packageNames(): string[] {
  return inOrderOfDependence(readWorkspace(ROOT)).map(({ folder }) => basename(folder));
}

/** The packages of functions or laws, which are those that have reference tables. */
export function families(): string[] {
  return packageNames().filter((name) => existsSync(join(ROOT, 'packages', name, 'test/reference')));
}
