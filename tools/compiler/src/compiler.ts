import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { packageFolder } from './scalar/imports';
import { Rewriter } from './scalar/rewriter';
import { UNPACK_MODULE, UNPACK_SOURCE } from './scalar/tables';
import { CompileError, declarationOf, hasTag, type InlineFunction, taggedCallee } from './syntax';
import { assemble, lowerKernel } from './vector/module';

/** Turns the source files of one package into JavaScript, with their kernels expanded and lowered. */
export class Compiler {
  static readonly tsconfig = fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url));

  private readonly program: ts.Program;

  /** @param compactFolder The folder of a package that expands its siblings' functions only inside its kernels. */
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
    if (id === UNPACK_MODULE || this.program.getSourceFile(id)) return id;
    const { resolvedModule } = ts.resolveModuleName(id, importer, this.program.getCompilerOptions(), ts.sys);
    return resolvedModule?.resolvedFileName;
  }

  emit(fileName: string): string {
    if (fileName === UNPACK_MODULE) return UNPACK_SOURCE;
    const file = this.program.getSourceFile(fileName);
    if (!file) throw new Error(`${fileName} is not reached from the package's entries`);
    const isCompact = this.compactFolder !== undefined && packageFolder(file) === this.compactFolder;
    const expanded = new Rewriter(this.program, file, this.lowerKernels(file), isCompact).print();
    const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
    return ts.transpileModule(expanded, { compilerOptions }).outputText;
  }

  /** For each call of the `@lowering` function in the file, its kernel's module as a base64 literal. */
  private lowerKernels(file: ts.SourceFile): Map<ts.Node, string> {
    const checker = this.program.getTypeChecker();
    const calls: ts.CallExpression[] = [];
    const visit = (node: ts.Node): void => {
      if (ts.isCallExpression(node) && taggedCallee(checker, node, 'lowering')) calls.push(node);
      else ts.forEachChild(node, visit);
    };
    visit(file);

    const modules = calls.map((call) => {
      const kernel = declarationOf(checker, call.arguments[0]);
      if (!kernel || !ts.isFunctionDeclaration(kernel) || !hasTag(kernel, 'kernel', 'inline')) {
        throw new CompileError(call, 'a vector kernel must be a function tagged @kernel or @inline');
      }
      return lowerKernel(checker, kernel as InlineFunction);
    });
    return new Map(assemble(modules).map((binary, i) => [calls[i], JSON.stringify(binary)]));
  }
}
