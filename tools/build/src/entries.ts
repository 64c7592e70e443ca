import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';

interface Manifest {
  exports: Record<string, string | { '@sf/source': string }>;
  sf?: {
    /** Source files that are run and never imported, such as a command or a worker. */
    programs?: string[];
    /** Development dependencies that are copied into the output. */
    vendored?: string[];
    /** Entries of sibling packages whose used parts are compiled in, since loading the whole would take too long. */
    inlined?: string[];
    /** Whether the siblings' functions are expanded only inside kernels, for a package that is mostly cold code. */
    compact?: boolean;
  };
}

/** Output name to source file. */
export type Entries = Record<string, string>;

/** What a package's manifest asks to be built: its library entries, and its programs. */
export function readEntries(
  folder: string,
): Record<'libraries' | 'programs', Entries> & Record<'vendored' | 'inlined', string[]> & { compact: boolean } {
  const manifest = JSON.parse(readFileSync(resolve(folder, 'package.json'), 'utf8')) as Manifest;
  const named = (files: string[]): Entries =>
    Object.fromEntries(files.map((file) => [basename(file, '.ts'), resolve(folder, file)]));
  const sources = Object.values(manifest.exports).flatMap((entry) =>
    typeof entry === 'string' ? [] : [entry['@sf/source']],
  );
  const { programs = [], vendored = [], inlined = [], compact = false } = manifest.sf ?? {};
  return { libraries: named(sources), programs: named(programs), vendored, inlined, compact };
}
