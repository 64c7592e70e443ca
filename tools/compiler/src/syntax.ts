/** Questions about TypeScript source that both back ends ask. */
import { relative } from 'node:path';
import ts from 'typescript';

export type InlineFunction = ts.FunctionDeclaration & { name: ts.Identifier; body: ts.Block };
export type TopLevel = (ts.FunctionDeclaration | ts.VariableDeclaration | ts.ClassDeclaration) & {
  name: ts.Identifier;
};

/** A fault in a kernel. The message starts with the file and line. */
export class CompileError extends Error {
  override name = 'CompileError';

  constructor(node: ts.Node, reason: string) {
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    super(`${relative('.', file.fileName)}:${line + 1}: ${reason}: ${node.getText().split('\n')[0]}`);
  }
}

export function hasTag(node: ts.Node, ...tags: string[]): boolean {
  return ts.getJSDocTags(node).some(({ tagName }) => tags.includes(tagName.text));
}

/** The node inside any parentheses and type assertions. */
export function unwrap(node: ts.Expression): ts.Expression {
  const isWrapper = ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isNonNullExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

/** The checker works out each answer anew, and a function's body is read once for every expansion. */
function remembered<T>(ask: (checker: ts.TypeChecker, node: ts.Node) => T): typeof ask {
  const answers = new WeakMap<ts.Node, T>();
  return (checker, node) => (answers.has(node) ? answers : answers.set(node, ask(checker, node))).get(node)!;
}

export const typeOf = remembered((checker, node) => checker.getTypeAtLocation(node));

const symbolOf = remembered((checker, node) => {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
});

/** Where the name at this node is declared, through any imports. */
export function declarationOf(checker: ts.TypeChecker, node: ts.Node): ts.Declaration | undefined {
  return symbolOf(checker, node)?.valueDeclaration;
}

/** The function that this name stands for; of one with overloads, the declaration that has the body. */
export function implementationOf(checker: ts.TypeChecker, node: ts.Node): InlineFunction | undefined {
  const declarations = symbolOf(checker, node)?.declarations ?? [];
  return declarations.find((one): one is InlineFunction => ts.isFunctionDeclaration(one) && !!one.body);
}

export function isConst(declaration: ts.Node): boolean {
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

/** Whether this is a function, class or constant at the top level of one of the project's modules. */
export function isTopLevel(node: ts.Node | undefined): node is TopLevel {
  if (!node || node.getSourceFile().isDeclarationFile) return false;
  if (ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Ambient) return false;
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) return ts.isSourceFile(node.parent);
  return (
    ts.isVariableDeclaration(node) &&
    ts.isIdentifier(node.name) &&
    isConst(node) &&
    ts.isSourceFile(node.parent.parent.parent)
  );
}

/** The function that a call names, if it carries one of the tags. */
export function taggedCallee(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  ...tags: string[]
): InlineFunction | undefined {
  const declaration = declarationOf(checker, call.expression);
  const matches =
    declaration && ts.isFunctionDeclaration(declaration) && declaration.body && hasTag(declaration, ...tags);
  return matches ? (declaration as InlineFunction) : undefined;
}

/** The function tagged `@kernel` that a call names, if the arguments are plain enough to pass in registers. */
export function kernelCallee(checker: ts.TypeChecker, call: ts.CallExpression): InlineFunction | undefined {
  const isPlain = !call.arguments.some((argument) => ts.isSpreadElement(argument) || assigns(argument));
  return isPlain ? taggedCallee(checker, call, 'kernel') : undefined;
}

/** Whether the type is an interface tagged `@value`: immutable, and free to be held in separate variables. */
export function isValueType(type: ts.Type): boolean {
  return type.getSymbol()?.declarations?.some((declaration) => hasTag(declaration, 'value')) ?? false;
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether this is `++` or `--`. */
export function isStep(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return false;
  return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
}

/** Whether evaluating the node assigns to a variable. */
export function assigns(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return false;
  return isStep(node) || isAssignment(node) || (ts.forEachChild(node, assigns) ?? false);
}
