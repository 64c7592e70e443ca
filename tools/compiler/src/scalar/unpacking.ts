/**
 * Has each function unpack the tables that it names, on its first call. So an import unpacks none, and a table is still
 * a constant to the engine. The test of a flag stands at the top of the function, where it disturbs nothing.
 */
import ts from 'typescript';
import { declarationOf, isTopLevel, unwrap } from '../syntax';
import { tableAt } from './packing';

const LATER = ' /* later */';

/** A list of tables, which are unpacked when the list is made and not by the function around it. */
export const unpackedLater = (tables: string[]): string =>
  `unpack$([${tables.map((table) => table + LATER).join(', ')}])`;

const holders = new WeakMap<ts.Node, boolean>();

/** The parts of a value that is put together from literals, without reading any of them. */
function leavesOf(wrapped: ts.Expression): ts.Expression[] {
  const node = unwrap(wrapped);
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(leavesOf);
  if (!ts.isObjectLiteralExpression(node)) return [node];
  return node.properties.flatMap((property) => {
    if (ts.isShorthandPropertyAssignment(property)) return property.name;
    return ts.isPropertyAssignment(property) ? leavesOf(property.initializer) : [];
  });
}

export class Unpacking {
  /** The names under which this file may reach a table, or a constant that holds one. */
  private readonly names = new Set<string>();
  private readonly flags: string[] = [];

  constructor(
    private readonly checker: ts.TypeChecker,
    file: ts.SourceFile,
  ) {
    const visit = (node: ts.Node): void => {
      const isNamed = ts.isImportSpecifier(node) || ts.isVariableDeclaration(node);
      if (isNamed) this.note(node.name.getText(), declarationOf(checker, node.name));
      else ts.forEachChild(node, visit);
    };
    file.statements.filter((node) => ts.isImportDeclaration(node) || ts.isVariableStatement(node)).forEach(visit);
  }

  note(name: string, declaration: ts.Node | undefined): string {
    if (this.holdsTable(declaration)) this.names.add(name);
    return name;
  }

  /** The statement that goes at the top of a function with this body. */
  guard(body: string): string {
    const tables = this.namedIn(body);
    if (tables.length === 0) return '';
    const flag = `unpacked$${this.flags.length}_`;
    this.flags.push(flag);
    return `if (${flag} !== 1) unpack$([${tables.join(', ')}]), ${flag} = 1;`;
  }

  /** The text of an expression outside any function. Unless it only holds its tables, it unpacks them at once. */
  atLoad(node: ts.Expression, text: string): string {
    const owner = ts.findAncestor(node, ts.isVariableDeclaration);
    const isHeld = ts.isIdentifier(node) && isTopLevel(owner) && leavesOf(owner.initializer!).includes(node);
    const tables = isHeld ? [] : this.namedIn(text);
    return tables.length > 0 ? `(unpack$([${tables.join(', ')}]), ${text})` : text;
  }

  declarations(): string {
    return this.flags.length > 0 ? `var ${this.flags.join(', ')};` : '';
  }

  private namedIn(text: string): string[] {
    const isNamed = (name: string): boolean =>
      text.includes(name) && new RegExp(`(?<![\\w$.])${name.replace('$', '\\$')}(?![\\w$]| /\\* later)`).test(text);
    return [...this.names].filter(isNamed);
  }

  private holdsTable(declaration: ts.Node | undefined): boolean {
    if (!isTopLevel(declaration) || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return false;
    if (!holders.has(declaration)) {
      const isTable = (leaf: ts.Expression): boolean =>
        ts.isIdentifier(leaf) ? this.holdsTable(declarationOf(this.checker, leaf)) : !!tableAt(leaf);
      holders.set(declaration, leavesOf(declaration.initializer).some(isTable));
    }
    return holders.get(declaration)!;
  }
}
