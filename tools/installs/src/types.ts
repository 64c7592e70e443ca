/** What `tsc --strict --noEmit` does, in this process, so that TypeScript starts and reads its own libraries only once. */
import { join } from 'node:path';
import ts from 'typescript';
import type { Project } from './project';

const libraries = new Map<string, ts.SourceFile | undefined>();

function hostIn(folder: string, options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const ownFolder = host.getDefaultLibLocation!();
  return {
    ...host,
    getCurrentDirectory: () => folder,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getSourceFile(file, ...rest) {
      if (!file.startsWith(ownFolder)) return host.getSourceFile(file, ...rest);
      return libraries.get(file) ?? libraries.set(file, host.getSourceFile(file, ...rest)).get(file);
    },
  };
}

/**
 * Throws, with TypeScript's messages, unless these files of the project pass.
 *
 * @param settings As in the `compilerOptions` of a `tsconfig.json`.
 */
export function checkTypes({ folder }: Project, files: string[], settings: object): void {
  const defaults = { noEmit: true, strict: true, target: 'es2022', module: 'nodenext', skipDefaultLibCheck: true };
  const { options, errors } = ts.convertCompilerOptionsFromJson({ ...defaults, ...settings }, folder);
  const host = hostIn(folder, options);
  const paths = files.map((file) => join(folder, file));
  const diagnostics = [...errors, ...ts.getPreEmitDiagnostics(ts.createProgram(paths, options, host))];
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
}
