import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
export class Compiler {
  static readonly tsconfig = fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url));
  constructor(
    readonly folder: string,
    readonly entries: string[],
  ) {}
  resolve(id: string, importer: string): string | undefined {
    return ts.resolveModuleName(id, importer, { moduleResolution: ts.ModuleResolutionKind.Bundler }, ts.sys)
      .resolvedModule?.resolvedFileName;
  }
  emit(file: string): string {
    return ts.transpileModule(readFileSync(file, 'utf8'), {
      compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext },
    }).outputText;
  }
}
