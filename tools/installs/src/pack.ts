import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { execute } from './project';
import { type Package, ROOT } from './workspace';

/** Packs built packages as for publishing, and gives each tarball's path by name. pnpm turns `workspace:` into versions. */
export function pack(packages: Package[], destination: string): Map<string, string> {
  const unbuilt = packages.find(({ folder }) => !existsSync(join(folder, 'dist')));
  if (unbuilt) throw new Error(`${unbuilt.name} is not built; run npm run build`);
  // With no filter, pnpm would pack the whole workspace.
  if (packages.length === 0) return new Map();
  const filters = packages.map(({ name }) => `--filter=${name}`);
  execute(['pnpm', ...filters, 'pack', '--pack-destination', destination], ROOT, process.env);
  const fileOf = ({ name, version }: Package): string => `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
  return new Map(packages.map((one) => [one.name, join(destination, fileOf(one))]));
}
