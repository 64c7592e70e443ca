import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';

interface Manifest {
  name: string;
  exports: Record<string, string | { '@sf/source': string; import?: { default: string } }>;
  sf?: {
    /** Source files that are run and never imported, such as a command or a worker. */
    programs?: string[];
    /** Development dependencies that are copied into the output. */
    vendored?: string[];
    /** Source files that a sibling does not compile in. It takes their exports, which are all public, from the main entry. */
    linked?: string[];
    /** Entries that are bundled apart, with their own copy of what they use, so that the others load none of it. */
    apart?: string[];
    /** Whether the siblings' functions are expanded only inside kernels, for a package that is mostly cold code. */
    compact?: boolean;
    /** Names of properties that never leave the package and are never in a string, which the build shortens. */
    privateNames?: string[];
  };
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(resolve(folder, 'package.json'), 'utf8')) as Manifest;
}

/** Output name to source file. */
export type Entries = Record<string, string>;

/** What a package's manifest asks to be built. The library entry `dist/NAME.js` is made from `src/NAME.ts`. */
export function readEntries(folder: string): Record<'libraries' | 'programs' | 'apart', Entries> & {
  vendored: string[];
  compact: boolean;
  privateNames: string[];
} {
  const manifest = readManifest(folder);
  const named = (files: string[]): Entries =>
    Object.fromEntries(files.map((file) => [basename(file, '.ts'), resolve(folder, file)]));
  const sources = Object.values(manifest.exports).flatMap((entry) =>
    typeof entry === 'string' ? [] : [entry.import?.default.replace(/dist(.*)js$/, 'src$1ts') ?? entry['@sf/source']],
  );
  const { programs = [], apart = [], vendored = [], compact = false, privateNames = [] } = manifest.sf ?? {};
  return { libraries: named(sources), programs: named(programs), apart: named(apart), vendored, compact, privateNames };
}
