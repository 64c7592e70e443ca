import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { ExpansionRules } from './scalar/expansion';
import { type Mapped } from './scalar/lines';
import { REGISTERS_MODULE, REGISTERS_SOURCE } from './scalar/registers';
import { Rewriter } from './scalar/rewriter';
import { UNPACK_MODULE, UNPACK_SOURCE } from './scalar/packing';
import { TEMPLATES_MODULE, TEMPLATES_SOURCE } from './vector/templates';

const TSCONFIG = fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url));

/** The modules that compiled code imports and no file holds. */
const SUPPLIED = new Map([
  [REGISTERS_MODULE, REGISTERS_SOURCE],
  [UNPACK_MODULE, UNPACK_SOURCE],
  [TEMPLATES_MODULE, TEMPLATES_SOURCE],
]);

/**
 * A sibling is reached through a link in `node_modules`, but is source like the package's own, and not a library. The
 * program is not told of the links, so a declaration can name any type of a sibling by its path.
 */
function hostFor(options: ts.CompilerOptions, cache: ts.ModuleResolutionCache): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  return {
    ...host,
    // The comments of TypeScript's own libraries are most of their text.
    getSourceFile(name, language, ...rest) {
      const jsDocParsingMode = name.endsWith('.d.ts') ? ts.JSDocParsingMode.ParseNone : ts.JSDocParsingMode.ParseAll;
      return host.getSourceFile(name, { ...(language as ts.CreateSourceFileOptions), jsDocParsingMode }, ...rest);
    },
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => {
        const found = ts.resolveModuleName(text, importer, options, host, cache);
        const { extension, resolvedFileName } = found.resolvedModule ?? {};
        return resolvedFileName && extension === '.ts' ? { resolvedModule: { extension, resolvedFileName } } : found;
      }),
  };
}

/** Rewrites the source files that some entries reach. */
export class Compiler {
  private readonly resolutions: ts.ModuleResolutionCache;
  private readonly host: ts.CompilerHost;
  private readonly program: ts.Program;

  constructor(entries: string[]) {
    const { config } = ts.readConfigFile(TSCONFIG, ts.sys.readFile);
    const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
    Object.assign(options, {
      types: [],
      noEmit: false,
      noCheck: true,
      stableTypeOrdering: true,
      declaration: true,
      emitDeclarationOnly: true,
    });
    this.resolutions = ts.createModuleResolutionCache(ts.sys.getCurrentDirectory(), (name) => name, options);
    this.host = hostFor(options, this.resolutions);
    this.program = ts.createProgram(entries, options, this.host);
  }

  /** The source file that an import names. */
  resolve(id: string, importer: string): string | undefined {
    if (SUPPLIED.has(id) || this.program.getSourceFile(id)) return id;
    const options = this.program.getCompilerOptions();
    return ts.resolveModuleName(id, importer, options, this.host, this.resolutions).resolvedModule?.resolvedFileName;
  }

  /**
   * The file with its kernels expanded and lowered. It is still TypeScript.
   * @param compactFolder The folder of the package that it is for, if that is mostly cold code.
   */
  emit(fileName: string, compactFolder?: string): Mapped | { code: string } {
    if (SUPPLIED.has(fileName)) return { code: SUPPLIED.get(fileName)! };
    return new Rewriter(this.program, this.sourceOf(fileName), new ExpansionRules(compactFolder)).print();
  }

  /** The text of the file's `.d.ts`. */
  declarations(fileName: string): string {
    let text = '';
    const { diagnostics } = this.program.emit(this.sourceOf(fileName), (_, written) => (text = written));
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, this.host));
    return text;
  }

  private sourceOf(fileName: string): ts.SourceFile {
    const file = this.program.getSourceFile(fileName);
    if (!file) throw new Error(`${fileName} is not reached from the package's entries`);
    return file;
  }
}
