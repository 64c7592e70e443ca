import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { ExpansionRules } from './scalar/expansion';
import { type Mapped } from './scalar/lines';
import { REGISTERS_MODULE, REGISTERS_SOURCE } from './scalar/registers';
import { Rewriter } from './scalar/rewriter';
import { UNPACK_MODULE, UNPACK_SOURCE } from './scalar/packing';
import { TEMPLATES_MODULE, TEMPLATES_SOURCE } from './vector/templates';

/** The modules that compiled code imports and no file holds. */
const SUPPLIED = new Map([
  [REGISTERS_MODULE, REGISTERS_SOURCE],
  [UNPACK_MODULE, UNPACK_SOURCE],
  [TEMPLATES_MODULE, TEMPLATES_SOURCE],
]);

/** Rewrites the source files of one package. */
export class Compiler {
  static readonly tsconfig = fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url));

  private readonly program: ts.Program;

  /** @param compactFolder The folder of a package that is mostly cold code. */
  constructor(
    entries: string[],
    private readonly compactFolder?: string,
  ) {
    const { config } = ts.readConfigFile(Compiler.tsconfig, ts.sys.readFile);
    const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
    this.program = ts.createProgram(entries, { ...options, types: [] });
  }

  /** The source file that an import names. */
  resolve(id: string, importer: string): string | undefined {
    if (SUPPLIED.has(id) || this.program.getSourceFile(id)) return id;
    const { resolvedModule } = ts.resolveModuleName(id, importer, this.program.getCompilerOptions(), ts.sys);
    return resolvedModule?.resolvedFileName;
  }

  /** The file with its kernels expanded and lowered. It is still TypeScript. */
  emit(fileName: string): Mapped | { code: string } {
    if (SUPPLIED.has(fileName)) return { code: SUPPLIED.get(fileName)! };
    const file = this.program.getSourceFile(fileName);
    if (!file) throw new Error(`${fileName} is not reached from the package's entries`);
    return new Rewriter(this.program, file, new ExpansionRules(this.compactFolder)).print();
  }
}
