/** Declarations are written from the compiler's own program, so that no source is parsed twice. */
import type { Compiler } from '@sf/tools-compiler';
import type { Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import type { Resolver } from './siblings';

/** The name under which the bundler knows the declarations of a source file. */
export const declarationFile = (source: string): string => source.replace(/(?<!\.d)\.ts$/, '.d.ts');

const sourceFile = (declarations: string): string => declarations.replace(/\.d\.ts$/, '.ts');

/** @param resolvers Plugins that resolve the imports of source files. */
export function declaring(compiler: Compiler, resolvers: Resolver[]): Plugin[] {
  const own: Plugin = {
    name: 'sf-declaring',
    resolveId(id, importer) {
      if (!importer) return id;
      const found = resolvers.map((resolver) => resolver.resolveId(id, sourceFile(importer))).find(Boolean);
      return typeof found === 'string' ? declarationFile(found) : found;
    },
    load: (file) => compiler.declarations(sourceFile(file)),
  };
  return [own, dts()];
}
