/** Lets a file reach the tables and functions that its expanded kernels name. */
import { dirname } from 'node:path';
import ts from 'typescript';
import { CompileError, hasTag, type InlineFunction, isTopLevel, type TopLevel } from '../syntax';
import { REGISTERS } from './registers';

export function packageFolder(file: ts.SourceFile): string {
  return dirname(ts.findConfigFile(dirname(file.fileName), ts.sys.fileExists, 'package.json')!);
}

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

/** Exports of the body and the registers of each kernel that another file may call. */
export function kernelExports(file: ts.SourceFile): string {
  const mayExpand = file.statements.some((statement) => hasTag(statement, 'inline'));
  return (file.statements as readonly ts.Node[])
    .filter(isTopLevel)
    .filter((statement) => hasTag(statement, 'kernel') && (mayExpand || isExported(statement)))
    .map(({ name }) => `export { ${name.text}$body, ${REGISTERS} as ${name.text}$registers };`)
    .join('\n');
}

export class Imports {
  private readonly kernels = new Map<InlineFunction, string>();
  private readonly aliases = new Map<TopLevel, string>();

  constructor(
    private readonly program: ts.Program,
    private readonly file: ts.SourceFile,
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

  partsOf(kernel: InlineFunction): { body: string; registers: string } {
    if (kernel.getSourceFile() === this.file) return { body: `${kernel.name.text}$body`, registers: REGISTERS };
    if (!this.kernels.has(kernel)) this.kernels.set(kernel, `${kernel.name.text}$k${this.kernels.size}`);
    const alias = this.kernels.get(kernel)!;
    return { body: `${alias}_body`, registers: `${alias}_registers` };
  }

  /** The statements that go at the top of the file. */
  print(): string {
    const lines = [...this.aliases].map(([declaration, alias]) => {
      const from = JSON.stringify(declaration.getSourceFile().fileName);
      const name = declaration.name.text;
      if (!ts.isVariableDeclaration(declaration)) return `import { ${name} as ${alias} } from ${from};`;
      // V8 reloads and rechecks an imported binding at every use, but treats a module's own constant as fixed.
      return `import { ${name} as ${alias}_ } from ${from}; const ${alias} = ${alias}_;`;
    });
    const parts = [...this.kernels].flatMap(([kernel, alias]) =>
      ['body', 'registers'].map((part) => {
        const local = `${alias}_${part}`;
        const from = JSON.stringify(kernel.getSourceFile().fileName);
        return `import { ${kernel.name.text}$${part} as ${local}_ } from ${from}; const ${local} = ${local}_;`;
      }),
    );
    return [...lines, ...parts].join('\n');
  }
}
