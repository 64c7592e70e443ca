/** Finds, from the source alone, what a package compiles in from its siblings. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { Package } from '@sf/tools-installs/workspace';
import ts from 'typescript';

/** A name at the top level of a source file. */
export interface Binding {
  file: string;
  name: string;
}

interface Module {
  source: ts.SourceFile;
  /** What each imported or re-exported name stands for. */
  aliases: Map<string, Binding>;
  declarations: Map<string, ts.Statement[]>;
  /** Statements that declare nothing, and so run whenever any part of the file is used. */
  effects: ts.Statement[];
}

export const fingerprint = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 12);

const printer = ts.createPrinter({ removeComments: true });
const PARSING = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };

function identifiersIn(node: ts.Node, names: string[] = []): string[] {
  if (ts.isIdentifier(node)) names.push(node.text);
  else if (ts.isPropertyAccessExpression(node)) identifiersIn(node.expression, names);
  else ts.forEachChild(node, (child) => void identifiersIn(child, names));
  return names;
}

function namesDeclaredBy(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => identifiersIn(name));
  }
  const name = ts.getNameOfDeclaration(statement as ts.DeclarationStatement);
  return name ? identifiersIn(name) : [];
}

/** The source files of a workspace, each parsed once. */
export class Sources {
  private readonly modules = new Map<string, Module>();

  constructor(private readonly workspace: Map<string, Package>) {}

  /** The names that a package imports from the `/internal` entries of its siblings. */
  importsOf({ folder }: Package): Binding[] {
    const files = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' });
    return files
      .filter((file) => file.endsWith('.ts'))
      .flatMap((file) => [...this.read(join(folder, 'src', file)).aliases.values()])
      .filter(({ file }) => !file.startsWith(folder + sep));
  }

  /** The names that a package's `/internal` entry lists. */
  internalNamesOf({ folder }: Package): Binding[] {
    const file = join(folder, 'src/internal.ts');
    return existsSync(file) ? [...this.read(file).aliases.keys()].map((name) => ({ file, name })) : [];
  }

  /** For each file of a sibling, a fingerprint of the declarations in it that the package reaches. Comments do not count. */
  compiledInto(one: Package): Record<string, string> {
    const linked = [...this.workspace.values()].flatMap(({ folder, sf }) =>
      (sf?.linked ?? []).map((file) => join(folder, file)),
    );
    const reached = new Map<string, Set<ts.Statement>>();
    const visit = ({ file, name }: Binding): void => {
      if (linked.includes(file)) return;
      const { aliases, declarations, effects } = this.read(file);
      if (aliases.has(name)) return visit(aliases.get(name)!);
      if (!declarations.has(name)) return;
      const statements = reached.get(file) ?? reached.set(file, new Set()).get(file)!;
      for (const statement of [...declarations.get(name)!, ...effects]) {
        if (statements.has(statement)) continue;
        statements.add(statement);
        for (const used of new Set(identifiersIn(statement))) visit({ file, name: used });
      }
    };
    this.importsOf(one).forEach(visit);

    const rows = [...reached].map(([file, statements]) => {
      const { source } = this.read(file);
      const texts = [...statements].map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, source));
      return [relative(dirname(one.folder), file).replaceAll(sep, '/'), fingerprint(texts.sort().join('\n'))];
    });
    return Object.fromEntries(rows.sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  /** The file that a specifier names, unless it is a public entry or another library. */
  private resolve(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith('.')) {
      const stem = join(dirname(importer), specifier);
      return [`${stem}.ts`, join(stem, 'index.ts')].find((file) => existsSync(file));
    }
    const sibling = specifier.endsWith('/internal') ? this.workspace.get(dirname(specifier)) : undefined;
    return sibling && join(sibling.folder, 'src/internal.ts');
  }

  private read(file: string): Module {
    if (this.modules.has(file)) return this.modules.get(file)!;
    const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), PARSING);
    const module: Module = { source, aliases: new Map(), declarations: new Map(), effects: [] };
    for (const statement of source.statements) {
      if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
        this.addAliases(module, statement);
        continue;
      }
      const names = namesDeclaredBy(statement);
      if (names.length === 0) module.effects.push(statement);
      for (const name of names) module.declarations.set(name, [...(module.declarations.get(name) ?? []), statement]);
    }
    return this.modules.set(file, module).get(file)!;
  }

  private addAliases({ source, aliases }: Module, statement: ts.ImportDeclaration | ts.ExportDeclaration): void {
    const specifier = (statement.moduleSpecifier as ts.StringLiteral | undefined)?.text;
    const file = specifier && this.resolve(specifier, source.fileName);
    if (!file) return;
    const list = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
    if (list && 'elements' in list) {
      for (const { name, propertyName = name } of list.elements)
        aliases.set(name.text, { file, name: propertyName.text });
    } else if ([file, source.fileName].some((path) => path.endsWith(`${sep}internal.ts`))) {
      throw new Error(`${source.fileName} must list by name what it takes from ${specifier}`);
    }
  }
}
