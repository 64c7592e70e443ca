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

/** TypeScript works out each answer anew, and a function's body is read once for every expansion. */
export function remembered<Key extends object, Rest extends unknown[], T>(
  ask: (key: Key, ...rest: Rest) => T,
): typeof ask {
  const answers = new WeakMap<Key, { answer: T }>();
  return (key, ...rest) => (answers.get(key) ?? answers.set(key, { answer: ask(key, ...rest) }).get(key)!).answer;
}

export const sourceText = remembered((node: ts.Node) => node.getText());

const tagsOf = remembered((node: ts.Node) => ts.getJSDocTags(node).map(({ tagName }) => tagName.text));

export function hasTag(node: ts.Node, ...tags: string[]): boolean {
  return tagsOf(node).some((tag) => tags.includes(tag));
}

/** The node inside any parentheses and type assertions. */
export function unwrap(node: ts.Expression): ts.Expression {
  const isWrapper = ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isNonNullExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

const typeAt = remembered((node: ts.Node, checker: ts.TypeChecker) => checker.getTypeAtLocation(node));

export const typeOf = (checker: ts.TypeChecker, node: ts.Node): ts.Type => typeAt(node, checker);

const symbolOf = remembered((node: ts.Node, checker: ts.TypeChecker) => {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
});

/** Where the name at this node is declared, through any imports. */
export function declarationOf(checker: ts.TypeChecker, node: ts.Node): ts.Declaration | undefined {
  return symbolOf(node, checker)?.valueDeclaration;
}

/** The function that this name stands for; of one with overloads, the declaration that has the body. */
export function implementationOf(checker: ts.TypeChecker, node: ts.Node): InlineFunction | undefined {
  const declarations = symbolOf(node, checker)?.declarations ?? [];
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
export const isValueType = remembered(
  (type: ts.Type): boolean =>
    type.getSymbol()?.declarations?.some((declaration) => hasTag(declaration, 'value')) ?? false,
);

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
export const assigns = remembered((node: ts.Node): boolean => {
  if (ts.isFunctionLike(node)) return false;
  return isStep(node) || isAssignment(node) || (ts.forEachChild(node, assigns) ?? false);
});
