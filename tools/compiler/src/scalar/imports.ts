/** Lets a file reach the tables and functions that its expanded kernels name. */
import ts from 'typescript';
import { CompileError, hasTag, type InlineFunction, isTopLevel, type TopLevel } from '../syntax';
import { REGISTERS, REGISTERS_MODULE } from './registers';

const isExported = (declaration: TopLevel): boolean =>
  (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;

/** An export of the file's private names, if it has kernels: these may be expanded in other files. */
export function privateExports(file: ts.SourceFile): string {
  if (!file.statements.some((statement) => hasTag(statement, 'inline', 'kernel'))) return '';
  const names = file.statements
    .flatMap((statement): ts.Node[] =>
      ts.isVariableStatement(statement) ? [...statement.declarationList.declarations] : [statement],
    )
    .filter(isTopLevel)
    .filter((declaration) => !isExported(declaration))
    .map(({ name }) => name.text);
  return `\nexport { ${[...new Set(names)].join(', ')} };\n`;
}

/** Exports of the body of each kernel that another file may call. */
export function kernelExports(file: ts.SourceFile, isKernel: (node: ts.Node) => boolean): string {
  const mayExpand = file.statements.some((statement) => hasTag(statement, 'inline'));
  return (file.statements as readonly ts.Node[])
    .filter(isTopLevel)
    .filter((statement) => isKernel(statement) && (mayExpand || isExported(statement)))
    .map(({ name }) => `export { ${name.text}$body };`)
    .join('\n');
}

export class Imports {
  private readonly kernels = new Map<InlineFunction, string>();
  private readonly aliases = new Map<TopLevel, string>();

  constructor(
    private readonly program: ts.Program,
    private readonly file: ts.SourceFile,
    private readonly isCompact: boolean,
  ) {}

  /** The name to use for a declaration at a place in this file. */
  nameOf(declaration: TopLevel, place: ts.Node): string {
    const name = declaration.name.text;
    if (declaration.getSourceFile() === this.file) {
      const visible = this.program.getTypeChecker().resolveName(name, place, ts.SymbolFlags.Value, false);
      if (visible?.declarations?.includes(declaration)) return name;
      throw new CompileError(place, `a local name hides ${name}, which an inline function needs`);
    }
    if (!this.aliases.has(declaration)) this.aliases.set(declaration, `${name}$_${this.aliases.size}`);
    return this.aliases.get(declaration)!;
  }

  /** The name to use for the body of a kernel. */
  bodyOf(kernel: InlineFunction): string {
    if (kernel.getSourceFile() === this.file) return `${kernel.name.text}$body`;
    if (!this.kernels.has(kernel)) this.kernels.set(kernel, `${kernel.name.text}$k${this.kernels.size}`);
    return this.kernels.get(kernel)!;
  }

  /** The statements that go at the top of the file. */
  print(hasRegisters: boolean): string {
    const fileOf = (declaration: ts.Node): string => declaration.getSourceFile().fileName;
    const named = [...this.aliases].map(([declaration, alias]) =>
      this.statement(declaration.name.text, alias, fileOf(declaration), ts.isVariableDeclaration(declaration)),
    );
    const bodies = [...this.kernels].map(([kernel, alias]) =>
      this.statement(`${kernel.name.text}$body`, alias, fileOf(kernel)),
    );
    const registers = hasRegisters ? [this.statement('shared$', REGISTERS, REGISTERS_MODULE)] : [];
    return [...named, ...bodies, ...registers].join('\n');
  }

  /**
   * V8 reloads and rechecks a binding at every use if it is imported or exported, but treats a module's own constant as
   * fixed. A compact package is built into one file, where that is so already.
   */
  private statement(name: string, alias: string, file: string, isHot = true): string {
    const from = JSON.stringify(file);
    if (!isHot || this.isCompact) return `import { ${name} as ${alias} } from ${from};`;
    return `import { ${name} as ${alias}_ } from ${from}; const ${alias} = ${alias}_;`;
  }
}
