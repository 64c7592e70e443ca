import { existsSync, readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import type { Plugin } from 'rollup';

const isVendored = (file: string | undefined): file is string => file?.includes('node_modules') === true;

/** The licence of the package that a file belongs to, under that package's name. */
function licenceOf(file: string): string {
  const [, folder, name] = /^\0?(.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+))/.exec(file)!;
  if (!existsSync(`${folder}/LICENSE`)) throw new Error(`${name} is to be bundled, but has no LICENSE file`);
  return `${name}\n\n${readFileSync(`${folder}/LICENSE`, 'utf8').trim()}`;
}

/**
 * Copies the used parts of some libraries into the output, with their licences. That is for a library which is slow to
 * import whole, or which is an ES module only and so could not be loaded by `require`.
 */
export function vendoring(libraries: string[]): { covers(id: string, importer?: string): boolean; plugins: Plugin[] } {
  const covers = (id: string, importer?: string): boolean => libraries.includes(id) || isVendored(importer);
  if (libraries.length === 0) return { covers: () => false, plugins: [] };
  const resolver = nodeResolve({ browser: true });
  const { handler } = resolver.resolveId as { handler: (...args: unknown[]) => undefined };
  const vendor: Plugin = {
    ...resolver,
    resolveId(id, importer, options) {
      return covers(id, importer) ? handler.call(this, id, importer, options) : null;
    },
    // Ahead of the compiler, which knows only TypeScript.
    load: (file) => (isVendored(file) && !file.startsWith('\0') ? readFileSync(file, 'utf8') : null),
    banner({ moduleIds }) {
      const licences = [...new Set(moduleIds.filter(isVendored).map(licenceOf))];
      return licences.map((text) => `/*! ${text}\n*/`).join('\n');
    },
  };
  return { covers, plugins: [commonjs({ include: /node_modules/ }), vendor] };
}
