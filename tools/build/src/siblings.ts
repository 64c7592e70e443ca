/**
 * The boundary between packages. What a package uses of a sibling's `/internal` entry is compiled into it, code and
 * declarations, so that at run time the two meet only at public names, and any versions of them work together.
 */
import { dirname, relative, resolve, sep } from 'node:path';
import type { Compiler } from '@sf/tools-compiler';
import { readManifest } from './entries';

/** A plugin of rollup that only resolves imports. */
export interface Resolver {
  name: string;
  resolveId(id: string, importer?: string): string | { id: string; external: true } | null | undefined;
}

export const isInternalEntry = (id: string): boolean => /^@[^/]+\/[^/]+\/internal$/.test(id);

/** The main entry through which the package in `folder` reaches a file, if a sibling lists that file as `sf.linked`. */
function linkTo(file: string, folder: string): string | undefined {
  const end = file.lastIndexOf('/src/');
  if (end < 0 || file.includes('/node_modules/')) return undefined;
  const owner = resolve(dirname(file.slice(0, end + 4)));
  if (owner === resolve(folder)) return undefined;
  const { name, sf } = readManifest(owner);
  return sf?.linked?.includes(relative(owner, file).replaceAll(sep, '/')) ? name : undefined;
}

/** Resolves each import to its source file, or to the entry that it is linked through. */
export function resolving(compiler: Compiler, folder: string): Resolver {
  return {
    name: 'sf-resolving',
    resolveId(id, importer) {
      const file = importer && compiler.resolve(id, importer);
      const entry = file && linkTo(file, folder);
      return entry ? { id: entry, external: true } : file;
    },
  };
}

/** What stands for the package's own main entry, in the entries that are bundled apart from it. */
export const OWN_MAIN = 'sf:main';

/** Lets such entries meet the main one as a sibling would: only at its public names. */
export function linkingToMain(compiler: Compiler, folder: string): Resolver {
  const linked = ['src/index.ts', ...(readManifest(folder).sf?.linked ?? [])].map((file) => resolve(folder, file));
  return {
    name: 'sf-linking',
    resolveId(id, importer) {
      const file = importer && compiler.resolve(id, importer);
      return file && linked.includes(resolve(file)) ? { id: OWN_MAIN, external: true } : null;
    },
  };
}
